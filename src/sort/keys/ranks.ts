// Sorting by keys that repeat a lot, such as country names. Only the distinct keys are sorted with the comparator, and
// each key is then replaced by its rank among them. Ranks are numbers, so the kernels can sort them whatever the
// comparator is.
import { MAX_MAP_SIZE } from '../../core/limits.js';
import { checkedComparison } from '../../order/comparator-checks.js';
import type { Criterion } from '../../order/criteria.js';
import { comparisonSort } from '../comparison/comparison-sort.js';

/** The part of a criterion that says how its keys are ordered. */
export type KeyOrder = Pick<Criterion<unknown>, 'compare' | 'isDescending' | 'comparesEqualKeys'>;

/** Below this many keys, too few repeat to pay for ranking them. */
export const RANKING_CUTOFF = 128;

/** Returns `size` indices from all over `[0, length)`. Steps of the golden ratio do not line up with periodic data. */
export function sampledIndices(length: number, size: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < size; i++) indices.push(Math.floor(((i * 0.618034) % 1) * length));
  return indices;
}

export function sampleOf<K>(keys: readonly K[], size: number): K[] {
  return sampledIndices(keys.length, size).map((index) => keys[index]);
}

/** Whether a sample suggests that the keys occur at least about five times each. */
export function areRepetitive(keys: readonly unknown[]): boolean {
  const size = Math.ceil(2 * Math.sqrt(keys.length));
  if (keys.length < RANKING_CUTOFF) return false;
  // If each key occurs r times, a sample of this size is expected to contain about 2r repeats.
  const repeats = size - new Set(sampleOf(keys, size)).size;
  return repeats >= 10;
}

/**
 * Returns the rank of each key among the distinct keys. Keys that tie share a rank.
 *
 * It returns `undefined`, and the caller must sort in another way, in these cases:
 * - The number of distinct keys passes `maxDistinct`, or the number that a `Map` can hold.
 * - A key is -0. A `Map` treats it as 0, but a comparator may tell the two apart.
 * - The keys have different types. A comparator may refuse such a pair, but only a sort of the items shows whether the
 *   two keys are ever compared.
 * - The comparator returns NaN, so a key has no definite place in the order.
 * - `comparesEqualKeys` is set, and the comparator says that the first repeated key does not tie with itself.
 */
export function rankKeys(
  keys: readonly unknown[],
  { compare, comparesEqualKeys }: KeyOrder,
  maxDistinct: number,
): Float64Array | undefined {
  const type = typeof keys[0];
  // Each distinct key gets an id, in order of first appearance. `ranks` holds these ids until the last loop.
  const ids = new Map<unknown, number>();
  const ranks = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    let id = ids.get(key);
    if (id === undefined) {
      id = ids.size;
      ids.set(key, id);
    }
    if (id > maxDistinct || id > MAX_MAP_SIZE || Object.is(key, -0) || typeof key !== type) return undefined;
    ranks[i] = id;
  }
  // Until a key repeats, each id equals its index.
  const firstRepeat = comparesEqualKeys ? ranks.findIndex((id, i) => id !== i) : -1;
  if (firstRepeat >= 0 && checkedComparison(compare(keys[firstRepeat], keys[firstRepeat]))) return undefined;
  const distinct = comparisonSort(Array.from(ids.keys()), compare, /* isTrusted */ false);
  const rankById = new Int32Array(distinct.length);
  for (let i = 1, rank = 0; i < distinct.length; i++) {
    const order = checkedComparison(compare(distinct[i - 1], distinct[i]));
    if (order !== order) return undefined;
    if (order !== 0) rank++;
    rankById[ids.get(distinct[i]) as number] = rank;
  }
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankById[ranks[i]];
  return ranks;
}
