import { insertionSort, MAX_DIGIT_BITS, scatter, surveyKeys, type KeySurvey, type Layout } from './passes.js';

/** Up to this many records, counting costs more than it saves. */
export const INSERTION_CUTOFF = 32;

/** A stable radix sort, least significant digit first. An instance serves one sort and owns its scratch memory. */
export class StableSorter {
  private scratch: Int32Array | undefined = undefined;

  /** Sorts the records `[begin, end)` of `words`. */
  sort(words: Int32Array, layout: Layout, begin: number = 0, end: number = words.length / layout.stride): void {
    if (end - begin <= INSERTION_CUTOFF) return insertionSort(words, layout, begin, end);
    const range = words.subarray(begin * layout.stride, end * layout.stride);
    const survey = surveyKeys(range, layout);
    if (survey.falls > 0) this.sortSurveyed(range, layout, survey);
  }

  /** Sorts only the bits in which the keys differ, in digits of equal width. */
  protected sortSurveyed(words: Int32Array, layout: Layout, { least, lowestBit, bits }: KeySurvey): void {
    const widest = Math.min(MAX_DIGIT_BITS, 33 - Math.clz32(words.length / layout.stride));
    const digitBits = Math.ceil(bits / Math.ceil(bits / widest));
    let from = words;
    let to = this.scratchOf(words.length);
    for (let shift = lowestBit; shift < lowestBit + bits; shift += digitBits) {
      scatter(from, to, layout, { least, shift, mask: (1 << digitBits) - 1 });
      [from, to] = [to, from];
    }
    if (from !== words) words.set(from);
  }

  protected scratchOf(length: number): Int32Array {
    if (this.scratch === undefined) return (this.scratch = new Int32Array(length));
    if (this.scratch.length < length) this.scratch = new Int32Array(Math.max(length, 2 * this.scratch.length));
    return this.scratch.subarray(0, length);
  }
}
