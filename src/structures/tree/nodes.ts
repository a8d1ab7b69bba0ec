// The nodes of a tree, and how neighbours share out their entries.
import { emptyArray, spliceItems } from '../../core/native-array.js';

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
    /** A leaf's items. In a branch of a sorted tree, the last key under each child but the last. */
    readonly keys: K[],
    /** A branch's children. In the leaf of a map, the value of each key. */
    readonly entries: Node<K, V>[] | V[] | undefined,
    /** Only in a branch: how many items come before each child, and then how many there are. */
    readonly starts: number[] | undefined,
  ) {}
}

export interface Branch<K, V> extends Node<K, V> {
  readonly entries: Node<K, V>[];
  readonly starts: number[];
}

/** Split nodes are left this full at most, so that the next edit does not split them again. */
const FILL = 3 / 4;

export const isBranch = <K, V>(node: Node<K, V>): node is Branch<K, V> => node.starts !== undefined;

/** The last child that starts at or before `offset`. It searches with arithmetic, as branches would mispredict. */
export function slotAt(starts: number[], offset: number): number {
  let slot = 0;
  for (let count = starts.length - 1; count > 1; count -= count >> 1) {
    const half = count >> 1;
    slot += half & ((starts[slot + half] - offset - 1) >> 31);
  }
  return slot;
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

/** Reading by index here would make V8 box the fractions of every tree, once one tree held objects. */
export function lastKeyOf<K, V>(node: Node<K, V>): K {
  while (isBranch(node)) node = node.entries[node.entries.length - 1];
  return node.keys.at(-1) as K;
}

function sizeOf(node: Node<unknown, unknown>): number {
  return isBranch(node) ? node.starts[node.entries.length] : node.keys.length;
}

/** A branch over one child, for {@link regroup} to split. */
export function branchOver<K, V>(child: Node<K, V>): Branch<K, V> {
  const children = emptyArray<Node<K, V>>();
  children.push(child);
  return new Node(child.owner, emptyArray(), children, [0, sizeOf(child)]) as Branch<K, V>;
}

/** Deals the entries of one child, or of it and the next, evenly into as many new ones as they need. */
export function regroup<K, V>(branch: Branch<K, V>, slot: number, takesNext: boolean, shape: TreeShape): void {
  const { owner, keys, entries, starts } = branch;
  const whole = takesNext ? joinedAt(branch, slot) : entries[slot];
  const total = countOf(whole);
  const limit = limitOf(whole, shape);
  const count = total <= limit ? 1 : Math.ceil(total / (limit * FILL));
  if (count === 1) return void (entries[slot] = whole);
  const pieces: Node<K, V>[] = [];
  const newKeys: K[] = [];
  const newStarts: number[] = [];
  for (let from = 0, to = 0; to < total; from = to) {
    to = (((pieces.length + 1) * total) / count) | 0;
    const base = whole.starts?.[from] ?? from;
    const ownStarts = whole.starts?.slice(from, to + 1).map((start) => start - base);
    // In a branch, the key after a piece's last child moves up.
    const ownKeys = whole.keys.slice(from, ownStarts ? to - 1 : to);
    pieces.push(new Node(owner, ownKeys, whole.entries?.slice(from, to), ownStarts));
    if (from > 0) newStarts.push(starts[slot] + base);
    if (to < total && shape.isSorted) newKeys.push(whole.keys.at(to - 1) as K);
  }
  spliceItems(keys, slot, slot, newKeys);
  spliceItems(entries, slot, slot + 1, pieces);
  spliceItems(starts, slot + 1, slot + 1, newStarts);
}

/** Takes the child after `slot` out of `branch`, and returns a new node of the two. */
function joinedAt<K, V>({ owner, keys, entries, starts }: Branch<K, V>, slot: number): Node<K, V> {
  const left = entries[slot];
  const right = entries.splice(slot + 1, 1)[0];
  const between = keys.splice(slot, 1);
  const base = starts.splice(slot + 1, 1)[0] - starts[slot];
  return new Node(
    owner,
    isBranch(left) ? left.keys.concat(between, right.keys) : left.keys.concat(right.keys),
    (left.entries as V[] | undefined)?.concat(right.entries as V[]),
    left.starts?.concat((right.starts as number[]).slice(1).map((start) => base + start)),
  );
}
