// The read-only array class and its view are in one file, because each of them refers to the other.
import { asSource, GUARD, LANE, LENGTH, RUN, SOURCE, type Run, type Source } from '../access/protocol.js';
import { indexInRange, joinRuns } from '../access/ranges.js';
import {
  boundCallback,
  checkFunction,
  checkIndex,
  checkLimit,
  checkNotEmpty,
  checkPosition,
  checkReduceArguments,
  relativeIndex,
} from '../core/checks.js';
import { MAX_LENGTH, MAX_TYPED_LENGTH } from '../core/limits.js';
import { OTHER_LANE } from '../core/v8/lanes.js';
import { blankArray, MAX_SETTABLE_LENGTH } from '../core/v8/native-array.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import { AbstractContainer } from './abstract-container.js';
import { BackwardIterator, EntryIterator, ForwardIterator } from './array-iterators.js';
import { hasBuiltInAccess } from './overrides.js';
import { mixIn } from './specialize.js';
import { OPEN_VIEW, ViewMethods } from './view-methods.js';

/**
 * The base class for writing your own read-only array, such as one whose items are computed. You implement `len` and
 * `readItem`. This class builds the rest of {@link ReadonlyRandomAccessArray} on them, including read-only views, with
 * the same checks, errors, iteration, printing and JSON as slicekit's own arrays. Its constructor takes no arguments.
 *
 * Every function that only reads, such as {@link binarySearch} or {@link chunks}, then accepts your array.
 *
 * Nearly every operation calls `len`, so it should take O(1) time. The length may change between calls. If it is above
 * 2^31 - 1, reading the array throws {@link CapacityError}.
 *
 * @example
 * ```ts
 * class Squares extends AbstractReadonlyArray<number> {
 *   len(): number {
 *     return 1000;
 *   }
 *
 *   protected readItem(index: number): number {
 *     return index * index;
 *   }
 * }
 *
 * const squares = new Squares();
 * squares.slice(2, 5).toArray(); // => [4, 9, 16]
 * binarySearch(squares, 144); // => { index: 12, found: true }
 * squares.get(1000); // throws IndexOutOfRangeError: get: index 1000 is outside [0, 1000)
 * ```
 * @remarks The guide "Implementing the interfaces" shows how to test your class with the conformance kit.
 * @category Extending
 */
export abstract class AbstractReadonlyArray<T> extends AbstractContainer<T> implements ReadonlyRandomAccessArray<T> {
  /**
   * Returns the item at `index`. The base class has checked that `index` is an integer in `[0, len())`, so an
   * implementation needs no check of its own.
   */
  protected abstract readItem(index: number): T;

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

  /** @internal */
  [LENGTH](operation: string): number {
    // An array that computes its items can report any length, so check the limit here.
    const length = this.len();
    checkLimit(operation, length, MAX_TYPED_LENGTH);
    return length;
  }

  /** @internal */
  [GUARD](source: Source<T>): Source<T> {
    return source;
  }

  /** @internal */
  [SOURCE](): Source<T> | undefined {
    return hasBuiltInAccess(this) ? this[GUARD](asSource(this)) : undefined;
  }

  slice(begin?: number, end?: number): ReadonlyRandomAccessArray<T> {
    return new ReadonlyArrayView(this, begin, end);
  }

  override toArray(): T[] {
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

  at(index: number): T | undefined {
    const position = relativeIndex(index, this[LENGTH]('at'));
    return position < 0 ? undefined : this.readItem(position);
  }

  front(): T {
    checkNotEmpty('front', this[LENGTH]('front'));
    return this.readItem(0);
  }

  back(): T {
    const length = this[LENGTH]('back');
    checkNotEmpty('back', length);
    return this.readItem(length - 1);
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

  // Each loop is written out, with no iterator or helper, so that V8 can inline it and its callback into the caller.
  // `source[LENGTH]` also checks for a forbidden edit: it throws if the callback has edited a wrapped sorted container,
  // or made a circular buffer drop an item. It comes first in each loop's condition, so that the check also runs after
  // the last callback.

  override range(handler: (item: T, index: number) => unknown): void {
    checkFunction('range', 'handler', handler);
    const source = this[GUARD](asSource(this));
    for (let i = 0; i < source[LENGTH]('range'); i++) {
      if (handler(source.readItem(i), i) === false) return;
    }
  }

  override forEach(fn: (item: T, index: number) => void, thisArg?: unknown): void {
    fn = boundCallback('forEach', fn, thisArg);
    const source = this[GUARD](asSource(this));
    for (let i = 0, length = this.len(); i < source[LENGTH]('forEach') && i < length; i++) {
      fn(source.readItem(i), i);
    }
  }

  override map<U>(fn: (item: T, index: number) => U, thisArg?: unknown): U[] {
    fn = boundCallback('map', fn, thisArg);
    const length = this.len();
    checkLimit('map', length, MAX_LENGTH);
    // As in `toArray`, each class needs its own `new Array`.
    const results = length > MAX_SETTABLE_LENGTH ? blankArray<U>(length) : new Array<U>(length);
    const source = this[GUARD](asSource(this));
    let i = 0;
    for (; i < source[LENGTH]('map') && i < length; i++) results[i] = fn(source.readItem(i), i);
    // The loop ends early if `fn` has shortened the array.
    return i < length ? results.slice(0, i) : results;
  }

  override reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U {
    checkReduceArguments(fn, arguments.length);
    let result = initial;
    const source = this[GUARD](asSource(this));
    for (let i = 0, length = this.len(); i < source[LENGTH]('reduce') && i < length; i++) {
      result = fn(result, source.readItem(i), i);
    }
    return result;
  }

  override some(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean {
    fn = boundCallback('some', fn, thisArg);
    const source = this[GUARD](asSource(this));
    for (let i = 0, length = this.len(); i < source[LENGTH]('some') && i < length; i++) {
      if (fn(source.readItem(i), i)) return true;
    }
    return false;
  }

  override every(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean {
    fn = boundCallback('every', fn, thisArg);
    const source = this[GUARD](asSource(this));
    for (let i = 0, length = this.len(); i < source[LENGTH]('every') && i < length; i++) {
      if (!fn(source.readItem(i), i)) return false;
    }
    return true;
  }

  override find<S extends T>(fn: (item: T, index: number) => item is S, thisArg?: unknown): S | undefined;
  override find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined;
  override find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined {
    fn = boundCallback('find', fn, thisArg);
    const source = this[GUARD](asSource(this));
    for (let i = 0, length = this.len(); i < source[LENGTH]('find') && i < length; i++) {
      const item = source.readItem(i);
      if (fn(item, i)) return item;
    }
    return undefined;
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
    const source = this[GUARD](asSource(this));
    for (let i = 0, length = this.len(); i < source[LENGTH]('findIndex') && i < length; i++) {
      if (fn(source.readItem(i), i)) return i;
    }
    return -1;
  }
}

/**
 * A view of a read-only array. See `ViewMethods`.
 *
 * @internal
 */
export class ReadonlyArrayView<T> extends AbstractReadonlyArray<T> {
  declare len: () => number;
  declare protected readItem: (index: number) => T;
  declare private readonly [OPEN_VIEW]: ViewMethods<T>[typeof OPEN_VIEW];

  constructor(array: Container<T>, begin?: number, end?: number) {
    super();
    this[OPEN_VIEW](array, begin, end);
  }
}

mixIn(ReadonlyArrayView, ViewMethods);
