import { checkFunction, checkIndex, checkLimit, checkNotEmpty, checkPosition, relativeIndex } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { emptyArray, resized } from '../core/native-array.js';
import { sameValueZero } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { ItemIterator } from '../interfaces/container.js';
import { AbstractContainer } from './abstract-container.js';
import { iterateByPosition } from './position-iterator.js';
import { primitivesOf } from './primitives.js';

/** Everything in {@link Array}, with its checks, from a length and an unchecked read and write. */
export abstract class AbstractArray<T> extends AbstractContainer<T> implements RandomAccessArray<T> {
  /**
   * Returns the item at `index`, which the base has checked.
   *
   * @group Primitives
   */
  protected abstract readItem(index: number): T;

  /**
   * Replaces the item at `index`, which the base has checked.
   *
   * @group Primitives
   */
  protected abstract writeItem(index: number, item: T): void;

  abstract slice(begin?: number, end?: number): RandomAccessArray<T>;

  /**
   * The length, for an operation that will use the items. It throws where they are out of reach, as in a stale view.
   *
   * @internal
   */
  protected checkedLength(operation: string): number;
  /** @internal */
  protected checkedLength(): number {
    return this.len();
  }

  /**
   * A fresh native array of the items in a checked range.
   *
   * @internal
   */
  protected readRange(begin: number, end: number): T[] {
    const items = resized(emptyArray<T>(), end - begin);
    for (let i = begin; i < end; i++) items[i - begin] = this.readItem(i);
    return items;
  }

  /** @internal */
  protected override visitItems(operation: string, limit: number, stop: (item: T, index: number) => unknown): number {
    for (let i = 0; i < this.checkedLength(operation) && i < limit; i++) {
      if (stop(this.readItem(i), i)) return i;
    }
    return -1;
  }

  private lastIndexFor(operation: string): number {
    const length = this.checkedLength(operation);
    checkNotEmpty(operation, length);
    return length - 1;
  }

  /** The position before `index`. If a callback has shortened the array, that is its new back. */
  private stepBack(operation: string, index: number): number {
    return Math.min(index, this.checkedLength(operation)) - 1;
  }

  /** @internal */
  protected swapItems(i: number, j: number): void {
    const item = this.readItem(i);
    this.writeItem(i, this.readItem(j));
    this.writeItem(j, item);
  }

  private findItem(operation: string, item: T, from: number): number {
    const length = this.checkedLength(operation);
    checkPosition(operation, from, length);
    for (let i = from; i < length; i++) {
      if (sameValueZero(this.readItem(i), item)) return i;
    }
    return -1;
  }

  values(): ItemIterator<T> {
    return iterateByPosition(primitivesOf(this));
  }

  override toArray(): T[] {
    const length = this.checkedLength('toArray');
    checkLimit('toArray', length, MAX_LENGTH);
    return this.readRange(0, length);
  }

  front(): T {
    this.lastIndexFor('front');
    return this.readItem(0);
  }

  setFront(item: T): void {
    this.lastIndexFor('setFront');
    this.writeItem(0, item);
  }

  back(): T {
    return this.readItem(this.lastIndexFor('back'));
  }

  setBack(item: T): void {
    this.writeItem(this.lastIndexFor('setBack'), item);
  }

  reverse(): void {
    for (let i = 0, j = this.checkedLength('reverse') - 1; i < j; i++, j--) this.swapItems(i, j);
  }

  rangeBackward(handler: (item: T, index: number) => unknown): void {
    checkFunction('rangeBackward', 'handler', handler);
    for (let i = this.len(); (i = this.stepBack('rangeBackward', i)) >= 0;) {
      if (handler(this.readItem(i), i) === false) return;
    }
  }

  *backward(): ItemIterator<T> {
    for (let i = this.len(); (i = this.stepBack('backward', i)) >= 0;) yield this.readItem(i);
  }

  get(index: number): T {
    checkIndex('get', index, this.checkedLength('get'));
    return this.readItem(index);
  }

  set(index: number, item: T): void {
    checkIndex('set', index, this.checkedLength('set'));
    this.writeItem(index, item);
  }

  swap(i: number, j: number): void {
    const length = this.checkedLength('swap');
    checkIndex('swap', i, length);
    checkIndex('swap', j, length);
    this.swapItems(i, j);
  }

  at(index: number): T | undefined {
    const position = relativeIndex(index, this.checkedLength('at'));
    return position < 0 ? undefined : this.readItem(position);
  }

  indexOf(item: T, from: number = 0): number {
    // Adding 0 turns a `from` of -0 into 0.
    return this.findItem('indexOf', item, from) + 0;
  }

  includes(item: T): boolean {
    return this.findItem('includes', item, 0) >= 0;
  }

  findIndex(fn: (item: T, index: number) => unknown): number {
    checkFunction('findIndex', 'fn', fn);
    return this.visitItems('findIndex', this.len(), fn);
  }

  *entries(): ItemIterator<[number, T]> {
    for (let i = 0; i < this.checkedLength('entries'); i++) yield [i, this.readItem(i)];
  }

  fill(item: T): void {
    const length = this.checkedLength('fill');
    for (let i = 0; i < length; i++) this.writeItem(i, item);
  }
}
