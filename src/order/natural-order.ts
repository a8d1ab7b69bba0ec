import { describe, isDate, isNumeric, tagOf } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparison } from './comparator-checks.js';
import { MISSING, mixedGroupOf } from './mixed-groups.js';

/**
 * The default comparator. It returns -1 if `a` comes before `b`, 1 if `a` comes after `b`, and 0 if they tie.
 *
 * - Numbers and bigints are ordered by value.
 * - Strings are ordered by UTF-16 code unit, as `<` does. For alphabetical order, use {@link localeOrder}.
 * - Dates are ordered by time, and `false` comes before `true`.
 * - Two values of one Temporal type, such as `Temporal.PlainDate`, are ordered by that type's own `compare`.
 * - Native arrays are compared item by item. If one array is a prefix of the other, the shorter comes first.
 *
 * @cost O(1). For strings and arrays, the time is proportional to their length.
 * @example
 * ```ts
 * naturalOrder(9, 10); // => -1
 * naturalOrder([1, 'b'], [1, 'a']); // => 1
 * naturalOrder(NaN, -Infinity); // => -1
 * ```
 * @throws `TypeError` for any other pair, such as two plain objects, or a string and a number. For keys that may be
 * `null` or `undefined`, use {@link sortBy} or {@link byKeys}. For a mixture of types, use {@link mixedOrder}.
 * @remarks NaN comes before every other number, and ties with NaN. In the same way, an invalid date comes before every
 * other date. -0 ties with 0. Inside arrays, two items that are identical (`===`) tie, whatever their type.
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
  const compareTemporal = temporalComparatorOf(a);
  if (compareTemporal !== undefined && compareTemporal === temporalComparatorOf(b)) return compareTemporal(a, b);
  return failNoNaturalOrder(a, b);
}

/**
 * Returns the static `compare` of a Temporal value's class, or `undefined` for any other value. The tag recognises both
 * the native classes and those of a polyfill.
 */
function temporalComparatorOf(value: unknown): Comparator<unknown> | undefined {
  if (!tagOf(value).startsWith('[object Temporal.')) return undefined;
  return (value as { constructor?: { compare?: Comparator<unknown> } }).constructor?.compare;
}

function failNoNaturalOrder(a: unknown, b: unknown): never {
  const [groupOfA, groupOfB] = [mixedGroupOf(a), mixedGroupOf(b)];
  let advice = 'pass a comparator';
  if (groupOfA === MISSING || groupOfB === MISSING) advice += ', or use sortBy or byKeys';
  if (groupOfA !== undefined && groupOfB !== undefined) advice += '; mixedOrder() can compare them';
  throw new TypeError(`naturalOrder: ${describe(a)} and ${describe(b)} have no natural order; ${advice}`);
}

/** The comparator that `reverseOrder()` returns. Sorts recognise it, and can then use a radix sort for numbers. */
export function descendingOrder<T>(a: T, b: T): number {
  return naturalOrder(b, a);
}

/**
 * Returns the checked result of `compare(a, b)`. Calling `naturalOrder` by name lets V8 inline it, however many other
 * comparators this function has seen.
 */
export function compareBy<T>(compare: Comparator<T>, a: T, b: T): number {
  return compare === naturalOrder ? naturalOrder(a, b) : checkedComparison(compare(a, b));
}

/** Whether `compare` is the natural order or its reverse. They never return NaN, and a sort need not call them. */
export function isBuiltInOrder(compare: unknown): boolean {
  return compare === naturalOrder || compare === descendingOrder;
}
