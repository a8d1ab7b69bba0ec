import { asEngine, COMMIT } from '../../base/edits.js';
import { checkCount, checkFunction, checkOneItem, checkOptions, failType } from '../../core/checks.js';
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

const EXISTING_MEMORY: unique symbol = /* @__PURE__ */ Symbol();

/** The options that `attach` passes to the constructor, which then uses that memory instead of creating one. */
interface InternalOptions<T> extends SharedArrayOptions {
  readonly [EXISTING_MEMORY]?: SharedMemory<T>;
}

/**
 * A growable array of numbers or bigints that several threads share, protected by a lock. It is the counterpart of
 * Rust's `Mutex<Vec<T>>`.
 *
 * The items, the length and the lock are all stored in one growable `SharedArrayBuffer`. To share the array, post its
 * {@link SharedDynamicArray.buffer | buffer} to a worker, and call {@link SharedDynamicArray.attach | attach} there.
 *
 * This class does not implement {@link DynamicArray}. It offers only `len`, `get`, `set`, `push`, `append`, `pop`,
 * `toArray`, `toJSON` and iteration. Each of these takes the lock, and is one atomic step. For anything else, or to
 * make several steps atomic, call {@link SharedDynamicArray.lock | lock}. It hands your callback a full
 * {@link OrderedDynamicArray} of the shared items, which is valid until the callback returns.
 *
 * @example
 * ```ts
 * const results = new SharedDynamicArray(Float64Array, { maxLength: 1_000_000 });
 * // In a worker that has received results.buffer:
 * SharedDynamicArray.attach(Float64Array, results.buffer).append([3, 1, 2]);
 * // Back on the first thread:
 * results.lock((array) => array.sort());
 * results.toArray(); // => [1, 2, 3]
 * ```
 * @remarks A browser's main thread is not allowed to wait. There, a method throws a `TypeError` if another thread holds
 * the lock, so use {@link SharedDynamicArray.lockAsync | lockAsync} instead.
 *
 * A worker that is terminated while it holds the lock never releases the lock, and its last edit may be half done.
 * Other threads then wait until their `timeout`, and the methods that have no `timeout` option wait forever.
 *
 * A deep clone, such as the result of lodash's `cloneDeep`, is another handle on the same memory, and not a copy of the
 * items. For an independent copy, call `toArray()`, or call `clone()` on the array inside `lock`.
 * @category Engines
 */
export class SharedDynamicArray<T extends number | bigint> {
  private readonly memory: SharedMemory<T>;
  /** The array on which the single-step methods work. User code never receives it, so it is never closed. */
  private readonly items: LockedArray<T>;

  /**
   * Creates an empty shared array. Its memory grows by doubling, up to `maxLength` items. Until then, only address
   * space is reserved for the rest.
   *
   * @cost O(1).
   * @param Kind - The typed array class that gives the type of the items, such as `Float64Array`.
   * @param options - The required `maxLength`, and optionally an initial `capacity`.
   * @throws `TypeError` if shared memory is not available, for example on a page that is not cross-origin isolated.
   * @throws `TypeError` or `RangeError` if `Kind` or an option is not valid.
   * @throws {@link CapacityError} if `capacity` exceeds `maxLength`, if `maxLength` exceeds 2^31 - 1, or if the address
   * space cannot be reserved. On Node 20 and Bun, a buffer holds at most 4 GiB.
   */
  constructor(Kind: TypedArrayKind<T>, options: SharedArrayOptions) {
    checkOptions(CONSTRUCTOR, options);
    const { maxLength, capacity = 0, [EXISTING_MEMORY]: existing } = options as InternalOptions<T>;
    checkCount(CONSTRUCTOR, 'capacity', capacity);
    this.memory = existing ?? SharedMemory.create(CONSTRUCTOR, Kind as TypedKind<T>, maxLength);
    this.items = new LockedArray(this.memory);
    reserveFor(CONSTRUCTOR, asEngine(this.items), capacity, this.memory.format.maxLength);
  }

  /**
   * Opens an existing shared array, given its {@link SharedDynamicArray.buffer | buffer}. You usually call it in a
   * worker that has received the buffer in a message. Nothing is copied: both objects use the same items and the same
   * lock.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const original = new SharedDynamicArray(Int32Array, { maxLength: 100 });
   * const attached = SharedDynamicArray.attach(Int32Array, original.buffer);
   * attached.push(7);
   * original.get(0); // => 7
   * ```
   * @throws `TypeError` if `buffer` does not belong to a `SharedDynamicArray`, or if that array has another `Kind`.
   */
  static attach<T extends number | bigint>(Kind: TypedArrayKind<T>, buffer: SharedArrayBuffer): SharedDynamicArray<T> {
    const memory = SharedMemory.attach(Kind as TypedKind<T>, buffer as GrowableBuffer);
    const options: InternalOptions<T> = { maxLength: memory.format.maxLength, [EXISTING_MEMORY]: memory };
    return new SharedDynamicArray(Kind, options);
  }

  /**
   * The shared memory, which you post to a worker for {@link SharedDynamicArray.attach | attach}. It stays the same
   * buffer when the array grows. Its layout is private, so do not read or write it directly.
   */
  get buffer(): SharedArrayBuffer {
    return this.memory.buffer;
  }

  /**
   * Returns the number of items. Another thread may change that number as soon as the call returns.
   *
   * @cost O(1).
   */
  len(): number {
    return this.step('len', (items) => items.len());
  }

  /**
   * Returns the item at `index`.
   *
   * @cost O(1).
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  get(index: number): T {
    return this.step('get', (items) => items.get(index));
  }

  /**
   * Replaces the item at `index`. To compute the new item from the old item atomically, use
   * {@link SharedDynamicArray.lock | lock}.
   *
   * @cost O(1).
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  set(index: number, item: T): void {
    this.step('set', (items) => items.set(index, item));
  }

  /**
   * Adds one item at the back.
   *
   * @cost Amortised O(1).
   * @throws `TypeError` unless you pass exactly one item. To add several, use
   * {@link SharedDynamicArray.append | append}.
   * @throws {@link CapacityError} if the array already holds `maxLength` items.
   */
  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    this.step('push', (items) => items.push(item));
  }

  /**
   * Adds all of `items` at the back in one step, so no thread ever sees only some of them.
   *
   * @cost Amortised O(k) for k items.
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the array would exceed `maxLength`. No item is added in that case.
   */
  append(items: Iterable<T>): void {
    // Read the items before taking the lock, because an iterable may be slow.
    const batch = this.memory.format.batchOf('append', items, /* mayBorrow */ false);
    this.step('append', (array) => {
      const length = array.len();
      array[COMMIT]('append', length, length, length, batch);
    });
  }

  /**
   * Removes the last item and returns it. To pop without throwing, test `isEmpty()` and pop inside one call of
   * {@link SharedDynamicArray.lock | lock}.
   *
   * @cost O(1).
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    return this.step('pop', (items) => items.pop());
  }

  /**
   * Returns a copy of the items as a native array.
   *
   * @cost O(n).
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  toArray(): T[] {
    return this.step('toArray', (items) => items.toArray());
  }

  /**
   * Copies the items in one atomic step, and returns an iterator over that copy. Later edits do not affect the
   * iterator.
   *
   * @cost O(n) for the copy, and then O(1) for each item.
   */
  [Symbol.iterator](): ItemIterator<T> {
    const copy = this.step('values', (items) => this.memory.format.collect('values', items));
    return copy[Symbol.iterator]() as ItemIterator<T>;
  }

  /**
   * Returns a copy of the items as a native array, so that `JSON.stringify` writes a plain array.
   *
   * @cost O(n).
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Waits for the lock, calls `fn` while holding it, and returns the result of `fn`. No other thread can use the array
   * during the call.
   *
   * `fn` receives an {@link OrderedDynamicArray} that reads and edits the shared items directly. That array, its views
   * and its iterators throw {@link StaleViewError} once `fn` has returned. To keep the items for longer, call
   * `toArray()` or `clone()` on it.
   *
   * @cost O(1), plus the wait for the lock and the time that `fn` takes.
   * @example
   * ```ts
   * const counter = new SharedDynamicArray(Int32Array, { maxLength: 1 });
   * counter.push(0);
   * counter.lock((array) => array.set(0, array.get(0) + 1), { timeout: 1000 });
   * counter.get(0); // => 1
   * ```
   * @throws {@link LockTimeoutError} if the lock is still not available after `timeout` milliseconds.
   * @throws `TypeError` if `fn` returns a promise, or if a browser's main thread would have to wait.
   * @throws `TypeError` or `RangeError` if `fn` is not a function, or `timeout` is not a number of at least 0.
   * @remarks The lock is released even if `fn` throws. Locking the same array again inside `fn` does not deadlock.
   *
   * Shared memory cannot shrink. So `shrink` and `clear` on the array free no memory, and only lower what `cap()`
   * returns.
   */
  lock<R>(fn: (array: OrderedDynamicArray<T>) => R, options?: LockOptions): R {
    const timeout = checkedTimeout('lock', fn, options);
    return this.lend('lock', fn, acquire('lock', this.memory.header, timeout));
  }

  /**
   * Waits for the lock without blocking the thread, calls `fn` while holding it, and returns a promise of the result of
   * `fn`. Use it instead of {@link SharedDynamicArray.lock | lock} on a browser's main thread.
   *
   * `fn` receives an {@link OrderedDynamicArray} of the shared items, which is valid until `fn` returns. `fn` itself
   * must not be `async`.
   *
   * @cost O(1), plus the wait for the lock and the time that `fn` takes.
   * @example
   * ```ts
   * const samples = new SharedDynamicArray(Float64Array, { maxLength: 100 });
   * samples.append([0.5, 1.5]);
   * const largest: Promise<number> = samples.lockAsync((array) => array.max(), { timeout: 1000 });
   * ```
   * @throws {@link LockTimeoutError}, as a rejection, if the lock is still not available after `timeout` milliseconds.
   * @throws `TypeError` or `RangeError`, as a rejection, if `fn` returns a promise or an argument is not valid.
   * @remarks The calls from one thread get the lock in the order in which they were made. The exception is a call made
   * while this thread already holds the lock: that call runs immediately, ahead of the waiting calls. To make it wait
   * its turn, make it after the outer callback has returned.
   */
  async lockAsync<R>(fn: (array: OrderedDynamicArray<T>) => R, options?: LockOptions): Promise<R> {
    const timeout = checkedTimeout('lockAsync', fn, options);
    return whenAcquired(this.memory.header, timeout, (isTaken) => this.lend('lockAsync', fn, isTaken));
  }

  /**
   * Without `length`, code that expects an array-like would silently see no items. With it, that code reads index 0,
   * which throws. A getter must not wait, so this takes no lock.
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
  private step<R>(operation: string, fn: (items: LockedArray<T>) => R): R {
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
  private lend<R>(operation: string, fn: (array: OrderedDynamicArray<T>) => R, isTaken: boolean): R {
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
  if (typeof timeout !== 'number') failType(operation, 'timeout', timeout, 'a number');
  if (!(timeout >= 0)) throw new RangeError(`${operation}: timeout must be at least 0, not ${timeout}`);
  return timeout;
}
