// Sorts by the keys that a comparator from `byKey` or `byKeys` carries (see order/comparator-keys.ts). It uses the
// algorithm of `sortBy`, but the order and the errors must be those that calling the comparator would give.
import { permuted } from '../../access/runs.js';
import { mapped } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { keysOf } from '../../order/comparator-keys.js';
import { createCriterion, type Criterion } from '../../order/criteria.js';
import { comparisonSort } from '../comparison/comparison-sort.js';
import { ALREADY_SORTED } from './compare-criteria.js';
import { sortByCriteria } from './sort-by-criteria.js';

/**
 * Up to this many items, calling the comparator is faster than reading the keys in advance. V8 can inline a comparator
 * that has only one key, so that comparator stays ahead for longer.
 */
export const MAX_COMPARED_DIRECTLY = { oneKey: 64, severalKeys: 8 };

const OPPOSITE_PLACE = { first: 'last', last: 'first', compared: 'compared' } as const;

/**
 * Sorts `items` stably if `compare` carries its keys and the list is long enough, and otherwise returns `undefined`.
 * The result is a new array, or `items` itself if they were in order already. `items` is never changed.
 */
export function sortedByComparatorKeys<T>(items: T[], compare: Comparator<T>): T[] | undefined {
  const keys = keysOf(compare);
  if (keys === undefined) return undefined;
  const { oneKey, severalKeys } = MAX_COMPARED_DIRECTLY;
  if (items.length <= (keys.criteria.length === 1 ? oneKey : severalKeys)) return undefined;
  // The native `map` changes the elements kind of its result once it is optimised, which would deoptimise the sort.
  const criteria = mapped(keys.criteria, (criterion) => criterionToSortBy(criterion, keys.isReversed));
  try {
    const sorted = sortByCriteria(items, criteria);
    return sorted === ALREADY_SORTED ? items : permuted(items, sorted);
  } catch (error) {
    // The caller should get the error that the comparator itself would throw, which may be about a different key. So
    // sort again with the comparator. If that sort succeeds, the callback does not fail every time, and the original
    // error is rethrown.
    comparisonSort(items.slice(), compare, /* isTrusted */ false);
    throw error;
  }
}

/** Adapts a comparator's criterion for a sort. `reverseOrder` also moves the missing keys to the other end. */
function criterionToSortBy<T>(
  { key, compare, isDescending, missing }: Criterion<T>,
  isReversed: boolean,
): Criterion<T> {
  return createCriterion({
    key,
    compare,
    isDescending: isDescending !== isReversed,
    missing: isReversed ? OPPOSITE_PLACE[missing] : missing,
    comparesEqualKeys: true,
  });
}
