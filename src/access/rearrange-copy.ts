import { checkLimit, checkSameLength } from '../core/checks.js';
import { ConcurrentModificationError } from '../core/errors.js';
import { MAX_LENGTH } from '../core/limits.js';
import { laneOfItem, perLane } from '../core/v8/lanes.js';
import { sameValueZero } from '../core/values.js';
import type { Indexable } from '../interfaces/indexable.js';
import { readAll, writeRange } from './ranges.js';
import { copyInto } from './run-loops.js';
import { asPlain } from './runs.js';
import { writable } from './sources.js';

/**
 * Puts the items in the order that `arrange` gives for a copy of them, so that a failure changes nothing. It must leave
 * the copy as it is, and returns the copy itself if the items are to stay as they are.
 */
export function rearrange<T>(operation: string, items: Indexable<T>, arrange: (copy: T[]) => T[]): void {
  // A plain array needs no source, which halves the code that a program's first sort must compile.
  const source = Array.isArray(items) && asPlain(items) ? undefined : writable(operation, items);
  const plain = items as T[];
  if (!source) checkLimit(operation, plain.length, MAX_LENGTH);
  const before = source ? readAll(operation, source) : Array.from(plain);
  const arranged = arrange(before);
  const now = source ? readAll(operation, source) : plain;
  const lane = laneOfItem(before.at(0));
  checkSameLength(operation, before.length, now.length);
  if (!stillHolds[lane](now, before))
    throw new ConcurrentModificationError(`${operation}: a callback replaced an item`);
  if (arranged === before) return;
  if (source) writeRange(source, 0, arranged);
  else copyInto[lane](plain, 0, plain.length, arranged, 0);
}

/** Whether `items` still holds those of `copy`, which is as long, as a `Set` has it. */
const stillHolds = perLane(function <T>(items: readonly T[], copy: readonly T[]): boolean {
  for (let i = 0; i < copy.length; i++) if (items[i] !== copy[i] && !sameValueZero(items[i], copy[i])) return false;
  return true;
});
