import { failEmpty, failItemCount } from '../core/checks.js';
import { asStorage, emptyArray, grown, MAX_SPREAD, resized, spliceItems, VACANT } from '../core/native-array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { NativeBackedArray } from './native-backed-array.js';

/** `splice` moves about this many slots in the time that a loop moves one. */
const SPLICE_SPEEDUP = 8;

/**
 * The default engine: its own native array, with real spare capacity, like a Go slice or a Rust `Vec`.
 *
 * Access by index is O(1), edits at the back are amortised O(1), and other edits move the items after them. It holds
 * up to {@link MAX_LENGTH} items of any type.
 *
 * @example
 * ```ts
 * const tasks = SliceDynamicArray.of('plan', 'ship');
 * tasks.insert(1, 'test');
 * tasks.pop(); // => 'ship'
 * tasks.toArray(); // => ['plan', 'test']
 * ```
 * @category Engines
 */
export class SliceDynamicArray<T> extends NativeBackedArray<T> implements DynamicArray<T> {
  /**
   * The items, then spare slots that refer to nothing. `size <= storage.length <= capacity`.
   *
   * @internal
   */
  protected storage: T[] = emptyArray();
  private size: number = 0;
  private capacity: number = 0;

  /**
   * Creates an array with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable (for room, use the `capacity` option).
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.initialize(items);
  }

  /** Creates an array with a copy of `items`, as the constructor does. O(n). */
  static from<T>(items: Iterable<T>): SliceDynamicArray<T> {
    return new SliceDynamicArray(items);
  }

  /** Creates an array of its arguments. O(n). */
  static of<T>(...items: T[]): SliceDynamicArray<T> {
    return new SliceDynamicArray(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.capacity;
  }

  // The per-item methods repeat the base's tests inline. V8 stops inlining the base's calls once it has seen several
  // engines, and even a call to an imported check makes `get` a third slower.

  override get(index: number): T {
    return Number.isInteger(index) && index >= 0 && index < this.size ? this.storage[index] : super.get(index);
  }

  override set(index: number, item: T): void {
    if (Number.isInteger(index) && index >= 0 && index < this.size) this.storage[index] = item;
    else super.set(index, item);
  }

  override push(item: T): void {
    if (arguments.length !== 1) failItemCount('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.storage.length) {
      this.makeRoomFor('push', size + 1);
      this.openSpareSlots();
    }
    this.storage[size] = item;
    this.size = size + 1;
  }

  override pop(): T {
    if (this.size === 0) failEmpty('pop');
    const last = --this.size;
    const item = this.storage[last];
    this.storage[last] = VACANT;
    return item;
  }

  /** @internal */
  protected override readRange(begin: number, end: number): T[] {
    return this.storage.slice(begin, end);
  }

  /** @internal */
  protected override adoptBatch(batch: T[]): void {
    this.storage = asStorage(batch);
    this.size = this.capacity = batch.length;
  }

  protected reallocate(capacity: number): void {
    this.storage = capacity > this.capacity ? grown(this.storage, capacity) : this.storage.slice(0, capacity);
    this.capacity = capacity;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const size = this.size;
    const change = items.length - (end - begin);
    // The length falls first and rises last, so that a reactive observer never meets a spare slot.
    if (change < 0) this.size = size + change;
    // `splice` moves spare slots too, so they are closed off first. Below half the capacity, V8 would release them.
    const open = Math.min(Math.max(size, this.capacity >> 1), this.capacity - change);
    const isSpliceQuicker = change !== 0 && (size - end - SPLICE_SPEEDUP) * SPLICE_SPEEDUP > open - end;
    if (isSpliceQuicker && items.length <= MAX_SPREAD) {
      if (this.storage.length > open) resized(this.storage, open);
      spliceItems(this.storage, begin, end, items as T[]);
    } else {
      this.moveTail(end, size, change);
      for (let i = 0; i < items.length; i++) this.storage[begin + i] = items[i];
    }
    this.size = size + change;
  }

  /** Moves the items `[from, size)` by `distance`, and empties the slots that this frees at the back. */
  private moveTail(from: number, size: number, distance: number): void {
    if (size + distance > this.storage.length) this.openSpareSlots();
    const storage = this.storage;
    if (distance > 0) {
      for (let i = size - 1; i >= from; i--) storage[i + distance] = storage[i];
    } else if (distance < 0) {
      for (let i = from; i < size; i++) storage[i + distance] = storage[i];
      for (let i = size + distance; i < size; i++) storage[i] = VACANT;
    }
  }

  private openSpareSlots(): void {
    if (this.storage.length < this.capacity) this.storage = resized(this.storage, this.capacity);
  }
}
