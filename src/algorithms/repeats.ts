import { checkFunction, checkSameLength } from '../core/checks.js';
import { sameValueZero } from '../core/values.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { asDynamicArray } from './as-array.js';
import { LargeSet } from './large-set.js';

/** `filter`, with errors that name the `operation`. */
function keepOnly<T>(operation: string, items: DynamicArray<T> | T[], keep: (item: T, index: number) => boolean): void {
  const array = asDynamicArray(operation, items);
  const length = array.len();
  array.filter((item, index) => {
    const isKept = keep(item, index);
    checkSameLength(operation, length, array.len());
    return isKept;
  });
}

/**
 * Drops adjacent repeats in place, keeping the first of each run. O(n). A callback that throws has the effect that it
 * has in {@link DynamicArraySpecific.filter | filter}.
 *
 * @param isEqual - Called with the last item kept and the next item. By default, equality as in a `Set`.
 * @throws `TypeError` for a view or a typed array, whose length is fixed.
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
  checkFunction('compact', 'equal', isEqual);
  let lastKept: T;
  keepOnly('compact', items, (item, index) => {
    if (index > 0 && isEqual(lastKept, item)) return false;
    lastKept = item;
    return true;
  });
}

/**
 * Drops all repeats in place, keeping the first of each. O(n) time and memory. A callback that throws has the effect
 * that it has in {@link DynamicArraySpecific.filter | filter}.
 *
 * @param key - Called once per item; the item itself by default. Keys are equal as in a `Set`.
 * @throws `TypeError` for a view or a typed array, whose length is fixed.
 * @throws {@link ConcurrentModificationError} if `key` changes the length.
 * @example
 * ```ts
 * const tags = ['Go', 'rust', 'go'];
 * dedupe(tags, (tag) => tag.toLowerCase());
 * tags; // => ['Go', 'rust']
 * ```
 * @category Algorithms
 */
export function dedupe<T>(items: DynamicArray<T> | T[], key: (item: T) => unknown = (item) => item): void {
  checkFunction('dedupe', 'key', key);
  const seen = new LargeSet<unknown>();
  keepOnly('dedupe', items, (item) => seen.add(key(item)));
}
