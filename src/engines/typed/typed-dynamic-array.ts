import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, FORMAT } from '../../base/edits.js';
import { isStock } from '../../base/specialize.js';
import { checkLimit, failKind } from '../../core/checks.js';
import { StaleViewError } from '../../core/errors.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { NO_ITEMS } from '../../core/native-array.js';
import { LENGTH, RUN, runOf, type Run } from '../../core/protocol.js';
import { isReadonly } from '../../core/revision.js';
import { checkAttached, plainTyped, typedKindOf, typedRange, type TypedStorage } from '../../core/typed-array.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import type { TypedFormat } from './typed-format.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must have the type parameters of the class
export interface TypedDynamicArray<T, View> extends OrderedDynamicArray<T> {
  /** {@inheritDoc OrderedArray.slice} */
  slice(begin?: number, end?: number): OrderedArray<T>;
}

/**
 * What the eleven typed engines share. `View` is the kind of typed array that holds the items.
 *
 * The fields are private, so that a user's subclass cannot reuse their names. The eleven reach them as `this['size']`.
 */
export abstract class TypedDynamicArray<T, View> extends AbstractDynamicArray<T> {
  /** The items, then spare slots. `size <= storage.length`, unless the caller has detached or shrunk the buffer. */
  private storage: TypedStorage<T>;
  private size: number = 0;
  private revision: number = 0;

  /**
   * Creates an array with a copy of `items`, converted as the typed array converts them. O(n).
   *
   * @throws `TypeError` if `items` is not iterable (for room, use the `capacity` option), or the typed array rejects an
   * item.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past 2^31 - 1 items, or if the memory cannot be allocated.
   */
  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.storage = this[FORMAT]().allocate('constructor', 0);
    this.initialize(items);
  }

  /** @internal */
  abstract override [FORMAT](): TypedFormat<T>;

  /**
   * Returns the items as a plain typed array that shares their memory. It shows slots, so an edit that moves the items
   * shifts what it shows. It is valid until the next reallocation, and its `buffer` may be longer than it is. O(1).
   *
   * @throws {@link StaleViewError} if the buffer was detached or shrunk.
   * @example
   * ```ts
   * const bytes = Uint8DynamicArray.of(104, 105);
   * new TextDecoder().decode(bytes.view()); // => 'hi'
   * ```
   */
  view(): View {
    return itemsOf('view', this) as View;
  }

  /**
   * Hands over the items as a typed array, without copying, and leaves this array empty with no capacity. The result's
   * `buffer` includes the spare capacity, unless `shrink()` came first. O(1).
   *
   * @throws {@link StaleViewError} if the buffer was detached or shrunk.
   * @example
   * ```ts
   * const samples = Float64DynamicArray.of(0.5, 1.5);
   * const taken = samples.take();
   * structuredClone(taken, { transfer: [taken.buffer] }).length; // => 2
   * samples.len(); // => 0
   * ```
   */
  take(): View {
    const items = itemsOf('take', this);
    this.clear();
    return items as View;
  }

  /** Removes all items and lets go of the buffer, even one that was detached or shrunk. O(1). */
  override clear(): void {
    if (isReadonly(this)) return;
    this.size = 0;
    this.reallocate(0);
  }

  /** Releases the spare memory, so that the buffer holds only the items, even if it was adopted. O(n). */
  override shrink(): void {
    const length = this[LENGTH]('shrink');
    const { storage } = this;
    if (storage.length > length || storage.buffer.byteLength > storage.byteLength) this.reallocate(length);
  }

  /** @internal */
  override [ADOPT](batch: TypedStorage<T>): void {
    this.storage = batch;
    this.size = batch.length;
  }

  /** @internal */
  override [RUN](): Run<T> | undefined {
    return isStock(this) && !isReadonly(this) ? runOf(this.storage, 0, 0, this.size) : undefined;
  }

  protected reallocate(capacity: number): void {
    this.storage = this[FORMAT]().copy(
      'reallocate',
      this.size === 0 ? NO_ITEMS : typedRange(this.storage, 0, this.size),
      capacity,
    );
  }
}

/** The items, as a view of their own on the storage. */
function itemsOf<T>(operation: string, array: TypedDynamicArray<T, unknown>): TypedStorage<T> {
  const length = array[LENGTH](operation);
  const storage = array['storage'];
  // A detached buffer refuses even an empty range.
  return storage.length === 0 ? array[FORMAT]().allocate(operation, 0) : storage.subarray(0, length);
}

/** Makes the caller's `storage` the items of the empty `array`. */
export function adopted<T, A extends TypedDynamicArray<T, unknown>>(array: A, storage: TypedArray<T>): A {
  const kind = array[FORMAT]().Kind.name;
  if (typedKindOf(storage) !== kind) failKind('adopt', 'storage', storage, `a typed array of the kind ${kind}`);
  checkAttached(storage);
  checkLimit('adopt', storage.length, MAX_TYPED_LENGTH);
  array[ADOPT](plainTyped(storage, kind));
  return array;
}

export function failDetached(operation: string, held: number, size: number): never {
  throw new StaleViewError(`${operation}: the buffer was detached or shrunk, and holds ${held} of the ${size} items`);
}
