/* eslint-disable prefer-rest-params -- a rest parameter would show in the signature */
import type { Comparator } from '../interfaces/comparator.js';
import type { SortKeys } from '../interfaces/sort-key.js';
import { withKeys } from './comparator-keys.js';
import { checkedCriteria, checkNothingAfter, compareKeys, type Criterion } from './criteria.js';

/**
 * Returns a comparator that orders items by one or more keys. A later key decides only when the earlier keys tie. It
 * takes the same criteria as {@link sortBy} and gives the same order, for use in containers and searches.
 *
 * Each criterion is a key function, or an object that also sets `descending`, `compare` or `missing` (see
 * {@link SortKey}). By default, keys that are `null` or `undefined` go last.
 *
 * Each call of the comparator calls the key functions again. {@link sort} and the ordered wrappers avoid that cost on a
 * long list: they read each key once and sort the keys directly, as fast as `sortBy` does.
 *
 * @cost O(1) per criterion to create the comparator.
 * @example
 * ```ts
 * type Job = { level: number; due?: number };
 * const compare = byKeys<Job>([{ key: (job) => job.level, descending: true }, (job) => job.due]);
 * const jobs = new PriorityQueue([{ level: 2 }, { level: 2, due: 9 }, { level: 1 }], { compare });
 * jobs.peek(); // => { level: 2, due: 9 }
 * ```
 * @throws `TypeError` if a criterion is not valid, or if several criteria are passed as separate arguments instead of
 * in one array.
 * @category Order
 */
export function byKeys<T, A = unknown, B = unknown, C = unknown>(criteria: SortKeys<T, A, B, C>): Comparator<T> {
  checkNothingAfter('byKeys', arguments, 1);
  const checked = checkedCriteria<T>('byKeys', criteria);
  return withKeys(checked.length === 0 ? () => 0 : comparatorFor(checked), checked, /* isReversed */ false);
}

/** Returns the comparator for one or more criteria. */
function comparatorFor<T>(criteria: readonly Criterion<T>[]): Comparator<T> {
  // The first key decides most comparisons. Reading it outside the loop makes a short sort a quarter faster.
  const first = criteria[0];
  const firstKey = first.key;
  return (a, b) => {
    let order = compareKeys(first, firstKey(a), firstKey(b));
    for (let level = 1; !order && level < criteria.length; level++) {
      const { key } = criteria[level];
      order = compareKeys(criteria[level], key(a), key(b));
    }
    return order || 0;
  };
}
