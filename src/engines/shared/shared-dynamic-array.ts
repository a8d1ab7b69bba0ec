import { asEngine, COMMIT } from '../../base/edits.js';
import { checkCount, checkFunction, checkOneItem, checkOptions, failKind } from '../../core/checks.js';
import { reserveFor } from '../../core/growth.js';
import { failGetter, indexingError } from '../../core/interop/jest.js';
import { INSPECT, inspectContainer, type Inspect, type InspectOptions } from '../../core/interop/printing.js';
import type { TypedKind } from '../../core/typed-array.js';
import { hasMethod } from '../../core/values.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { TypedArrayKind } from '../../interfaces/indexable.js';
import type { LockOptions, SharedArrayOptions } from '../../interfaces/options.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import type { GrowableBuffer } from './host.js';
import { acquire, release, whenAcquired } from './lock.js';
import { LockedArray } from './locked-array.js';
import { HEADER, SharedMemory } from './shared-memory.js';

/** How errors name the constructor. */
const CONSTRUCTOR = 'SharedDynamicArray constructor';

/**
 * A typed vector that several threads share, behind a mutex: the counterpart of Rust's `Mutex<Vec<T>>`.
 *
 * The items, the length and the lock live in one growable `SharedArrayBuffer`. Post {@link SharedDynamicArray.buffer |
 * buffer} to a worker, and {@link SharedDynamicArray.attach | attach} there. Each method is one atomic step; for
 * several steps, or any algorithm, use {@link SharedDynamicArray.lock | lock}.
 *
 * A worker that is terminated while it holds the lock never releases it, and its last edit may be half done. The others
 * then wait until their `timeout`, and the methods that take none wait for ever. On a browser's main thread, a method
 * that would have to wait throws a `TypeError`: use {@link SharedDynamicArray.lockAsync | lockAsync} there.
 *
 * @example
 * ```ts
 * const results = new SharedDynamicArray(Float64Array, { maxLength: 1_000_000 });
 * // In a worker that was posted results.buffer:
 * SharedDynamicArray.attach(Float64Array, results.buffer).append([3, 1, 2]);
 * results.lock((array) => array.sort());
 * results.toArray(); // => [1, 2, 3]
 * ```
 * @category Engines
 */
export class SharedDynamicArray<T extends number | bigint> {
  private readonly memory: SharedMemory<T>;
  /** The array on which the single-step methods work. User code never receives it, so it is never closed. */
  private readonly items: LockedArray<T>;

  /**
   * Creates an empty array of the items of `Kind`, such as `Float64Array`. Memory grows by doubling up to `maxLength`,
   * and only address space is set aside for the rest. O(1).
   *
   * @throws `TypeError` where shared memory is not available, as on a page that is not cross-origin isolated.
   * @throws `TypeError` or `RangeError` if `Kind` or an option is not valid.
   * @throws {@link CapacityError} if `capacity` is past `maxLength`, or that is past 2^31 - 1 or cannot be set aside.
   * On Node 20 a buffer holds at most 4 GiB.
   */
  constructor(Kind: TypedArrayKind<T>, options: SharedArrayOptions) {
    checkOptions(CONSTRUCTOR, options);
    const { maxLength, capacity = 0 } = options;
    checkCount(CONSTRUCTOR, 'capacity', capacity);
    // `attach` passes its memory in place of the options.
    this.memory =
      options instanceof SharedMemory ? options : SharedMemory.create(CONSTRUCTOR, Kind as TypedKind<T>, maxLength);
    this.items = new LockedArray(this.memory);
    reserveFor(CONSTRUCTOR, asEngine(this.items), capacity, this.memory.format.maxLength);
  }

  /**
   * Returns an array on the `buffer` of another, usually from another thread. O(1).
   *
   * @throws `TypeError` if `buffer` is not that of a `SharedDynamicArray`, or holds another `Kind`.
   */
  static attach<T extends number | bigint>(Kind: TypedArrayKind<T>, buffer: SharedArrayBuffer): SharedDynamicArray<T> {
    const memory = SharedMemory.attach(Kind as TypedKind<T>, buffer as GrowableBuffer);
    return new SharedDynamicArray(Kind, memory as unknown as SharedArrayOptions);
  }

  /** The memory, to post to a worker. It is the same buffer however the array grows. Its layout is private. */
  get buffer(): SharedArrayBuffer {
    return this.memory.buffer;
  }

  /** Returns the number of items. O(1). */
  len(): number {
    return this.withLock('len', (items) => items.len());
  }

  /**
   * Returns the item at `index`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  get(index: number): T {
    return this.withLock('get', (items) => items.get(index));
  }

  /**
   * Replaces the item at `index`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  set(index: number, item: T): void {
    this.withLock('set', (items) => items.set(index, item));
  }

  /**
   * Adds one item at the back. Amortised O(1).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at `maxLength`.
   */
  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    this.withLock('push', (items) => items.push(item));
  }

  /**
   * Adds all of `items` at the back or, if they do not all fit, none. No thread sees only some. Amortised O(k).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past `maxLength`.
   */
  append(items: Iterable<T>): void {
    // Read the items before taking the lock, because an iterable may be slow.
    const batch = this.memory.format.batchOf('append', items, /* mayBorrow */ false);
    this.withLock('append', (array) => {
      const length = array.len();
      array[COMMIT]('append', length, length, length, batch);
    });
  }

  /**
   * Removes and returns the last item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    return this.withLock('pop', (items) => items.pop());
  }

  /**
   * Returns the items as a fresh native array. O(n).
   *
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH}.
   */
  toArray(): T[] {
    return this.withLock('toArray', (items) => items.toArray());
  }

  /** Returns an iterator over a copy of the items, taken in one step. O(n), then O(1) a step. */
  [Symbol.iterator](): ItemIterator<T> {
    const copy = this.withLock('values', (items) => this.memory.format.collect('values', items));
    return copy[Symbol.iterator]() as ItemIterator<T>;
  }

  /** Returns the items as a native array, so that `JSON.stringify` writes a plain array. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Calls `fn` with the lock held, and returns its result. The lock is released even if `fn` throws, and locking again
   * inside it does not deadlock.
   *
   * `array`, its views and its iterators throw {@link StaleViewError} once `fn` has returned; a `clone()` lives on.
   * Shared memory cannot shrink, so its `shrink` and `clear` only record the figure.
   *
   * @throws {@link LockTimeoutError} after waiting for `timeout` milliseconds.
   * @throws `TypeError` if `fn` returns a promise, or a browser's main thread would have to wait.
   * @example
   * ```ts
   * const counter = new SharedDynamicArray(Int32Array, { maxLength: 1 });
   * counter.push(0);
   * counter.lock((array) => array.set(0, array.get(0) + 1), { timeout: 1000 });
   * counter.get(0); // => 1
   * ```
   */
  lock<R>(fn: (array: OrderedDynamicArray<T>) => R, options?: LockOptions): R {
    const timeout = checkedTimeout('lock', fn, options);
    return this.runCallback('lock', fn, acquire('lock', this.memory.header, timeout));
  }

  /**
   * As {@link SharedDynamicArray.lock | lock}, as a promise, and without blocking: for a browser's main thread. `fn`
   * itself must still not be `async`. The calls of one thread get the lock in the order they were made, but one made
   * inside a held lock runs at once, ahead of the line. To queue it, make it after `fn` has returned.
   */
  async lockAsync<R>(fn: (array: OrderedDynamicArray<T>) => R, options?: LockOptions): Promise<R> {
    const timeout = checkedTimeout('lockAsync', fn, options);
    return whenAcquired(this.memory.header, timeout, (isTaken) => this.runCallback('lockAsync', fn, isTaken));
  }

  /**
   * Exists only so that code that treats this object as an array-like goes on to read index 0, and gets the error
   * there. A getter must not wait, so this takes no lock.
   *
   * @internal
   */
  get length(): number {
    return Atomics.load(this.memory.header, HEADER.size);
  }

  /**
   * Lets a subclass define its own field named `length`.
   *
   * @internal
   */
  set length(value: number) {
    Object.defineProperty(this, 'length', { value, writable: true, enumerable: true, configurable: true });
  }

  /** @internal */
  get 0(): never {
    return failGetter(indexingError());
  }

  /** @internal */
  set 0(_: never) {
    throw indexingError();
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    try {
      const print = (array: OrderedDynamicArray<T>): string =>
        inspectContainer(array, array.len(), depth, options, inspect);
      return this.lock(print, { timeout: 0 }).replace(LockedArray.name, this.constructor.name);
    } catch {
      // Logging must not wait for a lock.
      return `${this.constructor.name} <locked>`;
    }
  }

  /** Runs one of this class's own operations while holding the lock. */
  private withLock<R>(operation: string, fn: (items: LockedArray<T>) => R): R {
    const { header } = this.memory;
    const isTaken = acquire(operation, header);
    try {
      return fn(this.items);
    } finally {
      if (isTaken) release(header);
    }
  }

  /**
   * Calls the user's `fn` with an array that is valid only during the call. The lock must be held. It is released
   * afterwards if `isTaken` is true, which means that it was taken for this call and not by an outer one.
   */
  private runCallback<R>(operation: string, fn: (array: OrderedDynamicArray<T>) => R, isTaken: boolean): R {
    const array = new LockedArray(this.memory);
    try {
      const result = fn(array);
      if (!hasMethod(result, 'then')) return result;
      // The rest of the async `fn` will find the array stale. That unhandled rejection must not end the process.
      (result as PromiseLike<unknown>).then(undefined, () => undefined);
      throw new TypeError(`${operation}: fn returned a promise, but the lock cannot be held across an await`);
    } finally {
      array.isOpen = false;
      if (isTaken) release(this.memory.header);
    }
  }
}

/** Checks the arguments of `lock` or `lockAsync`, and returns the timeout in milliseconds. */
function checkedTimeout(operation: string, fn: unknown, options: LockOptions = {}): number {
  checkFunction(operation, 'fn', fn);
  checkOptions(operation, options);
  const { timeout = Infinity } = options;
  if (typeof timeout !== 'number') failKind(operation, 'timeout', timeout, 'a number');
  if (!(timeout >= 0)) throw new RangeError(`${operation}: timeout must be at least 0, not ${timeout}`);
  return timeout;
}
