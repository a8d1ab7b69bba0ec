// The argument checks that all of slicekit shares. `operation` is the name of the public method or function, with which
// the error message starts. A `check…` function throws if its condition does not hold, and a `fail…` function always
// throws. Hot checks build their message in a separate `fail…` function, which keeps them small enough for V8 to
// inline.
import { CapacityError, ConcurrentModificationError, EmptyContainerError, IndexOutOfRangeError } from './errors.js';
import { describe } from './values.js';

/** Whether `index` is an integer within `[0, length)`. */
const isIndex = (index: number, length: number): boolean => {
  // `>>> 0` leaves only integers in [0, 2^32) unchanged. `Number.isInteger` would go through floating point.
  return typeof index === 'number' && index >>> 0 === index && index < length;
};

/** Returns the position that `at(index)` reads, or -1 if there is none. A negative index counts from the back. */
export function relativeIndex(index: number, length: number): number {
  const position = typeof index === 'number' && (index | 0) === index && index < 0 ? index + length : index;
  return isIndex(position, length) ? position : -1;
}

/** Throws an `IndexOutOfRangeError`. `allowed` is the valid interval as text, such as `'[0, 3)'`. */
export function failIndex(operation: string, index: unknown, allowed: string): never {
  const fault = Number.isInteger(index) ? 'outside' : 'not an integer in';
  throw new IndexOutOfRangeError(`${operation}: index ${describe(index)} is ${fault} ${allowed}`);
}

function failItemIndex(operation: string, index: unknown, length: number): never {
  failIndex(operation, index, `[0, ${length})`);
}

/** Checks that `index` is the index of an item: an integer in `[0, length)`. */
export function checkIndex(operation: string, index: number, length: number): void {
  if (!isIndex(index, length)) failItemIndex(operation, index, length);
}

/** Checks that `index` is a place where an item could be inserted: an integer in `[0, length]`. */
export function checkPosition(operation: string, index: number, length: number): void {
  if (!isIndex(index, length + 1)) failIndex(operation, index, `[0, ${length}]`);
}

function failRange(operation: string, begin: number, end: number, length: number): never {
  let fault = 'is not a pair of integers in';
  if (Number.isInteger(begin) && Number.isInteger(end)) fault = begin > end ? 'runs backwards in' : 'is outside';
  throw new IndexOutOfRangeError(`${operation}: range [${describe(begin)}, ${describe(end)}) ${fault} [0, ${length}]`);
}

/** Checks that `begin` and `end` are integers with `0 <= begin <= end <= length`. */
export function checkRange(operation: string, begin: number, end: number, length: number): void {
  if (!(isIndex(end, length + 1) && isIndex(begin, end + 1))) failRange(operation, begin, end, length);
}

export function failEmpty(operation: string): never {
  throw new EmptyContainerError(`${operation}: needs an item, but the container is empty`);
}

export function checkNotEmpty(operation: string, length: number): void {
  if (length === 0) failEmpty(operation);
}

/** Throws a `TypeError` which says that the argument called `name` must be `allowed`, such as `'a function'`. */
export function failType(operation: string, name: string, value: unknown, allowed: string): never {
  throw new TypeError(`${operation}: ${name} must be ${allowed}, not ${describe(value)}`);
}

export function checkFunction(operation: string, name: string, value: unknown): void {
  if (typeof value !== 'function') failType(operation, name, value, 'a function');
}

/** Checks the callback of a method such as `forEach`, and binds it to `thisArg` if there is one. */
export function boundCallback<F extends (...args: never[]) => unknown>(operation: string, fn: F, thisArg: unknown): F {
  checkFunction(operation, 'fn', fn);
  return thisArg === undefined ? fn : (fn.bind(thisArg) as F);
}

/** `given` is the number of arguments that the caller passed, because `undefined` is a valid initial value. */
export function checkReduceArguments(fn: unknown, given: number): void {
  checkFunction('reduce', 'fn', fn);
  if (given < 2) throw new TypeError('reduce: needs an initial value');
}

export function checkOptions(operation: string, options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    failType(operation, 'options', options, 'an object');
  }
}

/** Checks that `count` is an integer of at least `least`. Pass `-Infinity` to accept any integer. */
export function checkCount(operation: string, name: string, count: number, least: number = 0): void {
  if (typeof count !== 'number') failType(operation, name, count, 'a number');
  if (!Number.isInteger(count) || count < least) {
    const allowed = least === -Infinity ? '' : ` of at least ${least}`;
    throw new RangeError(`${operation}: ${name} must be an integer${allowed}, not ${count}`);
  }
}

/** Throws a `CapacityError` if `length` items would exceed `limit`. */
export function checkLimit(operation: string, length: number, limit: number): void {
  if (length > limit) throw new CapacityError(`${operation}: ${length} items are past the limit of ${limit}`);
}

function failItemCount(operation: string, given: number, alternative: string): never {
  throw new TypeError(`${operation}: takes one item, not ${Math.max(given, 0)}; for several, use ${alternative}`);
}

/**
 * Refuses a call such as `push(1, 2)`, which would silently drop an item. `given` is the number of items passed, and
 * `alternative` names the method that takes several.
 */
export function checkOneItem(operation: string, given: number, alternative: string): void {
  if (given !== 1) failItemCount(operation, given, alternative);
}

function failLengthChanged(operation: string, before: number, after: number): never {
  throw new ConcurrentModificationError(`${operation}: a callback changed the length from ${before} to ${after}`);
}

/** Checks that a callback did not change the length of the array. */
export function checkSameLength(operation: string, before: number, after: number): void {
  if (before !== after) failLengthChanged(operation, before, after);
}

/** Checks a boolean option and returns its value. `undefined` and `null` count as `false`. */
export function checkedFlag(operation: string, name: string, value: unknown): boolean {
  if (typeof value !== 'boolean' && value !== undefined && value !== null) {
    failType(operation, name, value, 'a boolean');
  }
  return value === true;
}

export function failFrozen(operation: string): never {
  throw new TypeError(`${operation}: the container is frozen`);
}
