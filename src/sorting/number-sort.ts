import { load } from '../core/native-array.js';
import { flipFloat64s, HIGH, LOW, wordsOf } from './radix/keys.js';
import { forEachTie, type Layout } from './radix/passes.js';
import { StableSorter } from './radix/stable-sorter.js';
import { radixSortTyped } from './typed-sort.js';

/** Up to this length, sorting a native array where it is beats copying it to a typed array. */
export const NUMBER_INSERTION_CUTOFF = 64;

/** Sorts `items` in natural order if all are numbers. Otherwise it changes nothing and returns false. */
export function trySortNumbers(items: unknown[]): boolean {
  const length = items.length;
  let areInt32 = true;
  let hasNaN = false;
  let rises = 0;
  let falls = 0;
  let previous = NaN;
  for (let i = 0; i < length; i++) {
    const item = load(items, i);
    if (typeof item !== 'number') return false;
    if (areInt32) areInt32 = Object.is(item | 0, item);
    if (item !== item) hasNaN = true;
    rises += +(item > previous);
    falls += +(item < previous);
    previous = item;
  }

  const numbers = items as number[];
  if (!hasNaN && falls === 0) return true;
  if (!hasNaN && rises === 0) numbers.reverse();
  else if (!hasNaN && length <= NUMBER_INSERTION_CUTOFF) insertionSort(numbers);
  else if (areInt32) sortAsInt32(numbers);
  else sortAsFloat64(numbers);
  return true;
}

function insertionSort(numbers: number[]): void {
  for (let next = 1; next < numbers.length; next++) {
    const item = numbers[next];
    let at = next;
    for (; at > 0 && numbers[at - 1] > item; at--) numbers[at] = numbers[at - 1];
    numbers[at] = item;
  }
}

// The next two are twins because one shared store would make V8 convert arrays of integers to arrays of fractions.

function sortAsInt32(numbers: number[]): void {
  const sorted = new Int32Array(numbers);
  radixSortTyped(sorted);
  for (let i = 0; i < sorted.length; i++) numbers[i] = sorted[i];
}

function sortAsFloat64(numbers: number[]): void {
  const sorted = new Float64Array(numbers);
  radixSortTyped(sorted);
  for (let i = 0; i < sorted.length; i++) numbers[i] = sorted[i];
}

/** The indices of `keys` in their stable natural order, or its stable opposite. */
export function orderOfNumbers(keys: readonly number[], isDescending: boolean): Int32Array {
  const floats = new Float64Array(keys);
  const keyWords = wordsOf(floats);
  for (let i = 0; i < floats.length; i++) {
    // Ties must have equal bits: -0 becomes 0, and every NaN becomes the lowest pattern.
    if (floats[i] === floats[i]) floats[i] += 0;
    else keyWords[2 * i] = keyWords[2 * i + 1] = -1;
  }
  flipFloat64s(keyWords);

  // Each record is a word of the key, then the index. The high words are sorted first, and the low ones only in ties.
  const inversion = isDescending ? -1 : 0;
  const words = new Int32Array(keyWords.length);
  for (let i = 0; i < floats.length; i++) {
    words[2 * i] = keyWords[2 * i + HIGH] ^ inversion;
    words[2 * i + 1] = i;
  }
  const layout: Layout = { stride: 2, keyOffset: 0 };
  const sorter = new StableSorter();
  sorter.sort(words, layout);
  forEachTie(words, layout, (begin, end) => {
    for (let i = begin; i < end; i++) words[2 * i] = keyWords[2 * words[2 * i + 1] + LOW] ^ inversion;
    sorter.sort(words, layout, begin, end);
  });

  for (let i = 0; i < floats.length; i++) words[i] = words[2 * i + 1];
  return words.subarray(0, floats.length);
}
