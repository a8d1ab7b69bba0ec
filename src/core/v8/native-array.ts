// Operations on native arrays, shaped by how V8 stores them.
import { laneOfItem, perLane, twice } from './lanes.js';

/** Setting a longer `length` than this turns an array into a slow dictionary. */
export const MAX_SETTABLE_LENGTH = 2 ** 25;

/** Up to this length, a loop is quicker than a call into the runtime, as `fill` or setting `length` makes. */
export const MAX_SHORT = 64;

/** The most items that are spread into one call. The stack overflows at about 130,000. */
export const MAX_SPREAD = 1024;

/** Shared, and never written to. */
export const NO_ITEMS: readonly never[] = [];

// V8 has six kinds of array (integers, fractions or anything, each with or without holes), and an access is fast only
// while it has seen at most four. So our own storage is always marked as having holes.
const EMPTY_STORAGE: readonly never[] = /* @__PURE__ */ (() => new Array<never>(1).slice(1))();

/** A fresh empty array. A literal would remember that it once held objects, and box the fractions of later ones. */
export function emptyArray<T>(): T[] {
  return EMPTY_STORAGE.slice();
}

/** Whether `items` is a native array of no subclass, so that its methods and its iterator are the built-in ones. */
export function isPlainArray(items: unknown): items is unknown[] {
  return Array.isArray(items) && items.constructor === Array && items[Symbol.iterator] === Array.prototype.values;
}

/** A fresh `array`, or a copy of it, marked as our own storage. */
export function asStorage<T>(array: T[]): T[] {
  if (array.length === 0) return emptyArray();
  const first = array.at(0) as T;
  if (array.length <= MAX_SHORT) return holeyCopy[laneOfItem(first)](array);
  delete array[0];
  return array.fill(first, 0, 1);
}

/** It is by lane, as V8 makes each new array of the kind that the last one from the same place came to be. */
const holeyCopy = perLane(function <T>(items: T[]): T[] {
  const copy = new Array<T>(items.length);
  for (let i = 0; i < items.length; i++) copy[i] = items[i];
  return copy;
});

/**
 * Written to a slot that falls out of use. Zero frees a reference in any array, while `undefined` would box numbers.
 */
export const VACANT = 0 as never;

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
  } else if (length > array.length && length <= MAX_SHORT) {
    for (let i = array.length; i < length; i++) array.push(VACANT);
  } else {
    array.length = length;
  }
  return array;
}

/** An array of `length` slots that hold no item. V8 may box the fractions that are put there. */
export function blankArray<T>(length: number): T[] {
  return length > MAX_SETTABLE_LENGTH ? paddedCopy<T>([], length) : new Array<T>(length);
}

/** Returns `array`, or a copy, with room for exactly `capacity` items, which is more than its length. */
export function grown<T>(array: T[], capacity: number): T[] {
  // Setting `length` is quicker, but always allocates at least half as much again.
  const isSmallStep = capacity > MAX_SHORT && capacity < array.length * 1.5;
  return isSmallStep ? paddedCopy(array, capacity) : resized(array, capacity);
}

/** Makes V8 set aside room for `capacity` items, at most twice the length, so that the next stores do not copy `array`. */
export function preallocate(array: unknown[], capacity: number): void {
  const { length } = array;
  if (capacity > MAX_SETTABLE_LENGTH) return;
  array.length = capacity;
  array.length = length;
}

/** An array of `count` times `item`. */
export function repeated<T>(item: T, count: number): T[] {
  if (count > MAX_SHORT) return resized(emptyArray<T>(), count).fill(item);
  return repeatShort[+(typeof item === 'number')](item, count);
}

const repeatShort = twice(function <T>(item: T, count: number): T[] {
  const items = new Array<T>(count);
  for (let i = 0; i < count; i++) items[i] = item;
  return items;
});

/** `push` for any number of items. */
function pushItems<T>(array: T[], items: readonly T[]): void {
  if (items.length === 1) array.push(items[0]);
  else if (items.length <= MAX_SPREAD) array.push(...items);
  else for (let i = 0; i < items.length; i += MAX_SPREAD) array.push(...items.slice(i, i + MAX_SPREAD));
}

/** `splice` for any number of items. It moves items ten times as fast as a loop does. */
export function spliceItems<T>(array: T[], begin: number, end: number, items: readonly T[]): void {
  if (begin === array.length) pushItems(array, items);
  else if (items.length === 0) array.splice(begin, end - begin);
  else if (items.length === 1) array.splice(begin, end - begin, items[0]);
  else if (items.length <= MAX_SPREAD) array.splice(begin, end - begin, ...items);
  else {
    const rest = array.splice(begin);
    pushItems(array, items);
    // It is of the caller's class, so it is only read by index.
    for (let i = end - begin; i < rest.length; i++) array.push(rest[i]);
  }
}

/** `concat` for any number of arrays. */
export function joined<T>(pieces: T[][]): T[] {
  if (pieces.length <= MAX_SPREAD) return emptyArray<T>().concat(...pieces);
  const groups: T[][] = [];
  for (let i = 0; i < pieces.length; i += MAX_SPREAD) groups.push(joined(pieces.slice(i, i + MAX_SPREAD)));
  return joined(groups);
}

/** `items.map(fn)`, whose own result would be a slow dictionary past 2^25 items. */
export function mapped<T, U>(items: ArrayLike<T>, fn: (item: T, index: number) => U): U[] {
  const results = resized(emptyArray<U>(), items.length);
  for (let i = 0; i < items.length; i++) results[i] = fn(items[i], i);
  return results;
}

/** A copy that V8 stores as plain numbers if it holds only numbers, however it stores `items`. */
export function unboxed<T>(items: T[]): T[] {
  const copy = emptyArray<T>();
  for (let i = 0; i < items.length; i++) copy.push(items.at(i) as T);
  return copy;
}
