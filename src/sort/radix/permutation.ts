// Sorting by keys works on a permutation of the items' indices, which each key refines in turn. A refinement stably
// sorts each group of items that the earlier keys left tied. `assembly/refine-permutation.ts` is the WebAssembly side.
//
// A function whose name starts with `try` returns false if the kernels cannot do the work. The permutation is then
// unchanged.
import { emptyArray } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { FIRST_FREE_ADDRESS, tryWithKernels } from './kernels.js';

/** The bits of an entry of a {@link Permutation} that hold the index of an item. */
export const INDEX_BITS = 0x7fffffff;

/** The sign bit. It is set in an entry whose item ties with the item of the entry before it. */
export const TIED_BIT = ~INDEX_BITS;

const NO_ENTRIES: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** The arrangement of the items after the keys so far. At first the items are in their original order, all tied. */
export class Permutation {
  /**
   * One entry for each item, in sorted order. It is empty until the first refinement. The first entry of a group of
   * tied items has no `TIED_BIT`, and the indices within a group are ascending.
   */
  entries: Int32Array = NO_ENTRIES;
}

/** Keys of one type, and how to copy them into the kernels' memory. */
interface KernelKeys {
  readonly count: number;
  /** How many bytes the text of the keys may take. It is 0 if the keys are numbers. */
  readonly textBytes: number;
  /**
   * Writes the keys as an array at the address `keysAt`. A number is written as a 64-bit float. For a string, the array
   * holds the 32-bit address of the text, and the texts are written from the address `textAt` on.
   */
  write(buffer: ArrayBuffer, keysAt: number, textAt: number): void;
}

/** The size of the record that the kernel makes for each item. It needs as much again for scratch space. */
const RECORD_BYTES = 16;

/** The kernel reads a few bytes past the end of the last text. */
const PADDING_BYTES = 32;

/** Copies the keys and the entries to the kernels' memory, runs the `refine` kernel, and copies the entries back. */
export function tryRefine(permutation: Permutation, keys: KernelKeys, isDescending: boolean): boolean {
  const { count, textBytes } = keys;
  // The memory holds the records, then the scratch space, then the texts. The keys and the entries lie inside the
  // scratch space, because the kernel has finished reading them before it needs that space.
  const keysAt = FIRST_FREE_ADDRESS + RECORD_BYTES * count;
  const entriesAt = keysAt + Float64Array.BYTES_PER_ELEMENT * count;
  const textAt = keysAt + RECORD_BYTES * count;
  return tryWithKernels(textAt + textBytes + PADDING_BYTES, (kernels, buffer) => {
    const isNew = permutation.entries === NO_ENTRIES;
    const entries = new Int32Array(buffer, entriesAt, count);
    keys.write(buffer, keysAt, textAt);
    entries.set(permutation.entries);
    kernels.refine(FIRST_FREE_ADDRESS, entriesAt, keysAt, count, isNew, isDescending, textBytes > 0);
    if (isNew) permutation.entries = entries.slice();
    else permutation.entries.set(entries);
  });
}

/** Refines `permutation` by `numbers`, which has one key for each item. */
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
 * Refines a permutation without the kernels, one group of tied items at a time. `sortGroup` receives the indices of a
 * group, and returns the group's sorted entries. A group is skipped if the index of its first item fails
 * `needsSorting`.
 */
export function refineTieGroups(
  { entries }: Permutation,
  sortGroup: (group: number[]) => ArrayLike<number>,
  needsSorting?: (firstIndex: number) => boolean,
): void {
  for (let begin = 0, end = 0; begin < entries.length; begin = end) {
    end++;
    while (end < entries.length && entries[end] & TIED_BIT) end++;
    if (end - begin === 1 || needsSorting?.(entries[begin]) === false) continue;
    const group = emptyArray<number>();
    for (let at = begin; at < end; at++) group.push(entries[at] & INDEX_BITS);
    const sorted = sortGroup(group);
    for (let at = 0; at < sorted.length; at++) entries[begin + at] = sorted[at];
  }
}

/** Turns a sorted group of indices into entries of a permutation, in place, by marking those that tie. */
export function markTies(group: number[], compareAt: Comparator<number>): number[] {
  for (let at = group.length - 1; at > 0; at--) if (!compareAt(group[at - 1], group[at])) group[at] |= TIED_BIT;
  return group;
}
