import { AbstractArray } from '../../base/abstract-array.js';
import { ArrayView } from '../../base/array-view.js';
import { collectItems } from '../../base/item-format.js';
import { isStock, specialize } from '../../base/specialize.js';
import { checkCount, checkFunction, checkLimit, checkOneItem, checkOptions } from '../../core/checks.js';
import { nextCapacity } from '../../core/growth.js';
import { RING_LANE } from '../../core/lanes.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { NO_ITEMS } from '../../core/native-array.js';
import { asSource, RUN, type Run } from '../../core/protocol.js';
import { RingDynamicArray, TURN } from '../../engines/ring/ring-dynamic-array.js';
import type { RandomAccessArray } from '../../interfaces/array.js';
import type { CircularBufferOptions } from '../../interfaces/options.js';
import { readRange } from '../../operations/ranges.js';

/** Below this capacity, giving memory back is not worth a copy. */
const MIN_SHRUNK_CAPACITY = 64;

/**
 * Keeps the last `limit` items: a circular buffer, for logs and rolling metrics. A push into a full one drops the
 * oldest.
 *
 * It is an {@link Array}, oldest first, so every algorithm works on it. Its memory follows the items that it holds, so
 * a huge limit costs nothing. To read stored JSON back, `append` it.
 *
 * @example
 * ```ts
 * const dropped: number[] = [];
 * const recent = new CircularBuffer<number>(3, { onEvict: (item) => dropped.push(item) });
 * recent.append([1, 2, 3, 4]);
 * recent.toArray(); // => [2, 3, 4]
 * dropped; // => [1]
 * ```
 * @category Containers
 */
export class CircularBuffer<T> extends AbstractArray<T> implements RandomAccessArray<T> {
  /** Its capacity is never above the limit, so a full buffer is a full ring. */
  private readonly ring: RingDynamicArray<T> = new RingDynamicArray();
  private readonly maxItems: number;
  private readonly onEvict: ((item: T) => void) | undefined;

  /**
   * Creates an empty buffer. O(1).
   *
   * @throws `RangeError` unless `limit` is an integer of at least 1.
   * @throws `TypeError` if `limit` is not a number, or an option is not valid.
   */
  constructor(limit: number, options: CircularBufferOptions<T> = {}) {
    super();
    checkCount('constructor', 'limit', limit, 1);
    checkOptions('constructor', options);
    this.maxItems = limit;
    this.onEvict = options.onEvict;
    if (this.onEvict !== undefined) checkFunction('constructor', 'onEvict', this.onEvict);
  }

  /** The most items that it keeps. */
  get limit(): number {
    return this.maxItems;
  }

  len(): number {
    return this.ring.len();
  }

  /** Returns whether it holds `limit` items, so that the next push drops one. O(1). */
  isFull(): boolean {
    return this.ring.len() === this.maxItems;
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  /**
   * Adds one item at the back. If the buffer is full, it drops the oldest, and then calls `onEvict`. Amortised O(1).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}, if the limit is above that.
   */
  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const { ring, onEvict } = this;
    if (ring.len() < this.maxItems) return this.pushIntoRoom(item);
    if (onEvict === undefined) return ring[TURN](item);
    const oldest = ring.front();
    ring[TURN](item);
    onEvict(oldest);
  }

  /**
   * Adds `items` at the back, and then calls `onEvict` on each item that this has dropped, oldest first. Those may
   * include some of `items`. If a call throws, the others are still made. Amortised O(k).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  append(items: Iterable<T>): void {
    const { ring, maxItems, onEvict } = this;
    const batch = collectItems('append', items);
    const skipped = batch.splice(0, Math.max(0, batch.length - maxItems));
    const excess = Math.max(0, ring.len() + batch.length - maxItems);
    this.makeRoom('append', ring.len() + batch.length - excess);
    const dropped = onEvict === undefined ? NO_ITEMS : readRange(asSource(ring), 0, excess).concat(skipped);
    ring.replace(0, excess, NO_ITEMS);
    ring.append(batch);
    const errors: unknown[] = [];
    for (const item of dropped) {
      try {
        onEvict?.(item);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  /**
   * Removes and returns the newest item. `onEvict` is not called. Amortised O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    return this.afterRemoving(this.ring.pop());
  }

  /**
   * Removes and returns the oldest item. `onEvict` is not called. Amortised O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  popFront(): T {
    return this.afterRemoving(this.ring.popFront());
  }

  /** Removes all items and releases the memory. `onEvict` is not called. O(n). */
  clear(): void {
    this.ring.clear();
  }

  /** Returns an independent shallow copy with the same limit and options. O(n). */
  clone(): CircularBuffer<T> {
    const copy = new CircularBuffer(this.maxItems, { onEvict: this.onEvict });
    copy.append(this.ring);
    return copy;
  }

  /** @internal */
  override [RUN](index: number): Run<T> | undefined {
    return isStock(this) ? this.ring[RUN](index) : undefined;
  }

  protected readItem(index: number): T {
    return asSource(this.ring).readItem(index);
  }

  protected writeItem(index: number, item: T): void {
    asSource(this.ring).writeItem(index, item);
  }

  private pushIntoRoom(item: T): void {
    this.makeRoom('push', this.ring.len() + 1);
    this.ring.push(item);
  }

  private makeRoom(operation: string, needed: number): void {
    const { ring } = this;
    checkLimit(operation, needed, MAX_LENGTH);
    if (needed > ring.cap())
      ring.reserve(nextCapacity(undefined, ring.cap(), needed, Math.min(this.maxItems, MAX_LENGTH)));
  }

  private afterRemoving(item: T): T {
    const { ring } = this;
    if (ring.cap() > MIN_SHRUNK_CAPACITY && ring.len() < ring.cap() >> 2) ring.shrink();
    return item;
  }
}

specialize(CircularBuffer, RING_LANE);
