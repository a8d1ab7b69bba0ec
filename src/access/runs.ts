// Work on one run that the built-ins do faster than a loop.
import { plainTyped, typedKindOf, type TypedStorage } from '../core/typed-array.js';
import { laneOfItem } from '../core/v8/lanes.js';
import { isPlainArray } from '../core/v8/native-array.js';
import { sameValueZero } from '../core/values.js';
import { runOf, type Items, type Run } from './protocol.js';
import { copyInto } from './run-loops.js';

/** A block of this many items is copied in about the time that a call takes. */
const BLOCK = 256;

/** A loop copies this many in the time that it takes to choose a lane. */
const FEW = 8;

/**
 * A caller's array as one that the built-ins may be used on: itself, or the same memory as a plain typed array. A
 * subclass of `Array` has no such form, and may give them another meaning.
 */
export function asPlain<T>(items: Items<T>): Items<T> | undefined {
  const kind = typedKindOf(items);
  if (kind !== undefined) return plainTyped(items as TypedStorage<T>, kind);
  return isPlainArray(items) ? items : undefined;
}

/** The run of a caller's array, if it has a plain form. */
export function wholeRun<T>(items: Items<T>): Run<T> | undefined {
  const plain = asPlain(items);
  return plain && runOf(plain, 0, 0, plain.length, Array.isArray(plain));
}

/** The first slot of `[begin, end)` that holds `item`, as a `Set` has it; or -1. */
export function slotOf<T>(items: T[], begin: number, end: number, item: T): number {
  // `indexOf` finds neither NaN nor a hole.
  // It also takes no end, so it gets the array itself only where running past the end at most doubles the work.
  if (item === item && item !== undefined && items.length - end <= end - begin + 32) {
    const slot = items.indexOf(item, begin);
    return slot < end ? slot : -1;
  }
  for (; begin < end; begin += BLOCK) {
    const block = items.slice(begin, Math.min(begin + BLOCK, end));
    if (block.includes(item)) return begin + block.findIndex((other) => sameValueZero(other, item));
  }
  return -1;
}

/** Writes `items` over the slots of our own storage from `at` on. */
export function overwrite<T>(array: T[], at: number, items: readonly T[]): void {
  if (items.length <= FEW) for (let i = 0; i < items.length; i++) array[at + i] = items[i];
  else copyInto[laneOfItem(items.at(0))](array, at, at + items.length, items, 0);
}

/** A fresh array whose item `i` is `items[order[i]]`. The sign bit of an index is ignored. */
export function permuted<T>(items: readonly T[], order: ArrayLike<number>): T[] {
  const result = items.slice();
  for (let i = 0; i < result.length; i++) result[i] = items[order[i] & 0x7fffffff];
  return result;
}
