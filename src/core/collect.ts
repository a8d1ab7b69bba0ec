// Copies a caller's iterable into a native array. An edit does this before it changes anything, because the iterable
// may throw, may never end, or may read from the array that is being edited.
import { checkLimit, failType } from './checks.js';
import { MAX_LENGTH } from './limits.js';
import { emptyArray } from './v8/native-array.js';
import { hasMethod } from './values.js';

export function checkIterable(operation: string, items: Iterable<unknown>): void {
  if (!hasMethod(items, Symbol.iterator)) failType(operation, 'items', items, 'iterable');
}

/** Returns a new native array of `items`. It throws a `CapacityError` if there are more than `MAX_LENGTH`. */
export function collect<T>(operation: string, items: Iterable<T>): T[] {
  if (Array.isArray(items)) {
    checkLimit(operation, items.length, MAX_LENGTH);
    return Array.from(items);
  }
  checkIterable(operation, items);
  const collected = emptyArray<T>();
  // All typed arrays share one iterator function, and are read faster by index. An empty typed array goes to the loop
  // below, because it may be detached, and its iterator then throws.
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

/**
 * Applies the `map` argument of an engine's static `from`. Anything but a function is ignored, because
 * `lists.map(Engine.from)` passes an index in that position.
 */
export function mappedItems<T, U>(
  items: Iterable<T>,
  map: ((item: T, index: number) => U) | number | undefined,
): Iterable<U> {
  return typeof map === 'function'
    ? collect('from', items).map((item, index) => map(item, index))
    : (items as Iterable<unknown> as Iterable<U>);
}
