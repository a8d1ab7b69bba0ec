import { checkLimit, checkSameLength } from '../core/checks.js';
import { ConcurrentModificationError } from '../core/errors.js';
import { MAX_LENGTH } from '../core/limits.js';
import { laneOfItem, perLane } from '../core/v8/lanes.js';
import { sameValueZero } from '../core/values.js';
import type { Indexable } from '../interfaces/indexable.js';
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
  const source = Array.isArray(items) && asPlain(items) ? undefined : writableSource(operation, items);
  const plain = items as T[];
  if (!source) checkLimit(operation, plain.length, MAX_LENGTH);
  const before = source ? readAll(operation, source) : Array.from(plain);
  const arranged = arrange(before);
  const now = source ? readAll(operation, source) : plain;
  const lane = laneOfItem(before.at(0));
  checkSameLength(operation, before.length, now.length);
  if (!hasSameItems[lane](now, before)) {
    throw new ConcurrentModificationError(`${operation}: a callback replaced an item`);
  }
  if (arranged === before) return;
  if (source) writeRange(source, 0, arranged);
  else copyInto[lane](plain, 0, plain.length, arranged, 0);
}

/** Whether two arrays of the same length hold the same items, by `sameValueZero`. */
export const hasSameItems = perLane(function <T>(items: readonly T[], copy: readonly T[]): boolean {
  for (let i = 0; i < copy.length; i++) if (items[i] !== copy[i] && !sameValueZero(items[i], copy[i])) return false;
  return true;
});
