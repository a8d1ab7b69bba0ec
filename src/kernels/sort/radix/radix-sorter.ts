import {
  insertionSort,
  MAX_DIGIT_BITS,
  partitionByDigit,
  scatter,
  surveyKeys,
  type KeySurvey,
  type Layout,
} from './passes.js';
import { mergeFromBack, moveStraysToBack } from './strays.js';

/** Up to this many records, counting costs more than it saves. */
export const INSERTION_CUTOFF = 32;

/** More words than this are first split in place, so that the passes run in cache and need little scratch memory. */
export const PARTITION_CUTOFF = 2 ** 17;

const PARTITION_BITS = 10;

/** Keys are nearly sorted if at most one in this many is less than the one before. */
const KEYS_PER_FALL = 16;

/** Chooses how to sort each range of some records. It is not stable. An instance serves one sort. */
export class RadixSorter {
  private scratch: Int32Array | undefined = undefined;

  constructor(private readonly words: Int32Array) {}

  /** Sorts the records `[begin, end)`. */
  sort(layout: Layout, begin: number, end: number): void {
    if (end - begin <= INSERTION_CUTOFF) return insertionSort(this.words, layout, begin, end);
    const range = this.words.subarray(begin * layout.stride, end * layout.stride);
    const survey = surveyKeys(range, layout);
    const { rises, falls } = survey;
    if (falls === 0) return;
    if (Math.min(rises, falls) * KEYS_PER_FALL <= end - begin) {
      if (rises < falls) reverseRecords(range, layout);
      if (rises === 0 || this.trySortStrays(range, layout, end)) return;
    }
    if (range.length > PARTITION_CUTOFF && (layout.stride === 1 || survey.bits > MAX_DIGIT_BITS))
      this.sortFromTopDigit(range, layout, survey, begin);
    else this.sortFromBottomDigit(range, layout, survey);
  }

  /** Sorts the few records that are out of place and merges them back. Returns false if they prove to be many. */
  private trySortStrays(range: Int32Array, layout: Layout, end: number): boolean {
    const strayWords = moveStraysToBack(range, layout, this.scratchOf(4 * Math.ceil(range.length / 16)));
    if (strayWords < 0) return false;
    this.sort(layout, end - strayWords / layout.stride, end);
    const strays = this.scratchOf(strayWords);
    strays.set(range.subarray(range.length - strayWords));
    mergeFromBack(range, layout, strays);
    return true;
  }

  private sortFromTopDigit(range: Int32Array, layout: Layout, survey: KeySurvey, begin: number): void {
    const { least, lowestBit, bits } = survey;
    const digitBits = Math.min(bits, PARTITION_BITS);
    const mask = (1 << digitBits) - 1;
    const ends = partitionByDigit(range, layout, { least, shift: lowestBit + bits - digitBits, mask });
    if (digitBits === bits) return;
    for (let bucket = 0, start = 0; bucket <= mask; start = ends[bucket++]) {
      this.sort(layout, begin + start, begin + ends[bucket]);
    }
  }

  /** Sorts only the bits in which the keys differ, in digits of equal width. */
  private sortFromBottomDigit(range: Int32Array, layout: Layout, { least, lowestBit, bits }: KeySurvey): void {
    const widest = Math.min(MAX_DIGIT_BITS, 33 - Math.clz32(range.length / layout.stride));
    const digitBits = Math.ceil(bits / Math.ceil(bits / widest));
    let from = range;
    let to = this.scratchOf(range.length);
    for (let shift = lowestBit; shift < lowestBit + bits; shift += digitBits) {
      scatter(from, to, layout, { least, shift, mask: (1 << digitBits) - 1 });
      [from, to] = [to, from];
    }
    if (from !== range) range.set(from);
  }

  private scratchOf(length: number): Int32Array {
    if (this.scratch === undefined) return (this.scratch = new Int32Array(length));
    if (this.scratch.length < length) this.scratch = new Int32Array(Math.max(length, 2 * this.scratch.length));
    return this.scratch.subarray(0, length);
  }
}

function reverseRecords(words: Int32Array, { stride }: Layout): void {
  if (stride === 1) words.reverse();
  else new BigInt64Array(words.buffer, words.byteOffset, words.length / 2).reverse();
}
