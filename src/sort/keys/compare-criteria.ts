import { blankArray } from '../../core/v8/native-array.js';
import { compareKeys, type Criterion } from '../../order/criteria.js';
import { comparisonSort } from '../comparison/comparison-sort.js';
import { UNREAD, type Column } from './columns.js';

/** Up to this many items, inserting them one by one beats setting up a sort. */
const INSERTION_CUTOFF = 32;

/** The built-in route of {@link orderByCriteria}, given the first keys. It reads the others as they are needed. */
export function orderByComparing<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
  firsts: Column,
): number[] | undefined {
  const count = items.length;
  const first = criteria[0];
  const columns: unknown[][] = [];
  const breakTie = (i: number, j: number): number => {
    let order = 0;
    for (let level = 1; !order && level < criteria.length; level++) {
      const { key, takesIndex } = criteria[level];
      const keys = (columns[level] ??= blankArray(count).fill(UNREAD));
      if (keys[i] === UNREAD) keys[i] = takesIndex ? key(items[i], i) : key(items[i]);
      if (keys[j] === UNREAD) keys[j] = takesIndex ? key(items[j], j) : key(items[j]);
      order = compareKeys(criteria[level], keys[i], keys[j]);
    }
    return order;
  };
  const compareAt = (i: number, j: number): number => compareKeys(first, firsts[i], firsts[j]) || breakTie(i, j);

  // The items start with a run that never falls, or that strictly falls, and so can be reversed.
  const isFalling = count > 1 && compareAt(1, 0) < 0;
  let run = Math.min(count, 2);
  while (run < count && compareAt(run, run - 1) < 0 === isFalling) run++;
  if (run === count && !isFalling) return undefined;
  const order = blankArray<number>(count);
  for (let i = 0; i < count; i++) order[i] = isFalling && i < run ? run - 1 - i : i;
  if (run < count && count > INSERTION_CUTOFF) return comparisonSort(order, compareAt, true);
  for (let next = run; next < count; next++) {
    let low = 0;
    for (let high = next; low < high;) {
      const middle = (low + high) >> 1;
      if (compareAt(next, order[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let at = next; at > low; at--) order[at] = order[at - 1];
    order[low] = next;
  }
  return order;
}
