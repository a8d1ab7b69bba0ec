// The tree behind `SortedArray`, `SortedSet` and `SortedMap`: its state, reading by rank, and editing. Searching by key
// is in `tree-search.ts`, the handling of ties in `tree-ties.ts`, and everything that does not depend on an order in
// `tree.ts`.
import { checkLimit } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { checkSameRevision } from '../../core/revision.js';
import { FRACTION_LANE, NATIVE_LANE } from '../../core/v8/lanes.js';
import { unboxed } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedComparison } from '../../order/comparator-checks.js';
import { naturalOrder } from '../../order/natural-order.js';
import { kindOfKey, MIXED_KEYS, NUMBER_KEYS, type KeyKind } from './key-kind.js';
import { numberLeaves, otherLeaves } from './leaf-edits.js';
import { indexOfHit, isTieHit, shiftedHit, type Hit } from './node-search.js';
import { isBranch, isOverfull, isUnderfull, startOf, type Node, type TreeShape } from './nodes.js';
import type { TieIndex } from './tie-index.js';
import { searchNode } from './tree-search.js';
import { FIND, type SearchGoal } from './tree-ties.js';
import { Tree } from './tree.js';

const SORTED_SHAPE: TreeShape = { maxLeaf: 64, maxChildren: 64, isSorted: true };

/** Keys without values or a comparator are cheap to move, so larger leaves are faster: a search visits fewer nodes. */
const BARE_KEYS_SHAPE: TreeShape = { maxLeaf: 128, maxChildren: 64, isSorted: true };

/**
 * A read can create a tree's `TieIndex`. Reads must work on a frozen tree and leave a tree equal to its clones, so the
 * indices are stored outside the trees. Until the first index exists, an edit pays nothing for them.
 */
let tieIndices: WeakMap<object, TieIndex<unknown>> | undefined;

/** An edit by key has added or removed a key in a leaf. The branches above must update their counts. */
const RESIZED = -1;

/** An edit by key is finished, and has added or removed nothing. */
const SAME_SIZE = -2;

/**
 * How far an edit by key got. A {@link Hit} means that nothing has been edited yet, and that the caller must make the
 * edit at the hit's rank.
 */
type EditResult = typeof RESIZED | typeof SAME_SIZE | Hit;

const isPending = (result: EditResult): boolean => result >= 0;

/** A tree whose items are keys in the order of `compare`. In the tree of a map, each key has a value. */
export class SortedTree<K, V = never> extends Tree<K, V> {
  /** Unless it is `MIXED_KEYS`, every key in the tree is of this kind. */
  keyKind: KeyKind;

  /** Creates an empty tree, or a clone of `original`. */
  constructor(
    readonly compare: Comparator<K>,
    hasValues: boolean,
    original?: SortedTree<K, V>,
  ) {
    const hasBareKeys = !hasValues && compare === naturalOrder;
    super(original?.shape ?? (hasBareKeys ? BARE_KEYS_SHAPE : SORTED_SHAPE), hasValues, original);
    this.keyKind = original?.keyKind ?? MIXED_KEYS;
  }

  clone(): SortedTree<K, V> {
    return new SortedTree(this.compare, this.hasValues, this);
  }

  /**
   * Selects the copy of a hot loop that may read the keys (see `core/v8/lanes.ts`). Number keys always use the lane for
   * fractions.
   */
  get lane(): number {
    return this.keyKind === NUMBER_KEYS ? FRACTION_LANE : NATIVE_LANE;
  }

  /** Calls the comparator, and checks that it returned a number and did not edit the tree. */
  compareKeys(operation: string, a: K, b: K): number {
    const { compare, revision } = this;
    const order = checkedComparison(compare(a, b));
    checkSameRevision(operation, revision, this.revision);
    return order;
  }

  /** Whether any key that ties with `key` must be equal to it, as holds among plain numbers or strings. */
  tiesAreEqual(key: K): boolean {
    return this.keyKind !== MIXED_KEYS && this.keyKind === kindOfKey(this.compare, key);
  }

  /**
   * Returns the tree's `TieIndex`, which the tree then tells of every insertion and removal. The caller supplies
   * `create`, so that only a program that uses the index bundles it.
   */
  tieIndex(create: () => TieIndex<K>): TieIndex<K> {
    tieIndices ??= new WeakMap();
    if (!tieIndices.has(this)) tieIndices.set(this, create() as TieIndex<unknown>);
    return tieIndices.get(this) as TieIndex<K>;
  }

  // Reading by rank.

  keyIn({ keys }: Node<K, V>, index: number): K {
    return this.keyKind === NUMBER_KEYS ? numberLeaves.read(keys, index) : keys[index];
  }

  /** A `[key, value]` pair in the tree of a map, and otherwise the key. */
  entryIn(leaf: Node<K, V>, index: number): unknown {
    const key = this.keyIn(leaf, index);
    return leaf.entries === undefined ? key : [key, leaf.entries[index]];
  }

  get(rank: number): K {
    if (!isBranch(this.root)) return this.keyIn(this.root, rank);
    const { leaf, start } = this.fingerAt(rank);
    return this.keyIn(leaf, rank - start);
  }

  valueAt(rank: number): V {
    const { leaf, start } = this.placeAt(rank);
    return (leaf.entries as V[])[rank - start];
  }

  entryAt(rank: number): unknown {
    if (!isBranch(this.root)) return this.entryIn(this.root, rank);
    const { leaf, start } = this.fingerAt(rank);
    return this.entryIn(leaf, rank - start);
  }

  // Editing by rank. These methods call no comparator.

  /** Replaces everything with a copy of the sorted `keys` and their `values`. */
  override reset(keys: K[], values?: V[]): void {
    const kind = keys.length === 0 ? MIXED_KEYS : kindOfKey(this.compare, keys.at(0));
    const isUniform = kind !== MIXED_KEYS && keys.every((key) => kindOfKey(this.compare, key) === kind);
    this.keyKind = isUniform ? kind : MIXED_KEYS;
    tieIndices?.delete(this);
    super.reset(unboxed(keys), values && unboxed(values));
  }

  /** Replaces the key at `rank` with one that ties with it. Only sets call this, and a set has no `TieIndex`. */
  setKey(rank: number, key: K): void {
    if (this.keyKind !== kindOfKey(this.compare, key)) this.keyKind = MIXED_KEYS;
    const { leaf, start } = this.openLeaf(rank, 0);
    leaf.keys.splice(rank - start, 1, key);
    // A branch above holds the last key of the leaf too.
    if (rank === start + leaf.keys.length - 1) this.rebalanceAt(rank);
  }

  setValue(rank: number, value: V): void {
    const { leaf, start } = this.openLeaf(rank, 0);
    (leaf.entries as V[])[rank - start] = value;
  }

  /** Inserts `key` at `rank`, which must keep the order and be after the keys that tie with it. */
  insert(operation: string, rank: number, key: K, value?: V): void {
    checkLimit(operation, this.size + 1, MAX_LENGTH);
    this.tieIndexToUpdate()?.added(key, rank);
    const { leaf, start } = this.openLeaf(rank, 1);
    this.insertIntoLeaf(leaf, rank - start, key, value);
    this.closeGrown(leaf, start);
  }

  override cut(begin: number, end: number): void {
    this.tieIndexToUpdate()?.removing(begin, end);
    if (end - begin !== 1) return super.cut(begin, end);
    const { leaf, start } = this.openLeaf(begin, -1);
    this.removeFromLeaf(leaf, begin - start);
    this.closeShrunk(leaf, start, begin);
  }

  // Editing by key. An edit searches on its way down the tree and writes on its way back up, so it needs one pass, and
  // a comparator that throws has changed nothing. If the leaf is shared with a clone, or a `TieIndex` must be told, the
  // way back up only works out the rank, and the edit is then made by rank.

  /**
   * Inserts `key` where a search for the `goal` stops. If the search stops at a tied key, it updates the value of that
   * key and inserts nothing.
   */
  put(operation: string, goal: SearchGoal, key: K, value?: V): void {
    const result = this.putUnder(this.root, operation, goal, key, value);
    if (!isPending(result)) {
      if (isOverfull(this.root, this.shape)) this.rebalanceRoot();
    } else if (isTieHit(result)) this.setValue(indexOfHit(result), value as V);
    else this.insert(operation, indexOfHit(result), key, value);
  }

  /**
   * Does the work of `put` in the subtree of `node`. The index of a pending hit counts from the start of that subtree.
   */
  private putUnder(node: Node<K, V>, operation: string, goal: SearchGoal, key: K, value?: V): EditResult {
    const hit = searchNode(operation, this, node.keys, key, goal);
    const index = indexOfHit(hit);
    if (isBranch(node)) {
      const result = this.putUnder(node.entries[index], operation, goal, key, value);
      if (result === RESIZED) {
        node.counts[index]++;
        if (isOverfull(node.entries[index], this.shape)) this.rebalanceChild(node, index);
      }
      return isPending(result) ? shiftedHit(result, startOf(node.counts, index)) : result;
    }
    if (isTieHit(hit) && !this.hasValues) return SAME_SIZE;
    // A full tree also goes by rank, where `insert` refuses a new key.
    if (!this.canEditInPlace(node) || this.size === MAX_LENGTH) return hit;
    if (isTieHit(hit)) {
      (node.entries as V[])[index] = value as V;
      return SAME_SIZE;
    }
    this.resize(1);
    this.insertIntoLeaf(node, index, key, value);
    return RESIZED;
  }

  /** Removes the first key that ties with `target`, and returns whether there was one. */
  delete(operation: string, target: K): boolean {
    const result = this.deleteUnder(this.root, operation, target);
    if (isPending(result)) this.cut(indexOfHit(result), indexOfHit(result) + 1);
    else if (this.root.counts?.length === 1) this.rebalanceRoot();
    return result !== SAME_SIZE;
  }

  /** Does the work of `delete` in the subtree of `node`. Its result has the same meaning as that of `putUnder`. */
  private deleteUnder(node: Node<K, V>, operation: string, target: K): EditResult {
    const hit = searchNode(operation, this, node.keys, target, FIND);
    const index = indexOfHit(hit);
    if (isBranch(node)) {
      const result = this.deleteUnder(node.entries[index], operation, target);
      if (result === RESIZED) {
        node.counts[index]--;
        // A tie in a branch means that the removed key may have been the child's last, which the branch holds too.
        if (isTieHit(hit) || isUnderfull(node.entries[index], this.shape)) this.rebalanceChild(node, index);
      }
      return isPending(result) ? shiftedHit(result, startOf(node.counts, index)) : result;
    }
    if (!isTieHit(hit)) return SAME_SIZE;
    if (!this.canEditInPlace(node)) return hit;
    this.resize(-1);
    this.removeFromLeaf(node, index);
    return RESIZED;
  }

  private canEditInPlace(leaf: Node<K, V>): boolean {
    return this.owns(leaf) && !tieIndices?.has(this);
  }

  /** A frozen tree does not update its `TieIndex`, because its edit is about to fail. */
  private tieIndexToUpdate(): TieIndex<unknown> | undefined {
    const index = tieIndices?.get(this);
    return index && !Object.isFrozen(this) ? index : undefined;
  }

  /** The size of the tree must already count `key`. */
  private insertIntoLeaf({ keys, entries }: Node<K, V>, index: number, key: K, value?: V): void {
    const kind = kindOfKey(this.compare, key);
    if (this.keyKind !== kind) this.keyKind = this.size === 1 ? kind : MIXED_KEYS;
    if (this.keyKind === NUMBER_KEYS) numberLeaves.insert(keys, entries as V[], index, key, value);
    else otherLeaves.insert(keys, entries as V[], index, key, value);
  }

  private removeFromLeaf({ keys, entries }: Node<K, V>, index: number): void {
    if (this.keyKind === NUMBER_KEYS) numberLeaves.remove(keys, entries, index);
    else otherLeaves.remove(keys, entries, index);
  }
}
