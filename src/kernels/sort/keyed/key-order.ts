// Chooses how to sort by a list of keys: as numbers wherever they can be made numbers, and strings by radix.
import { mapped } from '../../../core/native-array.js';
import { descendingOrder, isBuiltInOrder, isDate } from '../../../core/order.js';
import type { Comparator } from '../../../interfaces/comparator.js';
import { mergeSort } from '../merge-sort.js';
import { numberSorter } from './number-keys.js';
import { areRepetitive, rankKeys } from './ranks.js';
import { Records, type RangeSorter } from './records.js';
import { stringSorter } from './string-keys.js';

/** Below this many items, setting up records costs more than it saves. */
export const KEY_RADIX_CUTOFF = 48;

export function keySorter<K>(
  keys: readonly K[],
  compare: Comparator<K>,
  isDescending: boolean,
  sorterOfNumbers = numberSorter,
): RangeSorter {
  const isBuiltIn = isBuiltInOrder(compare);
  const isReversed = isDescending !== (compare === descendingOrder);
  const numbers = isBuiltIn ? asNumbers(keys) : undefined;
  if (numbers !== undefined) return sorterOfNumbers(numbers, isReversed);
  const areStrings = isBuiltIn && keys.every((key) => typeof key === 'string');
  // Keys with no natural order are only refused if they meet, so those are not ranked.
  const ranks = (areStrings || !isBuiltIn) && areRepetitive(keys) ? rankKeys(keys, compare) : undefined;
  if (ranks !== undefined) return sorterOfNumbers(ranks, isDescending);
  if (areStrings) return stringSorter(keys as readonly string[], isReversed);
  const byKey: Comparator<number> = isDescending
    ? (i, j) => compare(keys[j], keys[i])
    : (i, j) => compare(keys[i], keys[j]);
  return (records, begin, end, onTie) => records.sortByComparing(begin, end, byKey, onTie);
}

/** Numbers in the natural order of `keys`, if those are all numbers, all dates, all booleans or all small bigints. */
function asNumbers(keys: readonly unknown[]): Float64Array | undefined {
  const type = typeof keys.at(0);
  if (type === 'string') return undefined;
  const numbers = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== type) return undefined;
    if (type === 'number' || type === 'boolean') numbers[i] = +(key as number);
    else if (type === 'object' && isDate(key)) numbers[i] = key.getTime();
    else if (type !== 'bigint' || !Number.isSafeInteger((numbers[i] = Number(key)))) return undefined;
  }
  return numbers;
}

/** The indices of `count` keys in their stable order. */
export function orderBySorter(count: number, sorter: RangeSorter): Int32Array {
  const records = new Records(count);
  sorter(records, 0, count, records.sortByIndex);
  return records.finish();
}

/** The indices of `keys` in their stable order. */
export function orderOfKeys<K>(keys: readonly K[], compare: Comparator<K>): Iterable<number> & ArrayLike<number> {
  if (keys.length >= KEY_RADIX_CUTOFF) return orderBySorter(keys.length, keySorter(keys, compare, false));
  const order = mapped(keys, (_, index) => index);
  mergeSort(order, (i, j) => compare(keys[i], keys[j]));
  return order;
}

/** A fresh array whose item `i` is `items[order[i]]`. */
export function permuted<T>(items: readonly T[], order: ArrayLike<number>): T[] {
  const result = items.slice();
  for (let i = 0; i < result.length; i++) result[i] = items[order[i]];
  return result;
}
