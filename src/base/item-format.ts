// An item format says how an engine stores items: as any values in native arrays, or as numbers in one kind of typed
// array. An edit first has the format convert the incoming items to a batch, and only then changes the array. So an
// item that a typed array rejects leaves the array unchanged.
import { LENGTH } from '../access/protocol.js';
import { collect } from '../core/collect.js';
import { MAX_LENGTH } from '../core/limits.js';
import { emptyArray, repeated, resized } from '../core/v8/native-array.js';
import { hasMethod } from '../core/values.js';
import type { Container } from '../interfaces/container.js';

/** Items that are already converted for an engine. Storing them runs no user code and cannot fail. */
export interface Batch<T> extends ArrayLike<T> {
  [index: number]: T;
}

/**
 * Creates the batches for an engine. `collect` and `allocate` return the kind of array that the engine uses as storage,
 * so the engine can keep the result. The other methods return whichever kind is cheapest to create.
 */
export interface ItemFormat<T> {
  /** The most items that an engine of this format can hold. */
  readonly maxLength: number;
  /** The default value for `extend` and `expand`, if the format has one. */
  readonly zero?: T;
  /** Returns a new batch with a copy of `items`. */
  collect(operation: string, items: Iterable<T>): Batch<T>;
  /** Returns a new batch of `length` slots, for the caller to fill. */
  allocate(operation: string, length: number): Batch<T>;
  /**
   * Returns a batch of `items`. With `mayBorrow`, the caller promises that no item will move and no user code will run
   * before the batch is stored. The batch may then be `items` itself.
   */
  batchOf(operation: string, items: Iterable<T>, mayBorrow: boolean): Batch<T>;
  /** Returns a batch of one item. */
  single(operation: string, item: T): Batch<T>;
  /** Returns a batch of `count` copies of `item`. */
  repeated(operation: string, item: T, count: number): Batch<T>;
}

/** Copies `items` into a new native array. For a slicekit array, `toArray` is much faster than iterating. */
export function collectItems<T>(operation: string, items: Iterable<T>): T[] {
  return !Array.isArray(items) && hasMethod(items, LENGTH)
    ? (items as Container<T>).toArray()
    : collect(operation, items);
}

/** The format of engines that store any JavaScript value, and so convert nothing. */
export const ANY_VALUE: ItemFormat<unknown> = {
  maxLength: MAX_LENGTH,
  collect: collectItems,
  allocate: (_, length) => resized(emptyArray(), length),
  batchOf: collectItems,
  single: (_, item) => [item],
  repeated: (_, item, count) => repeated(item, count),
};

/** Returns `0`, `''`, `0n` or `false`, to match the type of `sample`. For any other type it throws a `TypeError`. */
export function zeroLike<T>(operation: string, sample: T | undefined): T {
  const zero = ({ number: 0, string: '', bigint: 0n, boolean: false } as Record<string, unknown>)[typeof sample];
  if (zero === undefined) {
    throw new TypeError(`${operation}: no value for the new items; pass fill, or the zero option`);
  }
  return zero as T;
}
