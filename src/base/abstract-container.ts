import { boundCallback, checkFunction, checkLimit } from '../core/checks.js';
import { failGetter, indexingError } from '../core/interop/jest.js';
import {
  INSPECT,
  inspectContainer,
  joinContainer,
  type Inspect,
  type InspectOptions,
} from '../core/interop/printing.js';
import { MAX_LENGTH } from '../core/limits.js';
import { blankArray, MAX_SETTABLE_LENGTH } from '../core/v8/native-array.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import { ADVANCE, WALK, type Walk } from './walk.js';

/** The base of every container. It implements {@link Container} on top of a length and ways to read the items. */
export abstract class AbstractContainer<T> implements Container<T> {
  abstract len(): number;

  abstract values(): ItemIterator<T>;

  abstract toArray(): T[];

  /** @internal */
  abstract [WALK](operation: string): Walk<T>;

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

  // Each loop is written out, with no helper between it and the callback, so that V8 can inline both into the caller.
  // A loop advances before it tests `i < length`, so that the walk also detects an edit made by the last callback.

  range(handler: (item: T, index: number) => unknown): void {
    checkFunction('range', 'handler', handler);
    const walk = this[WALK]('range');
    for (let i = 0; walk[ADVANCE](i, 'range'); i++) {
      if (handler(walk.readItem(i), i) === false) return;
    }
  }

  forEach(fn: (item: T, index: number) => void, thisArg?: unknown): void {
    fn = boundCallback('forEach', fn, thisArg);
    const walk = this[WALK]('forEach');
    for (let i = 0, length = this.len(); walk[ADVANCE](i, 'forEach') && i < length; i++) {
      fn(walk.readItem(i), i);
    }
  }

  map<U>(fn: (item: T, index: number) => U, thisArg?: unknown): U[] {
    fn = boundCallback('map', fn, thisArg);
    const length = this.len();
    checkLimit('map', length, MAX_LENGTH);
    // The build copies this method into each class. Writing `new Array` here gives each class its own allocation site,
    // so that V8 learns the elements kind for each class separately.
    const results = length > MAX_SETTABLE_LENGTH ? blankArray<U>(length) : new Array<U>(length);
    const walk = this[WALK]('map');
    let i = 0;
    for (; walk[ADVANCE](i, 'map') && i < length; i++) results[i] = fn(walk.readItem(i), i);
    // The loop ends early if `fn` has shortened the container.
    return i < length ? results.slice(0, i) : results;
  }

  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U {
    checkFunction('reduce', 'fn', fn);
    if (arguments.length < 2) throw new TypeError('reduce: needs an initial value');
    let result = initial;
    const walk = this[WALK]('reduce');
    for (let i = 0, length = this.len(); walk[ADVANCE](i, 'reduce') && i < length; i++) {
      result = fn(result, walk.readItem(i), i);
    }
    return result;
  }

  some(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean {
    fn = boundCallback('some', fn, thisArg);
    const walk = this[WALK]('some');
    for (let i = 0, length = this.len(); walk[ADVANCE](i, 'some') && i < length; i++) {
      if (fn(walk.readItem(i), i)) return true;
    }
    return false;
  }

  every(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean {
    fn = boundCallback('every', fn, thisArg);
    const walk = this[WALK]('every');
    for (let i = 0, length = this.len(); walk[ADVANCE](i, 'every') && i < length; i++) {
      if (!fn(walk.readItem(i), i)) return false;
    }
    return true;
  }

  find<S extends T>(fn: (item: T, index: number) => item is S, thisArg?: unknown): S | undefined;
  find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined;
  find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined {
    fn = boundCallback('find', fn, thisArg);
    const walk = this[WALK]('find');
    for (let i = 0, length = this.len(); walk[ADVANCE](i, 'find') && i < length; i++) {
      const item = walk.readItem(i);
      if (fn(item, i)) return item;
    }
    return undefined;
  }
}
