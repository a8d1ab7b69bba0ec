import { checkFunction } from '../core/checks.js';
import type { Comparator } from '../interfaces/comparator.js';
import { withKeys } from './comparator-keys.js';
import { createCriterion } from './criteria.js';
import { naturalOrder } from './natural-order.js';

/**
 * Returns a comparator that orders items by the value that `key` returns for them. The keys are compared with
 * `compare`, which is {@link naturalOrder} by default.
 *
 * Each call of the comparator calls `key` on both items. {@link sort} and the ordered wrappers avoid that cost on a
 * long list: they call `key` once per item and sort the keys directly, as fast as {@link sortBy} does. For several
 * keys, or for keys that may be `null` or `undefined`, use {@link byKeys}.
 *
 * @cost O(1) to create the comparator.
 * @example
 * ```ts
 * const words = ['three', 'go', 'four'];
 * wrapSliceCompare(words, byKey((word) => word.length)).min(); // => 'go'
 * ```
 * @throws `TypeError` if `key` or `compare` is not a function.
 * @category Order
 */
export function byKey<T, K = unknown>(key: (item: T) => K, compare: Comparator<K> = naturalOrder): Comparator<T> {
  checkFunction('byKey', 'key', key);
  checkFunction('byKey', 'compare', compare);
  const order: Comparator<T> = (a, b) => compare(key(a), key(b));
  // A `compare` with one parameter may be a second key, passed by mistake. Giving the result the same `length` makes
  // `checkedComparator` guard it wherever it is used. The result carries no keys, because a sort by keys would bypass
  // that guard.
  if (compare.length === 1) return Object.defineProperty(order, 'length', { value: 1 });
  const criterion = createCriterion({ key, compare: compare as Comparator<unknown>, missing: 'compared' });
  return withKeys(order, [criterion], /* isReversed */ false);
}
