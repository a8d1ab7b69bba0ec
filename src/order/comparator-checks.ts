// Checks on callers' comparators and their results.
import { checkFunction } from '../core/checks.js';
import { describe, hasMethod } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';

function convertOrder(result: unknown): number {
  const order = typeof result === 'boolean' ? NaN : Number(result ?? 0);
  if (order === order) return order;
  const shown = typeof result === 'boolean' ? `the boolean ${result}` : describe(result);
  throw new TypeError(`compare: a comparator must return a number, as (a, b) => a - b does, not ${shown}`);
}

/**
 * A comparator's result as a number. Test it only with `< 0` and `> 0`, so that NaN is a tie. `undefined`, a bigint and
 * `'-1'` are converted; a boolean, a promise and `'less'` are refused.
 *
 * It takes the result, not the comparator: V8 inlines a call only where it has seen a single function.
 */
export function checkedOrder(result: number): number {
  return typeof result === 'number' ? result : convertOrder(result);
}

function isTie(result: unknown): boolean {
  return typeof result !== 'boolean' && (!result || result === '0');
}

/**
 * Returns `compare`, or a guard round it if it declares one parameter, as a key function given by mistake does. The
 * guard looks at every result, because the first key that it meets may be 0.
 */
export function checkedComparator<T>(operation: string, compare: Comparator<T>): Comparator<T> {
  checkFunction(operation, 'compare', compare);
  if (compare.length !== 1) return compare;
  return (a, b) => {
    const order = compare(a, b);
    if (isTie(order) || isTie(compare(a, a))) return order;
    throw new TypeError(`${operation}: compare is a key and no comparator; pass byKey(key)`);
  };
}

/** Whether a callback's result can only have come from a comparator or an `async` function. */
export function isOrderOrPromise(result: unknown): boolean {
  return typeof result === 'bigint' || (result as number) < 0 || hasMethod(result, 'then');
}

function checkedLess(result: unknown): boolean {
  if (!isOrderOrPromise(result)) return Boolean(result);
  throw new TypeError(`less: must return a boolean, as (a, b) => a < b does, not ${describe(result)}`);
}

/** `less(a, b)`, checked. A comparator or a key given by mistake shows itself when it is asked the other way round. */
export function isLessBy<T>(less: (a: T, b: T) => unknown, a: T, b: T): boolean {
  const result = less(a, b);
  if (typeof result === 'boolean') return result;
  if (!checkedLess(result)) return false;
  if (checkedLess(less(b, a)) && less.length === 1) {
    throw new TypeError('less: takes one item, so it is a key; pass byKey(key) where a comparator is taken');
  }
  return true;
}
