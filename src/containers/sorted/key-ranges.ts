// Turns the key ranges that users pass to `SortedArray`, `SortedSet` and `SortedMap` into ranges of ranks, in two
// steps. `boundsBetween` and `boundsWithin` check the arguments and return `Bounds`, which stay valid when the tree is
// edited. `ranksOf` then searches the tree and returns a `RankRange`, which is valid only until the next edit.
//
// If the comparator returns NaN for a bound, so that the bound cannot be compared, the range is empty.
import { checkedFlag, checkOptions, failType } from '../../core/checks.js';
import { checkSpelling, type Spellings } from '../../core/misspelt-options.js';
import { isDate } from '../../core/values.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { KeyRange, RangeOptions } from '../../interfaces/options.js';
import { descendingOrder, naturalOrder } from '../../order/natural-order.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { boundRank, countPrefix, findRank } from '../../structures/tree/tree-search.js';
import { INSERT_DISTINCT, isComparable } from '../../structures/tree/tree-ties.js';

/** The valid options, and what an error suggests when the caller uses another library's name for an option. */
const BOUND_SPELLINGS: Spellings = {
  own: ['excludeLow', 'includeHigh', 'backward'],
  excludeLow: 'excludeLow: true',
  includeHigh: 'includeHigh: true',
};
const BETWEEN_SPELLINGS: Spellings = { ...BOUND_SPELLINGS, reverse: 'backward: true' };

/** The ranks `[begin, end)`, where `begin <= end`, and the direction in which to visit them. */
export interface RankRange {
  readonly begin: number;
  readonly end: number;
  readonly isBackward: boolean;
}

/** One end of a range. It lies just before, or just after, all the keys that tie with `key`. */
interface Bound<K> {
  readonly key: K;
  /** If true, a low bound excludes the keys that tie with `key`, and a high bound includes them. */
  readonly isAfterTies: boolean;
}

/** A checked range, which does not depend on the caller's options object. A bound of `undefined` is an open end. */
export interface Bounds<K> {
  readonly low: Bound<K> | undefined;
  readonly high: Bound<K> | undefined;
  readonly prefix?: string | readonly unknown[] | undefined;
  readonly isBackward: boolean;
}

/**
 * Checks the arguments of `between` or `deleteBetween`, and returns their bounds. `undefined` can be a key, so only
 * `argumentCount` shows whether the caller has left out an end.
 */
export function boundsBetween<K>(
  operation: string,
  argumentCount: number,
  low: K,
  high: K,
  options: RangeOptions = {},
): Bounds<K> {
  if (argumentCount < 2)
    throw new TypeError(`${operation}: needs both ends; for an open range, use within or deleteWithin`);
  checkOptions(operation, options);
  checkSpelling(operation, options, operation === 'between' ? BETWEEN_SPELLINGS : BOUND_SPELLINGS);
  return {
    low: { key: low, isAfterTies: checkedFlag(operation, 'excludeLow', options.excludeLow) },
    high: { key: high, isAfterTies: checkedFlag(operation, 'includeHigh', options.includeHigh) },
    isBackward: checkedFlag(operation, 'backward', options.backward),
  };
}

/** The fields of a `KeyRange` that restrict which keys are selected. */
const LIMITING_FIELDS = ['gt', 'gte', 'lt', 'lte', 'prefix'];
const RANGE_FIELDS = /* @__PURE__ */ LIMITING_FIELDS.concat('backward');

/**
 * Throws if the argument of `clear` looks like a range. LevelDB's `clear` takes a range, so a caller may expect to
 * remove only some keys. Any other argument, such as the event that a listener receives, is ignored.
 */
export function checkNoRange(argument: unknown): void {
  if (typeof argument === 'object' && Object.keys(argument ?? {}).some((name) => LIMITING_FIELDS.includes(name))) {
    throw new TypeError('clear: takes no range, and would remove everything; use deleteWithin');
  }
}

/**
 * Throws if `deleteWithin` would probably remove more than the caller intended. That is so if the range has no bound at
 * all, or if a failed calculation or parse has made its lesser bound NaN. NaN is the least key in the natural order, so
 * every other key is past such a bound.
 */
export function checkDeletable<K>(compare: Comparator<K>, { low, high, prefix }: Bounds<K>): void {
  if ((low ?? high ?? prefix) === undefined) {
    throw new TypeError('deleteWithin: the range has no bound and no prefix; to remove everything, use clear');
  }
  // Only in the two built-in orders is the place of NaN known.
  if (compare !== naturalOrder && compare !== descendingOrder) return;
  const [least, greatest] = compare === naturalOrder ? [low, high] : [high, low];
  if (least === undefined || !holdsNaN(least.key)) return;
  // A range that also ends at that NaN, or before it, cannot reach the other keys.
  if (greatest !== undefined && naturalOrder(least.key, greatest.key) >= 0) return;
  throw new TypeError('deleteWithin: a bound is NaN or an invalid date, so every key is past it; check the bound');
}

/** Whether `key` is NaN, an invalid date, or a tuple that contains either. */
function holdsNaN(key: unknown): boolean {
  return Array.isArray(key) ? key.some(holdsNaN) : Number.isNaN(isDate(key) ? key.getTime() : key);
}

/** Checks the `range` of `within`, `countWithin` or `deleteWithin`, and returns its bounds. */
export function boundsWithin<K>(operation: string, tree: SortedTree<K, unknown>, range: KeyRange<K>): Bounds<K> {
  checkOptions(operation, range);
  for (const name of Object.keys(range)) {
    if (!RANGE_FIELDS.includes(name)) {
      failType(operation, 'a field of a range', name, `one of ${RANGE_FIELDS.join(', ')}`);
    }
  }
  const { prefix } = range as Partial<Bounds<K>>;
  if (prefix !== undefined) {
    if (typeof prefix !== 'string' && !Array.isArray(prefix)) {
      failType(operation, 'prefix', prefix, 'a string or an array');
    }
    if (tree.compare !== naturalOrder) {
      throw new TypeError(`${operation}: a prefix needs the natural order; use bounds`);
    }
  }
  return {
    low: readBound(operation, range, 'gte', 'gt'),
    high: readBound(operation, range, 'lt', 'lte'),
    // An array is copied, because the caller may change it while an iterator still uses the bounds.
    prefix: prefix?.slice(),
    isBackward: checkedFlag(operation, 'backward', range.backward),
  };
}

/**
 * Reads one end of `range`, which either of two fields can give. The field `beforeTies` puts the end before the keys
 * that tie with its key, and the field `afterTies` puts the end after them. Returns `undefined` for an open end.
 */
function readBound<K>(
  operation: string,
  range: KeyRange<K>,
  beforeTies: 'gte' | 'lt',
  afterTies: 'gt' | 'lte',
): Bound<K> | undefined {
  const isAfterTies = range[afterTies] !== undefined;
  if (isAfterTies && range[beforeTies] !== undefined) {
    throw new TypeError(`${operation}: give ${afterTies} or ${beforeTies}, not both`);
  }
  const key = range[isAfterTies ? afterTies : beforeTies];
  return key === undefined ? undefined : { key, isAfterTies };
}

/** Searches `tree` for the ranks of the keys that are within the bounds. */
export function ranksOf<K>(
  operation: string,
  tree: SortedTree<K, unknown>,
  { low, high, prefix, isBackward }: Bounds<K>,
): RankRange {
  let begin = low ? boundRank(operation, tree, low.key, low.isAfterTies) : 0;
  let end = high ? boundRank(operation, tree, high.key, high.isAfterTies) : tree.size;
  // A bound that cannot be compared makes the range empty. Such a bound seems to tie with every key, so the check is
  // needed only when the range reaches an end of the tree.
  if (begin === 0 && low && !isComparable(operation, tree, low.key)) end = 0;
  if (end === tree.size && high && !isComparable(operation, tree, high.key)) end = 0;
  if (prefix !== undefined) {
    // The keys that start with the prefix are adjacent. They begin where the prefix itself would be, and end at the
    // first key whose start is greater than the prefix. `slice` works for both strings and tuples.
    const isNotPast = (key: K): boolean => naturalOrder<unknown>((key as string).slice(0, prefix.length), prefix) <= 0;
    begin = Math.max(begin, boundRank(operation, tree, prefix as K, false));
    end = Math.min(end, countPrefix(operation, tree, isNotPast));
  }
  return { begin, end: Math.max(begin, end), isBackward };
}

/** The range that covers every key of `tree`. */
export function allRanks(tree: { readonly size: number }, isBackward: boolean = false): RankRange {
  return { begin: 0, end: tree.size, isBackward };
}

/**
 * The rank of `key` in a set or a map. If `key` is absent, the result is negative: it is `~rank` for the rank at which
 * to insert `key`. It throws if `key` cannot be compared with the other keys.
 */
export function rankForInsert<K>(operation: string, tree: SortedTree<K, unknown>, key: K): number {
  return findRank(operation, tree, key, INSERT_DISTINCT);
}
