// A native array whose items wrap round. The work is done by functions, so that the ring engine can be its own ring,
// with no object in between, and a bundle holds only those that it calls. They check nothing.
import { runOf, type Run } from '../access/protocol.js';
import { overwrite } from '../access/runs.js';
import { reserveFor, type Growable } from '../core/growth.js';
import { asStorage, grown, MAX_SHORT, paddedCopy, VACANT } from '../core/v8/native-array.js';
import type { ArrayOptions } from '../interfaces/options.js';

export interface RingSlots<T> {
  /** Its length is the capacity. The items start at `head` and wrap round; the other slots refer to nothing. */
  storage: T[];
  head: number;
  size: number;
}

/** The slot of a position from 0 to the capacity. */
export function slotAt<T>(ring: RingSlots<T>, index: number): number {
  const slot = (ring.head + index) | 0;
  const capacity = ring.storage.length;
  return slot < capacity ? slot : (slot - capacity) | 0;
}

/** As `slotAt`, for a position that may be before the head. Kept apart, as the test slows a queue by a fifth. */
export function anySlotAt<T>(ring: RingSlots<T>, index: number): number {
  return slotAt(ring, index < 0 ? index + ring.storage.length : index);
}

/** The run that holds `index`: from the head to the end of the storage, or the part that has wrapped. */
export function ringRun<T>({ storage, head, size }: RingSlots<T>, index: number): Run<T> {
  const wrap = storage.length - head;
  return index < wrap ? runOf(storage, head, 0, Math.min(wrap, size)) : runOf(storage, 0 - wrap, wrap, size);
}

/** The first `count` items, in a fresh array. */
export function frontOfRing<T>({ storage, head }: RingSlots<T>, count: number): T[] {
  const first = storage.slice(head, head + count);
  return first.length === count ? first : first.concat(storage.slice(0, count - first.length));
}

export function popFromRing<T>(ring: RingSlots<T>): T {
  const slot = slotAt(ring, --ring.size);
  const item = ring.storage[slot];
  ring.storage[slot] = VACANT;
  return item;
}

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

/** Adds `items` at the back, where there is room. */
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

/** Moves the first `split` items to the back, by carrying the shorter side across the spare slots. */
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

// Each write of `storage` or `head` in the next two leaves a valid ring, because a reactive observer runs after it.

export function reallocateRing<T>(ring: RingSlots<T>, capacity: number): void {
  if (capacity > ring.storage.length) return enlarge(ring, capacity);
  const { size } = ring;
  const items = frontOfRing(ring, size);
  if (ring.head > 2 * size) {
    // The steps below take memory in proportion to the head, so the items first move to free slots near the start.
    for (let i = 0; i < size; i++) ring.storage[size + i] = items[i];
    ring.head = size;
  }
  const { head } = ring;
  if (head < size) {
    ring.storage = head === 0 ? items : items.slice(size - head).concat(items.slice(0, size - head));
  } else {
    ring.storage = paddedCopy(items, head).concat(items);
    ring.head = 0;
    ring.storage = items;
  }
}

function enlarge<T>(ring: RingSlots<T>, capacity: number): void {
  const oldCapacity = ring.storage.length;
  const wrapped = ring.head + ring.size - oldCapacity;
  const old = ring.storage;
  const storage =
    wrapped <= 0
      ? grown(old, capacity)
      : capacity > MAX_SHORT
        ? paddedCopy(old, capacity)
        : grown(old.slice(), capacity);
  // The head stays, and the items that had wrapped move up behind the rest.
  for (let slot = 0; slot < wrapped; slot++) {
    const item = storage[slot];
    storage[slot] = VACANT;
    const moved = oldCapacity + slot;
    storage[moved < capacity ? moved : moved - capacity] = item;
  }
  ring.storage = storage;
}

/** Replaces `[begin, end)` with `items`, for which there is room. */
export function spliceRing<T>(ring: RingSlots<T>, begin: number, end: number, items: readonly T[]): void {
  const { size } = ring;
  const change = items.length - (end - begin);
  // Either the items before the range move by -change, and the head with them, or those after it move by change.
  const isFrontShorter = begin < size - end;
  const newHead = isFrontShorter ? 0 - change : 0;
  if (change < 0) ring.size = size + change;
  if (isFrontShorter) move(ring, 0, begin, newHead);
  else move(ring, end, size, change);
  writeFrom(ring, newHead + begin, items);
  ring.head = anySlotAt(ring, newHead);
  ring.size = size + change;
  if (isFrontShorter) vacate(ring, change, 0);
  else vacate(ring, size + change, size);
}

function writeFrom<T>(ring: RingSlots<T>, index: number, items: readonly T[]): void {
  const slot = anySlotAt(ring, index);
  const fitting = ring.storage.length - slot;
  overwrite(ring.storage, slot, items.length > fitting ? items.slice(0, fitting) : items);
  if (items.length > fitting) overwrite(ring.storage, 0, items.slice(fitting));
}

function vacate<T>(ring: RingSlots<T>, begin: number, end: number): void {
  for (let index = begin; index < end; index++) ring.storage[anySlotAt(ring, index)] = VACANT;
}

/** Moves the items `[begin, end)` by `distance`, in stretches within which neither end wraps. */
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

/** A ring for a container. It keeps `items`. */
export class Ring<T> implements RingSlots<T>, Growable {
  storage: T[];
  head: number = 0;
  size: number;
  /** Counts what has left by the front. A queue's iterators keep their place by it, and a buffer's notice a drop. */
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
