// Work on a checked range of any array: run by run where it says where its items lie, and otherwise item by item.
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

/** The first run of a range. If there is one, every later position has one too. */
export function firstRun<T>(source: Source<T>, begin: number, end: number, onlyReads?: boolean): Run<T> | undefined {
  return begin < end ? source[RUN](begin, onlyReads) : undefined;
}

/** The run after `run`, unless that reaches `end`. */
export function nextRun<T>(source: Source<T>, run: Run<T>, end: number, onlyReads?: boolean): Run<T> | undefined {
  return firstRun(source, run.end, end, onlyReads);
}

/** The lane for a loop over `run`. A source in no lane of its own may hold any kind of typed array. */
export function laneOfRun<T>(source: Source<T>, { items, begin, offset }: Run<T>): number {
  return Array.isArray(items)
    ? laneOfItem(items.at(begin + offset))
    : source[LANE] || typedLane(typedKindOf(items) as string);
}

/** All `length` items as a typed array that shares their memory, or as one whole native array, if they lie so. */
export function plainItems<T>(source: Source<T>, length: number): Items<T> | undefined {
  const run = firstRun(source, 0, length);
  if (run?.end !== length || (Array.isArray(run.items) && run.items.length > length)) return undefined;
  return typedRange(run.items as TypedStorage<T>, run.offset, run.offset + length);
}

/** A fresh native array of the items. */
export function readAll<T>(operation: string, source: Source<T>): T[] {
  const length = source[LENGTH](operation);
  checkLimit(operation, length, MAX_LENGTH);
  return readRange(source, 0, length);
}

export function readRange<T>(source: Source<T>, begin: number, end: number): T[] {
  return joinRuns(source, begin, end) ?? readInto[source[LANE]](resized(emptyArray<T>(), end - begin), source, begin);
}

/** A fresh native array of a range that lies in native arrays, which the built-ins copy. Otherwise `undefined`. */
export function joinRuns<T>(source: Source<T>, begin: number, end: number): T[] | undefined {
  let run = firstRun(source, begin, end, true);
  if (!run || !Array.isArray(run.items)) return undefined;
  // Only a caller's array has holes, and it is always a single run. `Array.from` fills them.
  if (run.mayHaveHoles) return Array.from(end - begin === run.items.length ? run.items : pieceOf(run, begin, end));
  if (run.end >= end) return pieceOf(run, begin, end);
  const pieces: T[][] = [];
  for (; run; run = nextRun(source, run, end, true)) {
    const isWhole = begin <= run.begin && run.end <= end && run.end - run.begin === run.items.length;
    pieces.push(isWhole ? (run.items as T[]) : pieceOf(run, begin, end));
  }
  return joined(pieces);
}

/** A copy of the part of `run` that lies within `[begin, end)`. */
export function pieceOf<T>(run: Run<T>, begin: number, end: number): T[] {
  return (run.items as T[]).slice(Math.max(begin, run.begin) + run.offset, Math.min(end, run.end) + run.offset);
}

/** Replaces the items from `begin` on with `items`. */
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

export function fillRange<T>(source: Source<T>, begin: number, end: number, item: T): void {
  let run = firstRun(source, begin, end);
  if (run === undefined) {
    for (let i = begin; i < end; i++) source.writeItem(i, item);
    return;
  }
  if (!Array.isArray(run.items) && !isNumeric(item)) {
    // Converting the item runs user code, which may move the storage. An ordinary write converts it safely.
    source.writeItem(begin, item);
    return fillRange(source, begin, end, source.readItem(begin));
  }
  for (let at = begin; run; at = run.end, run = nextRun(source, run, end)) {
    (run.items as T[]).fill(item, at + run.offset, Math.min(run.end, end) + run.offset);
  }
  reportDirectWrites(source, begin);
}

/** The index of the first `item` in the range, as a `Set` has it; or -1. */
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

export function reverseRange<T>(source: Source<T>, begin: number, end: number): void {
  const run = firstRun(source, begin, end - 1);
  if (run === undefined) {
    for (let i = begin, j = end - 1; i < j; i++, j--) {
      const item = source.readItem(i);
      source.writeItem(i, source.readItem(j));
      source.writeItem(j, item);
    }
    return;
  }
  if (run.end >= end && (end - begin === run.items.length || (!Array.isArray(run.items) && end - begin > 64))) {
    // The built-in takes no range, so a native array gets it only as a whole.
    typedRange(run.items as TypedStorage<T>, begin + run.offset, end + run.offset).reverse();
  } else {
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
