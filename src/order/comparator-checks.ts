// Checks on callers' comparators and on their results. They catch common mistakes that would otherwise give a wrong
// order silently: passing `(a, b) => a < b`, a key function or an `async` function as a comparator.
import { checkFunction } from '../core/checks.js';
import { describe, hasMethod, isNumeric } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';

/** Converts a comparator's result that is not a number, or throws a `TypeError`. */
function convertOrder(result: unknown): number {
  const order = typeof result === 'boolean' ? NaN : Number(result ?? 0);
  if (!Number.isNaN(order)) return order;
  const shown = typeof result === 'boolean' ? `the boolean ${result}` : describe(result);
  throw new TypeError(`compare: a comparator must return a number, as (a, b) => a - b does, not ${shown}`);
}

/**
 * Returns a comparator's result as a number. Test that number only with `< 0` and `> 0`, so that NaN counts as a tie.
 * Values such as `undefined`, a bigint and `'-1'` are converted. A boolean, a promise and `'less'` are refused.
 *
 * The caller calls the comparator and passes the result, because V8 inlines a call only at a call site that has seen a
 * single function. A call site in here would see every comparator.
 */
export function checkedComparison(result: number): number {
  return typeof result === 'number' ? result : convertOrder(result);
}

function isTie(result: unknown): boolean {
  return typeof result !== 'boolean' && (!result || result === '0');
}

/** The property in which a guard from {@link checkedComparator} keeps the function that it wraps. */
const GUARDED: unique symbol = /* @__PURE__ */ Symbol();

type MaybeGuard<T> = Comparator<T> & { [GUARDED]?: Comparator<T> };

/**
 * Checks that `compare` is a function, and returns the comparator to use.
 *
 * A function that declares one parameter may be a key function passed by mistake, so it is wrapped in a guard. A real
 * comparator says that an item ties with itself, and a key function usually does not. Testing only the first call would
 * not be enough: a key function may return 0 for the first items, and 0 looks like a tie.
 */
export function checkedComparator<T>(operation: string, compare: Comparator<T>): Comparator<T> {
  checkFunction(operation, 'compare', compare);
  if (compare.length !== 1) return compare;
  const guard: Comparator<T> = (a, b) => {
    const order = compare(a, b);
    if (isTie(order) || isTie(compare(a, a))) return order;
    throw new TypeError(`${operation}: compare is a key and no comparator; pass byKey(key)`);
  };
  return Object.assign(guard, { [GUARDED]: compare });
}

/** Returns the function that was passed to {@link checkedComparator}, given its result. */
export function unguarded<T>(compare: MaybeGuard<T>): Comparator<T> {
  return compare[GUARDED] ?? compare;
}

/** Whether two results of {@link checkedComparator} come from the same function. */
export function isSameComparator<T>(a: Comparator<T>, b: Comparator<T>): boolean {
  return unguarded(a) === unguarded(b);
}

/** Whether a callback's result is a negative number, bigint or numeric string, which suggests a comparator. */
export function isNegative(result: unknown): boolean {
  return (isNumeric(result) || typeof result === 'string') && Number(result) < 0;
}

/** Converts the result of a `less` function to a boolean, and refuses the result of a comparator or a promise. */
function checkedLess(result: unknown): boolean {
  if (!isNegative(result) && typeof result !== 'bigint' && !hasMethod(result, 'then')) return Boolean(result);
  throw new TypeError(`less: must return a boolean, as (a, b) => a < b does, not ${describe(result)}`);
}

/**
 * Returns `less(a, b)` as a boolean. After a truthy result that is not a boolean, it also calls `less(b, a)` to detect
 * a mistake: a comparator then returns a negative number, and a key function returns a truthy value again.
 */
export function isLessBy<T>(less: (a: T, b: T) => unknown, a: T, b: T): boolean {
  const result = less(a, b);
  if (typeof result === 'boolean') return result;
  if (!checkedLess(result)) return false;
  if (checkedLess(less(b, a)) && less.length === 1) {
    throw new TypeError('less: takes one item, so it is a key; pass byKey(key) where a comparator is taken');
  }
  return true;
}
