// How a search of a sorted tree treats the keys that tie with its target. A comparison that gives NaN may be a real
// tie, as `Infinity - Infinity` is, or may mean that the target cannot be compared at all. `order/nan-ties.ts` tells
// the two apart by making more comparisons. This file supplies the tree's first and last keys for those comparisons,
// and checks that the comparator did not edit the tree.
import { checkSameRevision } from '../../core/revision.js';
import { checkRealTie, isRealTie } from '../../order/nan-ties.js';
import { isBuiltInOrder } from '../../order/natural-order.js';
import type { SearchableTree } from './searchable-tree.js';

/** What a search is for. The five goals below are the only ones. */
export interface SearchGoal {
  /** Whether the search stops after the keys that tie with its target, instead of at the first of them. */
  readonly isAfterTies: boolean;
  /**
   * Called when comparing `key` with `target` gave NaN. A NaN always steers the search as a tie does. The result says
   * only whether `key` also counts as a match. It may instead throw, to refuse `target`.
   */
  readonly onNaN: <K>(operation: string, tree: SearchableTree<K>, key: K, target: K) => boolean;
}

/** Counts the keys that are less than the target. */
export const LOWER_BOUND: SearchGoal = { isAfterTies: false, onNaN: () => false };

/** Counts the keys that are not greater than the target. */
export const UPPER_BOUND: SearchGoal = { isAfterTies: true, onNaN: () => false };

/** Finds the first key that ties with the target. */
export const FIND: SearchGoal = { isAfterTies: false, onNaN: isRealTieInTree };

/** Finds the place of a key in a set or a map: at the key that ties with it, if there is one. */
export const INSERT_DISTINCT: SearchGoal = {
  isAfterTies: false,
  onNaN(operation, tree, key, target) {
    if (isRealTieInTree(operation, tree, key, target)) return true;
    // The NaN may be due to a stored key that was mutated. So `target` is refused only if it also cannot be compared
    // with the tree's least key.
    if (givesNaNAgainstFirst(operation, tree, target)) checkRealTieInTree(operation, tree, tree.get(0), target);
    return false;
  },
};

/**
 * Finds the place of an item in a `SortedArray`: after its ties. It must be comparable with every key that it passes.
 */
export const INSERT_AFTER_TIES: SearchGoal = {
  isAfterTies: true,
  onNaN(operation, tree, key, target) {
    checkRealTieInTree(operation, tree, key, target);
    return false;
  },
};

/**
 * Whether `target` has a place in the tree's order. A target that has none seems to tie with every key, so its lower
 * bound is 0 and its upper bound is the size. A caller therefore needs to ask only when a bound is at one of the two
 * ends.
 */
export function isComparable<K>(operation: string, tree: SearchableTree<K>, target: K): boolean {
  return !givesNaNAgainstFirst(operation, tree, target) || isRealTieInTree(operation, tree, tree.get(0), target);
}

function givesNaNAgainstFirst<K>(operation: string, tree: SearchableTree<K>, target: K): boolean {
  if (tree.size === 0 || isBuiltInOrder(tree.compare)) return false;
  return Number.isNaN(tree.compareKeys(operation, tree.get(0), target));
}

function isRealTieInTree<K>(operation: string, tree: SearchableTree<K>, key: K, target: K): boolean {
  const { revision } = tree;
  // A search for a target that cannot be compared ends at the first key, so the last key is the farthest from it.
  const isReal = isRealTie(key, target, tree.get(tree.size - 1), tree.compare, /* mayBeKey */ false);
  checkSameRevision(operation, revision, tree.revision);
  return isReal;
}

function checkRealTieInTree<K>(operation: string, tree: SearchableTree<K>, key: K, inserted: K): void {
  const { revision } = tree;
  checkRealTie(operation, tree.compare, key, inserted, tree.get(0), tree.get(tree.size - 1));
  checkSameRevision(operation, revision, tree.revision);
}
