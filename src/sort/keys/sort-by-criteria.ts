// Sorts by several keys. Each is read at most once, and a later one only for the items that the earlier ones left tied.
import { blankArray, mapped } from '../../core/v8/native-array.js';
import { compareKeys, isMissing, type Criterion } from '../../order/criteria.js';
import { isNearlyOneRun } from '../comparison/comparison-sort.js';
import { kernelsPay, KEYED_SORT } from '../radix/kernels.js';
import { readColumn, readKeys, UNREAD, type Column } from './columns.js';
import { orderByComparing } from './compare-criteria.js';
import { areRepetitive, RANKING_CUTOFF } from './ranks.js';
import { INDEX_BITS, refineBy, refineByKeys, refineRuns, sortedRun, type Order } from './refine.js';

/** The indices of `items` in their stable order, perhaps with a sign bit; or `undefined` if they are in it already. */
export function orderByCriteria<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
): ArrayLike<number> | undefined {
  const count = items.length;
  if (criteria.length === 0 || count === 0) return undefined;
  const first = criteria[0];
  if (!kernelsPay(count, KEYED_SORT))
    return orderByComparing(items, criteria, readKeys(items, first, blankArray(count), 0));
  const firsts = readColumn(items, first);
  const isOneRun = isNearlyOneRun(count, (i, j) => compareKeys(first, firsts[i], firsts[j]));
  const order = isOneRun ? undefined : refineByColumn(undefined, firsts, first);
  if (order === undefined) return orderByComparing(items, criteria, firsts);
  for (let level = 1; level < criteria.length; level++) {
    const isTied = tiedItems(order);
    if (isTied === undefined) break;
    const criterion = criteria[level];
    const keys = readColumn(items, criterion, isTied);
    // A caller's comparator must see only the keys that meet, so it ranks them run by run.
    if (criterion.sign !== 0 && refineByColumn(order, keys, criterion)) continue;
    const compareAt = (i: number, j: number): number => compareKeys(criterion, keys[i], keys[j]);
    const marksTies = level + 1 < criteria.length;
    refineRuns(order, (run) => rankedRun(run, keys, criterion) ?? sortedRun(run, compareAt, marksTies));
  }
  return order;
}

/** As {@link refineByKeys}. If that fails, the order may still have the missing keys in their place. */
function refineByColumn<T>(order: Order | undefined, keys: Column, criterion: Criterion<T>): Order | undefined {
  const { compare, isDescending, sign } = criterion;
  if (!Array.isArray(keys)) return refineBy(order, keys, sign < 0);
  const hasMissing = criterion.missing !== 'compared' && (keys.includes(null) || keys.includes(undefined));
  if (!hasMissing && !keys.includes(UNREAD)) return refineByKeys(order, keys, compare, isDescending);
  if (hasMissing) {
    const flags = mapped(keys, (key) => +isMissing(criterion, key));
    order = refineBy(order, flags, criterion.missing === 'first');
    if (order === undefined) return undefined;
  }
  // The items with no key now stand apart, so any one key may fill their gaps.
  const isGap = (key: unknown): boolean => key === UNREAD || isMissing(criterion, key);
  const present = keys.findIndex((key) => !isGap(key));
  if (present < 0) return order;
  const filler = sign !== 0 && typeof keys[present] === 'string' ? '' : keys[present];
  const filled = mapped(keys, (key) => (isGap(key) ? filler : key));
  return refineByKeys(order, filled, compare, isDescending);
}

/** A run of indices as entries of an order, if its keys repeat enough to be ranked. */
function rankedRun<T>(run: number[], keys: Column, criterion: Criterion<T>): Order | undefined {
  if (criterion.sign !== 0 || run.length < RANKING_CUTOFF) return undefined;
  const runKeys = mapped(run, (index) => keys[index]);
  const order = areRepetitive(runKeys) ? refineByColumn(undefined, runKeys, criterion) : undefined;
  return order?.map((entry) => run[entry & INDEX_BITS] | (entry & ~INDEX_BITS));
}

/** A flag for each item that ties with a neighbour, if any does. */
function tiedItems(order: Order): Uint8Array | undefined {
  let isTied: Uint8Array | undefined;
  for (let at = 1; at < order.length; at++) {
    if (order[at] >= 0) continue;
    isTied ??= new Uint8Array(order.length);
    isTied[order[at - 1] & INDEX_BITS] = isTied[order[at] & INDEX_BITS] = 1;
  }
  return isTied;
}
