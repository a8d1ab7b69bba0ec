import { LENGTH, RUN, runOf, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, CHECK_NOT_FROZEN, FORMAT, INSERT, REMOVE, REPLACE } from '../../base/edits.js';
import { OrderedMethods, SortedEdits, SORT_ROUTES } from '../../base/ordered.js';
import { hasBuiltInAccess } from '../../base/overrides.js';
import { mixIn } from '../../base/specialize.js';
import { checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { StaleViewError } from '../../core/errors.js';
import { isVueReadonly, REPORT_EDIT, TRACK_READ, VueSignal } from '../../core/interop/vue.js';
import { typedRange, type TypedStorage } from '../../core/typed-array.js';
import { MAX_SHORT, NO_ITEMS } from '../../core/v8/native-array.js';
import { isNumeric } from '../../core/values.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import type { SortRoutes } from '../../sort/sort-source.js';
import { NUMBER_ROUTES } from '../../sort/sort-numbers.js';
import { convertedItem } from './conversion.js';
import type { TypedFormat } from './typed-format.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must have the type parameters of the class
export interface TypedDynamicArray<T, View> extends OrderedDynamicArray<T> {
  /** {@inheritDoc OrderedArray.slice} */
  slice(begin?: number, end?: number): OrderedArray<T>;
  /** @internal */
  [FORMAT](): TypedFormat<T>;
}

/**
 * The base class of the eleven typed engines, such as {@link Float64DynamicArray}. `T` is the type of an item, and
 * `View` is the kind of typed array that stores the items.
 */
export class TypedDynamicArray<T, View> extends AbstractDynamicArray<T> {
  /** The items, then spare slots. `size <= storage.length`, unless other code has detached or shrunk the buffer. */
  private storage: TypedStorage<T>;
  private size: number = 0;
  /** The field of the `VueSignal` mixin, whose methods are declared below. */
  private revision: number = 0;
  /** @internal */
  declare [TRACK_READ]: () => void;
  /** @internal */
  declare [REPORT_EDIT]: () => void;

  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.storage = this[FORMAT]().empty;
    this.initialize(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.storage.length;
  }

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size >= this.storage.length || !isNumeric(item) || isVueReadonly(this)) return this[INSERT]('push', size, item);
    this.storage[size] = item;
    this.size = size + 1;
  }

  // The usual batch is a typed array of the engine's own kind that fits in the spare capacity. That case is handled
  // here because the build copies this method for each engine, so V8 sees only one kind of typed array in each copy.
  override append(items: Iterable<T>): void {
    const { storage, size } = this;
    const typed = items as TypedStorage<T>;
    const isOwnKind = ArrayBuffer.isView(items) && typed[Symbol.toStringTag] === storage[Symbol.toStringTag];
    const count = isOwnKind ? typed.length : 0;
    if (count > 0 && size + count <= storage.length && this[FORMAT]().allowsUnconverted && !isVueReadonly(this)) {
      storage.set(typed, size);
      this.size = size + count;
    } else {
      this[REPLACE]('append', this[LENGTH]('append'), size, size, items);
    }
  }

  override pop(): T {
    const size = this[LENGTH]('pop');
    checkNotEmpty('pop', size);
    const last = size - 1;
    this.size = last;
    return this.storage[last];
  }

  /**
   * Returns the items as a plain typed array, without copying them. Use it to pass the items to an API that takes a
   * typed array. The result shares this array's memory, so a write through either is visible in both.
   *
   * The result covers a fixed range of that memory, and does not follow later edits. Its length stays the same after a
   * `push`, and after an `insert` or a `remove` it shows whichever items are then at its indices. Once this array
   * reallocates (for example when it grows past its capacity), the result keeps the old memory and is no longer
   * connected. So call `view()` again after any change of the length or the capacity.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const bytes = Uint8DynamicArray.of(104, 105);
   * new TextDecoder().decode(bytes.view()); // => 'hi'
   * bytes.view()[0] = 72;
   * bytes.get(0); // => 72
   * ```
   * @throws {@link StaleViewError} if other code has detached or shrunk the buffer.
   * @remarks The result's `buffer` may be larger than the items, because it includes the spare capacity.
   */
  view(): View {
    return itemsOf('view', this, this.storage) as View;
  }

  /**
   * Returns the items as a plain typed array, without copying them, and leaves this array empty with no capacity. This
   * array no longer uses that memory, so you can keep the result or transfer it to a worker.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const samples = Float64DynamicArray.of(0.5, 1.5);
   * const taken = samples.take();
   * structuredClone(taken, { transfer: [taken.buffer] }).length; // => 2
   * samples.len(); // => 0
   * ```
   * @throws {@link StaleViewError} if other code has detached or shrunk the buffer.
   * @remarks The result's `buffer` includes the spare capacity. For a buffer of exactly the items, call `shrink()`
   * first.
   */
  take(): View {
    const items = itemsOf('take', this, this.storage);
    this.clear();
    return items as View;
  }

  /**
   * Removes all items and releases the buffer. It works even if other code has detached or shrunk the buffer, and makes
   * the array usable again.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const samples = Float64DynamicArray.of(0.5, 1.5);
   * samples.clear();
   * samples.cap(); // => 0
   * ```
   */
  override clear(): void {
    if (isVueReadonly(this)) return;
    this.size = 0;
    this.reallocate(0);
  }

  /**
   * Releases the spare memory, so that the buffer holds exactly the items. If the array was adopted from a part of a
   * larger buffer, the items are copied to a buffer of their own.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const bytes = new Uint8DynamicArray([1, 2], { capacity: 100 });
   * bytes.shrink();
   * bytes.view().buffer.byteLength; // => 2
   * ```
   * @throws {@link StaleViewError} if other code has detached or shrunk the buffer.
   */
  override shrink(): void {
    const length = this[LENGTH]('shrink');
    const { storage } = this;
    if (storage.length > length || storage.buffer.byteLength > storage.byteLength) this.reallocate(length);
  }

  /** @internal */
  override [LENGTH](operation: string): number {
    this[TRACK_READ]();
    const size = this.size;
    if (this.storage.length < size) failDetached(operation, this.storage.length, size);
    return size;
  }

  /** @internal */
  override [REMOVE](operation: string, begin: number, end: number): void {
    // On a frozen array, `replaceItems` would move the items and only then fail to store the length.
    if (!isVueReadonly(this)) this[CHECK_NOT_FROZEN](operation);
    this.replaceItems(begin, end, NO_ITEMS);
  }

  /** @internal */
  get [SORT_ROUTES](): SortRoutes {
    return NUMBER_ROUTES;
  }

  /** @internal */
  override [ADOPT](batch: TypedStorage<T>): void {
    this.storage = batch;
    this.size = batch.length;
  }

  /** @internal */
  override [RUN](): Run<T> | undefined {
    return hasBuiltInAccess(this) && !isVueReadonly(this) ? runOf(this.storage, 0, 0, this.size) : undefined;
  }

  protected readItem(index: number): T {
    return this.storage[index];
  }

  protected writeItem(index: number, item: T): void {
    if (!isNumeric(item)) item = convertedItem(this, item);
    if (!isVueReadonly(this)) this.storage[index] = item;
    this[REPORT_EDIT]();
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const { storage, size } = this;
    if (isVueReadonly(this)) return;
    if (end < size && end - begin !== items.length) storage.copyWithin(begin + items.length, end, size);
    if (Array.isArray(items)) {
      for (let i = 0; i < items.length; i++) storage[begin + i] = items[i];
    } else if (items.length > 0) {
      storage.set(items, begin);
    }
    this.size = size + items.length - (end - begin);
    this[REPORT_EDIT]();
  }

  protected reallocate(capacity: number): void {
    const { storage, size } = this;
    const format = this[FORMAT]();
    // For short storage, creating a subarray of just the items costs more than copying the spare slots too.
    const copiesSpareSlots = storage.length <= Math.min(capacity, MAX_SHORT);
    if (capacity === 0) this.storage = format.empty;
    else if (size === 0) this.storage = format.allocate('reallocate', capacity);
    else this.storage = format.copy('reallocate', copiesSpareSlots ? storage : typedRange(storage, 0, size), capacity);
  }
}

mixIn(TypedDynamicArray, OrderedMethods, SortedEdits, VueSignal);

/** Returns the items as a separate typed array object that shares the memory of `storage`. */
function itemsOf<T>(
  operation: string,
  array: TypedDynamicArray<T, unknown>,
  storage: TypedStorage<T>,
): TypedStorage<T> {
  const length = array[LENGTH](operation);
  // A detached buffer refuses even an empty range.
  return storage.length === 0 ? array[FORMAT]().allocate(operation, 0) : storage.subarray(0, length);
}

function failDetached(operation: string, held: number, size: number): never {
  throw new StaleViewError(`${operation}: the buffer was detached or shrunk, and holds ${held} of the ${size} items`);
}
