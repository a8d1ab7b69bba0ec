import { descendingOrder } from '../core/order.js';
import { emptyArray, mapped } from '../core/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import { mergeSort } from './merge-sort.js';
import { isRadixOrder } from './number-sort.js';
import { flipFloat64s, HIGH, LOW, wordsOf } from './radix/keys.js';
import { forEachTie, type Layout } from './radix/passes.js';
import { RadixSorter } from './radix/radix-sorter.js';

/** Below this many items, sorting keys by radix costs more than it saves. */
export const KEY_RADIX_CUTOFF = 32;

/** The indices of `items` in the stable order of their keys. It calls `key` once per item. */
export function orderByKey<T, K>(items: readonly T[], key: (item: T) => K, compare: Comparator<K>): ArrayLike<number> {
  const keys = emptyArray<K>();
  if (items.length >= KEY_RADIX_CUTOFF && isRadixOrder(compare)) {
    const numbers = new Float64Array(items.length);
    let count = 0;
    let last: K;
    while (typeof (last = key(items[count])) === 'number') {
      numbers[count++] = last;
      if (count === items.length) return orderOfNumbers(numbers, compare === descendingOrder);
    }
    for (let i = 0; i < count; i++) keys.push(numbers[i] as K);
    keys.push(last);
  }
  while (keys.length < items.length) keys.push(key(items[keys.length]));
  const order = mapped(keys, (_, index) => index);
  mergeSort(order, (i, j) => compare(keys[i], keys[j]));
  return order;
}

/** The indices of `keys` in their stable natural order, or its stable opposite. It overwrites `keys`. */
function orderOfNumbers(keys: Float64Array, isDescending: boolean): Int32Array {
  const words = wordsOf(keys);
  for (let i = 0; i < keys.length; i++) {
    // Ties must have equal bits: -0 becomes 0, and every NaN becomes the lowest pattern.
    if (keys[i] === keys[i]) keys[i] += 0;
    else words[2 * i] = words[2 * i + 1] = -1;
  }
  flipFloat64s(words);

  // Each key becomes a record of its high word and its index. Its low word waits, in case the high ones tie.
  const inversion = isDescending ? -1 : 0;
  const lowWords = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    lowWords[i] = words[2 * i + LOW] ^ inversion;
    words[2 * i] = words[2 * i + HIGH] ^ inversion;
    words[2 * i + 1] = i;
  }

  const byKey: Layout = { stride: 2, keyOffset: 0 };
  const byIndex: Layout = { stride: 2, keyOffset: 1 };
  const sorter = new RadixSorter(words);
  const sortByIndex = (begin: number, end: number): void => sorter.sort(byIndex, begin, end);
  sorter.sort(byKey, 0, keys.length);
  forEachTie(words, byKey, 0, keys.length, (begin, end) => {
    for (let i = begin; i < end; i++) words[2 * i] = lowWords[words[2 * i + 1]];
    sorter.sort(byKey, begin, end);
    forEachTie(words, byKey, begin, end, sortByIndex);
  });

  for (let i = 0; i < keys.length; i++) words[i] = words[2 * i + 1];
  return words.subarray(0, keys.length);
}
