import { ROTATE, RUN, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, asEngine, CHECK_NOT_FROZEN, MAKE_ROOM } from '../../base/edits.js';
import { hasBuiltInAccess } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkOneItem, failEmpty } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { makeRoom } from '../../core/growth.js';
import { RING_LANE } from '../../core/v8/lanes.js';
import { asStorage, emptyArray, MAX_SHORT, NO_ITEMS } from '../../core/v8/native-array.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import {
  anySlotAt,
  appendToRing,
  fillHoles,
  frontOfRing,
  itemInRing,
  popFromRing,
  reallocateRing,
  ringRun,
  rotateRing,
  shiftFromRing,
  slotAt,
  spliceRing,
} from '../../structures/ring.js';

/**
 * An array that is fast at both ends, for use as a queue or a deque. It is a ring buffer that grows when it is full.
 *
 * `push` and `pushFront` are amortised O(1). `pop`, `popFront` and access by index are O(1). Any other edit moves the
 * items before it or the items after it, whichever are fewer. The array holds up to {@link MAX_LENGTH} items of any
 * type.
 *
 * This class has no `sort` method. To sort the items, pass the array to the free function {@link slicekit!sort | sort},
 * or wrap the array with {@link wrapOrdered}, which adds `sort` and the other methods that need an order.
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
  // The engine is its own `RingSlots`, which states the invariants of these fields. The functions of `ring.ts` use
  // them, so they are private only in the published declarations.
  /** @private */
  storage: T[] = emptyArray();
  /** @private */
  head: number = 0;
  /** @private */
  size: number = 0;

  /**
   * Creates an array that holds a copy of `items`, or an empty array.
   *
   * @cost O(n).
   * @throws `TypeError` if `items` is not iterable. To allocate room in advance, use the `capacity` option.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} if the number of items or the `capacity` option exceeds {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.initialize(items);
  }

  /**
   * Creates an array that holds a copy of `items` or, if you pass `map`, the results of calling `map` on each item.
   *
   * @cost O(n).
   * @param map - Receives each item and its index. A number in its place is ignored, so that
   * `lists.map(RingDynamicArray.from)` works.
   * @example
   * ```ts
   * RingDynamicArray.from(['a', 'abc'], (word) => word.length).toArray(); // => [1, 3]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  static from<T, U = T>(items: FromItems<T, U>, map?: ((item: T, index: number) => U) | number): RingDynamicArray<U> {
    return new RingDynamicArray(mappedItems(items as Iterable<T>, map));
  }

  /**
   * Creates an array whose items are the arguments.
   *
   * @cost O(n).
   * @example
   * ```ts
   * RingDynamicArray.of('a', 'b').toArray(); // => ['a', 'b']
   * ```
   */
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

  // The four edits at the ends use the storage directly, which is several times faster than calling `replaceItems`.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.storage.length) this[MAKE_ROOM]('push', size + 1);
    this.storage[slotAt(this, size)] = item;
    this.size = size + 1;
  }

  override pop(): T {
    if (this.size === 0) failEmpty('pop');
    return popFromRing(this);
  }

  override pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    if (this.size === this.storage.length) this[MAKE_ROOM]('pushFront', this.size + 1);
    if (this.head === 0) fillHoles(this);
    const slot = anySlotAt(this, -1);
    this.storage[slot] = item;
    this.head = slot;
    this.size++;
  }

  override popFront(): T {
    if (this.size === 0) failEmpty('popFront');
    return shiftFromRing(this);
  }

  // Reallocating moves items before it stores the new storage, so a frozen ring must be refused beforehand.

  override reserve(capacity: number): void {
    if (capacity > this.cap()) this[CHECK_NOT_FROZEN]('reserve');
    super.reserve(capacity);
  }

  override shrink(): void {
    if (this.len() < this.cap()) this[CHECK_NOT_FROZEN]('shrink');
    super.shrink();
  }

  /** @internal */
  override [MAKE_ROOM](operation: string, needed: number): void {
    this[CHECK_NOT_FROZEN](operation);
    // `super[MAKE_ROOM]` would do the same, but V8 does not optimise `super` with a computed name.
    makeRoom(operation, asEngine(this), needed);
  }

  override toArray(): T[] {
    return hasBuiltInAccess(this) ? frontOfRing(this, this.size) : super.toArray();
  }

  protected readItem(index: number): T {
    return itemInRing(this, index);
  }

  protected writeItem(index: number, item: T): void {
    this.storage[slotAt(this, index)] = item;
  }

  /** @internal */
  override [RUN](index: number): Run<T> | undefined {
    return hasBuiltInAccess(this) ? ringRun(this, index) : undefined;
  }

  /** @internal */
  [ROTATE](split: number): boolean {
    // A frozen ring cannot move its head, but its items can still be rewritten.
    if (!hasBuiltInAccess(this) || Object.isFrozen(this)) return false;
    rotateRing(this, split);
    return true;
  }

  /** @internal */
  override [ADOPT](batch: T[]): void {
    this.storage = asStorage(batch);
    this.size = batch.length;
  }

  protected reallocate(capacity: number): void {
    reallocateRing(this, capacity);
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    // The two edits at the back are kept apart and small, so that V8 inlines them.
    if (begin === this.size && items.length <= MAX_SHORT) appendToRing(this, items as T[]);
    else if (items === NO_ITEMS && end === this.size && begin === end - 1) popFromRing(this);
    else spliceRing(this, begin, end, items as T[]);
  }
}

specialize(RingDynamicArray, RING_LANE);
