import { checkIndex, checkLimit, checkOneItem, failKind } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { load, resized, spliceItems, store } from '../core/native-array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { AbstractDynamicArray } from './abstract-dynamic-array.js';

/** Edits the caller's native array. It caches nothing about it, so direct changes always show. */
export class SliceWrapper<T> extends AbstractDynamicArray<T> {
  /** Only a figure: a native array's spare room belongs to the JavaScript engine. */
  private capacity: number;

  constructor(
    private readonly array: T[],
    options?: ArrayOptions<T>,
  ) {
    super(options);
    this.capacity = array.length;
    this.initialize(undefined);
  }

  len(): number {
    return this.array.length;
  }

  cap(): number {
    return Math.max(this.capacity, this.array.length);
  }

  // The per-item methods repeat the base's, whose calls V8 stops inlining once it has seen several engines.

  override get(index: number): T {
    checkIndex('get', index, this.array.length);
    return load(this.array, index);
  }

  override set(index: number, item: T): void {
    checkIndex('set', index, this.array.length);
    store(this.array, index, item);
  }

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    if (this.array.length < this.capacity) this.array.push(item);
    else super.push(item);
  }

  override clone(): this {
    return new SliceWrapper(this.toArray(), this.arrayOptions) as this;
  }

  /**
   * A sealed array would let an edit move its items, and only then refuse the new length.
   *
   * @internal
   */
  protected override editableLength(operation: string): number {
    if (!Object.isExtensible(this.array)) throw new TypeError(`${operation}: the wrapped array is frozen or sealed`);
    return this.array.length;
  }

  protected readItem(index: number): T {
    return load(this.array, index);
  }

  protected writeItem(index: number, item: T): void {
    store(this.array, index, item);
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const array = this.array;
    this.capacity = this.cap();
    if (end < array.length) return spliceItems(array, begin, end, items as T[]);
    if (end - begin === 1) array.pop();
    else if (end > begin) resized(array, begin);
    for (let i = 0; i < items.length; i++) array.push(load(items as T[], i));
  }

  protected reallocate(capacity: number): void {
    this.capacity = capacity;
  }
}

/** Checks what a caller asks to have wrapped. */
export function checkWrappable(operation: string, array: unknown[]): void {
  if (!Array.isArray(array)) failKind(operation, 'array', array, 'a native array');
  checkLimit(operation, array.length, MAX_LENGTH);
}

/**
 * Wraps a native array that you already have. O(1).
 *
 * The wrapper is live both ways: every change through it is made on `array`, and every direct change to `array` shows
 * in it. A frozen or sealed array can be read, and refuses a change of length with a `TypeError`. `reserve` only
 * records its figure, because a native array's spare room belongs to the JavaScript engine.
 *
 * @throws `TypeError` if `array` is not a native array.
 * @throws `TypeError` or `RangeError` if an option is not valid.
 * @throws {@link CapacityError} past {@link MAX_LENGTH}.
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4];
 * wrapSlice(numbers).filter((item) => item !== 2);
 * numbers; // => [1, 3, 4]
 * ```
 * @category Wrappers
 */
export function wrapSlice<T>(array: T[], options?: ArrayOptions<T>): DynamicArray<T> {
  checkWrappable('wrapSlice', array);
  return new SliceWrapper(array, options);
}
