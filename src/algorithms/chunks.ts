import { LENGTH, type ReadableSource } from '../access/protocol.js';
import { publicSource } from '../access/sources.js';
import { ClosingIterator } from '../core/base-iterator.js';
import { checkCount } from '../core/checks.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { ItemIterator } from '../interfaces/container.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { asArray } from './as-array.js';

/** Yields views of up to `size` items, whose starts are `step` apart, while at least `minSize` items remain. */
class ViewIterator<T> extends ClosingIterator<ReadonlyRandomAccessArray<T>> {
  private readonly source: ReadableSource<T>;
  /** Where the next view begins. */
  private begin: number = 0;

  constructor(
    private readonly operation: string,
    private readonly array: ReadonlyRandomAccessArray<T>,
    private readonly size: number,
    private readonly step: number,
    private readonly minSize: number,
  ) {
    super();
    this.source = publicSource(array);
  }

  next(): IteratorResult<ReadonlyRandomAccessArray<T>, undefined> {
    const { array, begin } = this;
    const length = this.isDone ? 0 : this.source[LENGTH](this.operation);
    this.isDone ||= begin + this.minSize > length;
    const done = this.isDone;
    const value = done ? undefined : array.slice(begin, Math.min(begin + this.size, length));
    this.begin = begin + this.step;
    return { value, done } as IteratorResult<ReadonlyRandomAccessArray<T>, undefined>;
  }
}

/**
 * Splits an array into consecutive chunks of `size` items, and returns a lazy iterator over the chunks. Each chunk is a
 * view: it shares the array's items instead of copying them, so a write to either shows in both.
 *
 * The last chunk may be shorter, and an empty array has no chunks.
 *
 * @cost O(1) per step.
 * @throws `RangeError` unless `size` is a positive integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * Array.from(chunks([1, 2, 3, 4, 5], 2), (chunk) => chunk.toArray()); // => [[1, 2], [3, 4], [5]]
 * ```
 * @category Algorithms
 */
export function chunks<T>(items: Indexable<T>, size: number): ItemIterator<RandomAccessArray<T>>;
/**
 * Splits a read-only array, such as the result of {@link wrapReadonly}, into read-only views of `size` items.
 *
 * @cost O(1) per step.
 */
export function chunks<T>(
  items: ReadonlyRandomAccessArray<T>,
  size: number,
): ItemIterator<ReadonlyRandomAccessArray<T>>;
/**
 * Splits a sorted container or a `readonly` native array into chunks. The views are typed as read-only.
 *
 * @cost O(1) per step.
 */
export function chunks<T>(
  items: readonly T[] | ReadonlyRandomAccess<T>,
  size: number,
): ItemIterator<ReadonlyRandomAccess<T>>;
export function chunks<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  size: number,
): ItemIterator<ReadonlyRandomAccess<T>> {
  checkCount('chunks', 'size', size, 1);
  return new ViewIterator('chunks', asArray('chunks', items), size, /* step */ size, /* minSize */ 1);
}

/**
 * Returns a lazy iterator over the sliding windows of an array: the `size` items from index 0, then from index 1, and
 * so on. Each window is a view: it shares the array's items instead of copying them, so a write to either shows in
 * both.
 *
 * An array with fewer than `size` items has no windows.
 *
 * @cost O(1) per step.
 * @throws `RangeError` unless `size` is a positive integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * Array.from(windows([1, 4, 9], 2), (pair) => pair.back() - pair.front()); // => [3, 5]
 * ```
 * @category Algorithms
 */
export function windows<T>(items: Indexable<T>, size: number): ItemIterator<RandomAccessArray<T>>;
/**
 * Iterates over the sliding windows of a read-only array, such as the result of {@link wrapReadonly}.
 *
 * @cost O(1) per step.
 */
export function windows<T>(
  items: ReadonlyRandomAccessArray<T>,
  size: number,
): ItemIterator<ReadonlyRandomAccessArray<T>>;
/**
 * Iterates over the windows of a sorted container or a `readonly` native array. The views are typed as read-only.
 *
 * @cost O(1) per step.
 */
export function windows<T>(
  items: readonly T[] | ReadonlyRandomAccess<T>,
  size: number,
): ItemIterator<ReadonlyRandomAccess<T>>;
export function windows<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  size: number,
): ItemIterator<ReadonlyRandomAccess<T>> {
  checkCount('windows', 'size', size, 1);
  return new ViewIterator('windows', asArray('windows', items), size, /* step */ 1, /* minSize */ size);
}
