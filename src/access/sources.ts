// The door of every free function: it decides here, once, what it was given.
import { failKind } from '../core/checks.js';
import { collect } from '../core/collect.js';
import { checkAttached, typedKindOf } from '../core/typed-array.js';
import { FRACTION_LANE, holdsFractions, NATIVE_LANE, OTHER_LANE, typedLane } from '../core/v8/lanes.js';
import { hasMethod } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Indexable, ReadonlyIndexable, TypedArray } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { NativeSource } from './native-source.js';
import { GUARD, LANE, LENGTH, RUN, SOURCE, type Source } from './protocol.js';
import { readAll } from './ranges.js';
import { wholeRun } from './runs.js';

/**
 * An array that offers only its public methods: a hand-written one, a user's engine, or a subclass that overrides them.
 */
class PublicSource<T> implements Source<T> {
  readonly [LANE]: number = OTHER_LANE;

  constructor(private readonly array: RandomAccessArray<T>) {}

  [LENGTH](): number {
    return this.array.len();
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

export function publicSource<T>(array: RandomAccessArray<T>): Source<T> {
  const source = new PublicSource(array);
  return (array as { [GUARD]?(source: Source<T>): Source<T> })[GUARD]?.(source) ?? source;
}

/** What one of our containers says of itself: `null` if it is no array, whatever its methods suggest. */
export function ownSource<T>(items: Iterable<T>): Source<T> | null | undefined {
  return (items as { [SOURCE]?(): Source<T> | null | undefined } | undefined)?.[SOURCE]?.();
}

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
  if (source !== undefined) return source ?? undefined;
  // `len` and `get` alone would let in a container whose `get` takes a key.
  const isArray =
    hasMethod(items, 'len') && hasMethod(items, 'get') && (hasMethod(items, 'at') || hasMethod(items, 'swap'));
  return isArray ? publicSource(items as RandomAccessArray<T>) : undefined;
}

/** The source of anything that can be read by index, and otherwise `undefined`. */
export function findSource<T>(items: Iterable<T>): Source<T> | undefined {
  return sourceOf(items, wholeRun);
}

/** As {@link readable}, for a binary search. That has no use for runs, so its bundle need not hold their code. */
export function searchable<T>(operation: string, items: Iterable<T>): Source<T> {
  return sourceOf(items) ?? failNoArray(operation, items);
}

export function failNoArray(operation: string, items: unknown): never {
  failKind(operation, 'items', items, 'a native array, a typed array or a slicekit array');
}

export function readable<T>(operation: string, items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>): Source<T> {
  return findSource(items) ?? failNoArray(operation, items);
}

export function writable<T>(operation: string, items: Indexable<T>): Source<T> {
  const isWritable = Array.isArray(items) || ArrayBuffer.isView(items) || hasMethod(items, 'swap');
  return isWritable ? readable(operation, items) : failNoArray(operation, items);
}

/** A fresh native array of the items of any iterable. */
export function copyOf<T>(operation: string, items: Iterable<T>): T[] {
  const source = findSource(items);
  return source === undefined ? collect(operation, items) : readAll(operation, source);
}
