/* eslint-disable prefer-rest-params -- a rest parameter would show in the signatures */
import { LENGTH } from '../access/protocol.js';
import { readAll } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { permuted } from '../access/runs.js';
import { copyOf, readableSource } from '../access/sources.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import type { SortKeys } from '../interfaces/sort-key.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { checkedCriteria, checkNothingAfter, createCriterion, type Criterion } from '../order/criteria.js';
import { isBuiltInOrder } from '../order/natural-order.js';
import { ALREADY_SORTED } from './keys/compare-criteria.js';
import { sortByCriteria } from './keys/sort-by-criteria.js';
import { INDEX_BITS } from './radix/permutation.js';

/**
 * Sorts an array in place by one key or several, like lodash's `orderBy`. The sort is stable: items that tie keep their
 * order. Keys that are `null` or `undefined` go last by default, in either direction. To sort text for people to read,
 * give the key a `compare` from {@link localeOrder}.
 *
 * If anything throws, the items are unchanged.
 *
 * @cost O(n log n) time and O(n) extra memory.
 * @param criteria - A key function, an object such as `{ key, compare, descending }`, or a list of these. In a list,
 * each criterion breaks the ties that the earlier criteria leave.
 * @throws `TypeError` if a criterion is not valid, or if the keys cannot be compared.
 * @throws {@link ConcurrentModificationError} if a callback changes the array's length or replaces an item.
 * @example
 * ```ts
 * const staff = [
 *   { name: 'Zoe', team: 'b', salary: 70 },
 *   { name: 'Émile', team: 'a', salary: null },
 *   { name: 'adam', team: 'a', salary: 50 },
 * ];
 * sortBy(staff, [(person) => person.team, { key: (person) => person.salary, descending: true }]);
 * staff.map((person) => person.salary); // => [50, null, 70]
 *
 * sortBy(staff, { key: (person) => person.name, compare: localeOrder('en') });
 * staff.map((person) => person.name); // => ['adam', 'Émile', 'Zoe']
 * ```
 * @remarks Each key function is called at most once per item. A later key is needed only where the earlier keys tie.
 *
 * NaN is the least number, and does not count as a missing key. To put NaN last, make the key function return `null`
 * for it.
 *
 * In natural order or its reverse, keys that are numbers, dates, booleans or strings get the faster radix sort that
 * {@link sort} describes. Very long strings that are nearly identical sort at about the speed of the built-in sort.
 * With another `compare`, keys that repeat a lot are also fast, because only the distinct keys are compared. At most
 * 8 MiB of memory is kept between sorts.
 * @category Algorithms
 */
export function sortBy<T, A, B = unknown, C = unknown>(items: Indexable<T>, criteria: SortKeys<T, A, B, C>): void;
/**
 * Sorts an array in place, stably, by one key in the order of `compare`. Keys that are `null` or `undefined` go last if
 * `compare` is omitted, or is `naturalOrder` or `reverseOrder()`. Any other comparator, including one from
 * {@link localeOrder}, receives those keys and must handle them. To have them put last instead, pass `{ key, compare }`
 * as one argument.
 *
 * @cost O(n log n) time and O(n) extra memory.
 * @example
 * ```ts
 * const words = ['three', 'go', 'four'];
 * sortBy(words, (word) => word.length, reverseOrder());
 * words; // => ['three', 'four', 'go']
 * ```
 */
export function sortBy<T, K>(items: Indexable<T>, key: (item: T) => K, compare?: Comparator<K>): void;
export function sortBy<T>(items: Indexable<T>, criteria: unknown, compare?: Comparator<unknown>): void {
  checkNothingAfter('sortBy', arguments, typeof compare === 'function' ? 3 : 2);
  const checked =
    compare === undefined
      ? checkedCriteria<T>('sortBy', criteria)
      : [checkedKeyAndComparator(criteria as (item: T) => unknown, compare)];
  rearrange('sortBy', items, (copy) => {
    const sorted = sortByCriteria(copy, checked);
    return sorted === ALREADY_SORTED ? copy : permuted(copy, sorted);
  });
}

/** Returns the criterion for `sortBy(items, key, compare)`. A caller's own comparator also receives missing keys. */
function checkedKeyAndComparator<T>(key: (item: T) => unknown, compare: Comparator<unknown>): Criterion<T> {
  checkFunction('sortBy', 'key', key);
  const missing = isBuiltInOrder(compare) ? 'last' : 'compared';
  return createCriterion({ key, compare: checkedComparator('sortBy', compare), missing });
}

/**
 * Returns the items of any iterable as a new native array, sorted stably by one key or several. The input is not
 * changed.
 *
 * @cost O(n log n) time and O(n) memory.
 * @param criteria - A key function, an object such as `{ key, compare, descending }`, or a list of these. See
 * {@link sortBy}.
 * @throws `TypeError` if a criterion is not valid, or if the keys cannot be compared.
 * @example
 * ```ts
 * toSortedBy(new Set(['three', 'go']), (word) => word.length); // => ['go', 'three']
 * ```
 * @category Algorithms
 */
export function toSortedBy<T, A, B = unknown, C = unknown>(items: Iterable<T>, criteria: SortKeys<T, A, B, C>): T[] {
  checkNothingAfter('toSortedBy', arguments, 2);
  const checked = checkedCriteria<T>('toSortedBy', criteria);
  const copy = copyOf('toSortedBy', items);
  const sorted = sortByCriteria(copy, checked);
  return sorted === ALREADY_SORTED ? copy : permuted(copy, sorted);
}

/**
 * Returns the indices of the items in sorted order, as a `Uint32Array`, like NumPy's `argsort`. The items are not
 * changed. Pass the result to {@link permute} to put this array, or a parallel array, in that order. The sort is
 * stable.
 *
 * @cost O(n log n) time and O(n) memory.
 * @param criteria - The keys to sort by, in any form that {@link sortBy} accepts. By default, each item is its own key.
 * A key function also receives the item's index, so it can read the key from a parallel array.
 * @throws `TypeError` if a criterion is not valid, or if the keys cannot be compared.
 * @throws {@link ConcurrentModificationError} if a callback changes the array's length.
 * @example
 * ```ts
 * const [names, ages] = [['ann', 'bo', 'cy'], [40, 7, 23]];
 * const order = sortedIndices(names, (_, index) => ages[index]);
 * [...order]; // => [1, 2, 0]
 * permute(names, order);
 * names; // => ['bo', 'cy', 'ann']
 * ```
 * @remarks Do not pass a bare comparator as `criteria`: it would be called as a key function, with `(item, index)`.
 * Pass `{ key: (item) => item, compare }` instead.
 * @category Algorithms
 */
export function sortedIndices<T, A, B = unknown, C = unknown>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  criteria?: SortKeys<T, A, B, C, [index: number]>,
): ReturnType<Uint32Array['slice']> {
  checkNothingAfter('sortedIndices', arguments, 2);
  const given = criteria === undefined ? (item: T) => item : criteria;
  const checked = checkedCriteria<T>('sortedIndices', given, /* takesIndex */ true);
  const source = readableSource('sortedIndices', items);
  const copy = readAll('sortedIndices', source);
  const sorted = sortByCriteria(copy, checked);
  checkSameLength('sortedIndices', copy.length, source[LENGTH]('sortedIndices'));
  const indices = new Uint32Array(copy.length);
  for (let i = 0; i < indices.length; i++) indices[i] = sorted === ALREADY_SORTED ? i : sorted[i] & INDEX_BITS;
  return indices;
}
