// The rules that SortedArray, SortedSet and SortedMap share. A key that cannot be compared is near and between nothing.
import { checkTie } from '../../core/admission.js';
import { checkOptions, failKind } from '../../core/checks.js';
import { checkedOrder } from '../../core/comparators.js';
import { checkSpelling, type Spellings } from '../../core/misspelt-options.js';
import { naturalOrder } from '../../core/order.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { RangeOptions } from '../../interfaces/options.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';

export type Side = 'floor' | 'ceiling' | 'lower' | 'higher';

/** The rank of the nearest key on one side of `target`, or -1. */
export function nearestRank<K>(side: Side, tree: SortedTree<K, unknown>, target: K): number {
  const bound = tree.bound(side, target, side === 'floor' || side === 'higher');
  // A key that seems to tie with everything has its bounds at the two ends.
  if ((bound === 0 || bound === tree.size) && !tree.canPlace(side, target)) return -1;
  const rank = side === 'floor' || side === 'lower' ? bound - 1 : bound;
  return rank < tree.size ? rank : -1;
}

const BOUND_SPELLINGS: Spellings = { excludeLow: 'excludeLow: true', includeHigh: 'includeHigh: true' };
const BETWEEN_SPELLINGS: Spellings = { ...BOUND_SPELLINGS, reverse: 'backward: true' };

function flag(operation: string, options: RangeOptions, name: keyof RangeOptions): boolean {
  const value = options[name] ?? false;
  if (typeof value !== 'boolean') failKind(operation, name, value, 'a boolean');
  return value;
}

export interface RankRange {
  readonly begin: number;
  readonly end: number;
  readonly isBackward: boolean;
}

/** The ranks of the keys from `low` to `high`. */
export function ranksBetween<K>(
  operation: string,
  tree: SortedTree<K, unknown>,
  low: K,
  high: K,
  options: RangeOptions = {},
): RankRange {
  checkOptions(operation, options);
  checkSpelling(operation, options, operation === 'between' ? BETWEEN_SPELLINGS : BOUND_SPELLINGS);
  const excludesLow = flag(operation, options, 'excludeLow');
  const includesHigh = flag(operation, options, 'includeHigh');
  const isBackward = flag(operation, options, 'backward');
  const begin = tree.bound(operation, low, excludesLow);
  const end = tree.bound(operation, high, includesHigh);
  const isEmpty =
    end < begin ||
    (begin === 0 && !tree.canPlace(operation, low)) ||
    (end === tree.size && !tree.canPlace(operation, high));
  return { begin, end: isEmpty ? begin : end, isBackward };
}

export function allRanks(tree: { readonly size: number }, isBackward: boolean = false): RankRange {
  return { begin: 0, end: tree.size, isBackward };
}

/** The rank of `key` in a set or map; or else, inverted with `~`, where it may be inserted. */
export function rankForInsert<K>(operation: string, tree: SortedTree<K, unknown>, key: K): number {
  const rank = tree.find(operation, key);
  if (rank !== ~0) return rank;
  // A first key that has no order would otherwise be blamed on the second.
  if (tree.size === 0 && tree.compare === naturalOrder) naturalOrder(key, key);
  tree.admit(operation, key);
  return rank;
}

/** The order of two keys for a set or map, where a false tie would drop one of them. `first` and `last` are at the ends. */
export function distinctOrder<K>(operation: string, a: K, b: K, first: K, last: K, compare: Comparator<K>): number {
  const order = checkedOrder(compare(a, b));
  if (order === order) return order;
  checkTie(operation, compare, a, b, first, last);
  return 0;
}
