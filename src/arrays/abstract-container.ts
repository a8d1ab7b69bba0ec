import { checkFunction, checkLimit } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { collect, emptyArray } from '../core/native-array.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import { INSPECT, inspectContainer, joinContainer, type Inspect, type InspectOptions } from './printing.js';

/** Everything in {@link Container}, from `len` and `values`. */
export abstract class AbstractContainer<T> implements Container<T> {
  abstract len(): number;

  abstract values(): ItemIterator<T>;

  /**
   * Calls `stop` on at most `limit` items in order, until it returns true. Returns that item's index, or -1.
   *
   * @internal
   */
  protected visitItems(operation: string, limit: number, stop: (item: T, index: number) => unknown): number {
    let index = 0;
    for (const item of this) {
      if (index === limit) break;
      if (stop(item, index)) return index;
      index++;
    }
    return -1;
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

  range(handler: (item: T, index: number) => unknown): void {
    checkFunction('range', 'handler', handler);
    this.visitItems('range', Infinity, (item, index) => handler(item, index) === false);
  }

  toArray(): T[] {
    return collect('toArray', this);
  }

  forEach(fn: (item: T, index: number) => void): void {
    checkFunction('forEach', 'fn', fn);
    this.visitItems('forEach', this.len(), (item, index) => void fn(item, index));
  }

  map<U>(fn: (item: T, index: number) => U): U[] {
    checkFunction('map', 'fn', fn);
    checkLimit('map', this.len(), MAX_LENGTH);
    const results = emptyArray<U>();
    this.visitItems('map', this.len(), (item, index) => void results.push(fn(item, index)));
    return results;
  }

  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U {
    checkFunction('reduce', 'fn', fn);
    if (arguments.length < 2) throw new TypeError('reduce: needs an initial value');
    let result = initial;
    this.visitItems('reduce', this.len(), (item, index) => void (result = fn(result, item, index)));
    return result;
  }

  some(fn: (item: T, index: number) => unknown): boolean {
    checkFunction('some', 'fn', fn);
    return this.visitItems('some', this.len(), fn) >= 0;
  }

  every(fn: (item: T, index: number) => unknown): boolean {
    checkFunction('every', 'fn', fn);
    return this.visitItems('every', this.len(), (item, index) => !fn(item, index)) < 0;
  }

  find<S extends T>(fn: (item: T, index: number) => item is S): S | undefined;
  find(fn: (item: T, index: number) => unknown): T | undefined;
  find(fn: (item: T, index: number) => unknown): T | undefined {
    checkFunction('find', 'fn', fn);
    let last: T | undefined;
    return this.visitItems('find', this.len(), (item, index) => fn((last = item), index)) < 0 ? undefined : last;
  }

  toJSON(): T[] {
    return this.toArray();
  }

  toString(): string {
    return joinContainer(this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectContainer(this, depth, options, inspect);
  }
}
