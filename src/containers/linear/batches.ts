import { checkInitialItems } from '../../base/array-options.js';
import { collectItems } from '../../base/item-format.js';
import { checkSameLength } from '../../core/checks.js';
import { makeRoom, type Growable } from '../../core/growth.js';

/** A fresh array of the items for a constructor. */
export function initialItems<T>(items: Iterable<T> = []): T[] {
  checkInitialItems(items);
  return collectItems('constructor', items);
}

/** Reads `items` into a fresh array, and makes room for them. */
export function admit<T>(operation: string, owner: Growable, items: Iterable<T>): T[] {
  const length = owner.len();
  const batch = collectItems(operation, items);
  checkSameLength(operation, length, owner.len());
  makeRoom(operation, owner, length + batch.length);
  return batch;
}
