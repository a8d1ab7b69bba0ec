// The internal protocol by which operations reach the items of any array. An operation works on a `Source`, which reads
// and writes by index without checks. For bulk work, it asks the source for a `Run`, which is a stretch of items that
// lie side by side in one native or typed array.
//
// The keys are symbols, so that they cannot collide with the members of a user's subclass. They are registered with
// `Symbol.for`, so that two copies of the package agree on them.
import type { Comparator } from '../interfaces/comparator.js';

/**
 * A method that returns the length to an operation that is about to use the items. Unlike `len()`, it throws if the
 * items cannot be reached, as in a stale view.
 */
export const LENGTH: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.length');

/** A method that returns the {@link Run} containing an index, or `undefined` if the array exposes no storage. */
export const RUN: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.run');

/** A property that says which copy of a hot loop to use for this array. See `core/v8/lanes.ts`. */
export const LANE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.lane');

/**
 * A method that returns a container's {@link Source}. It returns `undefined` if a subclass has overridden a method that
 * the source would bypass, and `null` if the container is not an array.
 */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.source');

/**
 * A method that wraps a source, for the duration of one operation, in any check that the array needs between steps.
 * Most arrays return the source unchanged. A circular buffer adds a check that it has not dropped an item.
 */
export const GUARD: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.guard');

/** Gives the comparator of a container that always keeps its items sorted. */
export const SORTED_BY: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.sortedBy');

/** A method of ordered arrays that returns their own comparator. Their items need not be sorted. */
export const ORDERED_BY: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.orderedBy');

/** An array that may know its order. */
export interface MaybeOrdered<T> {
  readonly [SORTED_BY]?: Comparator<T> | undefined;
  [ORDERED_BY]?(): Comparator<T> | undefined;
}

/**
 * A method of containers that have no `filter`. It takes one flag per item, in iteration order, and removes the items
 * whose flag is 1. It runs no user code.
 */
export const REMOVE_FLAGGED: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.removeFlagged');

/** The keys of the methods of {@link Rearranging}. */
export const ROTATE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.rotate');
export const MOVE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.move');

/**
 * Shortcuts that an array offers if its structure allows something faster than rewriting the items. The caller has
 * checked the arguments. A method that cannot help changes nothing and returns false, and the caller then does the
 * work.
 */
export interface Rearranging {
  /** Moves the first `split` items to the back. */
  [ROTATE]?(split: number): boolean;
  /** Implements the public `move` function, whose arguments it takes. */
  [MOVE]?(from: number, to: number, count: number): boolean;
}

/** A native or typed array. */
export interface Items<T> {
  [index: number]: T;
  readonly length: number;
}

/**
 * Says where the positions `[begin, end)` of an array are stored: position `i` is in the slot `items[i + offset]`.
 *
 * A run is valid only until user code runs, because that code may move the storage. So a loop that calls a callback
 * never uses a run.
 */
export interface Run<T> {
  /** The storage. It is never of a subclass, so its methods are the built-in ones. */
  readonly items: Items<T>;
  readonly offset: number;
  readonly begin: number;
  readonly end: number;
  /** Only a caller's native array can have holes, which are read as `undefined`. */
  readonly mayHaveHoles: boolean;
}

/** Creates a run. Every run is created here, so that all runs have the same hidden class in V8. */
export function runOf<T>(items: Items<T>, offset: number, begin: number, end: number, mayHaveHoles = false): Run<T> {
  return { items, offset, begin, end, mayHaveHoles };
}

/** An array of any kind, as operations see it. The caller must make sure that every index is within the length. */
export interface Source<T> {
  readonly [LANE]: number;
  [LENGTH](operation: string): number;
  /**
   * Returns the run that contains `index`. An array that shares storage with a clone first copies that storage, unless
   * `onlyReads` promises that the caller will not write to the run.
   */
  [RUN](index: number, onlyReads?: boolean): Run<T> | undefined;
  readItem(index: number): T;
  writeItem(index: number, item: T): void;
  swap(i: number, j: number): void;
}

/** The part of a source that an iterator needs. The iterator asks for the length before it reads each item. */
export type ReadableSource<T> = Pick<Source<T>, typeof LENGTH | 'readItem'>;

/**
 * Casts one of slicekit's own arrays to a source. The array has all the members, but some are protected, and TypeScript
 * has no friend classes.
 */
export function asSource<T>(array: Iterable<T>): Source<T> {
  return array as unknown as Source<T>;
}
