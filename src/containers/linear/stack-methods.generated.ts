// Generated: do not edit. Change the source, then run `npm run generate`.
//   src/base/abstract-container.ts
//   src/base/abstract-collection.ts
// @ts-nocheck
import { WALK, Walk } from '../../base/abstract-container.js';
import { checkFunction, checkLimit } from '../../core/checks.js';
import { MAX_LENGTH, MAX_TYPED_LENGTH } from '../../core/limits.js';
import { MAX_SETTABLE_LENGTH, emptyArray, resized } from '../../core/native-array.js';
import { LENGTH } from '../../core/protocol.js';
import { type ItemIterator } from '../../interfaces/container.js';

class IteratorWalk<T> implements Walk<T> {
  private item: T | undefined = undefined;
  constructor(private readonly iterator: Iterator<T>) {}
  [LENGTH](): number {
    const { done, value } = this.iterator.next();
    this.item = value;
    return done ? 0 : MAX_TYPED_LENGTH;
  }
  readItem(): T {
    return this.item as T;
  }
}

export class CollectionMethods<T> {
  get length(): number {
    return this.len();
  }

  isEmpty(): boolean {
    return this.len() === 0;
  }

  [Symbol.iterator](): ItemIterator<T> {
    return this.values();
  }

  range(handler: (item: T, index: number) => unknown): void {
    checkFunction('range', 'handler', handler);
    const walk = this[WALK]();
    for (let i = 0; i < walk[LENGTH]('range'); i++) {
      if (handler(walk.readItem(i), i) === false) return;
    }
  }

  forEach(fn: (item: T, index: number) => void): void {
    checkFunction('forEach', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('forEach') && i < length; i++) {
      fn(walk.readItem(i), i);
    }
  }

  map<U>(fn: (item: T, index: number) => U): U[] {
    checkFunction('map', 'fn', fn);
    const length = this.len();
    checkLimit('map', length, MAX_LENGTH);
    const results = length > MAX_SETTABLE_LENGTH ? resized(emptyArray<U>(), length) : new Array<U>(length);
    const walk = this[WALK]();
    let i = 0;
    for (; i < walk[LENGTH]('map') && i < length; i++) results[i] = fn(walk.readItem(i), i);
    return i < length ? results.slice(0, i) : results;
  }

  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U {
    checkFunction('reduce', 'fn', fn);
    if (arguments.length < 2) throw new TypeError('reduce: needs an initial value');
    let result = initial;
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('reduce') && i < length; i++) {
      result = fn(result, walk.readItem(i), i);
    }
    return result;
  }

  some(fn: (item: T, index: number) => unknown): boolean {
    checkFunction('some', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('some') && i < length; i++) {
      if (fn(walk.readItem(i), i)) return true;
    }
    return false;
  }

  every(fn: (item: T, index: number) => unknown): boolean {
    checkFunction('every', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('every') && i < length; i++) {
      if (!fn(walk.readItem(i), i)) return false;
    }
    return true;
  }

  find<S extends T>(fn: (item: T, index: number) => item is S): S | undefined;
  find(fn: (item: T, index: number) => unknown): T | undefined;
  find(fn: (item: T, index: number) => unknown): T | undefined {
    checkFunction('find', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('find') && i < length; i++) {
      const item = walk.readItem(i);
      if (fn(item, i)) return item;
    }
    return undefined;
  }

  [WALK](): Walk<T> {
    return new IteratorWalk(this[Symbol.iterator]());
  }

  toArray(): T[] {
    const items = emptyArray<T>();
    for (const item of this) items.push(item);
    return items;
  }
}
