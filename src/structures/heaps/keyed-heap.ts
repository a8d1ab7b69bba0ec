import { checkLimit } from '../../core/checks.js';
import { UNCLONED, Unobserved } from '../../core/hidden.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { isInteger, KeyIndex } from '../key-index.js';
import { firstIndices, firstSlots } from './heap.js';
import { replaceAt, type NumberHeap } from './number-heap.js';

const NONE = -1;

/** Integers become their own ids once one in this many below the greatest is a key. A few must be denser still. */
const MAX_SPARSENESS = 16;
/** With the slots, the ids then stay below what an array can hold. */
const MAX_SPAN = 2 ** 25;

/**
 * Distinct keys in a {@link NumberHeap}, which holds an id for each and keeps the index of each id. Dense integers are
 * their own ids, and need no lookup. Each other key has a slot, and its id is that plus the span.
 */
export class KeyedHeap<K> extends Unobserved {
  /** The integers from 0 up to this are their own ids. */
  private span: number = 0;
  /** By slot. A free one holds the next free one. */
  private keys: (K | number)[] = firstSlots();
  private slotCount: number = 0;
  private freeSlot: number = NONE;
  private slots: KeyIndex<K> = new KeyIndex();
  /** A cloner copies the objects in an array, but not the keys of a `Map`, which leaves `slots` stale. */
  private mark: object = UNCLONED;

  /** The heap holds each priority times `sign`, which is -1 to give out the greatest first, and otherwise 1. */
  constructor(
    readonly heap: NumberHeap<number>,
    readonly sign: number,
  ) {
    super();
    heap.indices = firstIndices();
  }

  /** By id: the index in the heap, or `NONE`. */
  private get indices(): number[] {
    return this.heap.indices as number[];
  }

  /** The index in the heap of `key`, or -1. */
  indexOf(key: K): number {
    if (isBelow(key, this.span)) return this.indices[key | 0];
    const slot = this.slotsFor(key).get(key);
    return slot < 0 ? NONE : this.indices[this.span + slot];
  }

  keyAt(index: number): K {
    const id = this.heap.items[index];
    return (id < this.span ? id : this.keys[id - this.span]) as K;
  }

  priorityAt(index: number): number {
    return this.sign * this.heap.priorities[index];
  }

  set(operation: string, key: K, priority: number): void {
    const { heap } = this;
    // The heap would refuse a new key too, but only once it had a slot.
    if (heap.size === MAX_LENGTH && this.indexOf(key) < 0) checkLimit(operation, heap.size + 1, MAX_LENGTH);
    const id = isBelow(key, this.span) ? key | 0 : this.idFor(key);
    const index = this.indices[id];
    if (index === NONE) heap.add(operation, id, this.sign * priority);
    else replaceAt(heap, index, id, this.sign * priority);
  }

  remove(operation: string, index: number): K {
    const id = this.heap.items[index];
    this.heap.remove(operation, index);
    this.indices[id] = NONE;
    return id < this.span ? (id as K) : this.release(id - this.span);
  }

  clear(): void {
    this.heap.clear();
    Object.assign(this, new KeyedHeap(this.heap, this.sign));
  }

  /** The clone gives out new ids, so it costs by the keys that are there now. */
  clone(): KeyedHeap<K> {
    const copy = new KeyedHeap<K>(this.heap.clone(), this.sign);
    for (let index = 0; index < this.heap.size; index++) copy.place(this.keyAt(index), index);
    return copy;
  }

  private place(key: K, index: number): void {
    const id = isBelow(key, this.span) ? key : this.idFor(key);
    this.heap.items[index] = id;
    this.indices[id] = index;
  }

  /** The id of a key that is past the span. A new key gets one. */
  private idFor(key: K): number {
    const { keys, slotCount, freeSlot, span } = this;
    // A look at the density costs by the slots, so it waits until they have doubled.
    const isDoubling = freeSlot === NONE && (slotCount & (slotCount - 1)) === 0;
    if (isDoubling && isBelow(key, MAX_SPAN) && this.slots.get(key) < 0 && this.widen(key)) return key | 0;
    const slot = freeSlot === NONE ? slotCount : freeSlot;
    const found = this.slotsFor(key).add(key, slot);
    if (found >= 0) return span + found;
    if (freeSlot === NONE) this.slotCount++;
    else this.freeSlot = keys[freeSlot] as number;
    keys[slot] = key === 0 ? 0 : key;
    this.indices[span + slot] = NONE;
    return span + slot;
  }

  /** Widens the span over `key` and the integers that have slots, if they are dense enough. No slot may be free. */
  private widen(key: number): boolean {
    const { keys, slotCount, span, indices } = this;
    let greatest = key;
    let integers = this.heap.size + 1;
    for (let slot = 0; slot < slotCount; slot++) {
      const other = keys[slot];
      if (isBelow(other, MAX_SPAN)) greatest = Math.max(greatest, other);
      else integers--;
    }
    if (greatest >= Math.max(4, integers * Math.min(integers, MAX_SPARSENESS))) return false;
    const moved = slotCount === 0 ? undefined : indices.slice(span);
    this.span = 2 << (31 - Math.clz32(greatest | 3));
    for (let id = span; id < this.span; id++) indices[id] = NONE;
    if (moved === undefined) return true;
    Object.assign(this, { keys: firstSlots(), slotCount: 0, slots: new KeyIndex(), mark: UNCLONED });
    for (let slot = 0; slot < slotCount; slot++) this.place(keys[slot] as K, moved[slot]);
    return true;
  }

  private release(slot: number): K {
    const key = this.keys[slot] as K;
    this.slotsFor(key).delete(key);
    this.keys[slot] = this.freeSlot;
    this.freeSlot = slot;
    return key;
  }

  private slotsFor(key: K): KeyIndex<K> {
    if (this.mark === UNCLONED || typeof key !== 'object') return this.slots;
    const slots = new KeyIndex<K>();
    for (let slot = 0; slot < this.slotCount; slot++)
      if (this.indices[this.span + slot] !== NONE) slots.add(this.keys[slot] as K, slot);
    if (!Object.isFrozen(this)) Object.assign(this, { slots, mark: UNCLONED });
    return slots;
  }
}

function isBelow(key: unknown, bound: number): key is number {
  return isInteger(key) && key >>> 0 < bound;
}
