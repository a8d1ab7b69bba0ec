// Sorting by keys works on a permutation of the items' indices, which each key refines in turn: a refinement sorts, stably,
// each run of items that the earlier keys left tied. `assembly/refine-permutation.ts` is the WebAssembly side.
//
// A function named `try…` returns false if the kernels cannot do the work, and has then left the permutation as it was.
import { emptyArray } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { START, tryWithKernels } from './kernels.js';

/** The bits of an entry of a {@link Permutation} that hold the index of an item. */
export const INDEX_BITS = 0x7fffffff;

/** The sign bit. It is set in an entry whose item ties with the item of the entry before it. */
export const TIED_BIT = ~INDEX_BITS;

const NO_ENTRIES: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** The order that some items have so far. A new permutation has them in their original order, all tied. */
export class Permutation {
  /** One entry for each item, in order. It is empty until the first refinement. */
  entries: Int32Array = NO_ENTRIES;
}

/** Keys of one type, and how to copy them into the kernels' memory. */
interface KernelKeys {
  readonly count: number;
  /** How many bytes the text of the keys may take. It is 0 if the keys are numbers. */
  readonly textBytes: number;
  /** Writes each key at `keysAt`: a 64-bit float, or the 32-bit address of its text, which it writes from `textAt` on. */
  write(buffer: ArrayBuffer, keysAt: number, textAt: number): void;
}

/** The size of the record that the kernel makes for each item. It needs as much again for scratch space. */
const RECORD_BYTES = 16;

/** The kernel reads a few bytes past the end of the last text. */
const PADDING_BYTES = 32;

export function tryRefine(permutation: Permutation, keys: KernelKeys, isDescending: boolean): boolean {
  const { count, textBytes } = keys;
  // The records come first. The keys and the entries lie in the scratch space, as the kernel has read them before it needs that.
  const keysAt = START + RECORD_BYTES * count;
  const entriesAt = keysAt + Float64Array.BYTES_PER_ELEMENT * count;
  const textAt = keysAt + RECORD_BYTES * count;
  return tryWithKernels(textAt + textBytes + PADDING_BYTES, (kernels, buffer) => {
    const isNew = permutation.entries === NO_ENTRIES;
    const entries = new Int32Array(buffer, entriesAt, count);
    keys.write(buffer, keysAt, textAt);
    entries.set(permutation.entries);
    kernels.refine(START, entriesAt, keysAt, count, isNew, isDescending, textBytes > 0);
    if (isNew) permutation.entries = entries.slice();
    else permutation.entries.set(entries);
  });
}

export function tryRefineByNumbers(
  permutation: Permutation,
  numbers: ArrayLike<number>,
  isDescending: boolean,
): boolean {
  const count = numbers.length;
  const write = (buffer: ArrayBuffer, keysAt: number): void => new Float64Array(buffer, keysAt, count).set(numbers);
  return tryRefine(permutation, { count, textBytes: 0, write }, isDescending);
}

/**
 * Refines a permutation without the kernels, one run of tied items at a time. `sortRun` gets the indices of a run, and returns
 * its new entries. A run is skipped if the index of its first item fails `needsSorting`.
 */
export function refineTiedRuns(
  { entries }: Permutation,
  sortRun: (run: number[]) => ArrayLike<number>,
  needsSorting?: (firstIndex: number) => boolean,
): void {
  for (let begin = 0, end = 0; begin < entries.length; begin = end) {
    do end++;
    while (end < entries.length && entries[end] & TIED_BIT);
    if (end - begin === 1 || needsSorting?.(entries[begin]) === false) continue;
    const run = emptyArray<number>();
    for (let at = begin; at < end; at++) run.push(entries[at] & INDEX_BITS);
    const sorted = sortRun(run);
    for (let at = 0; at < sorted.length; at++) entries[begin + at] = sorted[at];
  }
}

/** Turns a sorted run of indices into entries of a permutation, in place, by marking those that tie. */
export function markTies(run: number[], compareAt: Comparator<number>): number[] {
  for (let at = run.length - 1; at > 0; at--) if (!compareAt(run[at - 1], run[at])) run[at] |= TIED_BIT;
  return run;
}
