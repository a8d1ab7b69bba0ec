// Comparator sorts use the built-in sort: a merge sort written in JavaScript ties with it on random input once it has
// seen several comparators, and loses on nearly sorted input.
import { emptyArray, load, resized, store } from '../core/native-array.js';
import { checkedOrder, descendingOrder, naturalOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';
import { orderOfNumbers, trySortNumbers } from './number-sort.js';

/** Below this many items, sorting keys by radix costs more than it saves. */
export const KEY_RADIX_CUTOFF = 32;

/** Whether numbers in this order can be sorted without calling it. */
export function isRadixOrder(compare: unknown): boolean {
  return compare === naturalOrder || compare === descendingOrder;
}

/** Sorts `items` where they are if all are numbers and the order allows it. Otherwise it changes nothing. */
export function trySortAsNumbers<T>(items: T[], compare: Comparator<T>): boolean {
  if (!isRadixOrder(compare) || !trySortNumbers(items)) return false;
  if (compare === descendingOrder) items.reverse();
  return true;
}

/** Returns `items` in stable order. It may reuse `items`, which must be a copy that `compare` cannot reach. */
export function sortCopy<T>(items: T[], compare: Comparator<T>): T[] {
  if (trySortAsNumbers(items, compare)) return items;
  // The built-in sort would put `undefined` last without asking the comparator.
  if (items.includes(undefined as T)) return inOrder(items, orderOfKeys(items, compare));
  return items.sort((a, b) => checkedOrder(compare(a, b)));
}

/** The indices of `keys` in their stable order. */
export function orderOfKeys<K>(keys: readonly K[], compare: Comparator<K>): ArrayLike<number> {
  if (keys.length >= KEY_RADIX_CUTOFF && isRadixOrder(compare) && keys.every((key) => typeof key === 'number')) {
    return orderOfNumbers(keys, compare === descendingOrder);
  }
  return keys.map((_, index) => index).sort((i, j) => checkedOrder(compare(keys[i], keys[j])));
}

export function inOrder<T>(items: readonly T[], order: ArrayLike<number>): T[] {
  const result = resized(emptyArray<T>(), items.length);
  for (let i = 0; i < items.length; i++) store(result, i, load(items, order[i]));
  return result;
}
