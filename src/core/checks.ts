// Each check is a test and a call to an out-of-line failure, so that V8 inlines it into hot methods.
import { CapacityError, ConcurrentModificationError, EmptyContainerError, IndexOutOfRangeError } from './errors.js';
import { describe } from './values.js';

/** Whether `index` is an integer within `[0, length)`. */
const isIndex = (index: number, length: number): boolean => {
  // `Number.isInteger` would go through floating point.
  return typeof index === 'number' && index >>> 0 === index && index < length;
};

/** The position that `at(index)` means, counting a negative index from the back, or -1 if there is none. */
export function relativeIndex(index: number, length: number): number {
  const position = typeof index === 'number' && (index | 0) === index && index < 0 ? index + length : index;
  return isIndex(position, length) ? position : -1;
}

export function failIndex(operation: string, index: unknown, allowed: string): never {
  const fault = Number.isInteger(index) ? 'outside' : 'not an integer in';
  throw new IndexOutOfRangeError(`${operation}: index ${describe(index)} is ${fault} ${allowed}`);
}

function failItemIndex(operation: string, index: unknown, length: number): never {
  failIndex(operation, index, `[0, ${length})`);
}

/** Checks the index of an item. */
export function checkIndex(operation: string, index: number, length: number): void {
  if (!isIndex(index, length)) failItemIndex(operation, index, length);
}

/** Checks a place between items, which may be the end. */
export function checkPosition(operation: string, index: number, length: number): void {
  if (!isIndex(index, length + 1)) failIndex(operation, index, `[0, ${length}]`);
}

function failRange(operation: string, begin: number, end: number, length: number): never {
  let fault = 'is not a pair of integers in';
  if (Number.isInteger(begin) && Number.isInteger(end)) fault = begin > end ? 'runs backwards in' : 'is outside';
  throw new IndexOutOfRangeError(`${operation}: range [${describe(begin)}, ${describe(end)}) ${fault} [0, ${length}]`);
}

export function checkRange(operation: string, begin: number, end: number, length: number): void {
  if (!(isIndex(end, length + 1) && isIndex(begin, end + 1))) failRange(operation, begin, end, length);
}

export function failEmpty(operation: string): never {
  throw new EmptyContainerError(`${operation}: needs an item, but the container is empty`);
}

export function checkNotEmpty(operation: string, length: number): void {
  if (length === 0) failEmpty(operation);
}

export function failKind(operation: string, name: string, value: unknown, allowed: string): never {
  throw new TypeError(`${operation}: ${name} must be ${allowed}, not ${describe(value)}`);
}

export function checkFunction(operation: string, name: string, value: unknown): void {
  if (typeof value !== 'function') failKind(operation, name, value, 'a function');
}

/** Checks the callback of a method such as `forEach`, and binds it to `thisArg` if there is one. */
export function boundCallback<F extends (...args: never[]) => unknown>(operation: string, fn: F, thisArg: unknown): F {
  checkFunction(operation, 'fn', fn);
  return thisArg === undefined ? fn : (fn.bind(thisArg) as F);
}

export function checkOptions(operation: string, options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    failKind(operation, 'options', options, 'an object');
  }
}

export function checkCount(operation: string, name: string, count: number, least: number = 0): void {
  if (typeof count !== 'number') failKind(operation, name, count, 'a number');
  if (!Number.isInteger(count) || count < least) {
    const allowed = least === -Infinity ? '' : ` of at least ${least}`;
    throw new RangeError(`${operation}: ${name} must be an integer${allowed}, not ${count}`);
  }
}

export function checkLimit(operation: string, length: number, limit: number): void {
  if (length > limit) throw new CapacityError(`${operation}: ${length} items are past the limit of ${limit}`);
}

function failItemCount(operation: string, given: number, alternative: string): never {
  throw new TypeError(`${operation}: takes one item, not ${Math.max(given, 0)}; for several, use ${alternative}`);
}

/** Refuses `push(1, 2)` and its like, which would drop items silently. */
export function checkOneItem(operation: string, given: number, alternative: string): void {
  if (given !== 1) failItemCount(operation, given, alternative);
}

function failLengthChanged(operation: string, before: number, after: number): never {
  throw new ConcurrentModificationError(`${operation}: a callback changed the length from ${before} to ${after}`);
}

/** Checks, after a callback, that it left the length alone. */
export function checkSameLength(operation: string, before: number, after: number): void {
  if (before !== after) failLengthChanged(operation, before, after);
}

/** An option that is `true` or `false`, and by default `false`. */
export function flagOf(operation: string, name: string, value: unknown): boolean {
  if (typeof value !== 'boolean' && value !== undefined && value !== null)
    failKind(operation, name, value, 'a boolean');
  return value === true;
}

export function failFrozen(operation: string): never {
  throw new TypeError(`${operation}: the container is frozen`);
}
