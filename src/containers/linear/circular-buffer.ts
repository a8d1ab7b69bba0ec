import { GUARD, LENGTH, REMOVE_FLAGGED, ROTATE, RUN, type Run, type Source } from '../../access/protocol.js';
import { AbstractArray } from '../../base/abstract-array.js';
import { checkedArrayOptions } from '../../base/array-options.js';
import { collectItems } from '../../base/item-format.js';
import { hasBuiltInAccess } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkFunction, checkNotEmpty, checkOneItem, checkOptions, failFrozen } from '../../core/checks.js';
import { makeRoom } from '../../core/growth.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { nextRevision } from '../../core/revision.js';
import { RING_LANE } from '../../core/v8/lanes.js';
import { NO_ITEMS } from '../../core/v8/native-array.js';
import type { RandomAccessArray } from '../../interfaces/array.js';
import type { CircularBufferOptions } from '../../interfaces/options.js';
import {
  appendToRing,
  dropFromRing,
  frontOfRing,
  itemInRing,
  popFromRing,
  removeFlaggedFromRing,
  Ring,
  ringRun,
  rotateRing,
  shiftFromRing,
  slotAt,
} from '../../structures/ring.js';
import { EvictionGuard } from './eviction-guard.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'CircularBuffer constructor';

/** Below this capacity, giving memory back is not worth a copy. */
const MIN_SHRUNK_CAPACITY = 64;

/**
 * A circular buffer, which keeps the last `limit` items that were added. Pushing into a full buffer drops the oldest
 * item. Use it for logs and rolling metrics.
 *
 * The buffer is a {@link Array | RandomAccessArray} with the oldest item at index 0, so the functions that read,
 * replace or reorder items work on it, such as {@link binarySearch} and {@link sort}. It is not a {@link DynamicArray},
 * so {@link compact}, {@link dedupe} and {@link extract}, which remove items, throw a `TypeError`. To remove items, use
 * the buffer's own methods, such as `popFront`, or the function {@link extractIf}. On this page, "oldest" means the
 * item at index 0 and "newest" means the last item, even if you have reordered the buffer.
 *
 * The buffer's memory use depends on the number of items that it holds, so a very large limit costs nothing.
 *
 * @example
 * ```ts
 * const dropped: number[] = [];
 * const recent = new CircularBuffer<number>(3, { onEvict: (item) => dropped.push(item) });
 * recent.append([1, 2, 3, 4]);
 * recent.toArray(); // => [2, 3, 4]
 * dropped; // => [1]
 * ```
 * @remarks Dropping an item shifts the index of every other item. So if the buffer drops an item while you iterate over
 * it, with a loop or a method such as `forEach`, the iteration throws a {@link ConcurrentModificationError} at its next
 * step. You may push during an iteration as long as the buffer is not full.
 *
 * The constructor takes no items. To restore a buffer from JSON, pass the parsed array to `append`.
 * @category Containers
 */
export class CircularBuffer<T> extends AbstractArray<T> implements RandomAccessArray<T> {
  /** The items, oldest first. The ring's capacity never exceeds the limit, so a full buffer has no spare slots. */
  private readonly ring: Ring<T> = new Ring<T>(CONSTRUCTOR, checkedArrayOptions(CONSTRUCTOR, undefined), []);
  private maxItems: number;
  private readonly onEvict: ((item: T) => void) | undefined;

  /**
   * Creates an empty buffer that keeps at most `limit` items.
   *
   * @cost O(1).
   * @throws `RangeError` unless `limit` is an integer of at least 1.
   * @throws `TypeError` if `limit` is not a number, or an option is not valid.
   */
  constructor(limit: number, options?: CircularBufferOptions<T>) {
    super();
    checkCount(CONSTRUCTOR, 'limit', limit, 1);
    if (options !== undefined) checkOptions(CONSTRUCTOR, options);
    this.maxItems = limit;
    this.onEvict = options?.onEvict;
    if (this.onEvict !== undefined) checkFunction(CONSTRUCTOR, 'onEvict', this.onEvict);
  }

  /** The greatest number of items that the buffer keeps. To change it, use `resize`. */
  get limit(): number {
    return this.maxItems;
  }

  len(): number {
    return this.ring.size;
  }

  /**
   * Returns whether the buffer holds `limit` items, so that the next push will drop the oldest item.
   *
   * @cost O(1).
   */
  isFull(): boolean {
    return this.ring.size === this.maxItems;
  }

  /**
   * Adds one item at the back. If the buffer is full, it drops the oldest item, and then calls `onEvict` with it.
   *
   * @cost Amortised O(1).
   * @example
   * ```ts
   * const recent = new CircularBuffer<number>(3);
   * recent.append([1, 2, 3]);
   * recent.push(4);
   * recent.toArray(); // => [2, 3, 4]
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use `append`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}. That needs a limit above `MAX_LENGTH`.
   */
  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const { ring, onEvict } = this;
    const { storage, head, size } = ring;
    if (size < this.maxItems) return this.pushIntoRoom(item);
    // The ring is full, so the slot of the oldest item is also the slot that follows the newest item.
    const oldest = storage[head];
    storage[head] = item;
    ring.head = head + 1 === size ? 0 : head + 1;
    ring.departed = nextRevision(ring.departed);
    if (onEvict !== undefined) onEvict(oldest);
  }

  /**
   * Adds `items` at the back, and drops the oldest items that exceed the limit. It then calls `onEvict` with each
   * dropped item, oldest first. If you append more than `limit` items, the earliest of the new items are dropped too.
   *
   * @cost Amortised O(k) for k items.
   * @example
   * ```ts
   * const recent = new CircularBuffer<number>(3);
   * recent.append([1, 2, 3, 4, 5]);
   * recent.toArray(); // => [3, 4, 5]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   * @remarks If `onEvict` throws, it is still called for each of the other dropped items. The first exception is then
   * rethrown.
   */
  append(items: Iterable<T>): void {
    const batch = collectItems('append', items);
    // Iterating `items` runs user code, which may call `resize`. So the limit is read afterwards.
    const { ring, maxItems, onEvict } = this;
    // Of a batch that is longer than the limit, the first items are never stored, but they still count as dropped.
    const skipped = batch.length > maxItems ? batch.splice(0, batch.length - maxItems) : NO_ITEMS;
    const excess = Math.max(0, ring.size + batch.length - maxItems);
    this.makeRoom('append', ring.size + batch.length - excess);
    const dropped = onEvict && frontOfRing(ring, excess).concat(skipped);
    dropOldest(ring, excess);
    appendToRing(ring, batch);
    if (dropped) reportEvictions(dropped, onEvict);
  }

  /**
   * Changes the limit. If the buffer holds more items than that, it drops the oldest items, and then calls `onEvict`
   * with each of them, oldest first.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const recent = new CircularBuffer<number>(3);
   * recent.append([1, 2, 3]);
   * recent.resize(2);
   * recent.toArray(); // => [2, 3]
   * ```
   * @throws `RangeError` unless `limit` is an integer of at least 1.
   * @throws `TypeError` if `limit` is not a number.
   * @remarks If `onEvict` throws, it is still called for each of the other dropped items. The first exception is then
   * rethrown.
   */
  resize(limit: number): void {
    checkCount('resize', 'limit', limit, 1);
    if (Object.isFrozen(this)) failFrozen('resize');
    const { ring } = this;
    const dropped = frontOfRing(ring, Math.max(0, ring.size - limit));
    dropOldest(ring, dropped.length);
    if (ring.cap() > limit) ring.reallocate(limit);
    this.maxItems = limit;
    reportEvictions(dropped, this.onEvict);
  }

  /**
   * Removes the newest item and returns it, without calling `onEvict`. It throws if the buffer is empty. To avoid the
   * exception, test `isEmpty()` first.
   *
   * @cost Amortised O(1).
   * @example
   * ```ts
   * const recent = new CircularBuffer<number>(3);
   * recent.append([1, 2, 3]);
   * recent.pop(); // => 3
   * recent.toArray(); // => [1, 2]
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    checkNotEmpty('pop', this.ring.size);
    return this.afterRemoving(popFromRing(this.ring));
  }

  /**
   * Removes the oldest item and returns it, without calling `onEvict`. It throws if the buffer is empty. To avoid the
   * exception, test `isEmpty()` first.
   *
   * @cost Amortised O(1).
   * @example
   * ```ts
   * const recent = new CircularBuffer<number>(3);
   * recent.append([1, 2, 3]);
   * recent.popFront(); // => 1
   * recent.toArray(); // => [2, 3]
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  popFront(): T {
    checkNotEmpty('popFront', this.ring.size);
    return this.afterRemoving(shiftFromRing(this.ring));
  }

  /**
   * Removes all items and releases the memory. It does not call `onEvict`.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const recent = new CircularBuffer<number>(3);
   * recent.append([1, 2, 3]);
   * recent.clear();
   * recent.len(); // => 0
   * recent.limit; // => 3
   * ```
   */
  clear(): void {
    this.ring.size = 0;
    this.ring.reallocate(0);
  }

  /**
   * Returns an independent shallow copy with the same limit and options. Called on an instance of a subclass, it
   * returns the base class, `CircularBuffer`.
   *
   * @cost O(n).
   */
  clone(): CircularBuffer<T> {
    const copy = new CircularBuffer(this.maxItems, { onEvict: this.onEvict });
    copy.append(frontOfRing(this.ring, this.ring.size));
    return copy;
  }

  /** @internal */
  override [LENGTH](): number {
    return this.len();
  }

  /** @internal */
  override [RUN](index: number): Run<T> | undefined {
    return hasBuiltInAccess(this) ? ringRun(this.ring, index) : undefined;
  }

  /** @internal */
  [REMOVE_FLAGGED](flags: Uint8Array): void {
    removeFlaggedFromRing(this.ring, flags);
    this.afterRemoving(undefined);
  }

  /** @internal */
  [ROTATE](split: number): boolean {
    if (!hasBuiltInAccess(this)) return false;
    rotateRing(this.ring, split);
    return true;
  }

  /** @internal */
  override [GUARD](source: Source<T>): Source<T> {
    return new EvictionGuard(source, this.ring);
  }

  protected readItem(index: number): T {
    return itemInRing(this.ring, index);
  }

  protected writeItem(index: number, item: T): void {
    this.ring.storage[slotAt(this.ring, index)] = item;
  }

  /** Adds `item` to a buffer that is not full, and grows the ring if necessary. */
  private pushIntoRoom(item: T): void {
    const { ring } = this;
    if (ring.size === ring.storage.length) this.makeRoom('push', ring.size + 1);
    ring.storage[slotAt(ring, ring.size)] = item;
    ring.size++;
  }

  /** Grows the ring to hold `needed` items, but never beyond the limit. */
  private makeRoom(operation: string, needed: number): void {
    makeRoom(operation, this.ring, needed, Math.min(this.maxItems, MAX_LENGTH));
  }

  /** Releases the spare memory if under a quarter of the ring is in use. Returns `result`, the removed item. */
  private afterRemoving<R>(result: R): R {
    const { ring } = this;
    // `>> 2` is a quarter, rounded down.
    if (ring.cap() > MIN_SHRUNK_CAPACITY && ring.size < ring.cap() >> 2) ring.reallocate(ring.size);
    return result;
  }
}

specialize(CircularBuffer, RING_LANE);

/** Drops the `count` oldest items. It changes `ring.departed`, which is how an `EvictionGuard` notices the drop. */
function dropOldest<T>(ring: Ring<T>, count: number): void {
  if (count > 0) ring.departed = nextRevision(ring.departed);
  dropFromRing(ring, count);
}

/** Calls `onEvict` for every dropped item, even if a call throws. The first exception is rethrown at the end. */
function reportEvictions<T>(dropped: T[], onEvict: ((item: T) => void) | undefined): void {
  if (onEvict === undefined) return;
  const errors: unknown[] = [];
  for (const item of dropped) {
    try {
      onEvict(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
