// How a sorted set's items stand against those of any other iterable.
import { checkSameRevision } from '../../core/revision.js';
import { emptyArray, mapped } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { compareOrRefuse } from '../../order/nan-ties.js';
import { naturalOrder } from '../../order/natural-order.js';
import { Reader } from '../../structures/tree/reader.js';
import { SortedTree } from '../../structures/tree/sorted-tree.js';
import { rankForInsert } from './key-ranges.js';
import { sortedKeys } from './sorted-keys.js';

/** One search costs about as much as stepping over this many items. */
const STEPS_PER_SEARCH = 16;

/** A smaller result is built afresh, which costs little, and leaves it deeply equal to any new set of its items. */
const MIN_EDITED_SIZE = 1024;

/** Sorts a fresh array, and keeps the first of each run of ties. */
export function distinctKeys<K>(operation: string, keys: K[], compare: Comparator<K>): K[] {
  if (keys.length === 1 && compare === naturalOrder) naturalOrder(keys[0], keys[0]);
  return sortedKeys(keys, compare).filter(
    (key, i, sorted) =>
      i === 0 || compareOrRefuse(operation, compare, sorted[i - 1], key, sorted[0], sorted[sorted.length - 1]) !== 0,
  );
}

/** The sorted `keys` of one side, located in the `tree` of the other. */
export interface Overlap<K> {
  readonly tree: SortedTree<K>;
  readonly keys: readonly K[];
  readonly areKeysOurs: boolean;
  /** For each key, its rank in the tree; or else, inverted with `~`, where it would go. */
  readonly ranks: readonly number[];
}

/** Of two trees, it reads only the smaller. */
export function overlapOf<K>(operation: string, ours: SortedTree<K>, theirs: SortedTree<K> | K[]): Overlap<K> {
  const areKeysOurs = !Array.isArray(theirs) && areFew(ours.size, theirs);
  const [tree, keys] = areKeysOurs ? [theirs, ours.slice()] : [ours, theirs.slice()];
  const { revision } = ours;
  const ranks = locateAll(operation, tree, keys);
  checkSameRevision(operation, revision, ours.revision);
  return { tree, keys, areKeysOurs, ranks };
}

function areFew(count: number, tree: { readonly size: number }): boolean {
  return count * STEPS_PER_SEARCH < tree.size;
}

function locateAll<K>(operation: string, tree: SortedTree<K>, keys: readonly K[]): number[] {
  if (areFew(keys.length, tree)) return mapped(keys, (key) => rankForInsert(operation, tree, key));
  const { compare, revision } = tree;
  const held = tree.slice();
  let rank = 0;
  return mapped(keys, (key) => {
    for (; rank < held.length; rank++) {
      const order = compareOrRefuse(operation, compare, held[rank], key, held[0], held[held.length - 1]);
      checkSameRevision(operation, revision, tree.revision);
      if (order === 0) return rank++;
      if (order > 0) break;
    }
    return ~rank;
  });
}

/** How many items are in each part. */
export function countParts<K>({ tree, keys, areKeysOurs, ranks }: Overlap<K>): Record<keyof Parts, number> {
  const shared = ranks.reduce((count, rank) => count + +(rank >= 0), 0);
  const [ours, theirs] = areKeysOurs ? [keys.length, tree.size] : [tree.size, keys.length];
  return { onlyOurs: ours - shared, shared, onlyTheirs: theirs - shared };
}

/** Which items a combination of two sets keeps. */
export interface Parts {
  readonly onlyOurs?: true;
  readonly shared?: true;
  readonly onlyTheirs?: true;
}

/** A tree of the wanted `parts`. Of two items that tie, it takes ours. */
export function combine<K>(
  operation: string,
  { tree, keys, areKeysOurs, ranks }: Overlap<K>,
  parts: Parts,
): SortedTree<K> {
  const { onlyOurs, shared, onlyTheirs } = parts;
  const [keepsTree, keepsKeys] = areKeysOurs ? [onlyTheirs, onlyOurs] : [onlyOurs, onlyTheirs];
  if (keepsTree && tree.size >= MIN_EDITED_SIZE && areFew(keys.length, tree)) {
    const edited = tree.clone();
    // From the back, so that the ranks still to come hold.
    for (let i = keys.length - 1; i >= 0; i--) {
      const rank = ranks[i];
      if (rank < 0 && keepsKeys) edited.insert(operation, ~rank, keys[i]);
      else if (rank >= 0 && !shared) edited.cut(rank, rank + 1);
      else if (rank >= 0 && areKeysOurs) edited.setKey(rank, keys[i]);
    }
    return edited;
  }
  const reader = new Reader(tree);
  const items = emptyArray<K>();
  let next = 0;
  const passTree = (end: number): void => {
    if (keepsTree) while (next < end) items.push(reader.keyAt(next++));
  };
  ranks.forEach((rank, i) => {
    passTree(rank < 0 ? ~rank : rank);
    if (rank >= 0) next = rank + 1;
    if (rank < 0 ? keepsKeys : shared) items.push(rank < 0 || areKeysOurs ? keys[i] : reader.keyAt(rank));
  });
  passTree(tree.size);
  const built = new SortedTree<K>(tree.compare, false);
  built.reset(items);
  return built;
}
