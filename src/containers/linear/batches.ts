// Reads the iterables that are passed to `Stack` and `Queue`. All items are read before any is stored, so an iterable
// that throws leaves the container unchanged.
import { checkInitialItems } from '../../base/array-options.js';
import { collectItems } from '../../base/item-format.js';
import { checkSameLength } from '../../core/checks.js';
import { makeRoom, type Growable } from '../../core/growth.js';
import { NO_ITEMS } from '../../core/v8/native-array.js';

/** Checks the `items` of a constructor, and returns them as an array that can become the container's storage. */
export function initialItems<T>(operation: string, items: Iterable<T> | undefined): T[] {
  if (items === undefined) return NO_ITEMS as never[];
  checkInitialItems(operation, items);
  return collectItems(operation, items);
}

/**
 * Reads `items` into a fresh array, and grows `owner` so that they fit. The caller stores them. It throws if reading
 * `items` has changed the length of `owner`.
 */
export function collectAndMakeRoom<T>(operation: string, owner: Growable, items: Iterable<T>): T[] {
  const length = owner.len();
  const batch = collectItems(operation, items);
  checkSameLength(operation, length, owner.len());
  makeRoom(operation, owner, length + batch.length);
  return batch;
}
