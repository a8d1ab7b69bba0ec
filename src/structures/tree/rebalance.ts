import { joined, NO_ITEMS, spliceItems } from '../../core/native-array.js';
import { Branch, Chunk, type TreeNode } from './tree-nodes.js';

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

function countOf<T, V>(node: TreeNode<T, V>): number {
  return node instanceof Branch ? node.children.length : node.size;
}

function splitEvenly<E>(entries: E[], limit: number): E[][] {
  const count = Math.ceil(entries.length / (limit * FILL));
  const bound = (piece: number): number => Math.floor((piece * entries.length) / count);
  const pieces: E[][] = [];
  for (let piece = 0; piece < count; piece++) pieces.push(entries.slice(bound(piece), bound(piece + 1)));
  return pieces;
}

/** Deals the entries of neighbouring `nodes` into as many new ones as they need. */
function regroup<T, V>(nodes: TreeNode<T, V>[], { height, isSorted }: Branch<T, V>, limit: number): TreeNode<T, V>[] {
  const split = <E>(lists: E[][]): E[][] => splitEvenly(lists.length === 1 ? lists[0] : joined(lists), limit);
  if (height > 1) {
    const pieces = split((nodes as Branch<T, V>[]).map((branch) => branch.children));
    return pieces.map((children) => new Branch(children, height - 1, isSorted));
  }
  const chunks = nodes as Chunk<T, V>[];
  const values = chunks[0].values && split(chunks.map((chunk) => chunk.values as V[]));
  return split(chunks.map((chunk) => chunk.items)).map((items, piece) => new Chunk(items, values?.[piece]));
}

/** Splits the child at `slot` if it is too large, or merges it with a sibling if too small. Returns whether it did. */
function mendChild<T, V>(branch: Branch<T, V>, slot: number, shape: TreeShape): boolean {
  const { children, height } = branch;
  const limit = height === 1 ? shape.maxChunk : shape.maxChildren;
  const count = countOf(children[slot]);
  let end = slot + 1;
  if (count <= limit) {
    if (count >= leastEntries(limit) || children.length === 1) return false;
    // An empty chunk simply goes. Any other node joins a sibling.
    if (count > 0 && end === children.length) slot--;
    else if (count > 0) end++;
  }
  spliceItems(children, slot, end, count === 0 ? NO_ITEMS : regroup(children.slice(slot, end), branch, limit));
  branch.reindex();
  if (branch.isSorted) branch.setLast(children.length - 1, branch.items.at(-1) as T);
  return true;
}

/** Restores the tree's shape after the child at `slot` of `branch` has changed size. Returns the root. */
export function rebalance<T, V>(
  root: Branch<T, V>,
  branch: Branch<T, V>,
  slot: number,
  shape: TreeShape,
): Branch<T, V> {
  while (mendChild(branch, slot, shape)) {
    if (branch === root) {
      if (root.children.length <= shape.maxChildren) break;
      root = new Branch([root], root.height + 1, root.isSorted);
    }
    slot = branch.slot;
    branch = branch.parent as Branch<T, V>;
  }
  if (root.height > 1 && root.children.length === 1) {
    root = root.children[0] as Branch<T, V>;
    root.parent = undefined;
  }
  return root;
}
