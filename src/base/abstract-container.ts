import { OPERATION } from '../core/base-iterator.js';
import { boundCallback, checkFunction, checkLimit, checkReduceArguments } from '../core/checks.js';
import { failGetter, indexingError } from '../core/interop/jest.js';
import {
  INSPECT,
  inspectContainer,
  joinContainer,
  type Inspect,
  type InspectOptions,
} from '../core/interop/printing.js';
import { MAX_LENGTH } from '../core/limits.js';
import { blankArray, emptyArray, MAX_SETTABLE_LENGTH } from '../core/v8/native-array.js';
import type { Container, ItemIterator } from '../interfaces/container.js';

const ITEMS_FOR: unique symbol = /* @__PURE__ */ Symbol();

/**
 * The base class for writing your own {@link Container}, such as a linked list or a tree. You implement `len` and
 * `values`. This class builds the rest of `Container` on them, with the same checks, printing and JSON as slicekit's
 * own containers, which extend it too. Its constructor takes no arguments.
 *
 * - `len` returns the number of items. Nearly every operation calls it, so it should take O(1) time.
 * - `values` returns a new iterator over the items. If you write it as a generator method, declare its return type as
 *   {@link ItemIterator}, which is slicekit's name for the type of a native array's iterator. A method that stops
 *   early, such as `find`, closes the generator.
 *
 * @example
 * ```ts
 * class Pair<T> extends AbstractContainer<T> {
 *   constructor(private readonly left: T, private readonly right: T) {
 *     super();
 *   }
 *
 *   len(): number {
 *     return 2;
 *   }
 *
 *   *values(): ItemIterator<T> {
 *     yield this.left;
 *     yield this.right;
 *   }
 * }
 *
 * const pair = new Pair(3, 4);
 * pair.map((item) => item * 10); // => [30, 40]
 * JSON.stringify(pair); // => '[3,4]'
 * ```
 * @remarks The guide "Implementing the interfaces" lists the base class and the test cases for each interface.
 * @category Extending
 */
export abstract class AbstractContainer<T> implements Container<T> {
  abstract len(): number;

  abstract values(): ItemIterator<T>;

  /**
   * Starts an iteration on behalf of the method called `operation`.
   *
   * @internal
   */
  [ITEMS_FOR](operation: string): Iterable<T> {
    const iterator: Iterator<T> = this[Symbol.iterator]();
    // If the container is edited during the loop, the iterator's error should name the method that the user called.
    if (OPERATION in iterator) iterator[OPERATION] = operation;
    // An iterator that is written by hand may have only `next`.
    return Symbol.iterator in iterator ? (iterator as Iterable<T>) : { [Symbol.iterator]: () => iterator };
  }

  toArray(): T[] {
    checkLimit('toArray', this.len(), MAX_LENGTH);
    const items = emptyArray<T>();
    for (const item of this) items.push(item);
    return items;
  }

  // These two make `container[0]` throw. See `indexingError`.
  /** @internal */
  get 0(): never {
    return failGetter(indexingError());
  }

  /** @internal */
  set 0(_: never) {
    throw indexingError();
  }

  toJSON(): T[] {
    return this.toArray();
  }

  toString(): string {
    return joinContainer(this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    return inspectContainer(this, this.len(), depth, options, inspect);
  }

  get length(): number {
    return this.len();
  }

  isEmpty(): boolean {
    return this.len() === 0;
  }

  [Symbol.iterator](): ItemIterator<T> {
    return this.values();
  }

  // The loops use `for...of`, so that a generator is closed when a loop ends early. A loop takes the next item before
  // it tests the index against `length`, so that the iterator also detects an edit made by the last callback.

  range(handler: (item: T, index: number) => unknown): void {
    checkFunction('range', 'handler', handler);
    let i = 0;
    for (const item of this[ITEMS_FOR]('range')) if (handler(item, i++) === false) return;
  }

  forEach(fn: (item: T, index: number) => void, thisArg?: unknown): void {
    fn = boundCallback('forEach', fn, thisArg);
    const length = this.len();
    let i = 0;
    for (const item of this[ITEMS_FOR]('forEach')) {
      if (i >= length) break;
      fn(item, i++);
    }
  }

  map<U>(fn: (item: T, index: number) => U, thisArg?: unknown): U[] {
    fn = boundCallback('map', fn, thisArg);
    const length = this.len();
    checkLimit('map', length, MAX_LENGTH);
    // The build copies this method into each class. Writing `new Array` here gives each class its own allocation site,
    // so that V8 learns the elements kind for each class separately.
    const results = length > MAX_SETTABLE_LENGTH ? blankArray<U>(length) : new Array<U>(length);
    let i = 0;
    for (const item of this[ITEMS_FOR]('map')) {
      if (i >= length) break;
      results[i] = fn(item, i++);
    }
    // The loop ends early if `fn` has shortened the container.
    return i < length ? results.slice(0, i) : results;
  }

  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U {
    checkReduceArguments(fn, arguments.length);
    const length = this.len();
    let result = initial;
    let i = 0;
    for (const item of this[ITEMS_FOR]('reduce')) {
      if (i >= length) break;
      result = fn(result, item, i++);
    }
    return result;
  }

  some(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean {
    fn = boundCallback('some', fn, thisArg);
    const length = this.len();
    let i = 0;
    for (const item of this[ITEMS_FOR]('some')) {
      if (i >= length) break;
      if (fn(item, i++)) return true;
    }
    return false;
  }

  every(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean {
    fn = boundCallback('every', fn, thisArg);
    const length = this.len();
    let i = 0;
    for (const item of this[ITEMS_FOR]('every')) {
      if (i >= length) break;
      if (!fn(item, i++)) return false;
    }
    return true;
  }

  find<S extends T>(fn: (item: T, index: number) => item is S, thisArg?: unknown): S | undefined;
  find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined;
  find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined {
    fn = boundCallback('find', fn, thisArg);
    const length = this.len();
    let i = 0;
    for (const item of this[ITEMS_FOR]('find')) {
      if (i >= length) break;
      if (fn(item, i++)) return item;
    }
    return undefined;
  }
}
