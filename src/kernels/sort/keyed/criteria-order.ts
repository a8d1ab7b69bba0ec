// Sorts by several keys, one after another. A later key is only read for the items that the earlier ones left tied.
import type { Criterion } from '../../../core/criteria.js';
import { Column } from './column.js';
import { KEY_RADIX_CUTOFF } from './key-order.js';
import { KeyTable } from './key-table.js';
import { Records } from './records.js';

/** The indices of `items` in their stable order, or `undefined` if they are in it already. */
export function orderByCriteria<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
): ArrayLike<number> | undefined {
  if (criteria.length === 0 || items.length === 0) return undefined;
  // A table that is in order, or in the opposite order, takes one pass over its rows and not one for each key.
  const table = new KeyTable(items, criteria);
  const run = table.leadingRun();
  if (run === items.length) return undefined;
  if (run === -items.length || items.length < KEY_RADIX_CUTOFF) return table.insertAfter(run);
  const records = new Records(items.length);
  let ties = [0, items.length];
  for (let level = 0; level < criteria.length && ties.length > 0; level++) {
    const isNeeded = level === 0 ? undefined : tiedItems(records, ties);
    const column = new Column(items, criteria[level], isNeeded, table.columns[level]);
    const nextTies: number[] = [];
    column.sort(
      records,
      ties,
      level === criteria.length - 1 ? records.sortByIndex : (begin, end) => nextTies.push(begin, end),
    );
    ties = nextTies;
  }
  return records.finish();
}

/** A flag for each item that lies in one of the ranges. */
function tiedItems({ words, count }: Records, ranges: readonly number[]): Uint8Array {
  const isTied = new Uint8Array(count);
  for (let i = 0; i < ranges.length; i += 2)
    for (let r = ranges[i]; r < ranges[i + 1]; r++) isTied[words[2 * r + 1]] = 1;
  return isTied;
}
