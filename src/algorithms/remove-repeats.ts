// `compact` and `dedupe`. Without a callback, no user code can run, so a fast loop moves the kept items to the front of
// a built-in array, and the array is then truncated. Every other case goes through the array's `filter` method.
import { LANE, type Source } from '../access/protocol.js';
import { readableSource } from '../access/sources.js';
import { asEngine, EDITABLE_LENGTH } from '../base/edits.js';
import { checkSameLength } from '../core/checks.js';
import { OTHER_LANE, perLane } from '../core/v8/lanes.js';
import { hasMethod, sameValueZero } from '../core/values.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { checkedEquality, checkEqualityTest } from '../order/equality-test.js';
import { KeySet } from '../structures/hashing/key-set.js';
import { asDynamicArray } from './as-array.js';
import { checkedKey, checkNothingAfterKey, combinedKey } from './key-lists.js';

/** Calls `array.filter(keep)`. If `keep` changes the length, the error names `operation` instead of `filter`. */
function keepOnly<T>(operation: string, array: DynamicArray<T>, keep: (item: T, index: number) => boolean): void {
  const length = array.len();
  array.filter((item, index) => {
    const isKept = keep(item, index);
    checkSameLength(operation, length, array.len());
    return isKept;
  });
}

/**
 * Returns the source of `array` if a fast loop may rewrite it, and otherwise `undefined`. The array must be one of
 * slicekit's, must not be empty, and must be able to change its length.
 */
function rewritableSource<T>(operation: string, array: DynamicArray<T>): Source<T> | undefined {
  const source = readableSource(operation, array);
  if (source[LANE] === OTHER_LANE) return undefined;
  // An array from another copy of the package has a different `EDITABLE_LENGTH` symbol, so it goes through `filter`.
  if (!hasMethod(array, EDITABLE_LENGTH)) return undefined;
  return asEngine(array)[EDITABLE_LENGTH](operation) > 0 ? source : undefined;
}

/**
 * Removes adjacent repeats in place, and keeps the first item of each run of equal items. To remove duplicates that are
 * not adjacent too, use {@link dedupe}.
 *
 * @cost O(n).
 * @param isEqual - Called with the last item that was kept and the next item. By default, items are compared as in a
 * `Set`: by `===`, except that NaN equals NaN.
 * @throws `TypeError` if `items` has a fixed length, like a view or a typed array.
 * @throws `TypeError` if `isEqual` turns out to be a comparator, a key function or an `async` function, instead of an
 * equality test.
 * @throws {@link ConcurrentModificationError} if `isEqual` changes the array's length.
 * @example
 * ```ts
 * const numbers = [1, 1, 2, 2, 1];
 * compact(numbers);
 * numbers; // => [1, 2, 1]
 * ```
 * @remarks If `isEqual` throws, the repeats found so far are removed and all other items remain, as with
 * {@link DynamicArraySpecific.filter | filter}.
 * @category Algorithms
 */
export function compact<T>(items: DynamicArray<T> | T[], isEqual: (a: T, b: T) => boolean = sameValueZero): void {
  checkEqualityTest('compact', isEqual);
  const array = asDynamicArray('compact', items);
  const source = isEqual === sameValueZero ? rewritableSource('compact', array) : undefined;
  if (source !== undefined) return array.truncate(keepFirstOfRuns[source[LANE]](source, array.len()));
  let lastKept: T;
  keepOnly('compact', array, (item, index) => {
    if (index > 0 && checkedEquality('compact', isEqual, lastKept, item, isEqual(lastKept, item))) return false;
    lastKept = item;
    return true;
  });
}

/**
 * Removes duplicates in place, so that the items are unique. It keeps the first occurrence of each item, in the
 * original order. To keep the last occurrence instead, reverse the array before and after the call.
 *
 * @cost O(n) time and O(n) extra memory.
 * @param key - A key function, or a list of them. An item is a duplicate if its key equals an earlier item's key or,
 * with a list, if all its keys equal those of one earlier item. Each function is called once per item. By default, each
 * item is its own key.
 * @throws `TypeError` if `items` has a fixed length, like a view or a typed array.
 * @throws `TypeError` if `key` is neither a function nor a non-empty list of functions, or if you pass a third
 * argument. Pass several keys as one list.
 * @throws {@link ConcurrentModificationError} if a key function changes the array's length.
 * @example
 * ```ts
 * const tags = ['Go', 'rust', 'go'];
 * dedupe(tags, (tag) => tag.toLowerCase());
 * tags; // => ['Go', 'rust']
 *
 * const visits = [
 *   { name: 'ann', day: new Date(0) },
 *   { name: 'bo', day: new Date(0) },
 *   { name: 'ann', day: new Date(0) },
 * ];
 * dedupe(visits, [(visit) => visit.name, (visit) => visit.day]);
 * visits.length; // => 2
 * ```
 * @remarks Keys are compared as in a `Set`, so a date, an array or another object matches only itself. To compare dates
 * by their time, pass the key functions in a list, even if there is only one, as in `[(row) => row.date]`.
 *
 * If a key function throws, the duplicates found so far are removed and all other items remain.
 * @category Algorithms
 */
export function dedupe<T>(
  items: DynamicArray<T> | T[],
  key?: ((item: T) => unknown) | readonly ((item: T) => unknown)[],
): void {
  // eslint-disable-next-line prefer-rest-params -- a parameter would show in the signature
  checkNothingAfterKey('dedupe', arguments[2]);
  const keyOf = key === undefined ? undefined : checkedKey('dedupe', key, combinedKey<T>);
  const array = asDynamicArray('dedupe', items);
  const seen = new KeySet<unknown>(array.len());
  const source = keyOf === undefined ? rewritableSource('dedupe', array) : undefined;
  if (source !== undefined) return array.truncate(keepUnseen[source[LANE]](source, array.len(), seen));
  keepOnly('dedupe', array, (item) => seen.add(keyOf === undefined ? item : keyOf(item)));
}

/** Moves the first item of each run of equal items to the front, and returns their count. `length` is at least 1. */
const keepFirstOfRuns = perLane(function <T>(source: Source<T>, length: number): number {
  let kept = 1;
  for (let i = 1, last = source.readItem(0); i < length; i++) {
    const item = source.readItem(i);
    // Only NaN differs from itself, so this treats two NaNs as equal.
    if (item === last || (item !== item && last !== last)) continue;
    if (kept < i) source.writeItem(kept, item);
    kept++;
    last = item;
  }
  return kept;
});

/** Adds each item to `seen`, moves the items that were not yet in it to the front, and returns their count. */
const keepUnseen = perLane(function <T>(source: Source<T>, length: number, seen: { add(key: T): boolean }): number {
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const item = source.readItem(i);
    if (!seen.add(item)) continue;
    if (kept < i) source.writeItem(kept, item);
    kept++;
  }
  return kept;
});
