import { checkLimit } from '../../core/checks.js';
import { HiddenFromVue } from '../../core/interop/vue.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { emptyArray, NO_ITEMS, resized } from '../../core/v8/native-array.js';
import { isInt32, powerOfTwoAbove } from '../hashing/integer-hash.js';
import { KeySlots } from '../hashing/key-slots.js';
import { NONE } from '../hashing/large-map.js';
import { replaceAt, retain as retainInHeap, type NumberHeap } from './number-heap.js';

/** Integer keys are dense if the greatest of them is less than this many times their number. */
const MAX_SPARSENESS = 4;

/** The largest `span`, chosen so that `span` plus the number of slots fits in an array. */
const MAX_SPAN = 2 ** 25;

/**
 * Distinct keys in a {@link NumberHeap}. The heap holds an integer id for each key, and records where each id is.
 *
 * Dense integer keys are their own ids, so they need no lookup. Any other key gets a slot, and its id is `span + slot`.
 */
export class KeyedHeap<K> extends HiddenFromVue {
  /** The integers in `[0, span)` are their own ids. */
  private span: number = 0;
  /** The keys that are outside the span. It is created for the first such key. */
  private slots: KeySlots<K> | undefined = undefined;

  /** The heap holds each priority times `sign`, which is -1 to give out the greatest first, and otherwise 1. */
  constructor(
    readonly heap: NumberHeap<number>,
    readonly sign: number,
  ) {
    super();
    heap.indices = emptyArray();
  }

  /** For each id, its index in the heap, or `NONE`. It covers the span and every slot. */
  private get indices(): number[] {
    return this.heap.indices as number[];
  }

  /** The index in the heap of `key`, or `NONE`. */
  indexOf(key: K): number {
    const id = this.findId(key);
    return id === NONE ? NONE : this.indices[id];
  }

  keyAt(index: number): K {
    const id = this.heap.items[index];
    return id < this.span ? (id as K) : (this.slots as KeySlots<K>).keys[id - this.span];
  }

  priorityAt(index: number): number {
    return this.sign * this.heap.priorities[index];
  }

  /** Adds `key` or, if it is already in the heap, changes its priority. */
  set(operation: string, key: K, priority: number): void {
    const { heap } = this;
    const id = this.findId(key);
    const index = id === NONE ? NONE : this.indices[id];
    if (index !== NONE) return replaceAt(heap, index, id, this.sign * priority);
    // The heap would refuse a new key too, but only after the key had taken a slot.
    checkLimit(operation, heap.size + 1, MAX_LENGTH);
    heap.add(operation, id === NONE ? this.newId(key) : id, this.sign * priority);
  }

  /** Removes the key at `index` in the heap, and returns that key. */
  remove(operation: string, index: number): K {
    const id = this.heap.items[index];
    this.heap.remove(operation, index);
    return this.releaseId(id);
  }

  /** Keeps only the keys at the `kept` indices, which must rise. */
  retain(kept: readonly number[]): void {
    const { heap } = this;
    for (let index = 0, next = 0; index < heap.size; index++) {
      if (index === kept[next]) next++;
      else this.releaseId(heap.items[index]);
    }
    retainInHeap(heap, kept);
  }

  clear(): void {
    this.heap.clear();
    this.span = 0;
    this.slots = undefined;
    this.heap.indices = emptyArray();
  }

  clone(): KeyedHeap<K> {
    const { heap, indices } = this;
    const copy = new KeyedHeap<K>(heap.clone(), this.sign);
    // If most ids are unused, giving out new ones keeps the cost in proportion to the keys that are left.
    if (indices.length > 8 * MAX_SPARSENESS * heap.size) {
      for (let index = 0; index < heap.size; index++) copy.assignId(this.keyAt(index), index);
    } else {
      copy.span = this.span;
      copy.slots = this.slots?.clone();
      copy.heap.indices = indices.slice();
    }
    return copy;
  }

  /** Returns the id of `key`, or `NONE` if the key is outside the span and has no slot. `| 0` turns -0 into 0. */
  private findId(key: K): number {
    if (isBelow(key, this.span)) return key | 0;
    const slot = this.slots?.find(key) ?? NONE;
    return slot === NONE ? NONE : this.span + slot;
  }

  /** Returns an id for a key that has none. Either the span widens to include the key, or the key gets a slot. */
  private newId(key: K): number {
    if (isBelow(key, MAX_SPAN) && this.tryWidenSpan(key)) return key | 0;
    const slot = (this.slots ??= new KeySlots()).add(key);
    const id = this.span + slot;
    // If `indices` has no entry for this slot, double its room for slots.
    if (id === this.indices.length) this.growIndices(this.span + Math.min(Math.max(2 * slot, 4), MAX_LENGTH));
    return id;
  }

  /** Gives an id to `key`, which is at `index` in the heap but has no valid id. */
  private assignId(key: K, index: number): void {
    const id = isBelow(key, this.span) ? key | 0 : this.newId(key);
    this.heap.items[index] = id;
    this.indices[id] = index;
  }

  /** Frees the id of a key that leaves the heap, and returns the key. */
  private releaseId(id: number): K {
    this.indices[id] = NONE;
    return id < this.span ? (id as K) : (this.slots as KeySlots<K>).release(id - this.span);
  }

  /** Adds entries of `NONE` to `indices`, until there are at least `length`. */
  private growIndices(length: number): void {
    const oldLength = this.indices.length;
    if (length <= oldLength) return;
    const indices = (this.heap.indices = resized(this.indices, length));
    for (let id = oldLength; id < length; id++) indices[id] = NONE;
  }

  /** Widens the span over `key` and the integers that have slots, if they are dense. Returns whether it did. */
  private tryWidenSpan(key: number): boolean {
    const slottedKeys = this.slots?.keys ?? NO_ITEMS;
    // The test reads every slot, so it is made only when the slots are all in use and their number is a power of two.
    if (this.slots?.hasFreeSlot() || (slottedKeys.length & (slottedKeys.length - 1)) !== 0) return false;
    let greatest = key;
    let integers = this.heap.size + 1;
    for (const other of slottedKeys) {
      if (isBelow(other, MAX_SPAN)) greatest = Math.max(greatest, other);
      else integers--;
    }
    // If the new key is not the greatest, the keys are probably arriving out of order and filling in their range. The
    // next test would see twice as many keys in the same range. So pretend that they have arrived already: widening now
    // is cheaper than widening then.
    const count = key < greatest ? 2 * integers : integers;
    if (greatest >= MAX_SPARSENESS * count) return false;
    this.widenSpan(Math.max(powerOfTwoAbove(greatest), 4), slottedKeys);
    return true;
  }

  /** Moves the end of the span to `span`. The `slottedKeys` get new ids, because their ids count from that end. */
  private widenSpan(span: number, slottedKeys: readonly K[]): void {
    const oldSpan = this.span;
    this.span = span;
    this.slots = undefined;
    const slottedIndices = this.indices.splice(oldSpan);
    this.growIndices(span);
    for (let slot = 0; slot < slottedKeys.length; slot++) this.assignId(slottedKeys[slot], slottedIndices[slot]);
  }
}

/** Whether `key` is an integer in `[0, bound)`. `>>> 0` turns a negative integer into one above every bound. */
function isBelow(key: unknown, bound: number): key is number {
  return isInt32(key) && key >>> 0 < bound;
}
