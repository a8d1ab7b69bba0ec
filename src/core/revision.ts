// A revision counts the edits of a structure. An iterator, or a method that calls user code, remembers the revision and
// compares it later to notice an edit.
import { ConcurrentModificationError } from './errors.js';

/** Returns the next revision. It wraps to 0 at 2^30, so it is never negative and V8 can keep it as a small integer. */
export function nextRevision(revision: number): number {
  return (revision + 1) & 0x3fffffff;
}

export function failChanged(operation: string, advice: string = ''): never {
  throw new ConcurrentModificationError(
    `${operation}: the container must not change while it is iterated or its comparator runs${advice}`,
  );
}

export function checkSameRevision(operation: string, before: number, after: number): void {
  if (before !== after) failChanged(operation);
}
