import { NUMBER_KEY_CUTOFF, numberSorter } from './number-keys.js';
import type { RangeSorter } from './records.js';

/**
 * As {@link numberSorter}, with a quicker first pass. Only `sortBy` uses it, which keeps the bundle of `sort` small.
 */
export function scaledSorter(keys: Float64Array, isDescending: boolean): RangeSorter {
  const exactly = numberSorter(keys, isDescending);
  return (records, begin, end, onTie) => {
    const precision = end - begin <= NUMBER_KEY_CUTOFF ? undefined : scaleToWords(records.words, keys, begin, end);
    if (precision === undefined) exactly(records, begin, end, onTie);
    else
      records.sortByWord(begin, end, precision === 'exact' ? onTie : (from, to) => exactly(records, from, to, onTie));
  };
}

/**
 * Spreads the keys over just enough bits to tell most of them apart, which takes fewer passes than their own bits do.
 * Integers that are close together, such as ages or ranks, fit exactly. Returns `undefined` if the span is not finite.
 */
function scaleToWords(
  words: Int32Array,
  keys: Float64Array,
  begin: number,
  end: number,
): 'exact' | 'rough' | undefined {
  let least = Infinity;
  let greatest = -Infinity;
  let areIntegers = true;
  for (let r = begin; r < end; r++) {
    const key = keys[words[2 * r + 1]];
    if (key !== key) return undefined;
    if (key < least) least = key;
    if (key > greatest) greatest = key;
    if (Math.floor(key) !== key) areIntegers = false;
  }
  const span = greatest - least;
  const room = Math.min((end - begin) * 16, 2 ** 30);
  const isExact = span === 0 || (areIntegers && span <= room * 16 && span < 2 ** 31);
  const scale = isExact ? 1 : room / span;
  if (!(scale > 0 && scale < Infinity)) return undefined;
  for (let r = begin; r < end; r++) words[2 * r] = (keys[words[2 * r + 1]] - least) * scale;
  return isExact ? 'exact' : 'rough';
}
