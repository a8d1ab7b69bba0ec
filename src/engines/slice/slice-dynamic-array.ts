import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, asEngine, makeRoom } from '../../base/edits.js';
import { isStock, specialize } from '../../base/specialize.js';
import { checkOneItem, failEmpty } from '../../core/checks.js';
import { SLICE_LANE } from '../../core/lanes.js';
import {
  asStorage,
  emptyArray,
  grown,
  mappedItems,
  MAX_SPREAD,
  NO_ITEMS,
  overwrite,
  resized,
  VACANT,
} from '../../core/native-array.js';
import { RUN, runOf, type Run } from '../../core/protocol.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';

/** `splice` moves about this many slots in the time that a loop moves one. */
const SPLICE_SPEEDUP = 8;

const SPLICE = Symbol();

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
export class SliceDynamicArray<T> extends AbstractDynamicArray<T> implements DynamicArray<T> {
  /** The items, then spare slots that refer to nothing. `size <= storage.length <= capacity`. */
  private storage: T[] = emptyArray();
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

  /**
   * Creates an array with a copy of `items`, or with what `map` makes of each. O(n).
   *
   * @param map - A number is ignored, so that `lists.map(SliceDynamicArray.from)` works.
   */
  static from<T, U = T>(items: FromItems<T, U>, map?: ((item: T, index: number) => U) | number): SliceDynamicArray<U> {
    return new SliceDynamicArray(mappedItems(items as Iterable<T>, map));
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

  // `push` and `pop` store straight into the storage, which is several times faster than going through a batch.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.storage.length) {
      makeRoom('push', asEngine(this), size + 1);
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
  override [RUN](): Run<T> | undefined {
    return isStock(this) ? runOf(this.storage, 0, 0, this.size) : undefined;
  }

  /** @internal */
  override [ADOPT](batch: T[]): void {
    this.storage = asStorage(batch);
    this.size = this.capacity = batch.length;
  }

  protected reallocate(capacity: number): void {
    this.storage = capacity > this.capacity ? grown(this.storage, capacity) : this.storage.slice(0, capacity);
    this.capacity = capacity;
  }

  protected readItem(index: number): T {
    return this.storage[index];
  }

  protected writeItem(index: number, item: T): void {
    this.storage[index] = item;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    // Dropping the last item is kept apart and small, so that V8 inlines it.
    if (items !== NO_ITEMS || end !== this.size || begin !== end - 1) return this[SPLICE](begin, end, items as T[]);
    this.size = begin;
    this.storage[begin] = VACANT;
  }

  /** @internal */
  private [SPLICE](begin: number, end: number, items: T[]): void {
    const { size, capacity } = this;
    const change = items.length - (end - begin);
    // The length falls first and rises last, so that a reactive observer never meets a spare slot.
    if (change < 0) this.size = size + change;
    // `splice` moves the spare slots or must close them off, which a push then undoes. Either way they count against
    // it.
    const isSpliceQuicker = change !== 0 && (size - end - SPLICE_SPEEDUP) * SPLICE_SPEEDUP > capacity - end;
    if (isSpliceQuicker && items.length <= MAX_SPREAD) {
      // Below half the capacity, V8 would release the closed slots.
      const open = Math.min(Math.max(size, capacity >> 1), capacity - change);
      if (this.storage.length > open) resized(this.storage, open);
      if (items.length === 1) this.storage.splice(begin, end - begin, items[0]);
      else this.storage.splice(begin, end - begin, ...items);
    } else {
      this.moveTail(end, size, change);
      overwrite(this.storage, begin, items);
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

specialize(SliceDynamicArray, SLICE_LANE);
