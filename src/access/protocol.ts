// How operations reach the items of an array. The keys are symbols, so that no member of a subclass can collide with
// them, and are registered, so that two copies of the package agree on them.

/** The length, for an operation that will use the items. It throws where they are out of reach, as in a stale view. */
export const LENGTH: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.length');

/** The {@link Run} that holds the item at an index, if the array can say. */
export const RUN: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.run');

/** Which copy of a hot loop serves this array; see `lanes.ts`. */
export const LANE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.lane');

/** A container's {@link Source}, unless a subclass has overridden a method that using it would go round. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.source');

/** Wraps a source of an array, for one operation, in whatever check that array needs between the steps. */
export const GUARD: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.guard');

/** The comparator of a container that always keeps its items sorted. */
export const SORTED_BY: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.sortedBy');

/**
 * On a container that has no `filter`: a method that removes the items whose flag is 1. It takes one flag for each item, in
 * the order of iteration, and runs no user code.
 */
export const REMOVE_FLAGGED: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.removeFlagged');

export const ROTATE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.rotate');
export const MOVE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.move');

/**
 * Shortcuts that an array offers where its structure allows something faster than rewriting the items. The caller has checked
 * the arguments. A method returns false, having changed nothing, if the caller must do the work after all.
 */
export interface Rearranging {
  /** Moves the first `split` items to the back. */
  [ROTATE]?(split: number): boolean;
  /** Does the work of `move`. */
  [MOVE]?(from: number, to: number, count: number): boolean;
}

/** A native or typed array. */
export interface Items<T> {
  [index: number]: T;
  readonly length: number;
}

/**
 * Where the positions `[begin, end)` of an array lie: position `i` is `items[i + offset]`. It holds until user code
 * runs, so a loop that calls back never uses one. `items` is never of a subclass, so its methods are the built-in ones.
 */
export interface Run<T> {
  readonly items: Items<T>;
  readonly offset: number;
  readonly begin: number;
  readonly end: number;
  /** Only a caller's native array can have holes, which are read as `undefined`. */
  readonly mayHaveHoles: boolean;
}

/** Every run is made here, so that V8 sees one shape. */
export function runOf<T>(items: Items<T>, offset: number, begin: number, end: number, mayHaveHoles = false): Run<T> {
  return { items, offset, begin, end, mayHaveHoles };
}

/** An array of any kind, as operations see it. Indices must be within the length. */
export interface Source<T> {
  readonly [LANE]: number;
  [LENGTH](operation: string): number;
  /** Unless the caller `onlyReads` the run, an array first copies storage that it shares with a clone. */
  [RUN](index: number, onlyReads?: boolean): Run<T> | undefined;
  readItem(index: number): T;
  writeItem(index: number, item: T): void;
  swap(i: number, j: number): void;
}

/** The part of a source that an iterator needs. The iterator asks for the length before it reads each item. */
export type ReadableSource<T> = Pick<Source<T>, typeof LENGTH | 'readItem'>;

/** One of our own arrays as a source. TypeScript has no friend classes, so this cast stands in for them. */
export function asSource<T>(array: Iterable<T>): Source<T> {
  return array as unknown as Source<T>;
}
