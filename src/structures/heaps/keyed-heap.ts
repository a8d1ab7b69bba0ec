import { checkLimit } from '../../core/checks.js';
import { UNCLONED } from '../../core/interop/deep-clone.js';
import { HiddenFromVue } from '../../core/interop/vue.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { NO_ITEMS } from '../../core/v8/native-array.js';
import { isInt32, powerOfTwoAbove } from '../hashing/integer-hash.js';
import { KeySlots } from '../hashing/key-slots.js';
import { NONE } from '../hashing/large-map.js';
import { IndexTable } from './index-table.js';
import { replaceAt, retain as retainInHeap, type NumberHeap } from './number-heap.js';

// The sparseness of integer keys is the greatest key divided by the number of keys. Below a limit, each such key is
// used directly as its own id. An `IndexTable` takes less memory in pages than as a plain array, so pages allow a
// higher limit.
const MAX_PLAIN_SPARSENESS = 4;
const MAX_PAGED_SPARSENESS = 16;

/** With fewer integer keys than this, even one page would take too much memory per key. */
const MIN_PAGED_KEYS = 256;

/** The largest `span`, chosen so that `span` plus the number of slots fits in an array. */
const MAX_SPAN = 2 ** 25;

/** A deep clone that is frozen cannot repair itself. This map gives it a working copy, which answers its lookups. */
const workingCopies = /* @__PURE__ */ new WeakMap<object, object>();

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
  /** In a deep clone this is not `UNCLONED`. Such a clone has all its keys and ids, but must `repair` its lookups. */
  private cloneMark: object = UNCLONED;

  /** The heap holds each priority times `sign`, which is -1 to give out the greatest first, and otherwise 1. */
  constructor(
    readonly heap: NumberHeap<number>,
    readonly sign: number,
  ) {
    super();
    heap.indices = new IndexTable();
  }

  /** For each id, its index in the heap, or `NONE`. It covers the span and every slot. */
  private get indices(): IndexTable {
    return this.heap.indices as IndexTable;
  }

  /** The index in the heap of `key`, or -1. */
  indexOf(key: K): number {
    if (this.cloneMark !== UNCLONED) return this.searchable().indexOf(key);
    if (isBelow(key, this.span)) return this.indices.get(key | 0);
    const slot = this.slots?.find(key) ?? NONE;
    return slot === NONE ? NONE : this.indices.get(this.span + slot);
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
    this.repairIfCloned();
    // The heap would refuse a new key too, but only after the key had taken a slot.
    if (heap.size === MAX_LENGTH && this.indexOf(key) < 0) checkLimit(operation, heap.size + 1, MAX_LENGTH);
    const id = this.claimId(key);
    const index = this.indices.get(id);
    if (index === NONE) heap.add(operation, id, this.sign * priority);
    else replaceAt(heap, index, id, this.sign * priority);
  }

  /** Removes the key at `index` in the heap, and returns that key. */
  remove(operation: string, index: number): K {
    this.repairIfCloned();
    const id = this.heap.items[index];
    this.heap.remove(operation, index);
    return this.releaseId(id);
  }

  /** Keeps only the keys at the `kept` indices, which must rise. */
  retain(kept: readonly number[]): void {
    const { heap } = this;
    this.repairIfCloned();
    const removedIds: number[] = [];
    for (let index = 0, next = 0; index < heap.size; index++) {
      if (index === kept[next]) next++;
      else removedIds.push(heap.items[index]);
    }
    // The heap changes first. If it is frozen it throws, whereas the pages of a frozen table can still be written.
    retainInHeap(heap, kept);
    for (const id of removedIds) this.releaseId(id);
  }

  /** Frees the id of a key that leaves the heap, and returns the key. */
  private releaseId(id: number): K {
    this.indices.set(id, NONE);
    return id < this.span ? (id as K) : (this.slots as KeySlots<K>).release(id - this.span);
  }

  clear(): void {
    this.heap.clear();
    this.span = 0;
    this.slots = undefined;
    this.heap.indices = new IndexTable();
  }

  clone(): KeyedHeap<K> {
    const source = this.searchable();
    // If most ids are unused, giving out new ones keeps the cost in proportion to the keys that are left. The 2 allows
    // for the span having been rounded up to a power of two.
    if (source.indices.length > 2 * MAX_PAGED_SPARSENESS * source.heap.size) return source.copyWithNewIds();
    const copy = new KeyedHeap<K>(source.heap.clone(), source.sign);
    copy.span = source.span;
    copy.slots = source.slots?.clone();
    copy.heap.indices = source.indices.clone();
    return copy;
  }

  /** Returns a copy in which every key has the same index in the heap. It uses none of this heap's lookups. */
  private copyWithNewIds(): KeyedHeap<K> {
    const copy = new KeyedHeap<K>(this.heap.clone(), this.sign);
    for (let index = 0; index < this.heap.size; index++) copy.assignId(this.keyAt(index), index);
    return copy;
  }

  /** Returns a heap whose lookups work: the working copy for a frozen deep clone, and otherwise this heap. */
  private searchable(): KeyedHeap<K> {
    if (this.cloneMark !== UNCLONED && Object.isFrozen(this)) {
      if (!workingCopies.has(this)) workingCopies.set(this, this.copyWithNewIds());
      return workingCopies.get(this) as KeyedHeap<K>;
    }
    this.repairIfCloned();
    return this;
  }

  private repairIfCloned(): void {
    if (this.cloneMark !== UNCLONED) this.repair();
  }

  /** Rebuilds the lookups of a deep clone. Every key keeps its id, so the clone stays equal to its original. */
  private repair(): void {
    const { heap, indices } = this;
    // This write comes first, so that a frozen clone throws before anything changes.
    this.cloneMark = UNCLONED;
    indices.resetPages();
    for (let index = 0; index < heap.size; index++) indices.set(heap.items[index], index);
    this.slots?.reindex();
  }

  /** Gives an id to `key`, which is at `index` in the heap. */
  private assignId(key: K, index: number): void {
    const id = this.claimId(key);
    this.heap.items[index] = id;
    this.indices.set(id, index);
  }

  /** Returns the id of `key`, which may be a new key. `| 0` turns -0 into 0. */
  private claimId(key: K): number {
    return isBelow(key, this.span) ? key | 0 : this.claimIdOutsideSpan(key);
  }

  /** A new key gets a slot, or the span widens to include it. Widening changes the ids of the keys that have slots. */
  private claimIdOutsideSpan(key: K): number {
    const found = this.slots?.find(key) ?? NONE;
    if (found !== NONE) return this.span + found;
    if (isBelow(key, MAX_SPAN) && this.isDensityCheckDue() && this.tryWidenSpan(key)) return key | 0;
    this.slots ??= new KeySlots();
    const { span, indices } = this;
    const slot = this.slots.add(key);
    // If the table has no entry for this slot, double its room for slots.
    if (span + slot === indices.length) indices.grow(span + Math.min(Math.max(2 * slot, 4), MAX_LENGTH));
    return span + slot;
  }

  /** Checking the density reads every slot, so it waits until the slots have doubled and are all in use. */
  private isDensityCheckDue(): boolean {
    const { slots } = this;
    // `n & (n - 1)` is 0 when `n` is a power of two.
    return slots === undefined || (!slots.hasFreeSlot() && (slots.keys.length & (slots.keys.length - 1)) === 0);
  }

  /** Widens the span over `key` and the integers that have slots, if they are dense enough. No slot may be free. */
  private tryWidenSpan(key: number): boolean {
    const slottedKeys = this.slots?.keys ?? NO_ITEMS;
    let greatest = key;
    // Count every key, including the new one, and then subtract those that the span could not hold. During
    // `copyWithNewIds` this also counts the keys that have no id yet, which can only cost some memory.
    let integers = this.heap.size + 1;
    // Each step can only raise `greatest` or lower `integers`, so keys that are too sparse now stay too sparse. The
    // final test may use twice the count, so the early exit must too.
    for (let slot = 0; slot < slottedKeys.length && isDenseEnough(greatest, 2 * integers); slot++) {
      const other = slottedKeys[slot];
      if (isBelow(other, MAX_SPAN)) greatest = Math.max(greatest, other);
      else integers--;
    }
    // If the new key is not the greatest, the keys are arriving out of order and filling in their range. By the next
    // check there will be twice as many. Widening is cheaper while there are fewer keys, so use that count already.
    const count = key < greatest ? 2 * integers : integers;
    if (!isDenseEnough(greatest, count)) return false;
    this.widenSpan(greatest, /* needsPages */ greatest >= count * MAX_PLAIN_SPARSENESS);
    return true;
  }

  /** Widens the span to include `greatest`, and gives new ids to the keys that have slots. */
  private widenSpan(greatest: number, needsPages: boolean): void {
    const { span, indices } = this;
    const slottedKeys = this.slots?.keys ?? NO_ITEMS;
    this.span = Math.max(powerOfTwoAbove(greatest), 4);
    this.slots = undefined;
    const slottedIndices = slottedKeys.map((_, slot) => indices.get(span + slot));
    for (let slot = 0; slot < slottedKeys.length; slot++) indices.set(span + slot, NONE);
    if (needsPages) indices.switchToPages();
    indices.grow(this.span);
    for (let slot = 0; slot < slottedKeys.length; slot++) this.assignId(slottedKeys[slot], slottedIndices[slot]);
  }
}

/** Whether `count` integer keys, none of them above `greatest`, may be their own ids. */
function isDenseEnough(greatest: number, count: number): boolean {
  return greatest < count * (count < MIN_PAGED_KEYS ? MAX_PLAIN_SPARSENESS : MAX_PAGED_SPARSENESS);
}

/** Whether `key` is an integer in `[0, bound)`. `>>> 0` turns a negative integer into one above every bound. */
function isBelow(key: unknown, bound: number): key is number {
  return isInt32(key) && key >>> 0 < bound;
}
