import { checkedOrder } from '../../../core/comparators.js';
import { emptyArray } from '../../../core/native-array.js';
import type { Comparator } from '../../../interfaces/comparator.js';
import { mergeSort } from '../merge-sort.js';
import { forEachTie, type Layout } from '../radix/passes.js';
import { RadixSorter } from '../radix/radix-sorter.js';

/** Called with each range of records whose keys tie, and which are in no set order. */
export type OnTie = (begin: number, end: number) => void;

/** Sorts a range of records by the keys that their indices point to. */
export type RangeSorter = (records: Records, begin: number, end: number, onTie: OnTie) => void;

const BY_WORD: Layout = { stride: 2, keyOffset: 0 };
const BY_INDEX: Layout = { stride: 2, keyOffset: 1 };

/**
 * Indices on their way into sorted order. Record `r` is a sort word at `words[2 * r]`, which holds as much of its key
 * as fits, and then the index. Sorting is not stable, so the last step puts ties back in the order of their indices.
 */
export class Records {
  readonly words: Int32Array;
  private readonly sorter: RadixSorter;

  constructor(readonly count: number) {
    const words = new Int32Array(2 * count);
    for (let i = 0; i < count; i++) words[2 * i + 1] = i;
    this.words = words;
    this.sorter = new RadixSorter(words);
  }

  sortByWord(begin: number, end: number, onTie: OnTie): void {
    this.sorter.sort(BY_WORD, begin, end);
    forEachTie(this.words, BY_WORD, begin, end, onTie);
  }

  readonly sortByIndex: OnTie = (begin, end) => this.sorter.sort(BY_INDEX, begin, end);

  /** Sorts stably by comparing indices. It looks for ties only if more than stability depends on them. */
  sortByComparing(begin: number, end: number, compare: Comparator<number>, onTie: OnTie): void {
    const { words } = this;
    this.sortByIndex(begin, end);
    const indices = emptyArray<number>();
    for (let r = begin; r < end; r++) indices.push(words[2 * r + 1]);
    mergeSort(indices, compare);
    for (let r = begin; r < end; r++) words[2 * r + 1] = indices[r - begin];
    if (onTie === this.sortByIndex) return;
    for (let first = begin, r = begin + 1; r <= end; r++) {
      if (r < end && !checkedOrder(compare(indices[r - 1 - begin], indices[r - begin]))) continue;
      if (r - first > 1) onTie(first, r);
      first = r;
    }
  }

  /** The indices. The records cannot be used afterwards. */
  finish(): Int32Array {
    const { words, count } = this;
    for (let r = 0; r < count; r++) words[r] = words[2 * r + 1];
    return words.subarray(0, count);
  }
}
