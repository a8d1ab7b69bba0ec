import { checkLimit, failKind } from '../../core/checks.js';
import { StaleViewError } from '../../core/errors.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { naturalOrder } from '../../core/order.js';
import { TYPED_RANGE, typedKindOf } from '../../core/typed-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { AbstractDynamicArray } from '../abstract-dynamic-array.js';
import { withDynamicOrder } from '../ordered.js';
import { nextRevision } from '../revision.js';
import type { TypedFormat, TypedStorage } from './typed-format.js';

const OrderedBase: typeof AbstractDynamicArray = /* @__PURE__ */ withDynamicOrder(AbstractDynamicArray);

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must have the type parameters of the class
export interface TypedDynamicArray<T, View> extends OrderedDynamicArray<T> {
  /** {@inheritDoc OrderedArray.slice} */
  slice(begin?: number, end?: number): OrderedArray<T>;
}

/** What the eleven typed engines share. `View` is the kind of typed array that holds the items. */
export abstract class TypedDynamicArray<T, View> extends OrderedBase<T> {
  /**
   * The items, then spare slots. `size <= storage.length`, unless the caller has detached or shrunk the buffer.
   *
   * @internal
   */
  protected storage: TypedStorage<T>;
  /** @internal */
  protected size: number = 0;
  /** @internal */
  protected revision: number = 0;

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
    this.storage = this.itemFormat().allocate('constructor', 0);
    this.initialize(items);
  }

  /** @internal */
  protected abstract override itemFormat(): TypedFormat<T>;

  /** @internal */
  protected get order(): Comparator<T> {
    return naturalOrder;
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.storage.length;
  }

  /**
   * Returns the items as a typed array that shares their memory. It is valid until the next reallocation, and its
   * `buffer` may be longer than it is. O(1).
   *
   * @throws {@link StaleViewError} if the buffer was detached or shrunk.
   * @example
   * ```ts
   * const bytes = Uint8DynamicArray.of(104, 105);
   * new TextDecoder().decode(bytes.view()); // => 'hi'
   * ```
   */
  view(): View {
    return this[TYPED_RANGE]('view') as View;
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
    const items = this[TYPED_RANGE]('take');
    this.clear();
    return items as View;
  }

  /** Removes all items and lets go of the buffer, even one that was detached or shrunk. O(1). */
  override clear(): void {
    this.size = 0;
    this.reallocate(0);
  }

  /** @internal */
  [TYPED_RANGE](operation: string, begin: number = 0, end: number = this.size): TypedArray<T> {
    this.checkedLength(operation);
    // A detached buffer refuses even an empty range.
    if (this.storage.length === 0) return this.itemFormat().allocate(operation, 0);
    return this.storage.subarray(begin, end);
  }

  /**
   * Makes `storage` the items of this empty array.
   *
   * @internal
   */
  protected adoptStorage(storage: TypedStorage<T>): this {
    const kind = this.itemFormat().Kind.name;
    if (typedKindOf(storage) !== kind) failKind('adopt', 'storage', storage, `a typed array of the kind ${kind}`);
    checkLimit('adopt', storage.length, MAX_TYPED_LENGTH);
    this.adoptBatch(storage);
    return this;
  }

  /** @internal */
  protected override adoptBatch(batch: TypedStorage<T>): void {
    this.storage = batch;
    this.size = batch.length;
  }

  /** @internal */
  protected override checkedLength(operation: string): number {
    void this.revision;
    if (this.storage.length < this.size) this.failStale(operation);
    return this.size;
  }

  private failStale(operation: string): never {
    throw new StaleViewError(
      `${operation}: the buffer was detached or shrunk, and holds ${this.storage.length} of the ${this.size} items`,
    );
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const { storage, size } = this;
    const newEnd = begin + items.length;
    if (newEnd !== end && end < size) storage.copyWithin(newEnd, end, size);
    if (items.length > 0) storage.set(items, begin);
    this.size = size + newEnd - end;
    this.revision = nextRevision(this.revision);
  }

  protected reallocate(capacity: number): void {
    this.storage = this.itemFormat().copy('reallocate', this[TYPED_RANGE]('reallocate'), capacity);
  }
}
