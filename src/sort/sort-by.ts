/* eslint-disable prefer-rest-params -- a rest parameter would show in the signatures */
import { LENGTH } from '../access/protocol.js';
import { readAll } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { permuted } from '../access/runs.js';
import { copyOf, readable } from '../access/sources.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import type { SortKeys } from '../interfaces/sort-key.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { checkedCriteria, checkNothingAfter, plainCriterion } from '../order/criteria.js';
import { ALREADY_SORTED } from './keys/compare-criteria.js';
import { sortByCriteria } from './keys/sort-by-criteria.js';
import { INDEX_BITS } from './radix/permutation.js';

/**
 * Sorts in place, stably, by one key or several: the counterpart of lodash's `orderBy`. Later criteria break ties.
 *
 * Each key function runs at most once per item, and a later one only where the earlier ones tie. Keys that are `null`
 * or `undefined` go last in either direction. NaN is the least key and not a missing one, so return `null` for it to put
 * it last.
 *
 * Numbers, dates, booleans and short strings sort by radix as in {@link sort}, and keys that repeat under a `compare` are
 * ranked once each; others take O(n log n). Scratch memory is O(n), and at most 8 MiB is kept. If anything throws, the
 * items are unchanged.
 *
 * @throws `TypeError` if a criterion is not valid, or the keys have no order.
 * @throws {@link ConcurrentModificationError} if a callback changes the length, or replaces an item.
 * @example
 * ```ts
 * const staff = [
 *   { team: 'b', salary: 70 },
 *   { team: 'a', salary: null },
 *   { team: 'a', salary: 50 },
 * ];
 * sortBy(staff, [(person) => person.team, { key: (person) => person.salary, descending: true }]);
 * staff.map((person) => person.salary); // => [50, null, 70]
 * ```
 * @category Algorithms
 */
export function sortBy<T, A, B = unknown, C = unknown>(items: Indexable<T>, criteria: SortKeys<T, A, B, C>): void;
/**
 * Sorts by one key, in the order of `compare`. A comparator of your own gets every key, missing ones too.
 *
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
  if (compare !== undefined) checkFunction('sortBy', 'key', criteria);
  const checked =
    compare === undefined
      ? checkedCriteria<T>('sortBy', criteria)
      : [plainCriterion(criteria as (item: T) => unknown, checkedComparator('sortBy', compare))];
  rearrange('sortBy', items, (copy) => {
    const sorted = sortByCriteria(copy, checked);
    return sorted === ALREADY_SORTED ? copy : permuted(copy, sorted);
  });
}

/**
 * Returns the items of any iterable as a new native array, sorted as by {@link sortBy}. The input is untouched.
 *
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
 * Returns the indices of the items in the order that {@link sortBy} would give them: an argsort. The items are
 * untouched; {@link permute} applies the result.
 *
 * @param criteria - By default, the items are their own keys. Key functions also get the index, so other columns can be
 * keys. A comparator given here would be called as a key, with `(item, index)`: pass `{ key: (item) => item, compare }`.
 * @throws {@link ConcurrentModificationError} if a callback changes the length.
 * @example
 * ```ts
 * const [names, ages] = [['ann', 'bo', 'cy'], [40, 7, 23]];
 * const order = sortedIndices(names, (_, index) => ages[index]);
 * [...order]; // => [1, 2, 0]
 * permute(names, order);
 * names; // => ['bo', 'cy', 'ann']
 * ```
 * @category Algorithms
 */
export function sortedIndices<T, A, B = unknown, C = unknown>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  criteria?: SortKeys<T, A, B, C, [index: number]>,
): ReturnType<Uint32Array['slice']> {
  checkNothingAfter('sortedIndices', arguments, 2);
  const given = criteria === undefined ? (item: T) => item : criteria;
  const checked = checkedCriteria<T>('sortedIndices', given, /* takesIndex */ true);
  const source = readable('sortedIndices', items);
  const copy = readAll('sortedIndices', source);
  const sorted = sortByCriteria(copy, checked);
  checkSameLength('sortedIndices', copy.length, source[LENGTH]('sortedIndices'));
  const indices = new Uint32Array(copy.length);
  for (let i = 0; i < indices.length; i++) indices[i] = sorted === ALREADY_SORTED ? i : sorted[i] & INDEX_BITS;
  return indices;
}
