import { ROTATE, RUN, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, CHECK_NOT_FROZEN, MAKE_ROOM } from '../../base/edits.js';
import { hasBuiltInAccess } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkOneItem, failEmpty } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { RING_LANE } from '../../core/v8/lanes.js';
import { asStorage, emptyArray, MAX_SHORT, NO_ITEMS } from '../../core/v8/native-array.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import {
  anySlotAt,
  appendToRing,
  frontOfRing,
  popFromRing,
  reallocateRing,
  ringRun,
  rotateRing,
  shiftFromRing,
  slotAt,
  spliceRing,
} from '../../structures/ring.js';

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
  // The engine is its own `RingSlots`, which states the invariants of these fields. The functions of `ring.ts` use
  // them, so they are private only in the published declarations.
  /** @private */
  storage: T[] = emptyArray();
  /** @private */
  head: number = 0;
  /** @private */
  size: number = 0;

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

  /**
   * Creates a ring with a copy of `items`, or with what `map` makes of each. O(n).
   *
   * @param map - A number is ignored, so that `lists.map(RingDynamicArray.from)` works.
   */
  static from<T, U = T>(items: FromItems<T, U>, map?: ((item: T, index: number) => U) | number): RingDynamicArray<U> {
    return new RingDynamicArray(mappedItems(items as Iterable<T>, map));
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

  // The four edits at the ends use the storage directly, which is several times faster than calling `replaceItems`.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.storage.length) this[MAKE_ROOM]('push', size + 1);
    this.writeItem(size, item);
    this.size = size + 1;
  }

  override pop(): T {
    if (this.size === 0) failEmpty('pop');
    return popFromRing(this);
  }

  override pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    if (this.size === this.storage.length) this[MAKE_ROOM]('pushFront', this.size + 1);
    const slot = anySlotAt(this, -1);
    this.storage[slot] = item;
    this.head = slot;
    this.size++;
  }

  override popFront(): T {
    if (this.size === 0) failEmpty('popFront');
    return shiftFromRing(this);
  }

  override toArray(): T[] {
    return hasBuiltInAccess(this) ? frontOfRing(this, this.size) : super.toArray();
  }

  protected readItem(index: number): T {
    return this.storage[slotAt(this, index)];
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
    this[CHECK_NOT_FROZEN]('reallocate');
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
