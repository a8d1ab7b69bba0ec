// A vector: a native array that holds the items, followed by spare slots to grow into.
//
// The operations are functions on `VectorSlots` instead of methods. `SliceDynamicArray` can then hold the fields
// itself, with no object in between, and a bundle includes only the functions that it calls. The caller must check
// every argument.
import { LENGTH } from '../access/protocol.js';
import { overwrite } from '../access/runs.js';
import { reserveFor, type Growable } from '../core/growth.js';
import { asStorage, grown, MAX_SHORT, MAX_SPREAD, resized, VACANT } from '../core/v8/native-array.js';
import type { ArrayOptions } from '../interfaces/options.js';

/** `splice` moves about this many slots in the time that a loop moves one. */
const SPLICE_SPEEDUP = 8;

/** A loop moves about this many slots in the time that `splice` takes to start. */
const SPLICE_FIXED_COST = 8;

export interface VectorSlots<T> {
  /**
   * The items, followed by spare slots that keep nothing alive. `size <= storage.length <= capacity`. The storage may
   * be shorter than the capacity, because a write just past the end of a native array lengthens it.
   */
  storage: T[];
  /** The number of items. */
  size: number;
  /** What `cap()` returns: how many items fit before the growth policy is asked for more room. */
  capacity: number;
}

/** Fills an empty vector with `items`, and takes over that array as the storage. */
export function adoptIntoVector<T>(vector: VectorSlots<T>, items: T[]): void {
  vector.storage = asStorage(items);
  vector.size = vector.capacity = items.length;
}

/** Changes the capacity, which must be at least the size. */
export function reallocateVector<T>(vector: VectorSlots<T>, capacity: number): void {
  const { storage } = vector;
  if (capacity <= vector.capacity) {
    vector.storage = storage.slice(0, capacity);
  } else if (capacity > 2 * MAX_SHORT) {
    // Only long storage is allocated in advance. Short storage is left to grow as a native array does.
    vector.storage = grown(storage, capacity);
  }
  vector.capacity = capacity;
}

export function popFromVector<T>(vector: VectorSlots<T>): T {
  const last = --vector.size;
  const item = vector.storage[last];
  vector.storage[last] = VACANT;
  return item;
}

/** Replaces the items `[begin, end)` with `items`. The vector must have the capacity for the result. */
export function spliceVector<T>(vector: VectorSlots<T>, begin: number, end: number, items: readonly T[]): void {
  const { size, capacity } = vector;
  const change = items.length - (end - begin);
  // The size falls first and rises last; see "Write order" in `core/interop/vue.ts`.
  if (change < 0) vector.size = size + change;
  // A loop moves only the `size - end` items after the range. The native `splice` is faster per slot, but has a fixed
  // cost. Spare slots add to that cost: either `splice` moves them, or we trim them now and regrow later.
  const isSpliceQuicker = change !== 0 && (size - end - SPLICE_FIXED_COST) * SPLICE_SPEEDUP > capacity - end;
  if (isSpliceQuicker && items.length <= MAX_SPREAD) {
    // Cut off spare slots, so that `splice` moves fewer and the result fits the capacity. Keep half of the capacity
    // if possible, because V8 releases the memory of an array that gets shorter than that.
    const keptSlots = Math.min(Math.max(size, capacity >> 1), capacity - change);
    if (vector.storage.length > keptSlots) resized(vector.storage, keptSlots);
    if (items.length === 1) vector.storage.splice(begin, end - begin, items[0]);
    else vector.storage.splice(begin, end - begin, ...items);
  } else {
    // A write far past the end would make V8 turn the array into a slow dictionary, so lengthen the storage first.
    if (size + change > vector.storage.length + MAX_SHORT) vector.storage = resized(vector.storage, capacity);
    moveTail(vector.storage, end, size, change);
    overwrite(vector.storage, begin, items);
  }
  vector.size = size + change;
}

/** Moves the items `[from, size)` by `distance`, and empties the slots that this frees at the back. */
function moveTail<T>(storage: T[], from: number, size: number, distance: number): void {
  if (distance > 0) {
    for (let i = size - 1; i >= from; i--) storage[i + distance] = storage[i];
  } else if (distance < 0) {
    for (let i = from; i < size; i++) storage[i + distance] = storage[i];
    for (let i = size + distance; i < size; i++) storage[i] = VACANT;
  }
}

/** A vector as an object of its own, for `Stack`. It takes over `items` as its storage. */
export class Vector<T> implements VectorSlots<T>, Growable {
  storage: T[];
  size: number;
  capacity: number;

  constructor(
    operation: string,
    readonly arrayOptions: ArrayOptions<T>,
    items: T[],
  ) {
    this.storage = asStorage(items);
    this.size = this.capacity = items.length;
    if (arrayOptions.capacity !== undefined) reserveFor(operation, this, arrayOptions.capacity);
  }

  len(): number {
    return this.size;
  }

  cap(): number {
    return this.capacity;
  }

  reallocate(capacity: number): void {
    reallocateVector(this, capacity);
  }

  [LENGTH](): number {
    return this.size;
  }

  readItem(index: number): T {
    return this.storage[index];
  }
}
