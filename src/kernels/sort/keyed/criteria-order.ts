// Sorts by several keys, one after another. A later key is only read for the items that the earlier ones left tied.
import { compareKeys, keyOf, type Criterion } from '../../../core/criteria.js';
import { Column } from './column.js';
import { KEY_RADIX_CUTOFF } from './key-order.js';
import { Records } from './records.js';

/** The indices of `items` in their stable order, or `undefined` if they are in it already. */
export function orderByCriteria<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
): ArrayLike<number> | undefined {
  if (criteria.length === 0) return undefined;
  if (items.length < KEY_RADIX_CUTOFF) return orderFew(items, criteria);
  const records = new Records(items.length);
  let ties = [0, items.length];
  for (let level = 0; level < criteria.length && ties.length > 0; level++) {
    const column = new Column(items, criteria[level], level === 0 ? undefined : tiedItems(records, ties));
    const nextTies: number[] = [];
    column.sort(
      records,
      ties,
      level === criteria.length - 1 ? records.sortByIndex : (begin, end) => nextTies.push(begin, end),
    );
    ties = nextTies;
  }
  const order = records.finish();
  let unmoved = 0;
  while (unmoved < order.length && order[unmoved] === unmoved) unmoved++;
  return unmoved < order.length ? order : undefined;
}

/** A flag for each item that lies in one of the ranges. */
function tiedItems({ words, count }: Records, ranges: readonly number[]): Uint8Array {
  const isTied = new Uint8Array(count);
  for (let i = 0; i < ranges.length; i += 2)
    for (let r = ranges[i]; r < ranges[i + 1]; r++) isTied[words[2 * r + 1]] = 1;
  return isTied;
}

/** Takes the run that the items start with, and adds the rest by binary insertion. */
function orderFew<T>(items: readonly T[], criteria: readonly Criterion<T>[]): number[] | undefined {
  const count = items.length;
  const firsts = new Array<unknown>(count);
  for (let i = 0; i < count; i++) firsts[i] = keyOf(criteria[0], items[i], i);
  let later: unknown[] | undefined;
  const laterKey = (level: number, i: number): unknown => {
    const slot = (level - 1) * count + i;
    later ??= new Array<unknown>((criteria.length - 1) * count);
    // Only a key of `undefined` needs the slower test.
    return later[slot] !== undefined || slot in later
      ? later[slot]
      : (later[slot] = keyOf(criteria[level], items[i], i));
  };
  const isLess = (i: number, j: number): boolean => {
    let order = compareKeys(criteria[0], firsts[i], firsts[j]);
    for (let level = 1; !order && level < criteria.length; level++) {
      order = compareKeys(criteria[level], laterKey(level, i), laterKey(level, j));
    }
    return order < 0;
  };

  let run = 1;
  const isFalling = count > 1 && isLess(1, 0);
  while (++run < count && isLess(run, run - 1) === isFalling);
  if (run >= count && !isFalling) return undefined;
  const order = new Array<number>(count);
  for (let i = 0; i < run; i++) order[i] = isFalling ? run - 1 - i : i;
  for (let next = run; next < count; next++) {
    let low = 0;
    for (let high = next; low < high;) {
      const middle = (low + high) >> 1;
      if (isLess(next, order[middle])) high = middle;
      else low = middle + 1;
    }
    for (let i = next; i > low; i--) order[i] = order[i - 1];
    order[low] = next;
  }
  return order;
}
