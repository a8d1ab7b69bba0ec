import { checkLimit, failItemCount, failKind } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { resized, spliceItems } from '../core/native-array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { NativeBackedArray } from './native-backed-array.js';

/** Edits the caller's native array. It caches nothing about it, so direct changes always show. */
export class SliceWrapper<T> extends NativeBackedArray<T> {
  /** Only a figure: a native array's spare room belongs to the JavaScript engine. */
  private capacity: number;

  constructor(
    protected storage: T[],
    options?: ArrayOptions<T>,
  ) {
    super(options);
    this.capacity = storage.length;
    this.initialize(undefined);
  }

  len(): number {
    return this.storage.length;
  }

  cap(): number {
    return Math.max(this.capacity, this.storage.length);
  }

  // The per-item methods repeat the base's for speed; see SliceDynamicArray.

  override get(index: number): T {
    return Number.isInteger(index) && index >= 0 && index < this.storage.length
      ? this.storage[index]
      : super.get(index);
  }

  override set(index: number, item: T): void {
    if (Number.isInteger(index) && index >= 0 && index < this.storage.length) this.storage[index] = item;
    else super.set(index, item);
  }

  override push(item: T): void {
    if (arguments.length !== 1) failItemCount('push', arguments.length, 'append');
    if (this.storage.length < this.capacity) this.storage.push(item);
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
    if (!Object.isExtensible(this.storage)) throw new TypeError(`${operation}: the wrapped array is frozen or sealed`);
    return this.storage.length;
  }

  /** @internal */
  protected override readRange(begin: number, end: number): T[] {
    // Spreading turns holes into `undefined`, and gives a plain array even from a subclass or another realm.
    return [...(end - begin === this.storage.length ? this.storage : this.storage.slice(begin, end))];
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const array = this.storage;
    this.capacity = this.cap();
    // `splice` is slow to remove at the back.
    if (end < array.length || items.length > 0) spliceItems(array, begin, end, items as T[]);
    else if (end - begin === 1) array.pop();
    else resized(array, begin);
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
