// An equality test may return any truthy or falsy value. These checks refuse a comparator, a key function or an `async`
// function that was passed in its place. A boolean result is accepted without any further calls.
import { checkFunction } from '../core/checks.js';
import { describe, hasMethod } from '../core/values.js';
import { isNegative } from './comparator-checks.js';
import { isBuiltInOrder } from './natural-order.js';

export type EqualityTest<A, B> = (a: A, b: B) => unknown;

function failNotEqualityTest(operation: string, fault: string): never {
  throw new TypeError(`${operation}: equal must return a boolean, as (a, b) => a === b does, ${fault}`);
}

/** Checks that `isEqual` is a function, and is not one of slicekit's built-in comparators. */
export function checkEqualityTest(operation: string, isEqual: unknown): void {
  checkFunction(operation, 'equal', isEqual);
  if (isBuiltInOrder(isEqual)) failNotEqualityTest(operation, 'but it is a comparator');
}

/** Calls `isEqual` on a pair that its author may not have expected, so an exception gives NaN. */
function resultOrNaN(isEqual: EqualityTest<never, never>, a: unknown, b: unknown): unknown {
  try {
    return isEqual(a as never, b as never);
  } catch {
    return NaN;
  }
}

/**
 * Whether `isEqual` is a comparator, given that `isEqual(a, b)` returned the negative `result`. A test of bit masks,
 * such as `a & b`, can be negative too.
 */
function isComparator(isEqual: EqualityTest<never, never>, a: unknown, b: unknown, result: unknown): boolean {
  // A comparator gives a positive number for the same items the other way around.
  const reversed = resultOrNaN(isEqual, b, a);
  if (reversed === 0 || reversed === 0n || isNegative(reversed)) return false;
  // Most comparators also give 0 for an item and itself. One that is written like `a < b ? -1 : 1` does not, and is
  // recognised by its results of exactly -1 and 1.
  return !resultOrNaN(isEqual, a, a) || (result === -1 && reversed === 1);
}

/** Converts the `result` of `isEqual(a, b)` to a boolean. It throws for a comparator or an `async` function. */
function checkResult(
  operation: string,
  isEqual: EqualityTest<never, never>,
  a: unknown,
  b: unknown,
  result: unknown,
): boolean {
  if (hasMethod(result, 'then') || (isNegative(result) && isComparator(isEqual, a, b, result))) {
    failNotEqualityTest(operation, `not ${describe(result)}`);
  }
  return Boolean(result);
}

/**
 * Calls `isEqual` on an extra pair, for which an exception counts as "not equal". It throws a `TypeError` if the result
 * shows that `isEqual` is a comparator or an `async` function.
 */
export function probeEquality(operation: string, isEqual: EqualityTest<never, never>, a: unknown, b: unknown): boolean {
  return checkResult(operation, isEqual, a, b, resultOrNaN(isEqual, a, b));
}

/**
 * Converts the `result` of `isEqual(a, b)` to a boolean. It throws if the result shows that `isEqual` is not an
 * equality test.
 */
export function checkedEquality<A, B>(
  operation: string,
  isEqual: EqualityTest<A, B>,
  a: A,
  b: B,
  result: unknown,
): boolean {
  if (typeof result === 'boolean') return result;
  if (!checkResult(operation, isEqual, a, b, result)) return false;
  // The truthy result could be a comparator's positive number. A comparator would return a negative number for the
  // swapped arguments, so try those: `probeEquality` throws if it recognises a comparator.
  probeEquality(operation, isEqual, b, a);
  // A key function ignores its second argument, so its result stays truthy when `b` is replaced with `undefined`.
  if (isEqual.length === 1 && b !== undefined && probeEquality(operation, isEqual, a, undefined)) {
    failNotEqualityTest(operation, 'but it takes one item, so it is a key');
  }
  return true;
}
