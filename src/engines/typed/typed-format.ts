import { asSource, LENGTH } from '../../access/protocol.js';
import { plainItems } from '../../access/ranges.js';
import type { Batch, ItemFormat } from '../../base/item-format.js';
import { checkLimit } from '../../core/checks.js';
import { checkIterable } from '../../core/collect.js';
import { CapacityError } from '../../core/errors.js';
import { nextCapacity } from '../../core/growth.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { typedKindOf, type TypedKind, type TypedStorage } from '../../core/typed-array.js';
import { MAX_SHORT, repeated } from '../../core/v8/native-array.js';
import { hasMethod } from '../../core/values.js';

/** Runs `allocate`, and turns its failure into a `CapacityError`. */
export function allocating<R>(operation: string, length: number, Kind: TypedKind<unknown>, allocate: () => R): R {
  try {
    return allocate();
  } catch (cause) {
    throw new CapacityError(`${operation}: could not allocate ${length} items of ${Kind.name}`, { cause });
  }
}

/** The items of one of our arrays as a typed array that shares their memory, if they lie in one. */
function typedItemsOf<T>(operation: string, items: Iterable<T>): TypedStorage<T> | undefined {
  const source = asSource(items);
  const plain = hasMethod(items, LENGTH) ? plainItems(source, source[LENGTH](operation)) : undefined;
  return Array.isArray(plain) ? undefined : (plain as TypedStorage<T> | undefined);
}

/** Makes the storage and the batches of one kind of typed array. */
export class TypedFormat<T> implements ItemFormat<T> {
  readonly zero: T;
  /** The storage of an array with no capacity. It is never handed out. */
  readonly empty: TypedStorage<T>;
  private readonly isBig: boolean;

  /**
   * A typed array takes far longer to make than a few items do to store. So if it `takesAnyBatch`, a batch may be a short
   * native array of plain numbers, or the caller's typed array. A user's `replaceItems` must get converted items.
   */
  constructor(
    readonly Kind: TypedKind<T>,
    readonly takesAnyBatch: boolean,
    readonly maxLength: number = MAX_TYPED_LENGTH,
  ) {
    this.zero = new Kind(1)[0];
    this.empty = new Kind(0);
    this.isBig = typeof this.zero === 'bigint';
  }

  allocate(operation: string, length: number): TypedStorage<T> {
    checkLimit(operation, length, this.maxLength);
    return allocating(operation, length, this.Kind, () => new this.Kind(length));
  }

  /** A copy of `items` with room for `length`. */
  copy(operation: string, items: ArrayLike<T>, length: number): TypedStorage<T> {
    const storage = this.allocate(operation, length);
    storage.set(items);
    return storage;
  }

  batchOf(operation: string, items: Iterable<T>, mayBorrow: boolean): Batch<T> {
    if (!this.takesAnyBatch) return this.collect(operation, items);
    const kind = typedKindOf(items);
    const length = kind !== undefined || Array.isArray(items) ? (items as T[]).length : 0;
    if (length === 0) return this.collect(operation, items);
    if (kind !== undefined && mayBorrow && (kind[0] === 'B') === this.isBig) return items as T[];
    if (length > MAX_SHORT) return this.collect(operation, items);
    const batch = new Array<T>(length);
    for (let i = 0; i < length; i++) {
      const item = (items as T[])[i];
      if (!this.isPlain(item)) return this.collect(operation, items);
      batch[i] = item;
    }
    return batch;
  }

  single(item: T): Batch<T> {
    return this.isPlain(item) ? [item] : this.Kind.of(item);
  }

  repeated(operation: string, item: T, count: number): Batch<T> {
    if (count <= MAX_SHORT && this.isPlain(item)) return repeated(item, count);
    const batch = this.allocate(operation, count);
    batch.fill(item);
    return batch;
  }

  collect(operation: string, items: Iterable<T>): TypedStorage<T> {
    checkIterable(operation, items);
    const isPlain = Array.isArray(items) || typedKindOf(items) !== undefined;
    const plain = isPlain ? (items as T[]) : typedItemsOf(operation, items);
    if (plain !== undefined) return this.copy(operation, plain, plain.length);

    let batch = this.empty;
    let length = 0;
    for (const item of items) {
      if (length === batch.length) {
        batch = this.copy(operation, batch, nextCapacity(operation, length, length + 1, this.maxLength));
      }
      batch[length++] = item;
    }
    return this.copy(operation, batch.subarray(0, length), length);
  }

  /** Whether `item` may wait in a native array: converting it runs no user code and cannot fail. */
  private isPlain(item: T): boolean {
    return this.takesAnyBatch && (this.isBig ? typeof item === 'bigint' : typeof item === 'number');
  }
}
