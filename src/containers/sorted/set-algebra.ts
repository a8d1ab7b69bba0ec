// How a sorted set's items stand against those of any other iterable.
import { emptyArray, mapped } from '../../core/native-array.js';
import { naturalOrder } from '../../core/order.js';
import { checkSameRevision } from '../../core/revision.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { distinctOrder, rankForInsert } from './ranges.js';
import { sortedKeys } from './sorted-keys.js';

/** One search costs about as much as stepping over this many items. */
const STEPS_PER_SEARCH = 16;

/** Sorts a fresh array, and keeps the first of each run of ties. */
export function distinctKeys<K>(operation: string, keys: K[], compare: Comparator<K>): K[] {
  if (keys.length === 1 && compare === naturalOrder) naturalOrder(keys[0], keys[0]);
  return sortedKeys(keys, compare).filter(
    (key, i, sorted) =>
      i === 0 || distinctOrder(operation, sorted[i - 1], key, sorted[0], sorted[sorted.length - 1], compare) !== 0,
  );
}

/** For each of the sorted `others`, its rank in `tree`; or else, inverted with `~`, where it would go. */
export function locateAll<K>(operation: string, tree: SortedTree<K>, others: readonly K[]): number[] {
  if (others.length * STEPS_PER_SEARCH < tree.size)
    return mapped(others, (other) => rankForInsert(operation, tree, other));
  const { compare, revision } = tree;
  const [first, last] = [tree.get(0), tree.get(Math.max(tree.size - 1, 0))];
  let rank = 0;
  return mapped(others, (other) => {
    for (; rank < tree.size; rank++) {
      const order = distinctOrder(operation, tree.get(rank), other, first, last, compare);
      checkSameRevision(operation, revision, tree.revision);
      if (order === 0) return rank++;
      if (order > 0) break;
    }
    return ~rank;
  });
}

/** Which items a combination of two sets keeps. */
export interface Parts {
  readonly onlyOurs?: true;
  readonly shared?: true;
  readonly onlyTheirs?: true;
}

/** The sorted items of the wanted `parts`. `ranks` is from {@link locateAll}. Of two items that tie, it takes ours. */
export function combine<K>(tree: SortedTree<K>, others: readonly K[], ranks: readonly number[], parts: Parts): K[] {
  const result = emptyArray<K>();
  let next = 0;
  const passOurs = (end: number): void => {
    if (parts.onlyOurs) while (next < end) result.push(tree.get(next++));
  };
  ranks.forEach((rank, i) => {
    passOurs(rank < 0 ? ~rank : rank);
    if (rank >= 0) next = rank + 1;
    if (rank < 0 ? parts.onlyTheirs : parts.shared) result.push(rank < 0 ? others[i] : tree.get(rank));
  });
  passOurs(tree.size);
  return result;
}
