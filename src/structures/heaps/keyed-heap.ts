import { checkLimit } from '../../core/checks.js';
import { HiddenFromVue } from '../../core/interop/vue.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { emptyArray, NO_ITEMS, preallocate, resized } from '../../core/v8/native-array.js';
import { isInt32 } from '../hashing/integer-hash.js';
import { KeySlots } from '../hashing/key-slots.js';
import { NONE } from '../hashing/large-map.js';
import { replaceAt, retain, type NumberHeap } from './number-heap.js';

/** Integer keys become their own ids once the greatest of them is less than this many times their count. */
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

  /** For each id, its index in the heap, or `NONE`. The length is `span` plus the number of slots. */
  private get indices(): number[] {
    return this.heap.indices as number[];
  }

  /** The index in the heap of `key`, or -1. */
  indexOf(key: K): number {
    if (isBelow(key, this.span)) return this.indices[key | 0];
    const slot = this.slots?.find(key) ?? NONE;
    return slot === NONE ? NONE : this.indices[this.span + slot];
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
    // The heap would refuse a new key too, but only after the key had taken a slot.
    if (heap.size === MAX_LENGTH && this.indexOf(key) < 0) checkLimit(operation, heap.size + 1, MAX_LENGTH);
    const id = isBelow(key, this.span) ? key | 0 : this.idFor(key);
    const index = this.indices[id];
    if (index === NONE) heap.add(operation, id, this.sign * priority);
    else replaceAt(heap, index, id, this.sign * priority);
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
    retain(heap, kept);
  }

  /** Frees the id of a key that leaves the heap, and returns the key. */
  private releaseId(id: number): K {
    this.indices[id] = NONE;
    return id < this.span ? (id as K) : (this.slots as KeySlots<K>).release(id - this.span);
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
    if (indices.length <= 2 * MAX_SPARSENESS * heap.size) {
      copy.span = this.span;
      copy.slots = this.slots?.clone();
      copy.heap.indices = indices.slice();
    } else {
      // Most ids are unused. Giving out new ones keeps the cost in proportion to the keys that are left.
      for (let index = 0; index < heap.size; index++) copy.assignId(this.keyAt(index), index);
    }
    return copy;
  }

  /** Gives an id to `key`, which is at `index` in the heap. */
  private assignId(key: K, index: number): void {
    const id = isBelow(key, this.span) ? key : this.idFor(key);
    this.heap.items[index] = id;
    this.indices[id] = index;
  }

  /** Returns the id of a key that is outside the span. A new key gets a slot, or the span widens to include it. */
  private idFor(key: K): number {
    const found = this.slots?.find(key) ?? NONE;
    if (found !== NONE) return this.span + found;
    if (isBelow(key, MAX_SPAN) && this.isDensityCheckDue()) {
      if (this.tryWidenSpan(key)) return key | 0;
      // The keys are sparse, and their number has just doubled. Doubling the two arrays below at the same time copies
      // them less often than V8 would, which saves a fifth of the time.
      preallocate(this.indices, 2 * this.indices.length);
      preallocate(this.heap.items, 2 * this.heap.size);
    }
    this.slots ??= new KeySlots();
    const id = this.span + this.slots.add(key);
    this.indices[id] = NONE;
    return id;
  }

  /** Checking the density reads every slot, so it waits until the slots have doubled and are all in use. */
  private isDensityCheckDue(): boolean {
    const { slots } = this;
    // `n & (n - 1)` is 0 when `n` is a power of two.
    return slots === undefined || (!slots.hasFreeSlot() && (slots.keys.length & (slots.keys.length - 1)) === 0);
  }

  /** Widens the span over `key` and the integers that have slots, if they are dense enough. No slot may be free. */
  private tryWidenSpan(key: number): boolean {
    const { span, indices } = this;
    const slottedKeys = this.slots?.keys ?? NO_ITEMS;
    let greatest = key;
    // Count every key, including the new one, and then subtract those that the span could not hold.
    let integers = this.heap.size + 1;
    // No later key can make the keys denser, so the scan stops as soon as they prove too sparse.
    for (let slot = 0; slot < slottedKeys.length && greatest < integers * MAX_SPARSENESS; slot++) {
      const other = slottedKeys[slot];
      if (isBelow(other, MAX_SPAN)) greatest = Math.max(greatest, other);
      else integers--;
    }
    if (greatest >= integers * MAX_SPARSENESS) return false;
    const slottedIndices = slottedKeys.length === 0 ? NO_ITEMS : indices.slice(span);
    // The least power of two that is above `greatest`, and at least 4.
    this.span = 2 << (31 - Math.clz32(greatest | 3));
    this.slots = undefined;
    this.heap.indices = resized(indices, this.span);
    for (let id = span; id < this.span; id++) this.indices[id] = NONE;
    for (let slot = 0; slot < slottedKeys.length; slot++) this.assignId(slottedKeys[slot], slottedIndices[slot]);
    return true;
  }
}

/** Whether `key` is an integer in `[0, bound)`. `>>> 0` turns a negative integer into one above every bound. */
function isBelow(key: unknown, bound: number): key is number {
  return isInt32(key) && key >>> 0 < bound;
}
