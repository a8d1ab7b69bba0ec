import { MAX_MAP_SIZE } from '../../core/limits.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedOrder } from '../../order/comparator-checks.js';
import { comparisonSort } from '../comparison/comparison-sort.js';

/** Below this many keys, too few repeat to pay for ranking them. */
export const RANKING_CUTOFF = 128;

/** `size` of the keys, by steps that never fall in time with periodic data. */
export function sampleOf<K>(keys: readonly K[], size: number): K[] {
  const sample: K[] = [];
  for (let i = 0; i < size; i++) sample.push(keys[Math.floor(((i * 0.618034) % 1) * keys.length)]);
  return sample;
}

/** Whether a sample suggests that the keys repeat about eight times each, or more. */
export function areRepetitive(keys: readonly unknown[]): boolean {
  const size = Math.ceil(2 * Math.sqrt(keys.length));
  return keys.length >= RANKING_CUTOFF && size - new Set(sampleOf(keys, size)).size >= 10;
}

/**
 * The rank of each key among the distinct ones, which alone are compared. Keys that tie share a rank. It gives up, with
 * `undefined`, once more than `most` prove distinct; at -0, which a `Map` takes for 0 though a comparator may not; at a
 * second type of key, which may be refused only if the two meet in a sort; and at a key that has no place in the order.
 */
export function rankKeys<K>(keys: readonly K[], compare: Comparator<K>, most: number): Float64Array | undefined {
  const type = typeof keys[0];
  const ids = new Map<K, number>();
  const ranks = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = ids.size));
    if (id > most || id > MAX_MAP_SIZE || Object.is(key, -0) || typeof key !== type) return undefined;
    ranks[i] = id;
  }
  const distinct = comparisonSort(Array.from(ids.keys()), compare, false);
  const rankOf = new Int32Array(distinct.length);
  for (let i = 1, rank = 0; i < distinct.length; i++) {
    const order = checkedOrder(compare(distinct[i - 1], distinct[i]));
    if (order !== order) return undefined;
    if (order !== 0) rank++;
    rankOf[ids.get(distinct[i]) as number] = rank;
  }
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankOf[ranks[i]];
  return ranks;
}
