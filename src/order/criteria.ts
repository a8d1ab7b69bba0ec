import { checkFunction, failKind } from '../core/checks.js';
import { checkSpelling, meansDescending, type Spellings } from '../core/misspelt-options.js';
import { mapped } from '../core/v8/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparator } from './comparator-checks.js';
import { descendingOrder, naturalOrder, orderBy } from './natural-order.js';

/** A checked {@link SortKey}. */
export interface Criterion<T> {
  readonly key: (item: T, index?: number) => unknown;
  /** Only `sortedIndices` passes the index. Elsewhere it would upset a key such as `parseInt`. */
  readonly takesIndex: boolean;
  readonly compare: Comparator<unknown>;
  readonly isDescending: boolean;
  /** 1 for the natural order and -1 for its opposite, direction included; 0 for any other. */
  readonly sign: number;
  /** Where `null` and `undefined` go. `'compared'` gives them to `compare` like any other key. */
  readonly missing: 'first' | 'last' | 'compared';
}

/** The criterion of `sortBy(items, key, compare)`, where a caller's own comparator decides for missing keys too. */
export function plainCriterion<T>(
  key: (item: T) => unknown,
  compare: Comparator<unknown>,
  takesIndex = false,
): Criterion<T> {
  const sign = signOf(compare);
  return { key, takesIndex, compare, isDescending: false, sign, missing: sign === 0 ? 'compared' : 'last' };
}

function signOf(compare: unknown): number {
  return +(compare === naturalOrder) - +(compare === descendingOrder);
}

/** Refuses a key, a comparator or a direction after the criteria. The index that `map` passes there is fine. */
export function checkNothingAfter(operation: string, args: ArrayLike<unknown>, count: number): void {
  const next = args[count];
  if (Object(next) === next || (args.length === count + 1 && meansDescending(next))) {
    throw new TypeError(
      `${operation}: the criteria are one argument, such as [first, second] or { key, compare, descending }`,
    );
  }
}

/** Checks the criteria and copies them, so that the caller may go on changing theirs. */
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
  if (typeof given === 'function') return plainCriterion(given as (item: T) => unknown, naturalOrder, takesIndex);
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    failKind(operation, 'key', given, 'a function');
  }
  const { key, compare = naturalOrder, descending = false, missing = 'last' } = given as Record<string, unknown>;
  checkSpelling(operation, given, SPELLINGS);
  checkFunction(operation, 'key', key);
  if (typeof descending !== 'boolean') failKind(operation, 'descending', descending, 'a boolean');
  if (missing !== 'first' && missing !== 'last') failKind(operation, 'missing', missing, "'first' or 'last'");
  const checked = checkedComparator(operation, compare as Comparator<unknown>);
  const sign = descending ? 0 - signOf(compare) : signOf(compare);
  return { key: key as (item: T) => unknown, takesIndex, compare: checked, isDescending: descending, sign, missing };
}

export function isMissing<T>(criterion: Criterion<T>, key: unknown): boolean {
  return (key === null || key === undefined) && criterion.missing !== 'compared';
}

/** The order of two keys under one criterion. */
export function compareKeys<T>(criterion: Criterion<T>, a: unknown, b: unknown): number {
  const { sign } = criterion;
  // The usual keys take no further call, which is what counts before V8 has optimised this.
  if (sign !== 0 && typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -sign : sign;
  if (sign !== 0 && typeof a === 'number' && typeof b === 'number' && (a <= b || a > b))
    return a < b ? -sign : a > b ? sign : 0;
  const lacksA = isMissing(criterion, a);
  const lacksB = isMissing(criterion, b);
  if (lacksA || lacksB) return criterion.missing === 'first' ? +lacksB - +lacksA : +lacksA - +lacksB;
  const { compare, isDescending } = criterion;
  return isDescending ? orderBy(compare, b, a) : orderBy(compare, a, b);
}
