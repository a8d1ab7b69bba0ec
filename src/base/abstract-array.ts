// The writable array class and its view are in one file, because each of them refers to the other.
import { asSource, LENGTH, type Source } from '../access/protocol.js';
import { fillRange, reverseRange } from '../access/ranges.js';
import { checkIndex, checkNotEmpty, checkRange } from '../core/checks.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Container } from '../interfaces/container.js';
import { AbstractReadonlyArray } from './abstract-readonly-array.js';
import { mixIn } from './specialize.js';
import { OPEN_VIEW, ViewMethods } from './view-methods.js';

/**
 * The base class for writing your own array whose items can be replaced, but not added or removed, such as a column of
 * a matrix. You implement `len`, `readItem` and `writeItem`. This class builds the rest of {@link RandomAccessArray} on
 * them, including views, with the same checks, errors, iteration, printing and JSON as slicekit's own arrays. Its
 * constructor takes no arguments.
 *
 * Functions such as {@link sort} and {@link shuffle} then work on your array in place.
 *
 * @example
 * ```ts
 * class BigEndianWords extends AbstractArray<number> {
 *   constructor(private readonly data: DataView) {
 *     super();
 *   }
 *
 *   len(): number {
 *     return this.data.byteLength >> 1;
 *   }
 *
 *   protected readItem(index: number): number {
 *     return this.data.getUint16(2 * index);
 *   }
 *
 *   protected writeItem(index: number, item: number): void {
 *     this.data.setUint16(2 * index, item);
 *   }
 * }
 *
 * const bytes = Uint8Array.of(1, 0, 0, 9);
 * sort(new BigEndianWords(new DataView(bytes.buffer)));
 * bytes; // => Uint8Array.of(0, 9, 1, 0)
 * ```
 * @remarks The guide "Implementing the interfaces" shows how to test your class with the conformance kit.
 * @category Extending
 */
export abstract class AbstractArray<T> extends AbstractReadonlyArray<T> implements RandomAccessArray<T> {
  /**
   * Replaces the item at `index` with `item`, without changing the length. The base class has checked that `index` is
   * an integer in `[0, len())`, so an implementation needs no check of its own.
   */
  protected abstract writeItem(index: number, item: T): void;

  override slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  reverse(): void {
    reverseRange(asSource(this), 0, this[LENGTH]('reverse'));
  }

  fill(item: T, begin: number = 0, end: number = this.len()): void {
    checkRange('fill', begin, end, this[LENGTH]('fill'));
    fillRange(asSource(this), begin, end, item);
  }

  set(index: number, item: T): void {
    checkIndex('set', index, this[LENGTH]('set'));
    this.writeItem(index, item);
  }

  swap(i: number, j: number): void {
    const length = this[LENGTH]('swap');
    checkIndex('swap', i, length);
    checkIndex('swap', j, length);
    const item = this.readItem(i);
    this.writeItem(i, this.readItem(j));
    this.writeItem(j, item);
  }

  setFront(item: T): void {
    checkNotEmpty('setFront', this[LENGTH]('setFront'));
    this.writeItem(0, item);
  }

  setBack(item: T): void {
    const length = this[LENGTH]('setBack');
    checkNotEmpty('setBack', length);
    this.writeItem(length - 1, item);
  }
}

/**
 * A view of a writable array. See `ViewMethods`.
 *
 * @internal
 */
export class ArrayView<T> extends AbstractArray<T> {
  declare len: () => number;
  declare protected readItem: (index: number) => T;
  declare private readonly [OPEN_VIEW]: ViewMethods<T>[typeof OPEN_VIEW];
  declare private readonly parent: Source<T>;
  declare private readonly begin: number;

  constructor(array: Container<T>, begin?: number, end?: number) {
    super();
    this[OPEN_VIEW](array, begin, end);
  }

  protected writeItem(index: number, item: T): void {
    this.parent.writeItem(this.begin + index, item);
  }
}

mixIn(ArrayView, ViewMethods);
