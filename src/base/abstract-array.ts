import { asSource, GUARD, LANE, LENGTH, RUN, SOURCE, type Run, type Source } from '../access/protocol.js';
import { fillRange, indexInRange, joinRuns, reverseRange } from '../access/ranges.js';
import {
  boundCallback,
  checkFunction,
  checkIndex,
  checkLimit,
  checkNotEmpty,
  checkPosition,
  checkRange,
  relativeIndex,
} from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { OTHER_LANE } from '../core/v8/lanes.js';
import { blankArray, MAX_SETTABLE_LENGTH } from '../core/v8/native-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { ItemIterator } from '../interfaces/container.js';
import { AbstractContainer } from './abstract-container.js';
import { BackwardIterator, EntryIterator, ForwardIterator } from './array-iterators.js';
import { hasBuiltInAccess } from './overrides.js';
import { ADVANCE, WALK, type Walk } from './walk.js';

/**
 * The base of every array and view. It implements all of {@link RandomAccessArray}, including the argument checks, on
 * top of `len`, `readItem` and `writeItem`.
 */
export abstract class AbstractArray<T> extends AbstractContainer<T> implements RandomAccessArray<T> {
  /**
   * Returns the item at `index`. The base class has checked that `index` is an integer in `[0, len())`, so an
   * implementation needs no check of its own.
   *
   * @group Primitives
   */
  protected abstract readItem(index: number): T;

  /**
   * Replaces the item at `index` with `item`, without changing the length. The base class has checked that `index` is
   * an integer in `[0, len())`, so an implementation needs no check of its own.
   *
   * @group Primitives
   */
  protected abstract writeItem(index: number, item: T): void;

  abstract slice(begin?: number, end?: number): RandomAccessArray<T>;

  /** @internal */
  get [LANE](): number {
    return OTHER_LANE;
  }

  /** @internal */
  [RUN](index: number, onlyReads?: boolean): Run<T> | undefined;
  /** @internal */
  [RUN](): undefined {
    return undefined;
  }

  reverse(): void {
    reverseRange(asSource(this), 0, this[LENGTH]('reverse'));
  }

  indexOf(item: T, from: number = 0): number {
    const length = this[LENGTH]('indexOf');
    checkPosition('indexOf', from, length);
    // Adding 0 turns a `from` of -0 into 0.
    return indexInRange(asSource(this), from + 0, length, item);
  }

  includes(item: T): boolean {
    return indexInRange(asSource(this), 0, this[LENGTH]('includes'), item) >= 0;
  }

  fill(item: T, begin: number = 0, end: number = this.len()): void {
    checkRange('fill', begin, end, this[LENGTH]('fill'));
    fillRange(asSource(this), begin, end, item);
  }

  /** @internal */
  [LENGTH](operation: string): number;
  /** @internal */
  [LENGTH](): number {
    return this.len();
  }

  /** @internal */
  [GUARD](source: Source<T>): Source<T> {
    return source;
  }

  /** @internal */
  [SOURCE](): Source<T> | undefined {
    return hasBuiltInAccess(this) ? this[GUARD](asSource(this)) : undefined;
  }

  /** @internal */
  [WALK](): Walk<T> {
    // An array is its own walk. A guard that wraps the array must implement `Walk` too.
    return this[GUARD](asSource(this)) as Source<T> & Walk<T>;
  }

  /** @internal */
  [ADVANCE](index: number, operation: string): boolean {
    return index < this[LENGTH](operation);
  }

  toArray(): T[] {
    const length = this[LENGTH]('toArray');
    checkLimit('toArray', length, MAX_LENGTH);
    const joined = joinRuns(asSource(this), 0, length);
    if (joined !== undefined) return joined;
    // The build copies this method into each class. Writing `new Array` here gives each class its own allocation site,
    // so that V8 learns the elements kind for each class separately.
    const items = length > MAX_SETTABLE_LENGTH ? blankArray<T>(length) : new Array<T>(length);
    for (let i = 0; i < length; i++) items[i] = this.readItem(i);
    return items;
  }

  values(): ItemIterator<T> {
    return new ForwardIterator(this[GUARD](asSource(this)));
  }

  backward(): ItemIterator<T> {
    return new BackwardIterator(this[GUARD](asSource(this)));
  }

  entries(): ItemIterator<[number, T]> {
    return new EntryIterator(this[GUARD](asSource(this)));
  }

  get(index: number): T {
    checkIndex('get', index, this[LENGTH]('get'));
    return this.readItem(index);
  }

  set(index: number, item: T): void {
    checkIndex('set', index, this[LENGTH]('set'));
    this.writeItem(index, item);
  }

  at(index: number): T | undefined {
    const position = relativeIndex(index, this[LENGTH]('at'));
    return position < 0 ? undefined : this.readItem(position);
  }

  swap(i: number, j: number): void {
    const length = this[LENGTH]('swap');
    checkIndex('swap', i, length);
    checkIndex('swap', j, length);
    const item = this.readItem(i);
    this.writeItem(i, this.readItem(j));
    this.writeItem(j, item);
  }

  front(): T {
    checkNotEmpty('front', this[LENGTH]('front'));
    return this.readItem(0);
  }

  setFront(item: T): void {
    checkNotEmpty('setFront', this[LENGTH]('setFront'));
    this.writeItem(0, item);
  }

  back(): T {
    const length = this[LENGTH]('back');
    checkNotEmpty('back', length);
    return this.readItem(length - 1);
  }

  setBack(item: T): void {
    const length = this[LENGTH]('setBack');
    checkNotEmpty('setBack', length);
    this.writeItem(length - 1, item);
  }

  rangeBackward(handler: (item: T, index: number) => unknown): void {
    checkFunction('rangeBackward', 'handler', handler);
    const source = this[GUARD](asSource(this));
    // Each step moves `i` back by one. If the handler has shortened the array, `i` moves to the last item instead.
    let i = this.len();
    while (true) {
      i = Math.min(i, source[LENGTH]('rangeBackward')) - 1;
      if (i < 0 || handler(source.readItem(i), i) === false) return;
    }
  }

  findIndex(fn: (item: T, index: number) => unknown, thisArg?: unknown): number {
    fn = boundCallback('findIndex', fn, thisArg);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); walk[ADVANCE](i, 'findIndex') && i < length; i++) {
      if (fn(walk.readItem(i), i)) return i;
    }
    return -1;
  }
}
