// A native array with real spare capacity. The work is done by functions, so that the slice engine can be its own
// vector, with no object in between, and a bundle holds only those that it calls. They check nothing.
import { LENGTH } from '../access/protocol.js';
import { overwrite } from '../access/runs.js';
import { reserveFor, type Growable } from '../core/growth.js';
import { asStorage, grown, MAX_SHORT, MAX_SPREAD, resized, VACANT } from '../core/v8/native-array.js';
import type { ArrayOptions } from '../interfaces/options.js';

/** `splice` moves about this many slots in the time that a loop moves one. */
const SPLICE_SPEEDUP = 8;

export interface VectorSlots<T> {
  /** The items, then spare slots that refer to nothing. `size <= storage.length <= capacity`: a store adds the next. */
  storage: T[];
  size: number;
  capacity: number;
}

/** Makes `items`, which it keeps, the items of an empty vector. */
export function adoptIntoVector<T>(vector: VectorSlots<T>, items: T[]): void {
  vector.storage = asStorage(items);
  vector.size = vector.capacity = items.length;
}

export function reallocateVector<T>(vector: VectorSlots<T>, capacity: number): void {
  const { storage } = vector;
  if (capacity <= vector.capacity) vector.storage = storage.slice(0, capacity);
  // Short storage is left to grow as a native array does.
  else if (capacity > 2 * MAX_SHORT) vector.storage = grown(storage, capacity);
  vector.capacity = capacity;
}

export function popFromVector<T>(vector: VectorSlots<T>): T {
  const last = --vector.size;
  const item = vector.storage[last];
  vector.storage[last] = VACANT;
  return item;
}

/** Replaces `[begin, end)` with `items`, for which there is capacity. */
export function spliceVector<T>(vector: VectorSlots<T>, begin: number, end: number, items: readonly T[]): void {
  const { size, capacity } = vector;
  const change = items.length - (end - begin);
  // The length falls first and rises last, so that a reactive observer never meets a spare slot.
  if (change < 0) vector.size = size + change;
  // `splice` moves the spare slots or must close them off, which a push then undoes. Either way they count against it.
  const isSpliceQuicker = change !== 0 && (size - end - SPLICE_SPEEDUP) * SPLICE_SPEEDUP > capacity - end;
  if (isSpliceQuicker && items.length <= MAX_SPREAD) {
    // Below half the capacity, V8 would release the closed slots.
    const open = Math.min(Math.max(size, capacity >> 1), capacity - change);
    if (vector.storage.length > open) resized(vector.storage, open);
    if (items.length === 1) vector.storage.splice(begin, end - begin, items[0]);
    else vector.storage.splice(begin, end - begin, ...items);
  } else {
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

/** A vector for a container. It keeps `items`. */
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
