import { checkSameRevision } from '../arrays/revision.js';
import type { ItemIterator } from '../interfaces/container.js';

/**
 * Iterates `itemAt(0)` to `itemAt(count - 1)`, and throws once the revision is not what it is now. A change moves the
 * items of an ordered container, so going on would skip or repeat some.
 */
export function iterateGuarded<T>(
  operation: string,
  currentRevision: () => number,
  count: number,
  itemAt: (step: number) => T,
): ItemIterator<T> {
  const revision = currentRevision();
  function* iterate(): ItemIterator<T> {
    for (let step = 0; ; step++) {
      checkSameRevision(operation, revision, currentRevision());
      if (step >= count) return;
      yield itemAt(step);
    }
  }
  return iterate();
}
