// Helpers that work on a single native or typed array, which is the storage of one run. They use the built-in methods
// wherever those are faster than a loop.
import { plainTyped, typedKindOf, type TypedStorage } from '../core/typed-array.js';
import { laneOfItem } from '../core/v8/lanes.js';
import { isPlainArray } from '../core/v8/native-array.js';
import { sameValueZero } from '../core/values.js';
import { runOf, type Items, type Run } from './protocol.js';
import { copyInto } from './run-loops.js';

/**
 * `includes` has no end parameter, so `slotOf` searches a range in slices of this size. Copying this many items takes
 * about as long as the call to `slice` itself.
 */
const SEARCH_BLOCK_SIZE = 256;

/** A plain loop copies this many items in the time that it takes to choose a lane. */
const FEW_ITEMS = 8;

/**
 * Returns a form of a caller's array on which the built-in methods are safe to call: the array itself, or a built-in
 * typed array over the same memory. It returns `undefined` for a subclass of `Array`, which may override those methods.
 */
export function asPlain<T>(items: Items<T>): Items<T> | undefined {
  const kind = typedKindOf(items);
  if (kind !== undefined) return plainTyped(items as TypedStorage<T>, kind);
  return isPlainArray(items) ? items : undefined;
}

/** Returns one run that covers a caller's whole array, or `undefined` for a subclass of `Array`. */
export function wholeRun<T>(items: Items<T>): Run<T> | undefined {
  const plain = asPlain(items);
  return plain && runOf(plain, 0, 0, plain.length, Array.isArray(plain));
}

/** Returns the first slot in `[begin, end)` whose item equals `item` by `sameValueZero`, or -1. */
export function slotOf<T>(items: T[], begin: number, end: number, item: T): number {
  // `indexOf` is fastest, but it finds neither NaN (for which `item === item` is false) nor a hole. It also has no end
  // parameter, so it is used only where searching past `end` would cover at most as many items as the range has, plus
  // 32.
  if (item === item && item !== undefined && items.length - end <= end - begin + 32) {
    const slot = items.indexOf(item, begin);
    return slot < end ? slot : -1;
  }
  for (; begin < end; begin += SEARCH_BLOCK_SIZE) {
    const block = items.slice(begin, Math.min(begin + SEARCH_BLOCK_SIZE, end));
    if (block.includes(item)) return begin + block.findIndex((other) => sameValueZero(other, item));
  }
  return -1;
}

/** Writes `items` into `array`, starting at the slot `at`. `array` must be slicekit's own storage. */
export function overwrite<T>(array: T[], at: number, items: readonly T[]): void {
  if (items.length <= FEW_ITEMS) for (let i = 0; i < items.length; i++) array[at + i] = items[i];
  else copyInto[laneOfItem(items.at(0))](array, at, at + items.length, items, 0);
}

/**
 * Returns a new array whose item `i` is `items[permutation[i]]`. The sign bit of each index is masked off, because the
 * sorts keep a flag there (see `sort/radix/permutation.ts`).
 */
export function permuted<T>(items: readonly T[], permutation: ArrayLike<number>): T[] {
  const result = items.slice();
  for (let i = 0; i < result.length; i++) result[i] = items[permutation[i] & 0x7fffffff];
  return result;
}
