// The two classes behind `wrapOrdered`. They hold no items. An edit goes through the wrapped array's public methods, so
// a user's engine or subclass sees it. For bulk work such as sorting, the wrapper passes on the wrapped array's own
// source and runs, which makes that work as fast on the wrapper as on the array.
import {
  GUARD,
  LENGTH,
  MOVE,
  ROTATE,
  RUN,
  SOURCE,
  type Rearranging,
  type Run,
  type Source,
} from '../access/protocol.js';
import { findSource, ownSource, readableSource } from '../access/sources.js';
import { AbstractArray } from '../base/abstract-array.js';
import { FORMAT, type Engine } from '../base/edits.js';
import { ORDER, OrderedMethods } from '../base/ordered.js';
import { mixIn } from '../base/specialize.js';
import { checkOneItem } from '../core/checks.js';
import { defineHidden } from '../core/interop/deep-clone.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { DynamicArraySpecific } from '../interfaces/dynamic-array-specific.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { OrderedArray } from '../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../interfaces/ordered-dynamic-array.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { findBound } from '../search/bounds.js';

/** What slicekit's own arrays offer beyond the public interface. A hand-written array has none of it. */
type Internals<T> = Partial<Pick<AbstractArray<T>, typeof LENGTH | typeof GUARD> & Pick<Engine<T>, typeof FORMAT>> &
  Rearranging;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must have the type parameters of the class
export interface OrderedArrayWrapper<T, A> extends OrderedArray<T> {
  slice(begin?: number, end?: number): OrderedArray<T>;
}

/** An array whose length the wrapper cannot change, together with an order. */
export class OrderedArrayWrapper<T, A extends RandomAccessArray<T> = RandomAccessArray<T>> extends AbstractArray<T> {
  readonly [ORDER]: Comparator<T>;

  constructor(
    readonly array: A & Internals<T>,
    order: Comparator<T>,
  ) {
    super();
    this[ORDER] = order;
  }

  len(): number {
    return this.array.len();
  }

  override [LENGTH](operation: string): number {
    return this.array[LENGTH]?.(operation) ?? this.array.len();
  }

  override [SOURCE](): Source<T> | undefined {
    return findSource(this.array);
  }

  override [GUARD](source: Source<T>): Source<T> {
    return this.array[GUARD]?.(source) ?? source;
  }

  override [RUN](index: number, onlyReads?: boolean): Run<T> | undefined {
    return ownSource(this.array)?.[RUN](index, onlyReads);
  }

  [ROTATE](split: number): boolean {
    return this.array[ROTATE]?.(split) ?? false;
  }

  [MOVE](from: number, to: number, count: number): boolean {
    return this.array[MOVE]?.(from, to, count) ?? false;
  }

  protected readItem(index: number): T {
    return this.array.get(index);
  }

  protected writeItem(index: number, item: T): void {
    this.array.set(index, item);
  }
}

mixIn(OrderedArrayWrapper, OrderedMethods);

/** The methods that a dynamic wrapper passes on unchanged. The type makes the compiler check that none is missing. */
const FORWARDED: Record<Exclude<keyof DynamicArraySpecific<unknown>, 'clone'>, true> = {
  push: true,
  pop: true,
  pushFront: true,
  popFront: true,
  insert: true,
  remove: true,
  removeWithoutOrder: true,
  append: true,
  insertSequence: true,
  replace: true,
  cut: true,
  cutWithoutOrder: true,
  truncate: true,
  extend: true,
  expand: true,
  filter: true,
  cap: true,
  reserve: true,
  shrink: true,
  clear: true,
  removeAll: true,
};

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it declares the forwarded methods
export interface OrderedDynamicWrapper<T> extends DynamicArraySpecific<T> {}

/** A dynamic array, together with an order. */
export class OrderedDynamicWrapper<T>
  extends OrderedArrayWrapper<T, DynamicArray<T>>
  implements OrderedDynamicArray<T>
{
  insertSorted(item: T): number {
    checkOneItem('insertSorted', arguments.length, 'append, then sort');
    const { array } = this;
    // A typed engine converts the item, and it is the converted value that must be in order.
    const format = array[FORMAT]?.();
    const stored = format === undefined ? item : format.collect('insertSorted', [item])[0];
    const order = checkedComparator('insertSorted', this[ORDER]);
    const index = findBound('insertSorted', readableSource('insertSorted', array), stored, order, /* isUpper */ true);
    array.insert(index, stored);
    return index;
  }

  clone(): this {
    return new OrderedDynamicWrapper(this.array.clone(), this[ORDER]) as this;
  }
}

for (const name of Object.keys(FORWARDED) as (keyof typeof FORWARDED)[]) {
  defineHidden(OrderedDynamicWrapper.prototype, {
    // It passes on exactly the arguments that it got, because `push` and `extend` count theirs.
    [name](this: OrderedDynamicWrapper<unknown>, ...args: unknown[]): unknown {
      return Reflect.apply(this.array[name], this.array, args);
    },
  });
}
