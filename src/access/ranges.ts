// Reads, writes, fills, searches and reverses a range of any source. The caller has already checked the range. Each
// function works run by run if the source exposes its storage, and otherwise item by item.
import { checkLimit } from '../core/checks.js';
import { reportDirectWrites } from '../core/interop/vue.js';
import { MAX_LENGTH } from '../core/limits.js';
import { typedKindOf, typedRange, type TypedStorage } from '../core/typed-array.js';
import { laneOfItem, perLane, typedLane } from '../core/v8/lanes.js';
import { emptyArray, joined, resized } from '../core/v8/native-array.js';
import { isNumeric, sameValueZero } from '../core/values.js';
import { LANE, LENGTH, RUN, type Items, type Run, type Source } from './protocol.js';
import { copyInto, swapMirrored } from './run-loops.js';
import { slotOf } from './runs.js';

/**
 * Returns the run that contains `begin`, or `undefined` if the range is empty or the source has no runs. If a source
 * has a run for `begin`, it has one for every later position.
 */
export function firstRun<T>(source: Source<T>, begin: number, end: number, onlyReads?: boolean): Run<T> | undefined {
  return begin < end ? source[RUN](begin, onlyReads) : undefined;
}

/** Returns the run after `run`, or `undefined` if `run` already reaches `end`. */
export function nextRun<T>(source: Source<T>, run: Run<T>, end: number, onlyReads?: boolean): Run<T> | undefined {
  return firstRun(source, run.end, end, onlyReads);
}

/** Returns which type-specialised copy of a loop suits the storage of a run; see `core/v8/lanes.ts`. */
export function laneOfRun<T>(source: Source<T>, { items, begin, offset }: Run<T>): number {
  if (Array.isArray(items)) return laneOfItem(items.at(begin + offset));
  // A source in `OTHER_LANE`, which is 0, may hold any kind of typed array.
  return source[LANE] || typedLane(typedKindOf(items) as string);
}

/**
 * Returns a native or typed array that holds exactly the `length` items of `source` and shares their memory, so that a
 * built-in method can work on them in place. It returns `undefined` unless the items form a single run. A native array
 * qualifies only if it has exactly `length` slots, because it cannot be trimmed without copying.
 */
export function plainItems<T>(source: Source<T>, length: number): Items<T> | undefined {
  const run = firstRun(source, 0, length);
  if (run?.end !== length || (Array.isArray(run.items) && run.items.length > length)) return undefined;
  // `typedRange` returns a whole array unchanged, and a native array is always whole here. So the cast is safe.
  return typedRange(run.items as TypedStorage<T>, run.offset, run.offset + length);
}

/** Copies all the items into a new native array. */
export function readAll<T>(operation: string, source: Source<T>): T[] {
  const length = source[LENGTH](operation);
  checkLimit(operation, length, MAX_LENGTH);
  return readRange(source, 0, length);
}

/** Copies the items of `[begin, end)` into a new native array. */
export function readRange<T>(source: Source<T>, begin: number, end: number): T[] {
  return joinRuns(source, begin, end) ?? readInto[source[LANE]](resized(emptyArray<T>(), end - begin), source, begin);
}

/**
 * Copies the items of `[begin, end)` into a new native array with the built-in `slice` and `concat`. It returns
 * `undefined` if the range is empty or is not stored in native arrays.
 */
export function joinRuns<T>(source: Source<T>, begin: number, end: number): T[] | undefined {
  let run = firstRun(source, begin, end, true);
  if (!run || !Array.isArray(run.items)) return undefined;
  // Only a caller's array has holes, and it is always a single run. `Array.from` turns holes into `undefined`.
  if (run.mayHaveHoles) return Array.from(end - begin === run.items.length ? run.items : pieceOf(run, begin, end));
  if (run.end >= end) return pieceOf(run, begin, end);
  const pieces: T[][] = [];
  for (; run; run = nextRun(source, run, end, true)) {
    // `joined` copies its pieces, so storage that is wanted in full needs no copy here.
    const isWhole = begin <= run.begin && run.end <= end && run.end - run.begin === run.items.length;
    pieces.push(isWhole ? (run.items as T[]) : pieceOf(run, begin, end));
  }
  return joined(pieces);
}

/** Returns a copy of the part of `run` that lies within `[begin, end)`. */
export function pieceOf<T>(run: Run<T>, begin: number, end: number): T[] {
  return (run.items as T[]).slice(Math.max(begin, run.begin) + run.offset, Math.min(end, run.end) + run.offset);
}

/** Overwrites `items.length` items of `source` with `items`, starting at `begin`. */
export function writeRange<T>(source: Source<T>, begin: number, items: ArrayLike<T>): void {
  const end = begin + items.length;
  let run = firstRun(source, begin, end);
  if (run === undefined) {
    for (let i = begin; i < end; i++) source.writeItem(i, items[i - begin]);
    return;
  }
  for (let at = begin; run; at = run.end, run = nextRun(source, run, end)) {
    const { offset } = run;
    copyInto[laneOfRun(source, run)](run.items, at + offset, Math.min(run.end, end) + offset, items, at - begin);
  }
  reportDirectWrites(source, begin);
}

/** Overwrites every item of `[begin, end)` with `item`. */
export function fillRange<T>(source: Source<T>, begin: number, end: number, item: T): void {
  let run = firstRun(source, begin, end);
  if (run === undefined) {
    for (let i = begin; i < end; i++) source.writeItem(i, item);
    return;
  }
  if (!Array.isArray(run.items) && !isNumeric(item)) {
    // A typed array converts the item, which may run user code (`valueOf`) that moves the storage. So convert it once
    // with an ordinary write, and fill with the stored value.
    source.writeItem(begin, item);
    return fillRange(source, begin, end, source.readItem(begin));
  }
  for (let at = begin; run; at = run.end, run = nextRun(source, run, end)) {
    (run.items as T[]).fill(item, at + run.offset, Math.min(run.end, end) + run.offset);
  }
  reportDirectWrites(source, begin);
}

/** Returns the first index in `[begin, end)` whose item equals `item` by `sameValueZero`, or -1. */
export function indexInRange<T>(source: Source<T>, begin: number, end: number, item: T): number {
  let run = firstRun(source, begin, end, true);
  if (run === undefined) {
    for (let i = begin; i < end; i++) if (sameValueZero(source.readItem(i), item)) return i;
  }
  for (; run; begin = run.end, run = nextRun(source, run, end, true)) {
    const slot = slotOf(run.items as T[], begin + run.offset, Math.min(run.end, end) + run.offset, item);
    if (slot >= 0) return slot - run.offset;
  }
  return -1;
}

/** Up to this many items, swapping in a loop is faster than creating a subarray and calling its `reverse`. */
const MAX_REVERSED_BY_LOOP = 64;

/** Reverses the items of `[begin, end)` in place. */
export function reverseRange<T>(source: Source<T>, begin: number, end: number): void {
  // With `end - 1`, a range of fewer than two items gets no run, and the loop below does nothing.
  const run = firstRun(source, begin, end - 1);
  if (run === undefined) {
    for (let i = begin, j = end - 1; i < j; i++, j--) {
      const item = source.readItem(i);
      source.writeItem(i, source.readItem(j));
      source.writeItem(j, item);
    }
    return;
  }
  // The built-in `reverse` takes no range. It can reverse a whole array, or a part of a typed array through a subarray.
  // `typedRange` gives either, because it returns a whole array unchanged, even a native one.
  const length = end - begin;
  const suitsBuiltIn = length === run.items.length || (!Array.isArray(run.items) && length > MAX_REVERSED_BY_LOOP);
  if (run.end >= end && suitsBuiltIn) {
    typedRange(run.items as TypedStorage<T>, begin + run.offset, end + run.offset).reverse();
  } else {
    // Swap inwards from both ends. Each step stops at the end of either run, or in the middle of the range.
    for (let low = begin, high = end - 1; low < high;) {
      const front = source[RUN](low) as Run<T>;
      const back = source[RUN](high) as Run<T>;
      const count = Math.min(front.end - low, high + 1 - back.begin, (high + 1 - low) >>> 1);
      swapMirrored[source[LANE]](front.items, low + front.offset, back.items, high + back.offset, count);
      low += count;
      high -= count;
    }
  }
  reportDirectWrites(source, begin);
}

/** Fills `copy` with the items from `begin` on. */
const readInto = perLane(function <T>(copy: T[], source: Source<T>, begin: number): T[] {
  for (let i = 0; i < copy.length; i++) copy[i] = source.readItem(begin + i);
  return copy;
});
