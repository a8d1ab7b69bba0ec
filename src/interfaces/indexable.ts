import type { RandomAccessArray } from './array.js';

/**
 * Any native typed array whose items have the type `T`, such as `Float64Array` for `number` or `BigInt64Array` for
 * `bigint`.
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
 * The arrays that slicekit's functions, such as {@link shuffle} and {@link sortBy}, accept: a slicekit array or view, a
 * native array, or a typed array.
 *
 * @category Algorithms
 */
export type Indexable<T> = RandomAccessArray<T> | T[] | TypedArray<T>;

/**
 * An array that a function reads but does not change: an {@link Indexable}, or a `readonly` native array.
 *
 * @category Algorithms
 */
export type ReadonlyIndexable<T> = Indexable<T> | readonly T[];

/**
 * The constructor of a typed array whose items have the type `T`, such as `Float64Array` for `number`.
 *
 * @category Engines
 */
export interface TypedArrayKind<T> {
  /** The size of one item, in bytes. */
  readonly BYTES_PER_ELEMENT: number;
  /** The prototype of the typed arrays that this constructor creates. */
  readonly prototype: TypedArray<T>;
}
