/* eslint-disable prefer-rest-params -- a rest parameter would show in the signature */
import type { Comparator } from '../interfaces/comparator.js';
import type { SortKeys } from '../interfaces/sort-key.js';
import { checkedCriteria, checkNothingAfter, compareKeys } from './criteria.js';

/**
 * Returns the order of {@link sortBy} as a comparator, for containers and searches. It calls the key functions on every
 * comparison. O(1).
 *
 * @throws `TypeError` if a criterion is not valid.
 * @example
 * ```ts
 * type Job = { level: number; due?: number };
 * const compare = byKeys<Job>([{ key: (job) => job.level, descending: true }, (job) => job.due]);
 * new PriorityQueue([{ level: 2 }, { level: 2, due: 9 }, { level: 1 }], { compare }).peek(); // => { level: 2, due: 9 }
 * ```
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
