import { LANE, type Source } from '../access/protocol.js';
import { readable } from '../access/sources.js';
import { asEngine, EDITABLE_LENGTH } from '../base/edits.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import { OTHER_LANE, perLane } from '../core/v8/lanes.js';
import { hasMethod, sameValueZero } from '../core/values.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { checkedEquality, checkEqualityTest } from '../order/equality-test.js';
import { KeySet } from '../structures/hashing/key-set.js';
import { asDynamicArray } from './as-array.js';
import { combinedKey } from './combined-key.js';

/** `filter`, with errors that name the `operation`. */
function keepOnly<T>(operation: string, array: DynamicArray<T>, keep: (item: T, index: number) => boolean): void {
  const length = array.len();
  array.filter((item, index) => {
    const isKept = keep(item, index);
    checkSameLength(operation, length, array.len());
    return isKept;
  });
}

/** The source of an array that a kernel may rewrite: one of ours, that has items and whose length can change. */
function rewritable<T>(operation: string, array: DynamicArray<T>): Source<T> | undefined {
  const source = readable(operation, array);
  if (source[LANE] === OTHER_LANE) return undefined;
  // An array from another copy of the package has its own key for this, and takes the way of `filter`.
  return hasMethod(array, EDITABLE_LENGTH) && asEngine(array)[EDITABLE_LENGTH](operation) > 0 ? source : undefined;
}

/**
 * Drops adjacent repeats in place, keeping the first of each run. O(n). A callback that throws has the effect that it
 * has in {@link DynamicArraySpecific.filter | filter}.
 *
 * @param isEqual - Called with the last item kept and the next item. By default, equality as in a `Set`.
 * @throws `TypeError` for a view or a typed array, whose length is fixed.
 * @throws `TypeError` if a result of `isEqual` shows that it is a comparator, a key function or `async`.
 * @throws {@link ConcurrentModificationError} if `isEqual` changes the length.
 * @example
 * ```ts
 * const numbers = [1, 1, 2, 2, 1];
 * compact(numbers);
 * numbers; // => [1, 2, 1]
 * ```
 * @category Algorithms
 */
export function compact<T>(items: DynamicArray<T> | T[], isEqual: (a: T, b: T) => boolean = sameValueZero): void {
  checkEqualityTest('compact', isEqual);
  const array = asDynamicArray('compact', items);
  const source = isEqual === sameValueZero ? rewritable('compact', array) : undefined;
  if (source !== undefined) return array.truncate(gatherChanges[source[LANE]](source, array.len()));
  let lastKept: T;
  keepOnly('compact', array, (item, index) => {
    if (index > 0 && checkedEquality('compact', isEqual, lastKept, item, isEqual(lastKept, item))) return false;
    lastKept = item;
    return true;
  });
}

/**
 * Removes duplicates in place. It keeps the first of each, in order, so that the items are unique. O(n) time and memory.
 *
 * With a `key` function, an item is a duplicate if its key equals an earlier item's. With a list of key functions, all of
 * its keys must equal those of one earlier item. Keys are equal as in a `Set`, so arrays and objects match only themselves.
 * In a list of keys, and only there, two dates match if they have the same time.
 *
 * @param key - Each function is called once per item. By default, an item is its own key. If a function throws, the
 * duplicates found so far are gone and all other items remain.
 * @throws `TypeError` for a view or a typed array, whose length is fixed, or if `key` is an empty list or holds anything but
 * functions.
 * @throws {@link ConcurrentModificationError} if a key function changes the length.
 * @example
 * ```ts
 * const tags = ['Go', 'rust', 'go'];
 * dedupe(tags, (tag) => tag.toLowerCase());
 * tags; // => ['Go', 'rust']
 *
 * const visits = [{ name: 'ann', day: new Date(0) }, { name: 'bo', day: new Date(0) }, { name: 'ann', day: new Date(0) }];
 * dedupe(visits, [(visit) => visit.name, (visit) => visit.day]);
 * visits.length; // => 2
 * ```
 * @category Algorithms
 */
export function dedupe<T>(
  items: DynamicArray<T> | T[],
  key?: ((item: T) => unknown) | readonly ((item: T) => unknown)[],
): void {
  const keyOf = key === undefined ? undefined : checkedKey(key);
  const array = asDynamicArray('dedupe', items);
  const seen = new KeySet<unknown>(array.len());
  const source = keyOf === undefined ? rewritable('dedupe', array) : undefined;
  if (source !== undefined) return array.truncate(gatherUnseen[source[LANE]](source, array.len(), seen));
  keepOnly('dedupe', array, (item) => seen.add(keyOf === undefined ? item : keyOf(item)));
}

/** The one key function that stands for the `key` argument of `dedupe`. */
function checkedKey<T>(key: ((item: T) => unknown) | readonly ((item: T) => unknown)[]): (item: T) => unknown {
  if (!Array.isArray(key)) {
    checkFunction('dedupe', 'key', key);
    return key as (item: T) => unknown;
  }
  if (key.length === 0) throw new TypeError('dedupe: the list of keys is empty, so every item would match the first');
  const keys = Array.from(key);
  for (const one of keys) checkFunction('dedupe', 'key', one);
  return combinedKey(keys);
}

/** Moves the first of each run of repeats to the front, and returns how many there are. */
const gatherChanges = perLane(function <T>(source: Source<T>, length: number): number {
  let kept = 1;
  for (let i = 1, last = source.readItem(0); i < length; i++) {
    const item = source.readItem(i);
    if (item === last || (item !== item && last !== last)) continue;
    if (kept++ < i) source.writeItem(kept - 1, item);
    last = item;
  }
  return kept;
});

/** Moves the items that are new to `seen` to the front, and returns how many there are. */
const gatherUnseen = perLane(function <T>(source: Source<T>, length: number, seen: { add(key: T): boolean }): number {
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const item = source.readItem(i);
    if (seen.add(item) && kept++ < i) source.writeItem(kept - 1, item);
  }
  return kept;
});
