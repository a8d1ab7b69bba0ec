import type { Comparator } from '../interfaces/comparator.js';
import { checkFunction } from './checks.js';
import { describe } from './values.js';

/**
 * The default order: numbers and bigints by value, strings by code unit, dates by time, `false` before `true`. Returns
 * -1, 0 or 1. NaN is less than every other number and ties with itself, and so is an invalid date among dates. -0 ties
 * with 0. O(1), or the length of the strings.
 *
 * @throws `TypeError` for anything else, such as plain objects, or a string against a number.
 * @example
 * ```ts
 * naturalOrder(9, 10); // => -1
 * naturalOrder(NaN, -Infinity); // => -1
 * naturalOrder('b', 'a'); // => 1
 * ```
 * @category Order
 */
export function naturalOrder<T>(a: T, b: T): number {
  if (typeof a !== 'number' || typeof b !== 'number') return compareOthers(a, b);
  // The last term is for ties and NaN.
  return a < b ? -1 : a > b ? 1 : +(a === a) - +(b === b);
}

/** Kept apart from numbers, so that strings never make V8's number comparisons generic. */
function compareOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : a > b ? 1 : naturalOrder(Number(a), Number(b));
  if (isDate(a) && isDate(b)) return naturalOrder(a.getTime(), b.getTime());
  throw new TypeError(`naturalOrder: ${describe(a)} and ${describe(b)} have no natural order; pass a comparator`);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function isDate(value: unknown): value is Date {
  // The tag recognises a date from another realm.
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

/**
 * Returns the opposite of `compare`, or of {@link naturalOrder}. Ties stay ties, so a sort stays stable. O(1).
 *
 * @throws `TypeError` if `compare` is not a function.
 * @example
 * ```ts
 * const numbers = [1, 3, 2];
 * wrapSliceCompare(numbers, reverseOrder()).sort();
 * numbers; // => [3, 2, 1]
 * ```
 * @category Order
 */
export function reverseOrder<T>(compare: Comparator<T> = naturalOrder): Comparator<T> {
  checkFunction('reverseOrder', 'compare', compare);
  return compare === naturalOrder ? descendingOrder : (a, b) => compare(b, a);
}

/** What `reverseOrder()` returns. Sorts recognise it, and sort numbers by radix. */
export function descendingOrder<T>(a: T, b: T): number {
  return naturalOrder(b, a);
}

/**
 * Returns a comparator that orders items by `key`, which it calls twice per comparison. {@link sortBy} calls it once
 * per item. O(1).
 *
 * @throws `TypeError` if `key` or `compare` is not a function.
 * @example
 * ```ts
 * const words = ['three', 'go', 'four'];
 * wrapSliceCompare(words, byKey((word) => word.length)).min(); // => 'go'
 * ```
 * @category Order
 */
export function byKey<T, K = unknown>(key: (item: T) => K, compare: Comparator<K> = naturalOrder): Comparator<T> {
  checkFunction('byKey', 'key', key);
  checkFunction('byKey', 'compare', compare);
  return (a, b) => compare(key(a), key(b));
}

function failBoolean(result: boolean): never {
  throw new TypeError(`compare: a comparator must return a number, as (a, b) => a - b does, not the boolean ${result}`);
}

/**
 * Checks a comparator's result. Test it only with `< 0` and `> 0`, so that NaN is a tie.
 *
 * It takes the result, not the comparator: V8 inlines a call only where it has seen a single function.
 */
export function checkedOrder(result: number): number {
  if (typeof result === 'boolean') failBoolean(result);
  return result;
}

/** Checks the result of a `less` function. A negative number shows that it is a comparator, given by mistake. */
export function checkedLess(result: unknown): boolean {
  if (typeof result === 'number' && result < 0) {
    throw new TypeError(`less: must return a boolean, as (a, b) => a < b does, not ${result}`);
  }
  return Boolean(result);
}
