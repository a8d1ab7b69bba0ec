import { otherOffset, partition, type KeySurvey, type Layout } from './passes.js';
import { StableSorter } from './stable-sorter.js';

/** More words than this are first split in place, so that the passes run in cache and need little scratch memory. */
export const PARTITION_CUTOFF = 2 ** 17;

const PARTITION_BITS = 10;

/** Keys are nearly sorted if at most one in this many is less than the one before. */
const KEYS_PER_FALL = 16;

/** For plain numbers, whose ties cannot be told apart. That allows three shortcuts that a stable sort cannot take. */
export class UnstableSorter extends StableSorter {
  protected override sortSurveyed(words: Int32Array, layout: Layout, survey: KeySurvey): void {
    const { rises, falls } = survey;
    if (Math.min(rises, falls) * KEYS_PER_FALL <= words.length / layout.stride) {
      if (rises < falls) reverseRecords(words, layout);
      if (rises === 0 || this.trySortStrays(words, layout)) return;
    }
    if (words.length > PARTITION_CUTOFF) this.sortByTopDigit(words, layout, survey);
    else super.sortSurveyed(words, layout, survey);
  }

  private sortByTopDigit(words: Int32Array, layout: Layout, { least, lowestBit, bits }: KeySurvey): void {
    const digitBits = Math.min(bits, PARTITION_BITS);
    const mask = (1 << digitBits) - 1;
    const ends = partition(words, layout, { least, shift: lowestBit + bits - digitBits, mask });
    if (digitBits === bits) return;
    for (let bucket = 0, begin = 0; bucket <= mask; begin = ends[bucket++])
      this.sort(words, layout, begin, ends[bucket]);
  }

  /** Sorts the few records that are out of place and merges them back. Returns false if they prove to be many. */
  private trySortStrays(words: Int32Array, layout: Layout): boolean {
    const strayWords = moveStraysToBack(words, layout, this.scratchOf(4 * Math.ceil(words.length / 16)));
    if (strayWords < 0) return false;
    const back = words.subarray(words.length - strayWords);
    this.sort(back, layout);
    const strays = this.scratchOf(strayWords);
    strays.set(back);
    mergeFromBack(words, layout, strays);
    return true;
  }
}

function reverseRecords(words: Int32Array, { stride }: Layout): void {
  if (stride === 1) words.reverse();
  else new BigInt64Array(words.buffer, words.byteOffset, words.length / 2).reverse();
}

/**
 * Leaves sorted records at the front by taking out both records of every fall, which is at most twice the fewest
 * possible. Returns how many words it moved to the back, or -1 if they would not fit in `strays`.
 */
function moveStraysToBack(words: Int32Array, layout: Layout, strays: Int32Array): number {
  const { stride, keyOffset } = layout;
  const other = otherOffset(layout);
  let kept = 0;
  let taken = 0;
  let i = 0;
  for (; i < words.length; i += stride) {
    const key = words[i + keyOffset];
    if (kept === 0 || words[kept - stride + keyOffset] <= key) {
      words[kept + keyOffset + other] = words[i + keyOffset + other];
      words[kept + keyOffset] = key;
      kept += stride;
    } else {
      if (taken === strays.length) break;
      kept -= stride;
      for (let word = 0; word < stride; word++) strays[taken++] = words[kept + word];
      for (let word = 0; word < stride; word++) strays[taken++] = words[i + word];
    }
  }
  words.set(strays.subarray(0, taken), kept);
  return i < words.length ? -1 : taken;
}

/** Merges sorted `strays` with the sorted records at the front of `words`, which has room for them at the back. */
function mergeFromBack(words: Int32Array, layout: Layout, strays: Int32Array): void {
  const { stride, keyOffset } = layout;
  let end = words.length - strays.length;
  for (let stray = strays.length - stride; stray >= 0; stray -= stride) {
    const key = strays[stray + keyOffset];
    let begin = end;
    while (begin > 0 && words[begin - stride + keyOffset] > key) begin -= stride;
    words.copyWithin(begin + stray + stride, begin, end);
    for (let word = 0; word < stride; word++) words[begin + stray + word] = strays[stray + word];
    end = begin;
  }
}
