// Operations on native arrays, shaped by how V8 stores them.
import { checkLimit, failKind } from './checks.js';
import { MAX_LENGTH } from './limits.js';

/** Setting a longer `length` than this turns an array into a slow dictionary. */
const MAX_SETTABLE_LENGTH = 2 ** 25;

/** Up to this length, pushing is quicker than setting `length`, which calls into the runtime. */
const MAX_PUSHED_LENGTH = 16;

/** The most items that are spread into one call. The stack overflows at about 130,000. */
export const MAX_SPREAD = 1024;

/** Shared, and never written to. */
export const NO_ITEMS: readonly never[] = [];

/** A fresh `[]`. A literal would remember that it once held objects, and box every later array of fractions. */
export function emptyArray<T>(): T[] {
  return NO_ITEMS.slice();
}

/** `array[index]`. Once a plain read has seen objects, V8 boxes every array of fractions that it meets. */
export function load<T>(array: readonly T[], index: number): T {
  return array.at(index) as T;
}

/** `array[index] = item`. The branches are alike so that V8 profiles them apart, and keeps numbers unboxed. */
export function store<T>(array: T[], index: number, item: T): void {
  if (typeof item === 'number') array[index] = item;
  else array[index] = item;
}

/** Returns the item at `index` and lets it be collected. Zero frees a reference in any array, and boxes none. */
export function takeOut<T>(array: T[], index: number): T {
  const item = load(array, index);
  if (typeof item !== 'number') array[index] = 0 as T;
  return item;
}

/** A copy of `array` with exactly `length` slots, which is no fewer than it has. */
export function paddedCopy<T>(array: T[], length: number): T[] {
  const padding = Math.min(length - array.length, MAX_SETTABLE_LENGTH);
  const copy = array.concat(new Array<T>(padding));
  return copy.length < length ? paddedCopy(copy, length) : copy;
}

/** Returns `array`, or a copy where V8 needs one, with the given length. New slots hold no item. */
export function resized<T>(array: T[], length: number): T[] {
  if (length > MAX_SETTABLE_LENGTH) {
    if (length > array.length) return paddedCopy(array, length);
    array.splice(length);
  } else if (length > array.length && length <= MAX_PUSHED_LENGTH) {
    while (array.length < length) array.push(0 as T);
  } else {
    array.length = length;
  }
  return array;
}

/** Returns `array`, or a copy, with room for exactly `capacity` items, which is more than its length. */
export function grown<T>(array: T[], capacity: number): T[] {
  // Setting `length` is quicker, but always allocates at least half as much again.
  const isSmallStep = capacity > MAX_PUSHED_LENGTH && capacity < array.length * 1.5;
  return isSmallStep ? paddedCopy(array, capacity) : resized(array, capacity);
}

/** `splice` for any number of items. It moves items ten times as fast as a loop does. */
export function spliceItems<T>(array: T[], begin: number, end: number, items: readonly T[]): void {
  if (items.length === 0) array.splice(begin, end - begin);
  else if (items.length === 1) array.splice(begin, end - begin, load(items, 0));
  else if (items.length <= MAX_SPREAD) array.splice(begin, end - begin, ...items);
  else {
    const rest = array.splice(begin);
    for (let i = 0; i < items.length; i++) array.push(load(items, i));
    for (let i = end - begin; i < rest.length; i++) array.push(load(rest, i));
  }
}

export function checkIterable(operation: string, items: Iterable<unknown>): void {
  if (typeof items?.[Symbol.iterator] !== 'function') failKind(operation, 'items', items, 'iterable');
}

/** Reads `items` into a fresh array, before anything changes: they may throw, never end, or alias the target. */
export function collect<T>(operation: string, items: Iterable<T>): T[] {
  if (Array.isArray(items)) {
    checkLimit(operation, items.length, MAX_LENGTH);
    return [...items];
  }
  checkIterable(operation, items);
  const collected = emptyArray<T>();
  for (const item of items) {
    checkLimit(operation, collected.length + 1, MAX_LENGTH);
    collected.push(item);
  }
  return collected;
}
