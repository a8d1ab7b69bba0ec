// Operations on native arrays that avoid V8's slow cases. Three facts about V8 explain most of this file:
//
// - Each array has an "elements kind": small integers, doubles or any values, each either packed or "holey" (allowed to
//   have holes). A property access stays fast only while it has seen at most four of those six kinds. slicekit's own
//   storage is therefore always holey, which leaves three.
// - An array of any values "boxes" each fraction, which means that it stores the number in a separate heap object.
// - A new array gets the elements kind that earlier arrays from the same allocation site ended up with. So a literal
//   `[]` whose arrays once held objects boxes the fractions of every later array.
import { laneOfItem, perItemLane, twice } from './lanes.js';

/** Setting `length` above this value turns an array into a slow dictionary. */
export const MAX_SETTABLE_LENGTH = 2 ** 25;

/** Up to this length, a loop is faster than `fill` or setting `length`, both of which call into V8's runtime. */
export const MAX_SHORT = 64;

/** The most items that are spread into one call. The stack overflows at about 130,000. */
export const MAX_SPREAD = 1024;

/** A shared empty array. It must never be written to. */
export const NO_ITEMS: readonly never[] = [];

// An empty holey array. `new Array(1)` is holey, and `slice` keeps the elements kind.
const EMPTY_STORAGE: readonly never[] = /* @__PURE__ */ (() => new Array<never>(1).slice(1))();

/** Returns a new, empty, holey array. Unlike a literal, it does not take the elements kind of earlier arrays. */
export function emptyArray<T>(): T[] {
  return EMPTY_STORAGE.slice();
}

/** Whether `items` is a native array, and not of a subclass, so that its methods and iterator are the built-in ones. */
export function isPlainArray(items: unknown): items is unknown[] {
  return Array.isArray(items) && items.constructor === Array && items[Symbol.iterator] === Array.prototype.values;
}

/** Returns a holey array with the items of `array`: either `array` itself or a copy. The caller must own `array`. */
export function asStorage<T>(array: T[]): T[] {
  if (array.length === 0) return emptyArray();
  const first = array.at(0) as T;
  if (array.length <= MAX_SHORT) return holeyCopy[laneOfItem(first)](array);
  // Making a hole and filling it again marks the array as holey without copying it.
  delete array[0];
  return array.fill(first, 0, 1);
}

/** Copies `items` into a holey array. Each lane has its own allocation site, which keeps arrays of numbers unboxed. */
const holeyCopy = perItemLane(function <T>(items: T[]): T[] {
  const copy = new Array<T>(items.length);
  for (let i = 0; i < items.length; i++) copy[i] = items[i];
  return copy;
});

/**
 * The value to write to a slot that is no longer used, so that its item can be garbage collected. Zero fits every
 * elements kind, whereas `undefined` would make an array of numbers box them.
 */
export const VACANT = 0 as never;

/** Returns a copy of `array` with exactly `length` slots. `length` must be at least `array.length`. */
export function paddedCopy<T>(array: T[], length: number): T[] {
  // `concat` can exceed `MAX_SETTABLE_LENGTH` but `new Array` cannot, so a very long padding is added in steps.
  const padding = Math.min(length - array.length, MAX_SETTABLE_LENGTH);
  const copy = array.concat(new Array<T>(padding));
  return copy.length < length ? paddedCopy(copy, length) : copy;
}

/** Changes the length of `array`, and returns `array` or, where V8 needs one, a copy. Added slots hold no item. */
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

/** Returns an array of `length` slots that hold no item. V8 may box fractions that are stored in it. */
export function blankArray<T>(length: number): T[] {
  return length > MAX_SETTABLE_LENGTH ? paddedCopy<T>([], length) : new Array<T>(length);
}

/** Returns `array` or a copy, with exactly `capacity` slots. `capacity` must be greater than `array.length`. */
export function grown<T>(array: T[], capacity: number): T[] {
  // Setting `length` is faster than copying, but always allocates at least 1.5 times the old size.
  const isSmallStep = capacity > MAX_SHORT && capacity < array.length * 1.5;
  return isSmallStep ? paddedCopy(array, capacity) : resized(array, capacity);
}

/** Returns an array of `count` copies of `item`. */
export function repeated<T>(item: T, count: number): T[] {
  if (count > MAX_SHORT) return resized(emptyArray<T>(), count).fill(item);
  return repeatShort[+(typeof item === 'number')](item, count);
}

/** Copy 1 is for numbers and copy 0 for other values. Separate allocation sites keep the numbers unboxed. */
const repeatShort = twice(function <T>(item: T, count: number): T[] {
  const items = new Array<T>(count);
  for (let i = 0; i < count; i++) items[i] = item;
  return items;
});

/** Like `array.push(...items)`, but safe for any number of items. */
function pushItems<T>(array: T[], items: readonly T[]): void {
  if (items.length === 1) array.push(items[0]);
  else if (items.length <= MAX_SPREAD) array.push(...items);
  else for (let i = 0; i < items.length; i += MAX_SPREAD) array.push(...items.slice(i, i + MAX_SPREAD));
}

/**
 * Replaces the range `[begin, end)` with any number of items. It uses `splice`, which moves items ten times as fast as
 * a loop does.
 */
export function spliceItems<T>(array: T[], begin: number, end: number, items: readonly T[]): void {
  if (begin === array.length) pushItems(array, items);
  else if (items.length === 0) array.splice(begin, end - begin);
  else if (items.length === 1) array.splice(begin, end - begin, items[0]);
  else if (items.length <= MAX_SPREAD) array.splice(begin, end - begin, ...items);
  else {
    const rest = array.splice(begin);
    pushItems(array, items);
    // `rest` has the class of `array`, which may be a caller's subclass, so it is only read by index.
    for (let i = end - begin; i < rest.length; i++) array.push(rest[i]);
  }
}

/** Concatenates any number of arrays into a new array. */
export function joined<T>(pieces: T[][]): T[] {
  if (pieces.length <= MAX_SPREAD) return emptyArray<T>().concat(...pieces);
  const groups: T[][] = [];
  for (let i = 0; i < pieces.length; i += MAX_SPREAD) groups.push(joined(pieces.slice(i, i + MAX_SPREAD)));
  return joined(groups);
}

/** Like `items.map(fn)`, except that the result does not become a slow dictionary above 2^25 items. */
export function mapped<T, U>(items: ArrayLike<T>, fn: (item: T, index: number) => U): U[] {
  const results = resized(emptyArray<U>(), items.length);
  for (let i = 0; i < items.length; i++) results[i] = fn(items[i], i);
  return results;
}

/** Returns a copy of `items`. If they are all numbers, the copy stores them unboxed, even if `items` boxes them. */
export function unboxed<T>(items: T[]): T[] {
  const copy = emptyArray<T>();
  for (let i = 0; i < items.length; i++) copy.push(items.at(i) as T);
  return copy;
}
