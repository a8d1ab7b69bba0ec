// A comparator from `byKey` or `byKeys` carries its criteria, so that a sort can read the keys and use the faster route
// of `sortBy` (see sort/keys/sort-by-comparator-keys.ts). The comparator carries only data, so a program that never
// sorts does not bundle the sorts.
import type { Comparator } from '../interfaces/comparator.js';
import type { Criterion } from './criteria.js';

/** Describes the order of a key comparator. */
export interface ComparatorKeys<T> {
  /** The comparator that is described. It lets `keysOf` ignore a record that was copied onto another function. */
  readonly owner: Comparator<T>;
  readonly criteria: readonly Criterion<T>[];
  /** Whether the order is the exact opposite of the criteria, including where the missing keys go. */
  readonly isReversed: boolean;
}

/**
 * The symbol is not registered with `Symbol.for`, because the criteria of another copy of the package may have another
 * shape. A comparator from such a copy is simply called.
 */
const KEYS: unique symbol = /* @__PURE__ */ Symbol();

type MaybeKeyed<T> = Comparator<T> & { [KEYS]?: ComparatorKeys<T> };

/** Records on the comparator `owner` that it orders by `criteria`, and returns it. */
export function withKeys<T>(
  owner: MaybeKeyed<T>,
  criteria: readonly Criterion<T>[],
  isReversed: boolean,
): Comparator<T> {
  owner[KEYS] = { owner, criteria, isReversed };
  return owner;
}

/** Returns what `withKeys` recorded on `compare`, or `undefined` for any other comparator. */
export function keysOf<T>(compare: MaybeKeyed<T>): ComparatorKeys<T> | undefined {
  const keys = compare[KEYS];
  return keys?.owner === compare ? keys : undefined;
}

/**
 * Whether `compare` is a key comparator whose keys are all in natural order or its reverse. Such a comparator never
 * returns NaN.
 */
export function hasOnlyBuiltInOrders<T>(compare: Comparator<T>): boolean {
  return keysOf(compare)?.criteria.every(({ sign }) => sign !== 0) ?? false;
}
