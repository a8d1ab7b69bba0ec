/* eslint-disable prefer-rest-params -- a rest parameter would show in the signature */
import type { Comparator } from '../interfaces/comparator.js';
import type { SortKeys } from '../interfaces/sort-key.js';
import { checkedCriteria, checkNothingAfter, compareKeys } from './criteria.js';

/**
 * Returns a comparator that orders items by one or more keys. A later key decides only when the earlier keys tie. It
 * takes the same criteria as {@link sortBy} and gives the same order, for use in containers and searches.
 *
 * Each criterion is a key function, or an object that also sets `descending`, `compare` or `missing` (see
 * {@link SortKey}). By default, keys that are `null` or `undefined` go last.
 *
 * Creating the comparator takes O(1) time per criterion. The comparator calls the key functions on every comparison.
 *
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
  return (a, b) => {
    for (const criterion of checked) {
      const { key } = criterion;
      const order = compareKeys(criterion, key(a), key(b));
      if (order) return order;
    }
    return 0;
  };
}
