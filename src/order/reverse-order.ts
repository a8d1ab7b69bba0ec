import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparator } from './comparator-checks.js';
import { keysOf, withKeys } from './comparator-keys.js';
import { descendingOrder, naturalOrder } from './natural-order.js';
import { PRESORT, presortOf, type Presort } from './presort.js';

/**
 * Returns a comparator for the opposite order of `compare`. Without an argument, it reverses {@link naturalOrder}, so
 * the greatest item comes first. Items that tie still tie, so a stable sort keeps them in their original order.
 *
 * @cost O(1) to create the comparator.
 * @example
 * ```ts
 * const numbers = [1, 3, 2];
 * wrapSliceCompare(numbers, reverseOrder()).sort();
 * numbers; // => [3, 2, 1]
 * ```
 * @throws `TypeError` if `compare` is not a function.
 * @category Order
 */
export function reverseOrder<T>(compare: Comparator<T> = naturalOrder): Comparator<T> {
  const forward = checkedComparator('reverseOrder', compare);
  if (compare === naturalOrder) return descendingOrder;
  const reversed: Comparator<T> = (a, b) => forward(b, a);
  const keys = keysOf(compare);
  if (keys !== undefined) return withKeys(reversed, keys.criteria, !keys.isReversed);
  const presort = presortOf(compare);
  if (presort === undefined) return reversed;
  const reversedPresort: Presort = (keys, isDescending) => presort(keys, !isDescending);
  return Object.assign(reversed, { [PRESORT]: reversedPresort });
}
