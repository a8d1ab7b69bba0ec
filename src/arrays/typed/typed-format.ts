import { checkLimit } from '../../core/checks.js';
import { CapacityError } from '../../core/errors.js';
import { nextCapacity } from '../../core/growth.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import { checkIterable } from '../../core/native-array.js';
import { typedKindOf, typedRangeOf } from '../../core/typed-array.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import type { ItemFormat } from '../item-format.js';

/** The methods that the engines use, which every kind of typed array has. */
export interface TypedStorage<T> extends TypedArray<T> {
  set(items: ArrayLike<T>, offset?: number): void;
  subarray(begin: number, end: number): TypedStorage<T>;
  copyWithin(target: number, begin: number, end: number): unknown;
  fill(item: T): unknown;
}

export interface TypedKind<T> {
  readonly name: string;
  new (length: number): TypedStorage<T>;
}

/** Makes the storage and the batches of one kind of typed array. */
export class TypedFormat<T> implements ItemFormat<T> {
  readonly maxLength: number = MAX_TYPED_LENGTH;
  readonly zero: T;

  constructor(readonly Kind: TypedKind<T>) {
    this.zero = new Kind(1)[0];
  }

  allocate(operation: string, length: number): TypedStorage<T> {
    checkLimit(operation, length, MAX_TYPED_LENGTH);
    try {
      return new this.Kind(length);
    } catch (cause) {
      throw new CapacityError(`${operation}: could not allocate ${length} items of ${this.Kind.name}`, { cause });
    }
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
    const plain = isPlain ? (items as T[]) : typedRangeOf<T>(operation, items);
    if (plain !== undefined) return this.copy(operation, plain, plain.length);

    let batch = this.allocate(operation, 0);
    let length = 0;
    for (const item of items) {
      if (length === batch.length) {
        checkLimit(operation, length + 1, MAX_TYPED_LENGTH);
        batch = this.copy(operation, batch, nextCapacity(undefined, length, length + 1, MAX_TYPED_LENGTH));
      }
      batch[length++] = item;
    }
    return this.copy(operation, batch.subarray(0, length), length);
  }
}
