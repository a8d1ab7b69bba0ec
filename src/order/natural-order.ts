import { checkFunction } from '../core/checks.js';
import { describe, isNumeric } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparator, checkedOrder } from './comparator-checks.js';
import { PRESORT, presortOf, type Presort } from './presort.js';

/**
 * The default order: numbers and bigints by value, strings by code unit, dates by time, `false` before `true`, and
 * native arrays item by item, a prefix first, where parts that are the very same value tie. Returns -1, 0 or 1. NaN is
 * less than every other number and ties with itself, and so is an invalid date among dates. -0 ties with 0. O(1), or the
 * length of the strings or arrays.
 *
 * @throws `TypeError` for anything else, such as plain objects, or a string against a number. For keys that may be
 * `null` or `undefined`, use {@link sortBy} or {@link byKeys}.
 * @example
 * ```ts
 * naturalOrder(9, 10); // => -1
 * naturalOrder(NaN, -Infinity); // => -1
 * naturalOrder([1, 'b'], [1, 'a']); // => 1
 * ```
 * @category Order
 */
export function naturalOrder<T>(a: T, b: T): number {
  if (typeof a !== 'number' || typeof b !== 'number') return compareOthers(a, b);
  // This uses arithmetic because a branch would be mispredicted half of the time. The part before `||` is 0 for a tie
  // or a NaN. The part after it then puts NaN first, as `x === x` is false only for NaN.
  return +(a > b) - +(a < b) || +(a === a) - +(b === b);
}

/** Compares anything but two numbers. It is separate so that the comparisons in `naturalOrder` see only numbers. */
function compareOthers(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') {
    if (a < b) return -1;
    return a === b ? 0 : 1;
  }
  if (isNumeric(a) && isNumeric(b)) {
    if (a < b) return -1;
    if (a > b) return 1;
    // They are equal, or one is NaN.
    return naturalOrder(Number(a), Number(b));
  }
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = a[i] === b[i] ? 0 : naturalOrder(a[i], b[i]);
      if (order !== 0) return order;
    }
    return Math.sign(a.length - b.length);
  }
  if (isDate(a) && isDate(b)) return naturalOrder(a.getTime(), b.getTime());
  const hint = (a ?? null) === null || (b ?? null) === null ? ', or use sortBy or byKeys' : '';
  throw new TypeError(
    `naturalOrder: ${describe(a)} and ${describe(b)} have no natural order; pass a comparator${hint}`,
  );
}

export function isDate(value: unknown): value is Date {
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
  const forward = checkedComparator('reverseOrder', compare);
  if (compare === naturalOrder) return descendingOrder;
  const reversed: Comparator<T> = (a, b) => forward(b, a);
  const presort = presortOf(compare);
  if (presort === undefined) return reversed;
  const reversedPresort: Presort = (keys, isDescending) => presort(keys, !isDescending);
  return Object.assign(reversed, { [PRESORT]: reversedPresort });
}

/** The comparator that `reverseOrder()` returns. Sorts recognise it, and can then use a radix sort for numbers. */
export function descendingOrder<T>(a: T, b: T): number {
  return naturalOrder(b, a);
}

/**
 * Returns the checked result of `compare(a, b)`. Calling `naturalOrder` by name lets V8 inline it, however many other
 * comparators this function has seen.
 */
export function orderBy<T>(compare: Comparator<T>, a: T, b: T): number {
  return compare === naturalOrder ? naturalOrder(a, b) : checkedOrder(compare(a, b));
}

/** Whether `compare` is the natural order or its reverse. These run no user code, and a sort need not call them. */
export function isBuiltInOrder(compare: unknown): boolean {
  return compare === naturalOrder || compare === descendingOrder;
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
  const order: Comparator<T> = (a, b) => compare(key(a), key(b));
  // A `compare` with one parameter may be a second key, passed by mistake. Giving the result the same `length` makes
  // `checkedComparator` guard it wherever it is used.
  return compare.length === 1 ? Object.defineProperty(order, 'length', { value: 1 }) : order;
}
