// The nodes of a tree, and how neighbours share out their entries.
import { emptyArray, spliceItems } from '../../core/v8/native-array.js';

/** The most keys in a leaf and the most children of a branch, each at least 4; and whether branches hold keys. */
export interface TreeShape {
  readonly maxLeaf: number;
  readonly maxChildren: number;
  readonly isSorted: boolean;
}

/** A leaf or a branch. One class serves both, so that V8 sees one shape on the way down. */
export class Node<K, V> {
  constructor(
    /** The token of the one tree that may write to it. */
    readonly owner: object,
    /**
     * A leaf's items. In a branch of a sorted tree, the last key under each child but the last; few edits change those, so
     * the copies of a branch share the list.
     */
    public keys: K[],
    /** A branch's children. In the leaf of a map, the value of each key. */
    readonly entries: Node<K, V>[] | V[] | undefined,
    /** Only in a branch: how many items are under each child. */
    readonly counts: number[] | undefined,
  ) {}
}

export interface Branch<K, V> extends Node<K, V> {
  readonly entries: Node<K, V>[];
  readonly counts: number[];
}

/** Split nodes are left this full at most, so that the next edit does not split them again. */
const FILL = 3 / 4;

export const isBranch = <K, V>(node: Node<K, V>): node is Branch<K, V> => node.counts !== undefined;

/** Of the children that have `size` items in all, the last that starts at or before `offset`, and where it starts. */
export function childAt(counts: number[], size: number, offset: number): { slot: number; start: number } {
  let slot = 0;
  let start = 0;
  if (offset < size >> 1) while (start + counts[slot] <= offset) start += counts[slot++];
  else for (slot = counts.length, start = size; start > offset || start === size;) start -= counts[--slot];
  return { slot, start };
}

/** How many items are under the children before `slot`. */
export function startOf(counts: number[], slot: number): number {
  let start = 0;
  while (slot > 0) start += counts[--slot];
  return start;
}

/** How many keys a leaf has, or how many children a branch has. */
function countOf(node: Node<unknown, unknown>): number {
  return isBranch(node) ? node.entries.length : node.keys.length;
}

function limitOf(node: Node<unknown, unknown>, shape: TreeShape): number {
  return isBranch(node) ? shape.maxChildren : shape.maxLeaf;
}

export function isOverfull(node: Node<unknown, unknown>, shape: TreeShape): boolean {
  return countOf(node) > limitOf(node, shape);
}

/** The fewest entries of a node that has siblings. It bounds the memory per item. */
export const leastOf = (limit: number): number => Math.max(2, limit >> 2);

export function isUnderfull(node: Node<unknown, unknown>, shape: TreeShape): boolean {
  return countOf(node) < leastOf(limitOf(node, shape));
}

export function lastLeafOf<K, V>(node: Node<K, V>): Node<K, V> {
  while (isBranch(node)) node = node.entries[node.entries.length - 1];
  return node;
}

function sizeOf(node: Node<unknown, unknown>): number {
  return isBranch(node) ? startOf(node.counts, node.counts.length) : node.keys.length;
}

/** A branch over one child, for {@link regroup} to split. */
export function branchOver<K, V>(child: Node<K, V>): Branch<K, V> {
  const children = emptyArray<Node<K, V>>();
  children.push(child);
  return new Node(child.owner, emptyArray(), children, [sizeOf(child)]) as Branch<K, V>;
}

/** Deals the entries of one child, or of it and the next, evenly into as many new ones as they need. */
export function regroup<K, V>(branch: Branch<K, V>, slot: number, takesNext: boolean, shape: TreeShape): void {
  const whole = takesNext ? joinedAt(branch, slot) : branch.entries[slot];
  const total = countOf(whole);
  const limit = limitOf(whole, shape);
  if (total <= limit) return void (branch.entries[slot] = whole);
  const count = Math.ceil(total / (limit * FILL));
  const pieces: Node<K, V>[] = [];
  const lastKeys: K[] = [];
  for (let from = 0, to = 0; to < total; from = to) {
    to = (((pieces.length + 1) * total) / count) | 0;
    // In a branch, the key after a piece's last child moves up.
    const keys = whole.keys.slice(from, isBranch(whole) ? to - 1 : to);
    pieces.push(new Node(branch.owner, keys, whole.entries?.slice(from, to), whole.counts?.slice(from, to)));
    if (to < total && shape.isSorted) lastKeys.push(whole.keys.at(to - 1) as K);
  }
  spliceItems(branch.keys, slot, slot, lastKeys);
  spliceItems(branch.entries, slot, slot + 1, pieces);
  spliceItems(branch.counts, slot, slot + 1, pieces.map(sizeOf));
}

/** Takes the child after `slot` out of `branch`, and returns a new node of the two. */
function joinedAt<K, V>({ owner, keys, entries, counts }: Branch<K, V>, slot: number): Node<K, V> {
  const left = entries[slot];
  const right = entries.splice(slot + 1, 1)[0];
  const between = keys.splice(slot, 1);
  counts[slot] += counts.splice(slot + 1, 1)[0];
  return new Node(
    owner,
    isBranch(left) ? left.keys.concat(between, right.keys) : left.keys.concat(right.keys),
    (left.entries as V[] | undefined)?.concat(right.entries as V[]),
    left.counts?.concat(right.counts as number[]),
  );
}
