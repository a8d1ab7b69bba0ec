import { ConcurrentModificationError } from '../core/errors.js';

/**
 * The value that follows `revision` in a count of changes. It wraps, to stay a small integer.
 *
 * Vue and its like do not look inside typed arrays or chunk trees. Their owners read such a count whenever they read
 * items, and change it after every write, so that effects still rerun.
 */
export function nextRevision(revision: number): number {
  return (revision + 1) & 0x3fffffff;
}

export function failChanged(operation: string): never {
  throw new ConcurrentModificationError(
    `${operation}: the container must not change while it is iterated or its comparator runs`,
  );
}

export function checkSameRevision(operation: string, before: number, after: number): void {
  if (before !== after) failChanged(operation);
}
