// Sort criteria, as `sortBy`, `sortedIndices` and `byKeys` take them. A caller passes a key function, an object such as
// `{ key, descending }`, or an array of those. This file checks them, converts each to a `Criterion`, and compares two
// keys under a criterion.
import { checkFunction, failType } from '../core/checks.js';
import { checkSpelling, meansDescending, type Spellings } from '../core/misspelt-options.js';
import { mapped } from '../core/v8/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparator } from './comparator-checks.js';
import { compareBy, descendingOrder, naturalOrder } from './natural-order.js';

/** A {@link SortKey} that has been checked, with its defaults filled in. */
export interface Criterion<T> {
  readonly key: (item: T, index?: number) => unknown;
  /**
   * Whether `key` also gets the index. Only `sortedIndices` passes the index. The other functions omit it, because it
   * would break a key such as `parseInt`.
   */
  readonly takesIndex: boolean;
  /** The comparator for the keys, before `isDescending` is applied. */
  readonly compare: Comparator<unknown>;
  readonly isDescending: boolean;
  /**
   * The combined effect of `compare` and `isDescending`: 1 for the natural order, and -1 for its reverse. It is 0 if
   * `compare` is any other comparator, which then has to be called.
   */
  readonly sign: number;
  /** Where `null` and `undefined` go. `'compared'` gives them to `compare` like any other key. */
  readonly missing: 'first' | 'last' | 'compared';
  /**
   * Whether a sort must ask `compare` before it treats two equal keys as a tie. `sortBy` assumes that they tie. A sort
   * that stands in for a comparator cannot, because `(a, b) => (a > b ? 1 : -1)` never reports a tie.
   */
  readonly comparesEqualKeys: boolean;
}

/** Creates a criterion from values that are already checked. All criteria are created here, so they share one shape. */
export function createCriterion<T>({
  key,
  takesIndex = false,
  compare = naturalOrder,
  isDescending = false,
  missing = 'last',
  comparesEqualKeys = false,
}: Pick<Criterion<T>, 'key'> & Partial<Criterion<T>>): Criterion<T> {
  // `0 - x` is used because `-x` would turn 0 into -0.
  const sign = isDescending ? 0 - signOf(compare) : signOf(compare);
  return { key, takesIndex, compare, isDescending, sign, missing, comparesEqualKeys };
}

/** Returns 1 for the natural order, -1 for its reverse, and 0 for any other comparator. */
function signOf(compare: unknown): number {
  if (compare === naturalOrder) return 1;
  return compare === descendingOrder ? -1 : 0;
}

/**
 * Refuses an extra argument after the criteria, as in `byKeys(first, second)` or `byKeys(key, 'desc')`, which would be
 * ignored. `count` is the number of arguments expected. A number is allowed, because `map` passes an index there.
 */
export function checkNothingAfter(operation: string, args: ArrayLike<unknown>, count: number): void {
  const next = args[count];
  const isObjectOrFunction = Object(next) === next;
  if (isObjectOrFunction || (args.length === count + 1 && meansDescending(next))) {
    throw new TypeError(
      `${operation}: the criteria are one argument, such as [first, second] or { key, compare, descending }`,
    );
  }
}

/** Checks the criteria and copies them, so that later changes to the caller's objects have no effect. */
export function checkedCriteria<T>(operation: string, criteria: unknown, takesIndex: boolean = false): Criterion<T>[] {
  if (!Array.isArray(criteria)) return [checkedCriterion(operation, criteria, takesIndex)];
  return mapped(criteria, (criterion) => checkedCriterion(operation, criterion, takesIndex));
}

const SPELLINGS: Spellings = {
  own: ['key', 'compare', 'descending', 'missing'],
  compare: 'compare',
  reverse: 'descending: true',
  missingFirst: "missing: 'first'",
};

function checkedCriterion<T>(operation: string, given: unknown, takesIndex: boolean): Criterion<T> {
  if (typeof given === 'function') return createCriterion({ key: given as (item: T) => unknown, takesIndex });
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    failType(operation, 'key', given, 'a function');
  }
  const { key, compare = naturalOrder, descending = false, missing = 'last' } = given as Record<string, unknown>;
  checkSpelling(operation, given, SPELLINGS);
  checkFunction(operation, 'key', key);
  if (typeof descending !== 'boolean') failType(operation, 'descending', descending, 'a boolean');
  if (missing !== 'first' && missing !== 'last') failType(operation, 'missing', missing, "'first' or 'last'");
  return createCriterion({
    key: key as (item: T) => unknown,
    takesIndex,
    compare: checkedComparator(operation, compare as Comparator<unknown>),
    isDescending: descending,
    missing,
  });
}

/** Whether `key` is `null` or `undefined`, and the criterion puts such keys first or last instead of comparing them. */
export function isMissing<T>(criterion: Criterion<T>, key: unknown): boolean {
  return (key === null || key === undefined) && criterion.missing !== 'compared';
}

/** Compares two keys under one criterion, and returns a negative number, zero or a positive number. */
export function compareKeys<T>(criterion: Criterion<T>, a: unknown, b: unknown): number {
  const { sign } = criterion;
  // Strings and numbers are compared right here, because calls are expensive until V8 has optimised this function.
  if (sign !== 0 && typeof a === 'string' && typeof b === 'string') {
    if (a === b) return 0;
    return a < b ? -sign : sign;
  }
  // `a <= b || a > b` is false only if a key is NaN, which the general code below handles.
  if (sign !== 0 && typeof a === 'number' && typeof b === 'number' && (a <= b || a > b)) {
    if (a < b) return -sign;
    return a > b ? sign : 0;
  }
  const isAMissing = isMissing(criterion, a);
  const isBMissing = isMissing(criterion, b);
  if (isAMissing || isBMissing) {
    // Two missing keys tie. The direction does not affect where missing keys go.
    return criterion.missing === 'first' ? +isBMissing - +isAMissing : +isAMissing - +isBMissing;
  }
  const { compare, isDescending } = criterion;
  return isDescending ? compareBy(compare, b, a) : compareBy(compare, a, b);
}
