// Searches of a sorted tree by key. They change nothing.
//
// A branch holds the last key under each child, except for its last child. So one search serves both kinds of node.
// The index that it finds is the child to enter in a branch, and the place of the target in a leaf.
import { CACHED_ITEMS } from '../../core/limits.js';
import { checkSameRevision } from '../../core/revision.js';
import { naturalOrder } from '../../order/natural-order.js';
import { firstFailing } from '../../search/first-failing.js';
import { NUMBER_KEYS, STRING_KEYS } from './key-kind.js';
import { hitAt, indexOfHit, isTieHit, searchNumbers, searchStrings, shiftedHit, type Hit } from './node-search.js';
import { isBranch, lastLeafOf, startOf, type Node } from './nodes.js';
import type { SearchableTree } from './searchable-tree.js';
import { FIND, INSERT_DISTINCT, isComparable, LOWER_BOUND, UPPER_BOUND, type SearchGoal } from './tree-ties.js';

/** Searches the `keys` of one node. */
export function searchNode<K>(operation: string, tree: SearchableTree<K>, keys: K[], target: K, goal: SearchGoal): Hit {
  const { keyKind } = tree;
  if (keyKind === NUMBER_KEYS && typeof target === 'number' && target === target) {
    return searchNumbers(keys as number[], target, goal.isAfterTies);
  }
  if (keyKind === STRING_KEYS && typeof target === 'string') {
    return searchStrings(keys as string[], target, goal.isAfterTies);
  }
  return searchByComparator(operation, tree, keys, target, goal);
}

function searchByComparator<K>(
  operation: string,
  tree: SearchableTree<K>,
  keys: K[],
  target: K,
  goal: SearchGoal,
): Hit {
  // The first key of a set is compared with no other. If it has no natural order, comparing it with itself throws here,
  // so that the error does not blame the second key.
  if (tree.size === 0 && goal === INSERT_DISTINCT && tree.compare === naturalOrder) naturalOrder(target, target);
  const fitsInCache = tree.size <= CACHED_ITEMS;
  let low = 0;
  let lastTie = -1;
  // The result is always in `[low, low + count]`. When `count` is even, `low` moves to `middle` and not past it. That
  // may repeat a comparison, but it lets each step halve `count` regardless of the comparison's result.
  for (let count = keys.length; count > 0; count >>= 1) {
    const middle = (low + (count >> 1)) | 0;
    let order = tree.compareKeys(operation, keys[middle], target);
    // `order !== order` tests for NaN.
    if (order === 0 || order !== order) {
      if (order === 0 || goal.onNaN(operation, tree, keys[middle], target)) lastTie = middle;
      if (goal.isAfterTies) order = -1;
    }
    // Both lines add `step` if the key is before the target. `CACHED_ITEMS` says when the line without a branch is
    // faster. In that line, `0 - +(order < 0)` is a mask of all ones or all zeros.
    const step = count - (count >> 1);
    if (fitsInCache) low = (low + (step & (0 - +(order < 0)))) | 0;
    else if (order < 0) low += step;
  }
  return hitAt(low, lastTie === low);
}

/** Searches the whole tree. The index of the hit is a rank. */
function searchTree<K>(operation: string, tree: SearchableTree<K>, target: K, goal: SearchGoal): Hit {
  let node = tree.root;
  let rankOfNode = 0;
  for (;;) {
    const hit = searchNode(operation, tree, node.keys, target, goal);
    if (!isBranch(node)) return shiftedHit(hit, rankOfNode);
    rankOfNode += startOf(node.counts, indexOfHit(hit));
    node = node.entries[indexOfHit(hit)];
  }
}

/** How many keys are less than `target` or, if `isUpper`, are not greater than it. */
export function boundRank<K>(operation: string, tree: SearchableTree<K>, target: K, isUpper: boolean): number {
  return indexOfHit(searchTree(operation, tree, target, isUpper ? UPPER_BOUND : LOWER_BOUND));
}

/**
 * The rank of the first key that ties with `target`. If there is none, the result is negative, as in Java's
 * `binarySearch`: it is `~rank` for the rank at which `target` would be inserted.
 */
export function findRank<K>(operation: string, tree: SearchableTree<K>, target: K, goal: SearchGoal = FIND): number {
  const hit = searchTree(operation, tree, target, goal);
  return isTieHit(hit) ? indexOfHit(hit) : ~indexOfHit(hit);
}

// The next three functions need no rank, so they save the time that `searchTree` spends on counting items.

export function hasKey<K>(operation: string, tree: SearchableTree<K>, target: K): boolean {
  let node = tree.root;
  for (;;) {
    const hit = searchNode(operation, tree, node.keys, target, FIND);
    if (!isBranch(node)) return isTieHit(hit);
    node = node.entries[indexOfHit(hit)];
  }
}

/** The first key that ties with `target` or, in the tree of a map, the value of that key. Otherwise `undefined`. */
export function lookUp<K>(operation: string, tree: SearchableTree<K>, target: K): unknown {
  let node = tree.root;
  for (;;) {
    const hit = searchNode(operation, tree, node.keys, target, FIND);
    const index = indexOfHit(hit);
    if (isBranch(node)) node = node.entries[index];
    else if (!isTieHit(hit)) return undefined;
    else return node.entries === undefined ? tree.keyIn(node, index) : node.entries[index];
  }
}

/**
 * The entry just before or just after a bound of `target`, or `undefined`. `goal` is `LOWER_BOUND` or `UPPER_BOUND`.
 */
export function entryBeside<K>(
  operation: string,
  tree: SearchableTree<K>,
  target: K,
  side: 'before' | 'after',
  goal: SearchGoal,
): unknown {
  let node = tree.root;
  // The subtree that ends just before the path taken so far.
  let leftSubtree: Node<K, unknown> | undefined;
  let index: number;
  for (;;) {
    index = indexOfHit(searchNode(operation, tree, node.keys, target, goal));
    if (!isBranch(node)) break;
    if (index > 0) leftSubtree = node.entries[index - 1];
    node = node.entries[index];
  }
  const isAtFront = index === 0 && leftSubtree === undefined;
  const isAtBack = index === node.keys.length;
  if (side === 'before' ? isAtFront : isAtBack) return undefined;
  if ((isAtFront || isAtBack) && !isComparable(operation, tree, target)) return undefined;
  if (side === 'after') return tree.entryIn(node, index);
  if (index > 0) return tree.entryIn(node, index - 1);
  const previousLeaf = lastLeafOf(leftSubtree as Node<K, unknown>);
  return tree.entryIn(previousLeaf, previousLeaf.keys.length - 1);
}

/** How many keys pass `test`, which must hold for a prefix of the keys and for none after it. */
export function countPrefix<K>(operation: string, tree: SearchableTree<K>, test: (key: K) => unknown): number {
  const { revision } = tree;
  return firstFailing(0, tree.size, (rank) => {
    const passes = test(tree.get(rank));
    checkSameRevision(operation, revision, tree.revision);
    return passes;
  });
}
