// The set operations of `SortedSet`. Here, "this set" is the set whose method was called, and "the other set" is the
// argument.
//
// Every operation has two steps. First, `overlapOf` lists the keys of one set and finds each of them in the tree of the
// second set. Then `countParts` counts the matches, for tests such as `isSubsetOf`, or `combine` builds the result, for
// operations such as `union`.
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

/**
 * The least size of a tree for which `combine` edits a clone. For a smaller tree the result is built from scratch. That
 * costs little, and makes the result deeply equal to a set that was constructed from the same items.
 */
const MIN_EDITED_SIZE = 1024;

/** Sorts `keys`, and keeps only the first key of each group of ties. The array `keys` may be changed. */
export function sortedDistinctKeys<K>(operation: string, keys: K[], compare: Comparator<K>): K[] {
  // Sorting a single key compares nothing. This call throws if that key has no natural order.
  if (keys.length === 1 && compare === naturalOrder) naturalOrder(keys[0], keys[0]);
  return sortedKeys(keys, compare).filter(
    (key, i, sorted) =>
      i === 0 || compareOrRefuse(operation, compare, sorted[i - 1], key, sorted[0], sorted[sorted.length - 1]) !== 0,
  );
}

/** How two sets match: one set is given as a `tree`, and the second as a list of `keys`. */
export interface Overlap<K> {
  readonly tree: SortedTree<K>;
  /** Sorted and distinct in the order of `tree`. */
  readonly keys: readonly K[];
  /** If true, `keys` come from this set and `tree` is the other set. If false, it is the reverse. */
  readonly areKeysFromThis: boolean;
  /** For each key, its rank in `tree`. For an absent key, it is `~rank` for the rank at which the key would go. */
  readonly ranks: readonly number[];
}

/**
 * Matches this set with the other set, which is a tree with the same comparator or an array of sorted, distinct keys.
 * Of two trees of very different sizes, it lists the smaller and only searches the larger.
 */
export function overlapOf<K>(operation: string, thisTree: SortedTree<K>, other: SortedTree<K> | K[]): Overlap<K> {
  const areKeysFromThis = !Array.isArray(other) && areFew(thisTree.size, other);
  const tree = areKeysFromThis ? other : thisTree;
  const keys = areKeysFromThis ? thisTree.slice() : other.slice();
  const { revision } = thisTree;
  const ranks = locateAll(operation, tree, keys);
  checkSameRevision(operation, revision, thisTree.revision);
  return { tree, keys, areKeysFromThis, ranks };
}

/** Whether `count` separate searches in `tree` are cheaper than one pass over all of its items. */
function areFew(count: number, tree: { readonly size: number }): boolean {
  return count * STEPS_PER_SEARCH < tree.size;
}

/** Finds each of the sorted `keys` in `tree`, and returns the `ranks` of an {@link Overlap}. */
function locateAll<K>(operation: string, tree: SortedTree<K>, keys: readonly K[]): number[] {
  if (areFew(keys.length, tree)) return mapped(keys, (key) => rankForInsert(operation, tree, key));
  // Both sides are sorted, so `rank` only moves forward, as in a merge.
  const { compare, revision } = tree;
  const held = tree.slice();
  let rank = 0;
  return mapped(keys, (key) => {
    for (; rank < held.length; rank++) {
      const order = compareOrRefuse(operation, compare, held[rank], key, held[0], held[held.length - 1]);
      checkSameRevision(operation, revision, tree.revision);
      // The keys are distinct, so the search for the next key starts after this match.
      if (order === 0) return rank++;
      if (order > 0) break;
    }
    return ~rank;
  });
}

/** Counts the items that are only in this set, in both sets, and only in the other set. */
export function countParts<K>({ tree, keys, areKeysFromThis, ranks }: Overlap<K>): Record<keyof Parts, number> {
  const shared = ranks.reduce((count, rank) => (rank >= 0 ? count + 1 : count), 0);
  const [thisSize, otherSize] = areKeysFromThis ? [keys.length, tree.size] : [tree.size, keys.length];
  return { onlyInThis: thisSize - shared, shared, onlyInOther: otherSize - shared };
}

/** The parts of two sets that an operation keeps. For example, a union keeps all three. */
export interface Parts {
  readonly onlyInThis?: true;
  readonly shared?: true;
  readonly onlyInOther?: true;
}

/** Returns a tree of the wanted `parts`. Of two items that tie, the result has the item from this set. */
export function combine<K>(operation: string, overlap: Overlap<K>, parts: Parts): SortedTree<K> {
  const { tree, keys, areKeysFromThis } = overlap;
  const { onlyInThis, shared, onlyInOther } = parts;
  const [keepsTreeOnly, keepsKeysOnly] = areKeysFromThis ? [onlyInOther, onlyInThis] : [onlyInThis, onlyInOther];

  // If the result is a large tree with a few changes, editing a clone is cheaper than visiting every item.
  if (keepsTreeOnly && tree.size >= MIN_EDITED_SIZE && areFew(keys.length, tree)) {
    return editClone(operation, overlap, keepsKeysOnly, shared);
  }
  return mergeSides(overlap, keepsTreeOnly, keepsKeysOnly, shared);
}

/** Makes the result from a clone of the overlap's tree, with at most one edit for each of the overlap's keys. */
function editClone<K>(
  operation: string,
  { tree, keys, areKeysFromThis, ranks }: Overlap<K>,
  keepsKeysOnly: true | undefined,
  keepsShared: true | undefined,
): SortedTree<K> {
  const edited = tree.clone();
  // The loop runs backward, so that an edit does not shift the ranks that are still to be used.
  for (let i = keys.length - 1; i >= 0; i--) {
    const rank = ranks[i];
    if (rank < 0) {
      if (keepsKeysOnly) edited.insert(operation, ~rank, keys[i]);
    } else if (!keepsShared) {
      edited.cut(rank, rank + 1);
    } else if (areKeysFromThis) {
      edited.setKey(rank, keys[i]);
    }
  }
  return edited;
}

/** Makes the result by merging the wanted items of the overlap's tree and keys into another tree. */
function mergeSides<K>(
  { tree, keys, areKeysFromThis, ranks }: Overlap<K>,
  keepsTreeOnly: true | undefined,
  keepsKeysOnly: true | undefined,
  keepsShared: true | undefined,
): SortedTree<K> {
  const reader = new Reader(tree);
  const items = emptyArray<K>();
  let nextRank = 0;
  // The items from `nextRank` up to `end` match none of the keys, so they are only in the tree.
  const copyTreeItemsUpTo = (end: number): void => {
    if (!keepsTreeOnly) return;
    while (nextRank < end) items.push(reader.keyAt(nextRank++));
  };
  ranks.forEach((rank, i) => {
    copyTreeItemsUpTo(rank < 0 ? ~rank : rank);
    if (rank < 0) {
      if (keepsKeysOnly) items.push(keys[i]);
    } else {
      nextRank = rank + 1;
      if (keepsShared) items.push(areKeysFromThis ? keys[i] : reader.keyAt(rank));
    }
  });
  copyTreeItemsUpTo(tree.size);
  const built = new SortedTree<K>(tree.compare, /* hasValues */ false);
  built.reset(items);
  return built;
}
