import { checkSameLength } from '../core/checks.js';
import { ConcurrentModificationError } from '../core/errors.js';
import { LANE, LENGTH, type Source } from '../core/protocol.js';
import { stillHolds } from '../kernels/item-loops.js';

/** Checks, before a rearranged copy is written back, that no callback has put an item there that this would lose. */
export function checkSameItems<T>(operation: string, source: Source<T>, before: readonly T[]): void {
  checkSameLength(operation, before.length, source[LENGTH](operation));
  if (!stillHolds[source[LANE]](source, before)) {
    throw new ConcurrentModificationError(`${operation}: a callback replaced an item`);
  }
}
