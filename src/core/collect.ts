import { checkLimit, failKind } from './checks.js';
import { MAX_LENGTH } from './limits.js';
import { emptyArray } from './v8/native-array.js';
import { hasMethod } from './values.js';

export function checkIterable(operation: string, items: Iterable<unknown>): void {
  if (!hasMethod(items, Symbol.iterator)) failKind(operation, 'items', items, 'iterable');
}

/** Reads `items` into a fresh array, before anything changes: they may throw, never end, or alias the target. */
export function collect<T>(operation: string, items: Iterable<T>): T[] {
  if (Array.isArray(items)) {
    checkLimit(operation, items.length, MAX_LENGTH);
    return Array.from(items);
  }
  checkIterable(operation, items);
  const collected = emptyArray<T>();
  // A typed array is read faster by index. An empty one may be detached, which its iterator reports.
  const typed = items as unknown as T[];
  if (items[Symbol.iterator] === (Uint8Array.prototype.values as unknown) && typed.length > 0) {
    checkLimit(operation, typed.length, MAX_LENGTH);
    for (let i = 0; i < typed.length; i++) collected.push(typed[i]);
    return collected;
  }
  for (const item of items) {
    checkLimit(operation, collected.length + 1, MAX_LENGTH);
    collected.push(item);
  }
  return collected;
}

/** The items for an engine's `from`. Only a function maps, so that `lists.map(Engine.from)` can pass its index. */
export function mappedItems<T, U>(
  items: Iterable<T>,
  map: ((item: T, index: number) => U) | number | undefined,
): Iterable<U> {
  return typeof map === 'function'
    ? collect('from', items).map((item, index) => map(item, index))
    : (items as Iterable<unknown> as Iterable<U>);
}
