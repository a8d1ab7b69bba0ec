import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, asEngine, makeRoom } from '../../base/edits.js';
import { isStock, specialize } from '../../base/specialize.js';
import { checkOneItem, failEmpty } from '../../core/checks.js';
import { RING_LANE } from '../../core/lanes.js';
import {
  asStorage,
  emptyArray,
  grown,
  mappedItems,
  NO_ITEMS,
  overwrite,
  paddedCopy,
  VACANT,
} from '../../core/native-array.js';
import { RUN, runOf, type Run } from '../../core/protocol.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';

const SPLICE = Symbol();

/** On a full ring, drops the front item and adds one at the back, in one step. */
export const TURN: unique symbol = /* @__PURE__ */ Symbol();

/** The run of a ring that holds `index`: from the head to the end of the storage, or the part that has wrapped. */
function ringRun<T>(storage: T[], head: number, size: number, index: number): Run<T> {
  const wrap = storage.length - head;
  return index < wrap ? runOf(storage, head, 0, Math.min(wrap, size)) : runOf(storage, 0 - wrap, wrap, size);
}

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

  /** The slot of a position from 0 to the capacity. */
  private slotOf(index: number): number {
    const slot = this.head + index;
    const capacity = this.storage.length;
    return slot < capacity ? slot : slot - capacity;
  }

  /** As `slotOf`, for a position that may be before the head. Kept apart, as the test slows a queue by a fifth. */
  private anySlotOf(index: number): number {
    return this.slotOf(index < 0 ? index + this.storage.length : index);
  }

  private vacate(slot: number): T {
    const item = this.storage[slot];
    this.storage[slot] = VACANT;
    return item;
  }

  // The four ends are written out, which is several times faster than going through `replaceItems`.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.storage.length) makeRoom('push', asEngine(this), size + 1);
    this.writeItem(size, item);
    this.size = size + 1;
  }

  override pop(): T {
    if (this.size === 0) failEmpty('pop');
    return this.vacate(this.slotOf(--this.size));
  }

  override pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    if (this.size === this.storage.length) makeRoom('pushFront', asEngine(this), this.size + 1);
    const slot = this.anySlotOf(-1);
    this.storage[slot] = item;
    this.head = slot;
    this.size++;
  }

  override popFront(): T {
    if (this.size === 0) failEmpty('popFront');
    const { storage, head } = this;
    const item = storage[head];
    const next = head + 1 === storage.length ? 0 : head + 1;
    this.size--;
    this.head = next;
    storage[head] = VACANT;
    return item;
  }

  /** @internal */
  [TURN](item: T): void {
    const { head } = this;
    this.storage[head] = item;
    this.head = head + 1 === this.size ? 0 : head + 1;
  }

  protected readItem(index: number): T {
    return this.storage[this.slotOf(index)];
  }

  protected writeItem(index: number, item: T): void {
    this.storage[this.slotOf(index)] = item;
  }

  /** @internal */
  override [RUN](index: number): Run<T> | undefined {
    return isStock(this) ? ringRun(this.storage, this.head, this.size, index) : undefined;
  }

  /** @internal */
  override [ADOPT](batch: T[]): void {
    this.storage = asStorage(batch);
    this.size = batch.length;
  }

  // Each write of `storage` or `head` in the next two leaves a valid ring, because a reactive observer runs after it.

  protected reallocate(capacity: number): void {
    if (capacity > this.storage.length) return this.enlarge(capacity);
    const { size } = this;
    const first = this.storage.slice(this.head, this.head + size);
    const items = first.concat(this.storage.slice(0, size - first.length));
    if (this.head > 2 * size) {
      // The steps below take memory in proportion to the head, so the items first move to free slots near the start.
      overwrite(this.storage, size, items);
      this.head = size;
    }
    const { head } = this;
    if (head < size) {
      this.storage = head === 0 ? items : items.slice(size - head).concat(items.slice(0, size - head));
    } else {
      this.storage = paddedCopy(items, head).concat(items);
      this.head = 0;
      this.storage = items;
    }
  }

  private enlarge(capacity: number): void {
    const oldCapacity = this.storage.length;
    if (this.head + this.size <= oldCapacity) {
      this.storage = grown(this.storage, capacity);
      return;
    }
    // The head stays, and the items that had wrapped move up behind the rest.
    const storage = paddedCopy(this.storage, capacity);
    for (let slot = 0; slot < this.head + this.size - oldCapacity; slot++) {
      const item = storage[slot];
      storage[slot] = VACANT;
      storage[(oldCapacity + slot) % capacity] = item;
    }
    this.storage = storage;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    // Dropping the last item is kept apart and small, so that V8 inlines it.
    if (items !== NO_ITEMS || end !== this.size || begin !== end - 1) return this[SPLICE](begin, end, items as T[]);
    this.size = begin;
    this.vacate(this.slotOf(begin));
  }

  /** @internal */
  private [SPLICE](begin: number, end: number, items: T[]): void {
    const size = this.size;
    const change = items.length - (end - begin);
    // Either the items before the range move by -change, and the head with them, or those after it move by change.
    const isFrontShorter = begin < size - end;
    const newHead = isFrontShorter ? 0 - change : 0;
    if (change < 0) this.size = size + change;
    if (isFrontShorter) this.move(0, begin, newHead);
    else this.move(end, size, change);
    const slot = this.anySlotOf(newHead + begin);
    const fitting = this.storage.length - slot;
    overwrite(this.storage, slot, items.length > fitting ? items.slice(0, fitting) : items);
    if (items.length > fitting) overwrite(this.storage, 0, items.slice(fitting));
    this.head = this.anySlotOf(newHead);
    this.size = size + change;
    const firstFreed = isFrontShorter ? change : size + change;
    for (let i = 0; i < -change; i++) this.vacate(this.anySlotOf(firstFreed + i));
  }

  /** Moves the items `[begin, end)` by `distance`, in stretches within which neither end wraps. */
  private move(begin: number, end: number, distance: number): void {
    const storage = this.storage;
    while (distance < 0 && begin < end) {
      const from = this.slotOf(begin);
      const to = this.anySlotOf(begin + distance);
      const count = Math.min(end - begin, storage.length - from, storage.length - to);
      for (let i = 0; i < count; i++) storage[to + i] = storage[from + i];
      begin += count;
    }
    while (distance > 0 && begin < end) {
      const from = this.slotOf(end - 1);
      const to = this.slotOf(end - 1 + distance);
      const count = Math.min(end - begin, from + 1, to + 1);
      for (let i = 0; i < count; i++) storage[to - i] = storage[from - i];
      end -= count;
    }
  }
}

specialize(RingDynamicArray, RING_LANE);
