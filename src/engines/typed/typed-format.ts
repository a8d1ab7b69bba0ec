// Allocates the storage of the typed engines and of the shared array, and prepares the batches that are inserted there.
// Converting an item for a typed array can throw or run user code, so any such conversion is done while the batch is
// made, before the engine changes. `ItemFormat` in `base/item-format.ts` describes the methods.
import { asSource, LENGTH } from '../../access/protocol.js';
import { plainItems } from '../../access/ranges.js';
import type { Batch, ItemFormat } from '../../base/item-format.js';
import { checkLimit } from '../../core/checks.js';
import { checkIterable } from '../../core/collect.js';
import { CapacityError } from '../../core/errors.js';
import { nextCapacity } from '../../core/growth.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { typedKindOf, type TypedKind, type TypedStorage } from '../../core/typed-array.js';
import { perLane, typedLane } from '../../core/v8/lanes.js';
import { MAX_SHORT, repeated } from '../../core/v8/native-array.js';
import { describe, hasMethod } from '../../core/values.js';

/** Runs `allocate`, and turns its failure into a `CapacityError`. */
export function allocating<R>(operation: string, length: number, Kind: TypedKind<unknown>, allocate: () => R): R {
  try {
    return allocate();
  } catch (cause) {
    throw new CapacityError(`${operation}: could not allocate ${length} items of ${Kind.name}`, { cause });
  }
}

/** If `items` is a slicekit array that is stored in one typed array, returns its items without copying them. */
function typedItemsOf<T>(operation: string, items: Iterable<T>): TypedStorage<T> | undefined {
  const source = asSource(items);
  const plain = hasMethod(items, LENGTH) ? plainItems(source, source[LENGTH](operation)) : undefined;
  return Array.isArray(plain) ? undefined : (plain as TypedStorage<T> | undefined);
}

/** Throws if `item` is an array that converts to NaN, such as `[1, 2]`, which a typed array would store as 0 or NaN. */
function refuseList(operation: string, item: unknown): void {
  const isList = typeof item === 'object' && (Array.isArray(item) || typedKindOf(item) !== undefined);
  if (isList && Number.isNaN(Number(item))) {
    throw new TypeError(
      `${operation}: an item must be a number, not an array; to add an array's items, pass it to append`,
    );
  }
}

/** Fills `batch` from a caller's native array. It reads each item only once, because a getter may supply the item. */
const convertInto = perLane(function <T>(operation: string, batch: Batch<T>, items: readonly T[]): void {
  for (let i = 0; i < batch.length; i++) {
    const item = items[i];
    if (typeof item === 'object') refuseList(operation, item);
    batch[i] = item;
  }
});

/** Throws if a character of `text` is not a number. The caller probably wants the bytes of the text. */
function refuseText(operation: string, text: string): void {
  for (const character of text) {
    if (Number.isNaN(Number(character))) {
      throw new TypeError(
        `${operation}: ${describe(character)} is not a number; to store text, encode it with TextEncoder`,
      );
    }
  }
}

/** Makes the storage and the batches of one kind of typed array. */
export class TypedFormat<T> implements ItemFormat<T> {
  readonly zero: T;
  /** The storage of an array with no capacity. It is never handed out. */
  readonly empty: TypedStorage<T>;
  private readonly holdsBigInts: boolean;
  private readonly lane: number;

  /**
   * @param allowsUnconverted - Whether a batch may also be a short native array of primitives, or the caller's own
   * typed array. That is faster, because creating a typed array takes far longer than storing a few items. It is false
   * for a user's subclass, whose `replaceItems` must receive items that are already converted.
   */
  constructor(
    readonly Kind: TypedKind<T>,
    readonly allowsUnconverted: boolean,
    readonly maxLength: number = MAX_TYPED_LENGTH,
  ) {
    this.zero = new Kind(1)[0];
    this.empty = new Kind(0);
    this.holdsBigInts = typeof this.zero === 'bigint';
    this.lane = typedLane(Kind.name);
  }

  allocate(operation: string, length: number): TypedStorage<T> {
    checkLimit(operation, length, this.maxLength);
    return allocating(operation, length, this.Kind, () => new this.Kind(length));
  }

  /** Returns a typed array of `length` slots that starts with a copy of `items`. */
  copy(operation: string, items: ArrayLike<T>, length: number): TypedStorage<T> {
    const storage = this.allocate(operation, length);
    storage.set(items);
    return storage;
  }

  /**
   * Returns the cheapest valid batch: `items` itself, a short native array, or else a converted copy from `collect`.
   */
  batchOf(operation: string, items: Iterable<T>, mayBorrow: boolean): Batch<T> {
    if (!this.allowsUnconverted) return this.collect(operation, items);
    const kind = typedKindOf(items);
    const length = kind !== undefined || Array.isArray(items) ? (items as T[]).length : 0;
    // `items` is empty, or is an iterable whose length is not known.
    if (length === 0) return this.collect(operation, items);
    // Only the names of the two bigint kinds start with 'B'. Copying between bigints and numbers would throw.
    if (kind !== undefined && mayBorrow && (kind[0] === 'B') === this.holdsBigInts) return items as T[];
    if (length > MAX_SHORT) return this.collect(operation, items);
    const batch = new Array<T>(length);
    for (let i = 0; i < length; i++) {
      const item = (items as T[])[i];
      if (!this.canConvertLater(item)) return this.collect(operation, items);
      batch[i] = item;
    }
    return batch;
  }

  single(operation: string, item: T): Batch<T> {
    if (this.canConvertLater(item)) return [item];
    refuseList(operation, item);
    return this.Kind.of(item);
  }

  repeated(operation: string, item: T, count: number): Batch<T> {
    if (count <= MAX_SHORT && this.canConvertLater(item)) return repeated(item, count);
    refuseList(operation, item);
    const batch = this.allocate(operation, count);
    batch.fill(item);
    return batch;
  }

  /** Copies `items` into a typed array of exactly their length, which converts each item. */
  collect(operation: string, items: Iterable<T>): TypedStorage<T> {
    checkIterable(operation, items);
    if (typeof items === 'string') refuseText(operation, items);
    if (Array.isArray(items)) {
      const converted = this.allocate(operation, items.length);
      convertInto[this.lane](operation, converted, items);
      return converted;
    }
    const plain = typedKindOf(items) === undefined ? typedItemsOf(operation, items) : (items as T[]);
    if (plain !== undefined) return this.copy(operation, plain, plain.length);

    // The number of items is not known, so grow a buffer while iterating, and trim it at the end.
    let batch = this.empty;
    let length = 0;
    for (const item of items) {
      if (length === batch.length) {
        batch = this.copy(operation, batch, nextCapacity(operation, length, length + 1, this.maxLength));
      }
      refuseList(operation, item);
      batch[length++] = item;
    }
    return this.copy(operation, batch.subarray(0, length), length);
  }

  /** Whether a batch may hold `item` unconverted, because converting it runs no user code and cannot fail. */
  private canConvertLater(item: T): boolean {
    return this.allowsUnconverted && (this.holdsBigInts ? typeof item === 'bigint' : typeof item === 'number');
  }
}
