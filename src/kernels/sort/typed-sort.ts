import { typedKindOf } from '../../core/typed-array.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import { flipFloat32s, flipFloat64s, flipSignBits, HIGH, LOW, makeNaNsNegative, wordsOf } from './radix/keys.js';
import { forEachTie, type Layout } from './radix/passes.js';
import { RadixSorter } from './radix/radix-sorter.js';

/** Below this length, the built-in sort is quicker than setting up a radix sort. */
export const TYPED_RADIX_CUTOFF = 768;

/** Below this length, clearing and scanning 65,536 counters costs more than a radix sort. */
export const COUNTING_16_CUTOFF = 32_768;

/** Sorts a typed array in natural order. */
export function sortTyped(items: TypedArray<unknown>): void {
  if (items.length < TYPED_RADIX_CUTOFF) sortWithBuiltIn(items as Float64Array);
  else radixSortTyped(items);
}

export function radixSortTyped(items: TypedArray<unknown>): void {
  const kind = typedKindOf(items);
  switch (kind) {
    case 'Int8Array':
    case 'Uint8Array':
    case 'Uint8ClampedArray':
      return countingSort(new Uint8Array(items.buffer, items.byteOffset, items.length), kind === 'Int8Array');
    case 'Int16Array':
    case 'Uint16Array':
      return sort16(items as Uint16Array, kind === 'Int16Array');
    case 'Int32Array':
      return sortWords(wordsOf(items));
    case 'Uint32Array':
      return sortFlipped(items, sortWords, (words) => flipSignBits(words, 0, 1));
    case 'BigInt64Array':
      return sortFlipped(items, sortPairs, (words) => flipSignBits(words, LOW, 2));
    case 'BigUint64Array':
      return sortFlipped(items, sortPairs, (words) => flipSignBits(words, 0, 1));
    case 'Float32Array':
      makeNaNsNegative(items as Float32Array, wordsOf(items));
      return sortFlipped(items, sortWords, flipFloat32s);
    case 'Float64Array':
      makeNaNsNegative(items as Float64Array, wordsOf(items));
      return sortFlipped(items, sortPairs, flipFloat64s);
    default:
      // A kind that newer runtimes add, such as Float16Array.
      return sortWithBuiltIn(items as Float64Array);
  }
}

/** The built-in sort puts NaN last, and natural order puts it first. */
function sortWithBuiltIn(items: Float64Array): void {
  const length = items.length;
  items.sort();
  let numbers = length;
  while (numbers > 0 && Number.isNaN(items[numbers - 1])) numbers--;
  if (numbers < length) items.copyWithin(length - numbers, 0, numbers).fill(NaN, 0, length - numbers);
}

function sortFlipped(
  items: ArrayBufferView,
  sort: (words: Int32Array) => void,
  flip: (words: Int32Array) => void,
): void {
  const words = wordsOf(items);
  flip(words);
  try {
    sort(words);
  } finally {
    // Even if there was no memory for scratch space, the caller gets their numbers back.
    flip(words);
  }
}

function sortWords(words: Int32Array): void {
  new RadixSorter(words).sort({ stride: 1, keyOffset: 0 }, 0, words.length);
}

/** High words first: they alone tell most numbers apart, so few low words are ever looked at. */
function sortPairs(words: Int32Array): void {
  const byHigh: Layout = { stride: 2, keyOffset: HIGH };
  const byLow: Layout = { stride: 2, keyOffset: LOW };
  const sorter = new RadixSorter(words);
  sorter.sort(byHigh, 0, words.length / 2);
  forEachTie(words, byHigh, 0, words.length / 2, (begin, end) => sorter.sort(byLow, begin, end));
}

function sort16(items: Uint16Array, isSigned: boolean): void {
  if (items.length >= COUNTING_16_CUTOFF) {
    return countingSort(new Uint16Array(items.buffer, items.byteOffset, items.length), isSigned);
  }
  const widened = new Int32Array(items);
  sortWords(widened);
  items.set(widened);
}

function countingSort(bits: Uint8Array | Uint16Array, isSigned: boolean): void {
  const counts = new Int32Array(1 << (8 * bits.BYTES_PER_ELEMENT));
  for (let i = 0; i < bits.length; i++) counts[bits[i]]++;
  const signBit = isSigned ? counts.length >> 1 : 0;
  for (let rank = 0, at = 0; rank < counts.length; rank++) {
    const value = rank ^ signBit;
    for (const end = at + counts[value]; at < end; at++) bits[at] = value;
  }
}
