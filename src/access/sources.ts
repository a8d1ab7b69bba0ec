// Turns the argument of a free function into a `Source`. The argument may be a native array, a typed array, a slicekit
// array, or any object with the array methods. Its kind is decided once, here, so that each algorithm is written only
// once.
import { checkLimit, failType } from '../core/checks.js';
import { collect } from '../core/collect.js';
import { MAX_TYPED_LENGTH } from '../core/limits.js';
import { checkAttached, typedKindOf } from '../core/typed-array.js';
import { FRACTION_LANE, holdsFractions, LANE_COUNT, NATIVE_LANE, OTHER_LANE, typedLane } from '../core/v8/lanes.js';
import { hasMethod } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Indexable, ReadonlyIndexable, TypedArray } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { NativeSource } from './native-source.js';
import { GUARD, LANE, LENGTH, RUN, SOURCE, type Source } from './protocol.js';
import { readAll } from './ranges.js';
import { wholeRun } from './runs.js';

/**
 * A source that uses only an array's public methods. It serves hand-written arrays, users' engines, and subclasses that
 * override how items are accessed.
 */
class PublicSource<T> implements Source<T> {
  readonly [LANE]: number = OTHER_LANE;

  constructor(private readonly array: RandomAccessArray<T>) {}

  [LENGTH](operation: string): number {
    // The loops keep their indices in 32-bit integers.
    const length = this.array.len();
    checkLimit(operation, length, MAX_TYPED_LENGTH);
    return length;
  }

  [RUN](): undefined {
    return undefined;
  }

  readItem(index: number): T {
    return this.array.get(index);
  }

  writeItem(index: number, item: T): void {
    this.array.set(index, item);
  }

  swap(i: number, j: number): void {
    this.array.swap(i, j);
  }
}

/** Returns a source that goes through the public methods of `array`, inside the array's guard if it has one. */
export function publicSource<T>(array: ReadonlyRandomAccess<T>): Source<T> {
  const source = new PublicSource(array as RandomAccessArray<T>);
  return (array as { [GUARD]?(source: Source<T>): Source<T> })[GUARD]?.(source) ?? source;
}

/**
 * Asks a slicekit container for its source. `null` means that the container is not an array, whatever methods it has.
 * `undefined` means that `items` offers no source, so only its public methods can be used.
 */
export function ownSource<T>(items: Iterable<T>): Source<T> | null | undefined {
  const source = (items as { [SOURCE]?(): Source<T> | null | undefined } | undefined)?.[SOURCE]?.();
  // Another copy of the package may have a lane for which this copy has no loops.
  return source && (source[LANE] < LANE_COUNT ? source : undefined);
}

/**
 * Returns the source of an instance of one of slicekit's array classes. Unlike {@link findSource}, it does not bundle
 * the code for native and typed arrays.
 */
export function sourceOfInstance<T>(array: RandomAccessArray<T>): Source<T> {
  return ownSource(array) ?? publicSource(array);
}

/** Implements {@link findSource}. Without `toRun`, the source of a native or typed array has no runs. */
function sourceOf<T>(items: Iterable<T>, toRun?: typeof wholeRun): Source<T> | undefined {
  if (Array.isArray(items)) {
    const lane = holdsFractions(items) ? FRACTION_LANE : NATIVE_LANE;
    return NativeSource[lane].of(items, lane, toRun);
  }
  const kind = typedKindOf(items);
  if (kind !== undefined) {
    checkAttached(items as TypedArray<T>);
    const lane = typedLane(kind);
    return NativeSource[lane].of(items as TypedArray<T>, lane, toRun);
  }
  const source = ownSource(items);
  // The container says that it is not an array, as a `SortedMap` does.
  if (source === null) return undefined;
  if (source !== undefined) return source;
  // Testing only `len` and `get` would also accept a map, whose `get` takes a key.
  const isArray =
    hasMethod(items, 'len') && hasMethod(items, 'get') && (hasMethod(items, 'at') || hasMethod(items, 'swap'));
  return isArray ? publicSource(items as RandomAccessArray<T>) : undefined;
}

/** Returns a source for `items`, or `undefined` if `items` cannot be read by index. */
export function findSource<T>(items: Iterable<T>): Source<T> | undefined {
  return sourceOf(items, wholeRun);
}

/**
 * Like {@link readableSource}, for a search that needs no runs. It keeps the code for runs out of that search's bundle.
 */
export function searchableSource<T>(operation: string, items: Iterable<T>): Source<T> {
  return sourceOf(items) ?? failNoArray(operation, items);
}

export function failNoArray(operation: string, items: unknown): never {
  failType(operation, 'items', items, 'a native array, a typed array or a slicekit array');
}

/** Returns a source for reading `items`, or throws a `TypeError` if `items` is not an array. */
export function readableSource<T>(operation: string, items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>): Source<T> {
  return findSource(items) ?? failNoArray(operation, items);
}

/** Returns a source for reading and writing `items`, or throws a `TypeError` if `items` is not a writable array. */
export function writableSource<T>(operation: string, items: Indexable<T>): Source<T> {
  const isWritable = Array.isArray(items) || ArrayBuffer.isView(items) || hasMethod(items, 'swap');
  if (isWritable) return readableSource(operation, items);
  refuseReadonly(operation, items);
  return failNoArray(operation, items);
}

/** Throws a `TypeError` if `items` is a read-only array, such as the result of `wrapReadonly`. */
export function refuseReadonly(operation: string, items: unknown): void {
  if (hasMethod(items, 'get') && hasMethod(items, 'slice') && !hasMethod(items, 'set')) {
    throw new TypeError(`${operation}: the array is read-only, so its items can only be read; toArray() gives a copy`);
  }
}

/** Copies the items of any iterable into a new native array. */
export function copyOf<T>(operation: string, items: Iterable<T>): T[] {
  const source = findSource(items);
  return source === undefined ? collect(operation, items) : readAll(operation, source);
}
