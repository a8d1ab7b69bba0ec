// The one place that decides what it means when a comparator returns NaN.
//
// `(a, b) => a.score - b.score` returns NaN in two cases. Two infinite scores are a real tie, and must work. An item
// that has no score is not comparable at all: it must match nothing in a search, and a heap or a sorted container must
// refuse it. The two are told apart by comparing both items with themselves and with another item. That test can accept
// an item without a score if all the stored scores are the same infinity. Sorts, and the searches for a lower or upper
// bound, skip this test and treat every NaN as a tie.
import { describe, sameValueZero } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparison } from './comparator-checks.js';

/** Returns `compare(a, b)` as a number. A search's comparator need not accept the pair, so an exception gives NaN. */
function probe(compare: Comparator<never, never>, a: unknown, b: unknown): number {
  try {
    return Number(compare(a as never, b as never));
  } catch {
    return NaN;
  }
}

/**
 * Whether `target` really ties with `item`, given that comparing them returned NaN. Two values that tie must behave
 * alike, which is tested in two ways. `compare(item, item)` must equal `compare(target, target)`. And either both
 * values or neither must tie with `far`, an item from one end of the order.
 *
 * @param mayBeKey - Whether `target` may be a bare key instead of an item, as in `binarySearch(rows, id, compare)`.
 */
export function isRealTie<T, U>(item: T, target: U, far: T, compare: Comparator<T, U>, mayBeKey: boolean): boolean {
  if (sameValueZero(item, target)) return true;
  const itemWithItself = probe(compare, item, item);
  // Guess whether `compare` takes (item, key) instead of two items. If `compare(item, item)` is 0, it takes two items.
  // If that is another number, it takes a key. NaN could be either, because an infinite score gives NaN too. In that
  // case we assume a key if `target` and `item` differ in type.
  const takesBareKeys = Number.isNaN(itemWithItself) ? typeof target !== typeof item : itemWithItself !== 0;
  // A comparator that takes a key cannot compare two targets, so there is nothing to probe. If `mayBeKey` is true, the
  // NaN counts as a tie, unless `target` is `undefined` or NaN. If `mayBeKey` is false, the two values are not
  // comparable.
  if (takesBareKeys) return mayBeKey && target !== undefined && !Number.isNaN(target);
  if (!sameValueZero(itemWithItself, probe(compare, target, target))) return false;
  // Both 0 and NaN count as a tie here.
  const tiesWithFar = (other: unknown): boolean => !probe(compare, far, other);
  return tiesWithFar(item) === tiesWithFar(target);
}

/**
 * Throws a `TypeError` unless `held` and `inserted`, whose comparison returned NaN, really tie. `first` and `last` are
 * two items that are as far apart in the order as the caller can supply.
 */
export function checkRealTie<T>(
  operation: string,
  compare: Comparator<T>,
  held: T,
  inserted: T,
  first: T,
  last: T,
): void {
  const ends = [first, last];
  if (ends.every((far) => isRealTie(held, inserted, far, compare, false))) return;
  // The item at fault is the one that gives NaN against more of the others.
  const countNaNs = (item: T): number =>
    ends.concat([item]).filter((other) => Number.isNaN(compare(other, item))).length;
  const culprit = countNaNs(held) > countNaNs(inserted) ? `${describe(held)}, which came earlier,` : describe(inserted);
  throw new TypeError(`${operation}: ${culprit} cannot be compared with the other keys; the comparator gave NaN`);
}

/** Compares two items, and returns 0 for a real tie that gave NaN. For any other NaN it throws a `TypeError`. */
export function compareOrRefuse<T>(
  operation: string,
  compare: Comparator<T>,
  held: T,
  inserted: T,
  first: T,
  last: T,
): number {
  const order = checkedComparison(compare(held, inserted));
  if (!Number.isNaN(order)) return order;
  checkRealTie(operation, compare, held, inserted, first, last);
  return 0;
}
