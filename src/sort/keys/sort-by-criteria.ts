// Sorts by one or several keys, for `sortBy`, `toSortedBy` and `sortedIndices`. Each key is read at most once, and a
// later key is read only for the items that the earlier keys left tied.
import { blankArray, mapped } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { compareKeys, isMissing, type Criterion } from '../../order/criteria.js';
import { presortOf } from '../../order/presort.js';
import { comparisonSort, finishPresorted, isNearlyMonotonic } from '../comparison/comparison-sort.js';
import { ALL_KERNELS, KEYED_SORT, shouldUseKernels } from '../radix/kernels.js';
import {
  INDEX_BITS,
  markTies,
  Permutation,
  refineTieGroups,
  TIED_BIT,
  tryRefineByNumbers,
} from '../radix/permutation.js';
import { readColumn, readKeys, UNREAD, type Column } from './columns.js';
import { ALREADY_SORTED, sortByComparing, type SortedIndices } from './compare-criteria.js';
import { areRepetitive, RANKING_CUTOFF } from './ranks.js';
import { tryRefineByKeys } from './refine.js';

/**
 * Returns the indices of `items` in stably sorted order, or `ALREADY_SORTED`. An index may have its `TIED_BIT` set, so
 * read it through `INDEX_BITS`.
 *
 * The first key decides the route. If the kernels can sort by that key, and the items are not nearly sorted already,
 * each later key refines the kernels' result. Otherwise all the keys go to one comparison sort.
 */
export function sortByCriteria<T>(items: readonly T[], criteria: readonly Criterion<T>[]): SortedIndices {
  const count = items.length;
  if (criteria.length === 0 || count === 0) return ALREADY_SORTED;
  const first = criteria[0];
  if (!shouldUseKernels(count, KEYED_SORT, ALL_KERNELS)) {
    return sortByComparing(items, criteria, readKeys(items, first, blankArray(count), 0));
  }
  const firstKeys = readColumn(items, first);
  // A new permutation stands for the original order, with all the items tied.
  const permutation = new Permutation();
  const isNearlySorted = isNearlyMonotonic(count, (i, j) => compareKeys(first, firstKeys[i], firstKeys[j]));
  if (isNearlySorted || !tryRefineByColumn(permutation, firstKeys, first)) {
    return sortByComparing(items, criteria, firstKeys);
  }
  for (let level = 1; level < criteria.length && hasTies(permutation); level++) {
    const keys = readColumn(items, criteria[level], tiedItems(permutation));
    breakTies(permutation, keys, criteria[level], level === criteria.length - 1);
  }
  return permutation.entries;
}

/** Refines the permutation by a key after the first. The remaining ties stay marked, unless `isLast` is true. */
function breakTies<T>(permutation: Permutation, keys: Column, criterion: Criterion<T>, isLast: boolean): void {
  // `sign` is 0 for a caller's comparator. Such a comparator must compare only items that tied on all the earlier keys,
  // so it runs on one group of ties at a time.
  const isBuiltIn = criterion.sign !== 0;
  if (isBuiltIn && tryRefineByColumn(permutation, keys, criterion)) return;
  const compareAt = (i: number, j: number): number => compareKeys(criterion, keys[i], keys[j]);
  const sortGroup = groupSorter(keys, criterion, compareAt);
  refineTieGroups(permutation, (group) => {
    // A long group with repeated keys is ranked and sorted on its own. The resulting entries are positions within the
    // group, so they are translated back to indices of items.
    if (!isBuiltIn && group.length >= RANKING_CUTOFF) {
      const groupKeys = mapped(group, (index) => keys[index]);
      const withinGroup = new Permutation();
      if (areRepetitive(groupKeys) && tryRefineByColumn(withinGroup, groupKeys, criterion)) {
        return withinGroup.entries.map((entry) => group[entry & INDEX_BITS] | (entry & TIED_BIT));
      }
    }
    const sorted = sortGroup(group);
    return isLast ? sorted : markTies(sorted, compareAt);
  });
}

/** A shorter group takes so few comparisons per item that presorting would save nothing. */
const MIN_PRESORTED_GROUP = 16;

/**
 * Returns a function that sorts a group of indices. If the comparator has a presort, the first long group presorts all
 * the keys, and every later group reuses that result.
 */
function groupSorter<T>(
  keys: Column,
  criterion: Criterion<T>,
  compareAt: Comparator<number>,
): (group: number[]) => number[] {
  let presort = presortOf(criterion.compare);
  // For each item, its place in the presorted order.
  let places: Int32Array | undefined;
  return (group) => {
    if (presort !== undefined && group.length >= MIN_PRESORTED_GROUP) {
      const presorted = presort(keys, criterion.isDescending);
      places = presorted && placesIn(presorted);
      presort = undefined;
    }
    const placeOf = places;
    if (placeOf === undefined) return comparisonSort(group, compareAt, /* isTrusted */ true);
    const nearlySorted = comparisonSort(group, (i, j) => placeOf[i] - placeOf[j], /* isTrusted */ true);
    return finishPresorted(nearlySorted, compareAt);
  };
}

/** Inverts a permutation: the result gives, for each index, its position in `indices`. */
function placesIn(indices: readonly number[]): Int32Array {
  const places = new Int32Array(indices.length);
  for (let place = 0; place < indices.length; place++) places[indices[place]] = place;
  return places;
}

/**
 * Does the work of `tryRefineByKeys` for a column that may have missing or unread keys. If it returns false, the items
 * with missing keys may already have been moved to their place, which does no harm to a later sort by the same
 * criterion.
 */
function tryRefineByColumn<T>(permutation: Permutation, keys: Column, criterion: Criterion<T>): boolean {
  const { sign } = criterion;
  if (!Array.isArray(keys)) return tryRefineByNumbers(permutation, keys, sign < 0);
  const hasMissing = criterion.missing !== 'compared' && (keys.includes(null) || keys.includes(undefined));
  if (!hasMissing && !keys.includes(UNREAD)) return tryRefineByKeys(permutation, keys, criterion);
  if (hasMissing) {
    // First separate the items that have a key (0) from those that have none (1).
    const flags = mapped(keys, (key) => +isMissing(criterion, key));
    if (!tryRefineByNumbers(permutation, flags, criterion.missing === 'first')) return false;
  }
  // At this point, an item without a key ties with no item that has a key. So every missing or unread key can be
  // replaced by one placeholder of the right type, without affecting the order. For strings in a built-in order, the
  // empty string is the cheapest placeholder to copy.
  const isGap = (key: unknown): boolean => key === UNREAD || isMissing(criterion, key);
  const firstPresent = keys.findIndex((key) => !isGap(key));
  // There is no key to sort by. If some keys are missing, separating them above has done all the work.
  if (firstPresent < 0) return hasMissing;
  const filler = sign !== 0 && typeof keys[firstPresent] === 'string' ? '' : keys[firstPresent];
  const filled = mapped(keys, (key) => (isGap(key) ? filler : key));
  return tryRefineByKeys(permutation, filled, criterion);
}

/** Whether any items are still tied. */
function hasTies({ entries }: Permutation): boolean {
  for (let at = 1; at < entries.length; at++) if (entries[at] & TIED_BIT) return true;
  return false;
}

/** Returns a flag for each item: 1 if the item ties with a neighbour in the permutation, and otherwise 0. */
function tiedItems({ entries }: Permutation): Uint8Array {
  const isTied = new Uint8Array(entries.length);
  for (let at = 1; at < entries.length; at++) {
    if (entries[at] & TIED_BIT) {
      isTied[entries[at - 1] & INDEX_BITS] = 1;
      isTied[entries[at] & INDEX_BITS] = 1;
    }
  }
  return isTied;
}
