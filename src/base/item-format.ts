import { LENGTH } from '../access/protocol.js';
import { collect } from '../core/collect.js';
import { MAX_LENGTH } from '../core/limits.js';
import { emptyArray, repeated, resized } from '../core/v8/native-array.js';
import { hasMethod } from '../core/values.js';
import type { Container } from '../interfaces/container.js';

/** Items on their way into an engine. Storing them runs no user code and cannot fail. */
export interface Batch<T> extends ArrayLike<T> {
  [index: number]: T;
}

/**
 * How an engine holds items: as any value, or as one kind of typed array. Items go into a batch before the array
 * changes, so one that a typed array rejects changes nothing.
 */
export interface ItemFormat<T> {
  readonly maxLength: number;
  /** The value of a new item, where the format has one. */
  readonly zero?: T;
  // These two make the kind of array that the engine stores its items in.
  collect(operation: string, items: Iterable<T>): Batch<T>;
  allocate(operation: string, length: number): Batch<T>;
  // These three make whatever is cheapest.
  /** If it `mayBorrow`, nothing will move or run before the items are stored, so the batch may be `items` itself. */
  batchOf(operation: string, items: Iterable<T>, mayBorrow: boolean): Batch<T>;
  single(item: T): Batch<T>;
  repeated(operation: string, item: T, count: number): Batch<T>;
}

/** A fresh native array of `items`. Our own arrays copy their items much faster than they iterate them. */
export function collectItems<T>(operation: string, items: Iterable<T>): T[] {
  return !Array.isArray(items) && hasMethod(items, LENGTH)
    ? (items as Container<T>).toArray()
    : collect(operation, items);
}

export const ANY_VALUE: ItemFormat<unknown> = {
  maxLength: MAX_LENGTH,
  collect: collectItems,
  allocate: (_, length) => resized(emptyArray(), length),
  batchOf: collectItems,
  single: (item) => [item],
  repeated: (_, item, count) => repeated(item, count),
};

/** The zero of the type of `sample`. */
export function zeroLike<T>(operation: string, sample: T | undefined): T {
  const zero = ({ number: 0, string: '', bigint: 0n, boolean: false } as Record<string, unknown>)[typeof sample];
  if (zero === undefined)
    throw new TypeError(`${operation}: no value for the new items; pass fill, or the zero option`);
  return zero as T;
}
