// Strings sort by radix from the front: a few code units make a sort word, and only its ties read further.
import { naturalOrder } from '../../../core/order.js';
import type { Comparator } from '../../../interfaces/comparator.js';
import type { OnTie, RangeSorter, Records } from './records.js';

/** Up to this many records, comparing the strings beats packing them. */
export const STRING_KEY_CUTOFF = 8;

/**
 * After this many words that each split off almost nothing, as when each string is a prefix of the next, a range is
 * merged instead. So the depth is O(log n), and the time no worse than a comparison sort's.
 */
const MAX_POOR_SPLITS = 3;

export function stringSorter(keys: readonly string[], isDescending: boolean): RangeSorter {
  const sign = isDescending ? -1 : 1;
  const compare: Comparator<number> = (i, j) => sign * naturalOrder(keys[i], keys[j]);

  /** The strings of the range agree on their first `depth` code units. */
  const sortFrom = (records: Records, begin: number, end: number, onTie: OnTie, depth = 0, poorSplits = 0): void => {
    const { words } = records;
    if (end - begin <= STRING_KEY_CUTOFF) return insertByString(words, keys, begin, end, isDescending, onTie);
    if (poorSplits === MAX_POOR_SPLITS) return records.sortByComparing(begin, end, compare, onTie);
    const start = skipCommonPrefix(words, keys, begin, end, depth);
    if (start < 0) return onTie(begin, end);
    let width = 8;
    while (!pack(words, keys, begin, end, start, width, isDescending)) width *= 2;
    const next = start + 32 / width;
    records.sortByWord(begin, end, (from, to) => {
      if (keys[words[2 * from + 1]].length < next) onTie(from, to);
      else sortFrom(records, from, to, onTie, next, poorSplits + +((to - from) * 8 > (end - begin) * 7));
    });
  };
  return sortFrom;
}

/**
 * The length of the prefix that all share, if it seems worth finding, and otherwise `depth`. It is -1 if all are equal.
 */
function skipCommonPrefix(
  words: Int32Array,
  keys: readonly string[],
  begin: number,
  end: number,
  depth: number,
): number {
  let least = keys[words[2 * begin + 1]];
  let greatest = least;
  for (const r of [begin + 1, (begin + end) >>> 1, end - 1]) {
    if (keys[words[2 * r + 1]].charCodeAt(depth) !== least.charCodeAt(depth)) return depth;
  }
  // The built-in comparison runs along a prefix many times faster than `charCodeAt` does.
  for (let r = begin + 1; r < end; r++) {
    const key = keys[words[2 * r + 1]];
    if (key < least) least = key;
    else if (key > greatest) greatest = key;
  }
  if (least === greatest) return -1;
  while (least.charCodeAt(depth) === greatest.charCodeAt(depth)) depth++;
  return depth;
}

/** Packs code units of `width` bits, each plus one so that the end of a string is least. Returns whether all fitted. */
function pack(
  words: Int32Array,
  keys: readonly string[],
  begin: number,
  end: number,
  start: number,
  width: number,
  isDescending: boolean,
): boolean {
  const stop = (start + 32 / width) | 0;
  const flip = isDescending ? 0x7fffffff : 1 << 31;
  for (let r = begin; r < end; r++) {
    const key = keys[words[2 * r + 1]];
    const length = key.length;
    let word = 0;
    for (let at = start | 0; at < stop; at++) {
      const unit = at < length ? key.charCodeAt(at) + 1 : 0;
      if (width < 32 && unit >> width !== 0) return false;
      word = (word << width) | unit;
    }
    words[2 * r] = word ^ flip;
  }
  return true;
}

// The twin of `insertByKey`: one loop for both would make V8 compare numbers as it compares strings.
function insertByString(
  words: Int32Array,
  keys: readonly string[],
  begin: number,
  end: number,
  isDescending: boolean,
  onTie: OnTie,
): void {
  for (let next = begin + 1; next < end; next++) {
    const index = words[2 * next + 1];
    const key = keys[index];
    let r = next;
    for (; r > begin && (isDescending ? keys[words[2 * r - 1]] < key : keys[words[2 * r - 1]] > key); r--) {
      words[2 * r + 1] = words[2 * r - 1];
    }
    words[2 * r + 1] = index;
  }
  for (let first = begin, r = begin + 1; r <= end; r++) {
    if (r < end && keys[words[2 * r + 1]] === keys[words[2 * first + 1]]) continue;
    if (r - first > 1) onTie(first, r);
    first = r;
  }
}
