// Nearly sorted records are quicker to mend than to sort.
import { otherOffset, type Layout } from './passes.js';

/**
 * Leaves sorted records at the front by taking out both records of every fall, which is at most twice the fewest
 * possible. Returns how many words it moved to the back, or -1 if they would not fit in `strays`.
 */
export function moveStraysToBack(words: Int32Array, layout: Layout, strays: Int32Array): number {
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
export function mergeFromBack(words: Int32Array, layout: Layout, strays: Int32Array): void {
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
