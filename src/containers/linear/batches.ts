import { checkInitialItems } from '../../base/array-options.js';
import { collectItems } from '../../base/item-format.js';
import { checkSameLength } from '../../core/checks.js';
import { makeRoom, type Growable } from '../../core/growth.js';
import { NO_ITEMS } from '../../core/v8/native-array.js';

/** The items for a constructor to make its storage of. */
export function initialItems<T>(operation: string, items: Iterable<T> | undefined): T[] {
  if (items === undefined) return NO_ITEMS as never[];
  checkInitialItems(operation, items);
  return collectItems(operation, items);
}

/** Reads `items` into a fresh array, and makes room for them. */
export function admit<T>(operation: string, owner: Growable, items: Iterable<T>): T[] {
  const length = owner.len();
  const batch = collectItems(operation, items);
  checkSameLength(operation, length, owner.len());
  makeRoom(operation, owner, length + batch.length);
  return batch;
}
