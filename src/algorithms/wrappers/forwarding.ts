// Makes a wrapper as fast as the array inside it.
//
// A wrapper's inherited methods are correct for any array, because they need only `len`, `get` and `set`. But all
// wrappers share that code, so V8 cannot inline those calls once a program has wrapped several kinds of array. The
// mixins here pass each call straight to the array's method of the same name, and have a copy for each lane (see
// core/v8/lanes.ts). `forwardingLane` decides which wrappers get them.
import { LANE } from '../../access/protocol.js';
import { ownSource } from '../../access/sources.js';
import { AbstractArray } from '../../base/abstract-array.js';
import { mixIn } from '../../base/specialize.js';
import { OTHER_LANE, perLane } from '../../core/v8/lanes.js';
import type { RandomAccessArray } from '../../interfaces/array.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';

type Visitor<T, R = unknown> = (item: T, index: number) => R;

/** The copies of a mixin class, indexed by lane. */
type Mixin = readonly (new () => object)[];

/** The methods of `ReadonlyRandomAccess` that read one item, or that loop over all the items. */
export const ForwardedReads: Mixin = perLane(
  class<T> {
    declare private readonly array: RandomAccessArray<T>;

    get length(): number {
      return this.array.len();
    }

    len(): number {
      return this.array.len();
    }

    isEmpty(): boolean {
      return this.array.isEmpty();
    }

    get(index: number): T {
      return this.array.get(index);
    }

    at(index: number): T | undefined {
      return this.array.at(index);
    }

    front(): T {
      return this.array.front();
    }

    back(): T {
      return this.array.back();
    }

    toArray(): T[] {
      return this.array.toArray();
    }

    [Symbol.iterator](): ItemIterator<T> {
      return this.array.values();
    }

    values(): ItemIterator<T> {
      return this.array.values();
    }

    backward(): ItemIterator<T> {
      return this.array.backward();
    }

    range(handler: Visitor<T>): void {
      this.array.range(handler);
    }

    forEach(fn: Visitor<T>, thisArg?: unknown): void {
      this.array.forEach(fn, thisArg);
    }

    map<U>(fn: Visitor<T, U>, thisArg?: unknown): U[] {
      return this.array.map(fn, thisArg);
    }

    reduce<U>(...args: [fn: (accumulator: U, item: T, index: number) => U, initial: U]): U {
      return this.array.reduce(...args);
    }

    some(fn: Visitor<T>, thisArg?: unknown): boolean {
      return this.array.some(fn, thisArg);
    }

    every(fn: Visitor<T>, thisArg?: unknown): boolean {
      return this.array.every(fn, thisArg);
    }

    find(fn: Visitor<T>, thisArg?: unknown): T | undefined {
      return this.array.find(fn, thisArg);
    }
  },
);

/** The loops that `ReadonlyRandomAccessArray` adds. They are not forwarded to a sorted container. */
export const ForwardedIndexReads: Mixin = perLane(
  class<T> {
    declare private readonly array: RandomAccessArray<T>;

    entries(): ItemIterator<[number, T]> {
      return this.array.entries();
    }

    rangeBackward(handler: Visitor<T>): void {
      this.array.rangeBackward(handler);
    }

    findIndex(fn: Visitor<T>, thisArg?: unknown): number {
      return this.array.findIndex(fn, thisArg);
    }
  },
);

/** The methods that overwrite one or two items. */
export const ForwardedWrites: Mixin = perLane(
  class<T> {
    declare private readonly array: RandomAccessArray<T>;

    set(index: number, item: T): void {
      this.array.set(index, item);
    }

    swap(i: number, j: number): void {
      this.array.swap(i, j);
    }

    setFront(item: T): void {
      this.array.setFront(item);
    }

    setBack(item: T): void {
      this.array.setBack(item);
    }
  },
);

/**
 * The edits that can take O(1) time, so that the cost of the call matters. Each passes on all of its arguments, because
 * the method of a user's subclass may take more.
 */
export const ForwardedEdits: Mixin = perLane(
  class<T> {
    declare private readonly array: DynamicArray<T>;

    push(...args: [item: T]): void {
      return this.array.push(...args);
    }

    pop(...args: []): T {
      return this.array.pop(...args);
    }

    pushFront(...args: [item: T]): void {
      return this.array.pushFront(...args);
    }

    popFront(...args: []): T {
      return this.array.popFront(...args);
    }

    removeWithoutOrder(...args: [index: number]): T {
      return this.array.removeWithoutOrder(...args);
    }
  },
);

/**
 * Returns the lane whose mixins suit `array`. Returns `undefined` for an array that extends no slicekit class, because
 * it may lack the methods or their checks. Also returns `undefined` for a subclass that overrides `get` or `set`,
 * because the array's other methods would bypass the override.
 */
function forwardingLane(array: ReadonlyRandomAccess<unknown>): number | undefined {
  const { get, set } = AbstractArray.prototype;
  const hasBaseMethods = array.get === get && (!('set' in array) || array.set === set);
  return ownSource(array)?.[LANE] ?? (hasBaseMethods ? OTHER_LANE : undefined);
}

// A mixin's constructor type must take `any[]`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type WrapperClass = new (...args: any[]) => object;

/**
 * Returns a function that chooses the class with which to wrap an array: a subclass of `Wrapper` that has the `mixins`
 * of the array's lane and the `sharedMixins`, or else `Wrapper` itself. Each subclass is created when it is first
 * needed.
 */
export function classChooser<W extends WrapperClass>(
  Wrapper: W,
  mixins: readonly Mixin[],
  ...sharedMixins: (new () => object)[]
): <T>(array: ReadonlyRandomAccess<T>) => W {
  const subclasses: W[] = [];
  const createSubclass = (lane: number): W => {
    const Subclass = class extends Wrapper {};
    mixIn(Subclass, ...mixins.map((copies) => copies[lane]).concat(sharedMixins));
    // Users see the name when they print a wrapper.
    return Object.defineProperty(Subclass, 'name', { value: Wrapper.name });
  };
  return (array) => {
    const lane = forwardingLane(array);
    return lane === undefined ? Wrapper : (subclasses[lane] ??= createSubclass(lane));
  };
}
