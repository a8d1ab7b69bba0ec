import { checkIndex, checkNotEmpty, checkOneItem } from '../core/checks.js';
import { emptyArray, grown, load, store, takeOut } from '../core/native-array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { AbstractDynamicArray } from './abstract-dynamic-array.js';

/**
 * A ring buffer: the engine for queues and deques.
 *
 * `push` and `pushFront` are amortised O(1); `pop`, `popFront` and access by index are O(1). Any other edit moves the
 * items on its shorter side. It holds up to {@link MAX_LENGTH} items of any type.
 *
 * @example
 * ```ts
 * const recent = RingDynamicArray.of(1, 2, 3);
 * recent.popFront(); // => 1
 * recent.push(4);
 * recent.toArray(); // => [2, 3, 4]
 * ```
 * @category Engines
 */
export class RingDynamicArray<T> extends AbstractDynamicArray<T> implements DynamicArray<T> {
  /** Its length is the capacity. The items start at `head` and wrap round; the other slots refer to nothing. */
  private storage: T[] = emptyArray();
  private head: number = 0;
  private size: number = 0;

  /**
   * Creates a ring with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable (for room, use the `capacity` option).
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.initialize(items);
  }

  /** Creates a ring with a copy of `items`, as the constructor does. O(n). */
  static from<T>(items: Iterable<T>): RingDynamicArray<T> {
    return new RingDynamicArray(items);
  }

  /** Creates a ring of its arguments. O(n). */
  static of<T>(...items: T[]): RingDynamicArray<T> {
    return new RingDynamicArray(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.storage.length;
  }

  /** The slot of a position, which may be up to one capacity before or after the head. */
  private slotOf(index: number): number {
    const slot = this.head + index;
    const capacity = this.storage.length;
    return slot >= capacity ? slot - capacity : slot < 0 ? slot + capacity : slot;
  }

  // The per-item methods repeat the base's, whose calls V8 stops inlining once it has seen several engines.

  override get(index: number): T {
    checkIndex('get', index, this.size);
    return this.readItem(index);
  }

  override set(index: number, item: T): void {
    checkIndex('set', index, this.size);
    this.writeItem(index, item);
  }

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.storage.length) this.makeRoomFor('push', size + 1);
    this.writeItem(size, item);
    this.size = size + 1;
  }

  override pop(): T {
    checkNotEmpty('pop', this.size);
    return takeOut(this.storage, this.slotOf(--this.size));
  }

  override pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    if (this.size === this.storage.length) this.makeRoomFor('pushFront', this.size + 1);
    this.writeItem(-1, item);
    this.head = this.slotOf(-1);
    this.size++;
  }

  override popFront(): T {
    checkNotEmpty('popFront', this.size);
    const slot = this.head;
    this.size--;
    this.head = this.slotOf(1);
    return takeOut(this.storage, slot);
  }

  protected readItem(index: number): T {
    return load(this.storage, this.slotOf(index));
  }

  protected writeItem(index: number, item: T): void {
    store(this.storage, this.slotOf(index), item);
  }

  /** @internal */
  protected override readRange(begin: number, end: number): T[] {
    const first = this.slotOf(begin);
    const items = this.storage.slice(first, first + end - begin);
    const wrapped = end - begin - items.length;
    return wrapped > 0 ? items.concat(this.storage.slice(0, wrapped)) : items;
  }

  /** @internal */
  protected override adoptBatch(batch: T[]): void {
    this.storage = batch;
    this.size = batch.length;
  }

  protected reallocate(capacity: number): void {
    const size = this.size;
    const items = this.readRange(0, size);
    const storage = capacity > size ? grown(items, capacity) : items;
    // A reactive observer runs after each of these writes, and must not meet the new storage with the old head.
    this.size = 0;
    this.storage = storage;
    this.head = 0;
    this.size = size;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const size = this.size;
    const change = items.length - (end - begin);
    // Either the items before the range move by -change, and the head with them, or those after it move by change.
    const isFrontShorter = begin < size - end;
    const newHead = isFrontShorter ? -change : 0;
    if (change < 0) this.size = size + change;
    if (isFrontShorter) this.move(0, begin, -change);
    else this.move(end, size, change);
    for (let i = 0; i < items.length; i++) this.writeItem(newHead + begin + i, load(items as T[], i));
    this.head = this.slotOf(newHead);
    this.size = size + change;
    const firstFreed = isFrontShorter ? change : size + change;
    for (let i = 0; i < -change; i++) takeOut(this.storage, this.slotOf(firstFreed + i));
  }

  private move(begin: number, end: number, distance: number): void {
    if (distance < 0) for (let i = begin; i < end; i++) this.writeItem(i + distance, this.readItem(i));
    if (distance > 0) for (let i = end - 1; i >= begin; i--) this.writeItem(i + distance, this.readItem(i));
  }
}
