import { types } from 'node:util';

/** Every object that can be reached through own properties, including non-enumerable ones. */
export function reachable(value: any, found = new Set<any>()) {
  if (typeof value !== 'object' || value === null || found.has(value)) return found;
  found.add(value);
  for (const key of Reflect.ownKeys(value)) reachable(value[key], found);
  return found;
}

/** Freezes every reachable object, except for typed arrays, which cannot be frozen. */
export function deepFreeze<T>(value: T) {
  for (const object of reachable(value)) if (!types.isTypedArray(object)) Object.freeze(object);
  return value;
}
