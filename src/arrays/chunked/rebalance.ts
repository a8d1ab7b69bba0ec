import { spliceItems } from '../../core/native-array.js';
import { Branch, type TreeNode } from './branch.js';

/** The most items in a chunk and the most children of a branch. Each is at least 4. */
export interface TreeShape {
  readonly maxChunk: number;
  readonly maxChildren: number;
}

/** Split nodes are left this full at most, so that the next edit does not split them again. */
const FILL = 3 / 4;

/** The fewest entries of a node that has siblings. It bounds the memory per item. */
export function leastEntries(limit: number): number {
  return Math.max(2, limit >> 2);
}

function entriesOf<T>(node: TreeNode<T>): unknown[] {
  return node instanceof Branch ? node.children : node;
}

function splitEvenly<E>(entries: E[], limit: number): E[][] {
  const count = Math.ceil(entries.length / (limit * FILL));
  const bound = (piece: number): number => Math.floor((piece * entries.length) / count);
  const pieces: E[][] = [];
  for (let piece = 0; piece < count; piece++) pieces.push(entries.slice(bound(piece), bound(piece + 1)));
  return pieces;
}

/** Splits the child at `slot` if it is too large, or merges it with a sibling if too small. Returns whether it did. */
function mendChild<T>(branch: Branch<T>, slot: number, shape: TreeShape): boolean {
  const { children, height } = branch;
  const limit = height === 1 ? shape.maxChunk : shape.maxChildren;
  let entries = entriesOf(children[slot]);
  let end = slot + 1;
  if (entries.length <= limit) {
    if (entries.length >= leastEntries(limit) || children.length === 1) return false;
    if (end === children.length) slot--;
    else end++;
    entries = entriesOf(children[slot]).concat(entriesOf(children[slot + 1]));
  }
  const pieces = splitEvenly(entries, limit);
  const nodes =
    height === 1 ? (pieces as T[][]) : pieces.map((piece) => new Branch(piece as TreeNode<T>[], height - 1));
  spliceItems<TreeNode<T>>(children, slot, end, nodes);
  branch.reindex();
  return true;
}

/** Restores the tree's shape after the child at `slot` of `branch` has changed size. Returns the root. */
export function rebalance<T>(root: Branch<T>, branch: Branch<T>, slot: number, shape: TreeShape): Branch<T> {
  while (mendChild(branch, slot, shape)) {
    if (branch === root) {
      if (root.children.length <= shape.maxChildren) break;
      root = new Branch([root], root.height + 1);
    }
    slot = branch.slot;
    branch = branch.parent as Branch<T>;
  }
  if (root.height > 1 && root.children.length === 1) {
    root = root.children[0] as Branch<T>;
    root.parent = undefined;
  }
  return root;
}
