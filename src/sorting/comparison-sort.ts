// Comparator sorts use the built-in sort: a merge sort written in JavaScript ties with it on random input once it has
// seen several comparators, and loses on nearly sorted input.
import { checkSameLength } from '../core/checks.js';
import { checkedOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';
import { orderByKey } from './key-sort.js';
import { trySortNumbers } from './number-sort.js';

/** Sorts a native array in place, stably. It writes only at the end, so a comparator that throws changes nothing. */
export function sortNative<T>(items: T[], compare: Comparator<T>): T[] {
  if (trySortNumbers(items, compare)) return items;
  const length = items.length;
  const guarded: Comparator<T> = (a, b) => {
    const order = compare(a, b);
    if (items.length !== length) checkSameLength('sort', length, items.length);
    return typeof order === 'number' ? order : Number(checkedOrder(order));
  };
  if (!items.includes(undefined as T)) return items.sort(guarded);

  // The built-in sort would put `undefined` last without asking the comparator.
  const copy = [...items];
  const order = orderByKey(copy, (item) => item, guarded);
  for (let i = 0; i < length; i++) items[i] = copy[order[i]];
  return items;
}
