import type { ItemFormat } from '../../base/item-format.js';
import { checkLimit } from '../../core/checks.js';
import { CapacityError } from '../../core/errors.js';
import { nextCapacity } from '../../core/growth.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { checkIterable } from '../../core/native-array.js';
import { asSource, LENGTH } from '../../core/protocol.js';
import { typedKindOf, type TypedKind, type TypedStorage } from '../../core/typed-array.js';
import { hasMethod } from '../../core/values.js';
import { plainItems } from '../../operations/ranges.js';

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

  constructor(
    readonly Kind: TypedKind<T>,
    readonly maxLength: number = MAX_TYPED_LENGTH,
  ) {
    this.zero = new Kind(1)[0];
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

  single(item: T): TypedStorage<T> {
    const batch = new this.Kind(1);
    batch[0] = item;
    return batch;
  }

  collect(operation: string, items: Iterable<T>): TypedStorage<T> {
    checkIterable(operation, items);
    const isPlain = Array.isArray(items) || typedKindOf(items) !== undefined;
    const plain = isPlain ? (items as T[]) : typedItemsOf(operation, items);
    if (plain !== undefined) return this.copy(operation, plain, plain.length);

    let batch = this.allocate(operation, 0);
    let length = 0;
    for (const item of items) {
      if (length === batch.length) {
        batch = this.copy(operation, batch, nextCapacity(operation, length, length + 1, this.maxLength));
      }
      batch[length++] = item;
    }
    return this.copy(operation, batch.subarray(0, length), length);
  }
}
