// The nodes of the B+ tree in `tree.ts`, and the splitting and merging that keeps each node within its size limits. A
// "slot" here is the index of a child in its branch.
import { emptyArray, spliceItems } from '../../core/v8/native-array.js';

export interface TreeShape {
  /** The most keys in a leaf. It is at least 4. */
  readonly maxLeaf: number;
  /** The most children of a branch. It is at least 4. */
  readonly maxChildren: number;
  /** Whether the branches hold keys, to guide a search by key. */
  readonly isSorted: boolean;
}

/** A leaf or a branch. One class serves both, so that the loops that descend a tree stay monomorphic in V8. */
export class Node<K, V> {
  constructor(
    /** The token of the only tree that may write to this node. See "Ownership" in `tree.ts`. */
    readonly owner: object,
    /**
     * In a leaf, the items. In a branch of a sorted tree, `keys[i]` is the last key under child `i`, and the last child
     * has no key. In any other branch the list is empty. Few edits change a branch's keys, so its copies share the
     * list.
     */
    public keys: K[],
    /** In a branch, the children. In the leaf of a map, the value of each key. Otherwise `undefined`. */
    readonly entries: Node<K, V>[] | V[] | undefined,
    /** In a branch, the number of items under each child. In a leaf, `undefined`. */
    readonly counts: number[] | undefined,
  ) {}
}

export interface Branch<K, V> extends Node<K, V> {
  readonly entries: Node<K, V>[];
  readonly counts: number[];
}

/** A split leaves each node at most about this full, so that the next edit does not split the node again. */
const FILL_AFTER_SPLIT = 3 / 4;

export const isBranch = <K, V>(node: Node<K, V>): node is Branch<K, V> => node.counts !== undefined;

/**
 * Finds the child that holds the item at `offset`, and the offset of that child's first item. `size` is the sum of
 * `counts`. If `offset` equals `size`, the result is the last child. The scan starts from the nearer end.
 */
export function childAt(counts: number[], size: number, offset: number): { slot: number; start: number } {
  let slot = 0;
  let start = 0;
  if (offset < size >> 1) {
    while (start + counts[slot] <= offset) start += counts[slot++];
  } else {
    slot = counts.length;
    start = size;
    // The second test forces a first step when `offset` equals `size`.
    while (start > offset || start === size) start -= counts[--slot];
  }
  return { slot, start };
}

/** How many items are under the children before `slot`. */
export function startOf(counts: number[], slot: number): number {
  let start = 0;
  while (slot > 0) start += counts[--slot];
  return start;
}

/** How many keys a leaf has, or how many children a branch has. */
function entryCount(node: Node<unknown, unknown>): number {
  return isBranch(node) ? node.entries.length : node.keys.length;
}

function maxEntries(node: Node<unknown, unknown>, shape: TreeShape): number {
  return isBranch(node) ? shape.maxChildren : shape.maxLeaf;
}

export function isOverfull(node: Node<unknown, unknown>, shape: TreeShape): boolean {
  return entryCount(node) > maxEntries(node, shape);
}

/** The fewest entries that a node with siblings may have: a quarter of its limit. This bounds the memory per item. */
export const minEntries = (limit: number): number => Math.max(2, limit >> 2);

export function isUnderfull(node: Node<unknown, unknown>, shape: TreeShape): boolean {
  return entryCount(node) < minEntries(maxEntries(node, shape));
}

export function lastLeafOf<K, V>(node: Node<K, V>): Node<K, V> {
  while (isBranch(node)) node = node.entries[node.entries.length - 1];
  return node;
}

/** How many items are in all the leaves under `node`. */
function itemCount(node: Node<unknown, unknown>): number {
  return isBranch(node) ? startOf(node.counts, node.counts.length) : node.keys.length;
}

/** Creates a branch with one child, which {@link regroup} can then split. This is how a tree gains a level. */
export function branchOver<K, V>(child: Node<K, V>): Branch<K, V> {
  const children = emptyArray<Node<K, V>>();
  children.push(child);
  return new Node(child.owner, emptyArray(), children, [itemCount(child)]) as Branch<K, V>;
}

/**
 * Replaces the child at `slot` with as many nodes of equal size as its entries need. If `joinsNext` is true, the next
 * child is merged into it first. The tree must own `branch` and its list of keys.
 */
export function regroup<K, V>(branch: Branch<K, V>, slot: number, joinsNext: boolean, shape: TreeShape): void {
  const whole = joinsNext ? joinWithNext(branch, slot) : branch.entries[slot];
  const total = entryCount(whole);
  const limit = maxEntries(whole, shape);
  if (total <= limit) {
    branch.entries[slot] = whole;
    return;
  }
  const pieceCount = Math.ceil(total / (limit * FILL_AFTER_SPLIT));
  const pieces: Node<K, V>[] = [];
  const lastKeys: K[] = [];
  let from = 0;
  while (from < total) {
    const to = (((pieces.length + 1) * total) / pieceCount) | 0;
    // A branch holds no key for its last child. That key moves up to the parent, through `lastKeys`.
    const keys = whole.keys.slice(from, isBranch(whole) ? to - 1 : to);
    pieces.push(new Node(branch.owner, keys, whole.entries?.slice(from, to), whole.counts?.slice(from, to)));
    if (to < total && shape.isSorted) lastKeys.push(whole.keys.at(to - 1) as K);
    from = to;
  }
  spliceItems(branch.keys, slot, slot, lastKeys);
  spliceItems(branch.entries, slot, slot + 1, pieces);
  spliceItems(branch.counts, slot, slot + 1, pieces.map(itemCount));
}

/**
 * Removes the child after `slot` from the branch, and returns a fresh node with the entries of both children. The
 * caller must put that node, or its pieces, at `slot`.
 */
function joinWithNext<K, V>({ owner, keys, entries, counts }: Branch<K, V>, slot: number): Node<K, V> {
  const left = entries[slot];
  const right = entries.splice(slot + 1, 1)[0];
  // The last key under the left child. If the children are branches, it moves down between their keys.
  const between = keys.splice(slot, 1);
  counts[slot] += counts.splice(slot + 1, 1)[0];
  return new Node(
    owner,
    isBranch(left) ? left.keys.concat(between, right.keys) : left.keys.concat(right.keys),
    (left.entries as V[] | undefined)?.concat(right.entries as V[]),
    left.counts?.concat(right.counts as number[]),
  );
}
