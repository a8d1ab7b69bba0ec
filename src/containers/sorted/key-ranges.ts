// The rules that SortedArray, SortedSet and SortedMap share. A key that cannot be compared is near and between nothing.
import { checkOptions, failKind, flagOf } from '../../core/checks.js';
import { checkSpelling, type Spellings } from '../../core/misspelt-options.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { KeyRange, RangeOptions } from '../../interfaces/options.js';
import { descendingOrder, isDate, naturalOrder } from '../../order/natural-order.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { boundRank, countPrefix, findRank } from '../../structures/tree/tree-search.js';
import { INSERT_DISTINCT, isComparable } from '../../structures/tree/tree-ties.js';

const BOUND_SPELLINGS: Spellings = {
  own: ['excludeLow', 'includeHigh', 'backward'],
  excludeLow: 'excludeLow: true',
  includeHigh: 'includeHigh: true',
};
const BETWEEN_SPELLINGS: Spellings = { ...BOUND_SPELLINGS, reverse: 'backward: true' };

export interface RankRange {
  readonly begin: number;
  readonly end: number;
  readonly isBackward: boolean;
}

/** One end of a range. `isUpper` is whether the keys that tie with it come before that end. */
interface Bound<K> {
  readonly key: K;
  readonly isUpper: boolean;
}

/** A checked range, which no longer depends on the caller's object. */
export interface Bounds<K> {
  readonly low: Bound<K> | undefined;
  readonly high: Bound<K> | undefined;
  readonly prefix?: string | readonly unknown[] | undefined;
  readonly isBackward: boolean;
}

/** The bounds of `between(low, high, options)`, which was given `count` arguments. */
export function boundsBetween<K>(
  operation: string,
  count: number,
  low: K,
  high: K,
  options: RangeOptions = {},
): Bounds<K> {
  if (count < 2) throw new TypeError(`${operation}: needs both ends; for an open range, use within or deleteWithin`);
  checkOptions(operation, options);
  checkSpelling(operation, options, operation === 'between' ? BETWEEN_SPELLINGS : BOUND_SPELLINGS);
  return {
    low: { key: low, isUpper: flagOf(operation, 'excludeLow', options.excludeLow) },
    high: { key: high, isUpper: flagOf(operation, 'includeHigh', options.includeHigh) },
    isBackward: flagOf(operation, 'backward', options.backward),
  };
}

const LIMITING_FIELDS = ['gt', 'gte', 'lt', 'lte', 'prefix'];
const RANGE_FIELDS = /* @__PURE__ */ LIMITING_FIELDS.concat('backward');

/** Level's `clear` takes a range. Any other argument, such as the event that a listener gets, is ignored. */
export function checkNoRange(argument: unknown): void {
  if (typeof argument === 'object' && Object.keys(argument ?? {}).some((name) => LIMITING_FIELDS.includes(name))) {
    throw new TypeError('clear: takes no range, and would remove everything; use deleteWithin');
  }
}

/** Refuses bounds that a failed calculation or parse has left open: NaN is the least key, so all keys are past it. */
export function checkDeletable<K>(compare: Comparator<K>, { low, high, prefix }: Bounds<K>): void {
  if ((low ?? high ?? prefix) === undefined) {
    throw new TypeError('deleteWithin: the range has no bound and no prefix; to remove everything, use clear');
  }
  const [least, greatest] = compare === naturalOrder ? [low, high] : compare === descendingOrder ? [high, low] : [];
  if (least && holdsNaN(least.key) && !(greatest && naturalOrder(least.key, greatest.key) >= 0)) {
    throw new TypeError('deleteWithin: a bound is NaN or an invalid date, so every key is past it; check the bound');
  }
}

function holdsNaN(key: unknown): boolean {
  return Array.isArray(key) ? key.some(holdsNaN) : Number.isNaN(isDate(key) ? key.getTime() : key);
}

export function boundsWithin<K>(operation: string, tree: SortedTree<K, unknown>, range: KeyRange<K>): Bounds<K> {
  checkOptions(operation, range);
  for (const name of Object.keys(range)) {
    if (!RANGE_FIELDS.includes(name))
      failKind(operation, 'a field of a range', name, `one of ${RANGE_FIELDS.join(', ')}`);
  }
  const either = (lower: 'gte' | 'lt', upper: 'gt' | 'lte'): Bound<K> | undefined => {
    const isUpper = range[upper] !== undefined;
    if (isUpper && range[lower] !== undefined) throw new TypeError(`${operation}: give ${upper} or ${lower}, not both`);
    const key = range[isUpper ? upper : lower];
    return key === undefined ? undefined : { key, isUpper };
  };
  const { prefix } = range as Partial<Bounds<K>>;
  if (prefix !== undefined) {
    if (typeof prefix !== 'string' && !Array.isArray(prefix))
      failKind(operation, 'prefix', prefix, 'a string or an array');
    if (tree.compare !== naturalOrder)
      throw new TypeError(`${operation}: a prefix needs the natural order; use bounds`);
  }
  return {
    low: either('gte', 'gt'),
    high: either('lt', 'lte'),
    prefix: prefix?.slice(),
    isBackward: flagOf(operation, 'backward', range.backward),
  };
}

/** The ranks of the keys within `bounds`. */
export function ranksOf<K>(
  operation: string,
  tree: SortedTree<K, unknown>,
  { low, high, prefix, isBackward }: Bounds<K>,
): RankRange {
  let begin = low ? boundRank(operation, tree, low.key, low.isUpper) : 0;
  let end = high ? boundRank(operation, tree, high.key, high.isUpper) : tree.size;
  // A key that seems to tie with everything has its bounds at the two ends.
  if (begin === 0 && low && !isComparable(operation, tree, low.key)) end = 0;
  if (end === tree.size && high && !isComparable(operation, tree, high.key)) end = 0;
  if (prefix !== undefined) {
    const isNotPast = (key: K): boolean => naturalOrder<unknown>((key as string).slice(0, prefix.length), prefix) <= 0;
    begin = Math.max(begin, boundRank(operation, tree, prefix as K, false));
    end = Math.min(end, countPrefix(operation, tree, isNotPast));
  }
  return { begin, end: Math.max(begin, end), isBackward };
}

export function allRanks(tree: { readonly size: number }, isBackward: boolean = false): RankRange {
  return { begin: 0, end: tree.size, isBackward };
}

/** The rank of `key` in a set or map; or else, inverted with `~`, where it may be inserted. */
export function rankForInsert<K>(operation: string, tree: SortedTree<K, unknown>, key: K): number {
  return findRank(operation, tree, key, INSERT_DISTINCT);
}
