import { checkLimit, checkSameLength } from '../core/checks.js';
import { ConcurrentModificationError } from '../core/errors.js';
import { MAX_LENGTH } from '../core/limits.js';
import { laneOfItem, perItemLane } from '../core/v8/lanes.js';
import { sameValueZero } from '../core/values.js';
import type { Indexable } from '../interfaces/indexable.js';
import type { Source } from './protocol.js';
import { readAll, writeRange } from './ranges.js';
import { copyInto } from './run-loops.js';
import { asPlain } from './runs.js';
import { writableSource } from './sources.js';

/**
 * Reorders `items` by way of a copy, so that nothing changes if `arrange` throws. `arrange` receives the copy and must
 * not modify it. It returns the items in their new order, or the copy itself to leave `items` as they are.
 *
 * `arrange` may run user code. If that code edits `items`, this function throws instead of overwriting the edit.
 */
export function rearrange<T>(operation: string, items: Indexable<T>, arrange: (copy: T[]) => T[]): void {
  // A plain native array is used without a source, which halves the code that a program's first sort must compile.
  if (!Array.isArray(items) || !asPlain(items))
    return rearrangeSource(operation, writableSource(operation, items), arrange);
  checkLimit(operation, items.length, MAX_LENGTH);
  const before = Array.from(items);
  const arranged = arrange(before);
  checkUnchanged(operation, before, items);
  if (arranged !== before) copyInto[laneOfItem(before.at(0))](items, 0, items.length, arranged, 0);
}

/** {@link rearrange} for a source. */
export function rearrangeSource<T>(operation: string, source: Source<T>, arrange: (copy: T[]) => T[]): void {
  const before = readAll(operation, source);
  const arranged = arrange(before);
  checkUnchanged(operation, before, readAll(operation, source));
  if (arranged !== before) writeRange(source, 0, arranged);
}

/** Throws a `ConcurrentModificationError` unless two lists of an array's items are the same. */
export function checkUnchanged<T>(operation: string, before: readonly T[], now: readonly T[]): void {
  checkSameLength(operation, before.length, now.length);
  if (!hasSameItems[laneOfItem(before.at(0))](now, before)) failReplaced(operation);
}

export function failReplaced(operation: string): never {
  throw new ConcurrentModificationError(`${operation}: a callback replaced an item`);
}

/** Whether two arrays of the same length hold the same items, by `sameValueZero`. */
const hasSameItems = perItemLane(function <T>(items: readonly T[], copy: readonly T[]): boolean {
  for (let i = 0; i < copy.length; i++) if (items[i] !== copy[i] && !sameValueZero(items[i], copy[i])) return false;
  return true;
});
