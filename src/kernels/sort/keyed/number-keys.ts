import { HIGH, LOW, wordsOf } from '../radix/keys.js';
import type { OnTie, RangeSorter, Records } from './records.js';

/** Up to this many records, moving them one by one beats making sort words. */
export const NUMBER_KEY_CUTOFF = 24;

/**
 * Returns a sorter for number keys in natural order or its opposite. It rewrites `keys`, so that they rise in either
 * case.
 */
export function numberSorter(keys: Float64Array, isDescending: boolean): RangeSorter {
  const bits = wordsOf(keys);
  const sign = isDescending ? -1 : 1;
  let hasNaN = false;
  for (let i = 0; i < keys.length; i++) {
    // Ties must have equal bits: -0 becomes 0, and every NaN the pattern that sorts at the right end.
    if ((keys[i] = keys[i] * sign + 0) === keys[i]) continue;
    hasNaN = true;
    bits[2 * i + HIGH] = isDescending ? 0x7fffffff : -1;
    bits[2 * i + LOW] = -1;
  }

  /** By the high word of each float, and its ties by the low word. A negative float falls as its bits rise. */
  const sortByBits = (records: Records, begin: number, end: number, onTie: OnTie, half = HIGH): void => {
    const { words } = records;
    if (end - begin <= NUMBER_KEY_CUTOFF && !hasNaN) return insertByKey(words, keys, begin, end, onTie);
    for (let r = begin; r < end; r++) {
      const at = 2 * words[2 * r + 1];
      const negative = bits[at + HIGH] >> 31;
      words[2 * r] = bits[at + half] ^ (half === HIGH ? negative >>> 1 : negative ^ (1 << 31));
    }
    records.sortByWord(begin, end, half === LOW ? onTie : (from, to) => sortByBits(records, from, to, onTie, LOW));
  };

  return sortByBits;
}

function insertByKey(words: Int32Array, keys: Float64Array, begin: number, end: number, onTie: OnTie): void {
  for (let next = begin + 1; next < end; next++) {
    const index = words[2 * next + 1];
    const key = keys[index];
    let r = next;
    for (; r > begin && keys[words[2 * r - 1]] > key; r--) words[2 * r + 1] = words[2 * r - 1];
    words[2 * r + 1] = index;
  }
  for (let first = begin, r = begin + 1; r <= end; r++) {
    if (r < end && keys[words[2 * r + 1]] === keys[words[2 * first + 1]]) continue;
    if (r - first > 1) onTie(first, r);
    first = r;
  }
}
