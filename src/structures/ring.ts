// A ring buffer: a native array in which the items start at any slot, and wrap around from the last slot to the first.
// An "index" counts from the first item, and a "slot" is a position in the storage.
//
// The operations are functions on `RingSlots` instead of methods. `RingDynamicArray` can then hold the fields itself,
// with no object in between, and a bundle includes only the functions that it calls. The caller must check every
// argument. For the order of the writes, see "Write order" in `core/interop/vue.ts`.
import { runOf, type Run } from '../access/protocol.js';
import { overwrite } from '../access/runs.js';
import { reserveFor, type Growable } from '../core/growth.js';
import { asStorage, grown, MAX_SHORT, paddedCopy, VACANT } from '../core/v8/native-array.js';
import type { ArrayOptions } from '../interfaces/options.js';

export interface RingSlots<T> {
  /** Its length is the capacity. The slots that hold no item are holes or hold `VACANT`, so they keep nothing alive. */
  storage: T[];
  /** The slot of the first item. It is less than the capacity, or 0 if the capacity is 0. */
  head: number;
  /** The number of items, which is at most the capacity. */
  size: number;
}

/**
 * Returns `slot % capacity`, for a `slot` that is less than twice the capacity. Each `| 0` lets V8 use 32-bit
 * arithmetic with no overflow check.
 */
function wrapped(slot: number, capacity: number): number {
  return slot < capacity ? slot : (slot - capacity) | 0;
}

/** Returns the slot of an `index` from 0 to the capacity. */
export function slotAt<T>(ring: RingSlots<T>, index: number): number {
  return wrapped((ring.head + index) | 0, ring.storage.length);
}

/** Returns the item at `index`. It reads `ring.storage` only once, which makes a loop over a ring a fifth faster. */
export function itemInRing<T>({ storage, head }: RingSlots<T>, index: number): T {
  return storage[wrapped((head + index) | 0, storage.length)];
}

/**
 * Like `slotAt`, but `index` may also be negative, for a slot before the head. It is a separate function because the
 * extra test would slow a queue by a fifth.
 */
export function anySlotAt<T>(ring: RingSlots<T>, index: number): number {
  return slotAt(ring, index < 0 ? index + ring.storage.length : index);
}

/** The run that holds `index`: from the head to the end of the storage, or the part that has wrapped. */
export function ringRun<T>({ storage, head, size }: RingSlots<T>, index: number): Run<T> {
  const beforeWrap = storage.length - head;
  if (index < beforeWrap) return runOf(storage, head, 0, Math.min(beforeWrap, size));
  return runOf(storage, 0 - beforeWrap, beforeWrap, size);
}

/** The first `count` items, in a fresh array. */
export function frontOfRing<T>({ storage, head }: RingSlots<T>, count: number): T[] {
  const first = storage.slice(head, head + count);
  return first.length === count ? first : first.concat(storage.slice(0, count - first.length));
}

/** Removes and returns the last item. */
export function popFromRing<T>(ring: RingSlots<T>): T {
  const last = --ring.size;
  const slot = slotAt(ring, last);
  const item = ring.storage[slot];
  ring.storage[slot] = VACANT;
  return item;
}

/** Removes and returns the first item. */
export function shiftFromRing<T>(ring: RingSlots<T>): T {
  const { storage, head } = ring;
  const item = storage[head];
  const next = head + 1 === storage.length ? 0 : head + 1;
  ring.size--;
  ring.head = next;
  storage[head] = VACANT;
  return item;
}

/** Removes the first `count` items. */
export function dropFromRing<T>(ring: RingSlots<T>, count: number): void {
  ring.size -= count;
  ring.head = slotAt(ring, count);
  vacate(ring, -count, 0);
}

/**
 * Fills the spare slots of a ring whose head is at slot 0, if they are still holes. Call it before writing to the far
 * end of the storage, because Bun and Firefox would otherwise switch an array of mostly holes to a slow, sparse form.
 */
export function fillHoles<T>({ storage, size }: RingSlots<T>): void {
  const isMostlySpare = storage.length > MAX_SHORT && storage.length > 2 * size;
  if (!isMostlySpare || storage.length - 1 in storage) return;
  for (let slot = size; slot < storage.length; slot++) storage[slot] = VACANT;
}

/** Adds `items` at the back. The ring must have room for them. */
export function appendToRing<T>(ring: RingSlots<T>, items: readonly T[]): void {
  for (let i = 0; i < items.length; i++) ring.storage[slotAt(ring, ring.size + i)] = items[i];
  ring.size += items.length;
}

/** Removes the items whose flag is 1. The others keep their order. */
export function removeFlaggedFromRing<T>(ring: RingSlots<T>, flags: Uint8Array): void {
  const { storage, size } = ring;
  let kept = 0;
  for (let index = 0; index < size; index++) {
    if (!flags[index]) storage[slotAt(ring, kept++)] = storage[slotAt(ring, index)];
  }
  while (ring.size > kept) popFromRing(ring);
}

/**
 * Moves the first `split` items to the back. A full ring only moves its head. Otherwise the shorter of the two parts
 * moves across the spare slots, one item at a time.
 */
export function rotateRing<T>(ring: RingSlots<T>, split: number): void {
  const { storage, size } = ring;
  if (size === storage.length) {
    ring.head = slotAt(ring, split);
  } else if (split <= size - split) {
    for (let i = 0; i < split; i++) {
      const { head } = ring;
      storage[slotAt(ring, size)] = storage[head];
      ring.head = slotAt(ring, 1);
      storage[head] = VACANT;
    }
  } else {
    for (let i = split; i < size; i++) {
      const last = slotAt(ring, size - 1);
      const beforeHead = anySlotAt(ring, -1);
      storage[beforeHead] = storage[last];
      ring.head = beforeHead;
      storage[last] = VACANT;
    }
  }
}

/**
 * Grows the ring to `capacity` or, if `capacity` is not greater than the present one, shrinks the ring to its size. A
 * Vue effect may run after each write of `storage` or `head`, so every such write, here and in `enlarge`, must leave a
 * valid ring. That is why shrinking takes several steps.
 */
export function reallocateRing<T>(ring: RingSlots<T>, capacity: number): void {
  if (capacity > ring.storage.length) return enlarge(ring, capacity);
  const { size } = ring;
  const items = frontOfRing(ring, size);
  if (ring.head > 2 * size) {
    // The steps below take memory in proportion to the head, so the items first move nearer to the start. The slots
    // `[size, 2 * size)` are free, because any wrapped items end before them and the head is after them.
    for (let i = 0; i < size; i++) ring.storage[size + i] = items[i];
    ring.head = size;
  }
  const { head } = ring;
  if (head < size) {
    // Keep the head, and lay out the items so that they start there and wrap around.
    ring.storage = head === 0 ? items : items.slice(size - head).concat(items.slice(0, size - head));
  } else {
    // The temporary storage holds the items twice, at slot 0 and at the head, so the ring is valid with either head.
    ring.storage = paddedCopy(items, head).concat(items);
    ring.head = 0;
    ring.storage = items;
  }
}

function enlarge<T>(ring: RingSlots<T>, capacity: number): void {
  const oldCapacity = ring.storage.length;
  const wrappedCount = ring.head + ring.size - oldCapacity;
  const old = ring.storage;
  let storage: T[];
  // `grown` may change the array in place. If items have wrapped, that would break the ring, so work on a copy.
  if (wrappedCount <= 0) storage = grown(old, capacity);
  else if (capacity > MAX_SHORT) storage = paddedCopy(old, capacity);
  else storage = grown(old.slice(), capacity);
  // The head stays, and the items that had wrapped move up behind the rest.
  for (let slot = 0; slot < wrappedCount; slot++) {
    const item = storage[slot];
    storage[slot] = VACANT;
    const moved = oldCapacity + slot;
    storage[moved < capacity ? moved : moved - capacity] = item;
  }
  ring.storage = storage;
}

/**
 * Replaces the items `[begin, end)` with `items`, by moving the shorter side. The ring must have room for the result.
 */
export function spliceRing<T>(ring: RingSlots<T>, begin: number, end: number, items: readonly T[]): void {
  const { size } = ring;
  const change = items.length - (end - begin);
  // Either the items before the range move by -change, and the head with them, or those after it move by change.
  const isFrontShorter = begin < size - end;
  const headShift = isFrontShorter ? 0 - change : 0;
  if (ring.head === 0 && headShift < 0) fillHoles(ring);
  if (change < 0) ring.size = size + change;
  if (isFrontShorter) move(ring, 0, begin, headShift);
  else move(ring, end, size, change);
  writeFrom(ring, headShift + begin, items);
  ring.head = anySlotAt(ring, headShift);
  ring.size = size + change;
  if (isFrontShorter) vacate(ring, change, 0);
  else vacate(ring, size + change, size);
}

/** Writes `items` to consecutive indices, starting at `index`, which may be negative. */
function writeFrom<T>(ring: RingSlots<T>, index: number, items: readonly T[]): void {
  const slot = anySlotAt(ring, index);
  const fitting = ring.storage.length - slot;
  overwrite(ring.storage, slot, items.length > fitting ? items.slice(0, fitting) : items);
  if (items.length > fitting) overwrite(ring.storage, 0, items.slice(fitting));
}

/** Clears the slots of the indices `[begin, end)`, which may be negative. */
function vacate<T>(ring: RingSlots<T>, begin: number, end: number): void {
  for (let index = begin; index < end; index++) ring.storage[anySlotAt(ring, index)] = VACANT;
}

/**
 * Moves the items `[begin, end)` by `distance`. It copies in stretches within which neither the source nor the target
 * wraps around, so the inner loops need no test for that. Only one of the two outer loops runs.
 */
function move<T>(ring: RingSlots<T>, begin: number, end: number, distance: number): void {
  const { storage } = ring;
  while (distance < 0 && begin < end) {
    const from = slotAt(ring, begin);
    const to = anySlotAt(ring, begin + distance);
    const count = Math.min(end - begin, storage.length - from, storage.length - to);
    for (let i = 0; i < count; i++) storage[to + i] = storage[from + i];
    begin += count;
  }
  while (distance > 0 && begin < end) {
    const from = slotAt(ring, end - 1);
    const to = slotAt(ring, end - 1 + distance);
    const count = Math.min(end - begin, from + 1, to + 1);
    for (let i = 0; i < count; i++) storage[to - i] = storage[from - i];
    end -= count;
  }
}

/** A ring as an object of its own, for `Queue` and `CircularBuffer`. It takes over `items` as its storage. */
export class Ring<T> implements RingSlots<T>, Growable {
  storage: T[];
  head: number = 0;
  size: number;
  /**
   * Counts the removals at the front, and is updated by the container. The iterators of a `Queue` use it to keep their
   * place, and those of a `CircularBuffer` use it to detect that items were dropped.
   */
  departed: number = 0;

  constructor(
    operation: string,
    readonly arrayOptions: ArrayOptions<T>,
    items: T[],
  ) {
    this.storage = asStorage(items);
    this.size = items.length;
    if (arrayOptions.capacity !== undefined) reserveFor(operation, this, arrayOptions.capacity);
  }

  len(): number {
    return this.size;
  }

  cap(): number {
    return this.storage.length;
  }

  reallocate(capacity: number): void {
    reallocateRing(this, capacity);
  }
}
