import type { RandomAccessArray } from './array.js';

/**
 * Any native typed array whose items are `T`, such as `Float64Array` for `number` or `BigInt64Array` for `bigint`.
 *
 * @category Algorithms
 */
export interface TypedArray<T> extends ArrayBufferView, Iterable<T> {
  /** The item at an index. */
  [index: number]: T;
  /** The number of items. */
  readonly length: number;
}

/**
 * What the algorithms work on: one of our arrays or views, a native array, or a typed array.
 *
 * @category Algorithms
 */
export type Indexable<T> = RandomAccessArray<T> | T[] | TypedArray<T>;

/**
 * What the algorithms that only read work on: an {@link Indexable}, or a `readonly` native array.
 *
 * @category Algorithms
 */
export type ReadonlyIndexable<T> = Indexable<T> | readonly T[];

/**
 * The constructor of a typed array whose items are `T`, such as `Float64Array` for `number`.
 *
 * @category Engines
 */
export interface TypedArrayKind<T> {
  /** The size of an item. */
  readonly BYTES_PER_ELEMENT: number;
  /** What its arrays inherit from. */
  readonly prototype: TypedArray<T>;
}
