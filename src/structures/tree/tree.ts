// The B+ tree under `ChunkedDynamicArray` and the sorted containers. Items are in the leaves, and each branch counts
// the items under each child, so an item is found by its rank (its index in the whole sequence) in O(log n).
//
// Ownership. A clone shares all its nodes with the original, and so takes O(1). Each tree has a token, an empty object,
// and each node records the token of the tree that created it. A tree writes only to the nodes that have its token, and
// copies any other node first. Cloning gives both trees a fresh token, so neither tree owns the shared nodes.
//
// Editing by rank has three steps:
// 1. `openLeaf` copies the shared nodes on the path to a leaf, and updates the counts and the size in advance.
// 2. The caller adds, removes or replaces items in that leaf.
// 3. `closeGrown` or `closeShrunk` rebalances the path if necessary. An edit that only replaces items needs no
//    splitting or merging.
// Between steps 1 and 3 the counts may be wrong, so no user code may run.
import { runOf, type Run } from '../../access/protocol.js';
import { UNCLONED } from '../../core/interop/deep-clone.js';
import { HiddenFromVue } from '../../core/interop/vue.js';
import { nextRevision } from '../../core/revision.js';
import { emptyArray, joined } from '../../core/v8/native-array.js';
import {
  clearFingers,
  Finger,
  isCacheDue,
  isOwnCache,
  newFingerCache,
  NO_FINGERS,
  type FingerCache,
} from './fingers.js';
import {
  branchOver,
  childAt,
  isBranch,
  isOverfull,
  isUnderfull,
  lastLeafOf,
  minEntries,
  Node,
  regroup,
  type Branch,
  type TreeShape,
} from './nodes.js';

/** A leaf, and the rank of its first item. */
export interface Place<K, V> {
  readonly leaf: Node<K, V>;
  readonly start: number;
}

/** Whether a read has failed to move the finger of a frozen tree. Until then, reads skip the slow `Object.isFrozen`. */
let hasSeenFrozenTree = false;

/**
 * A sequence of keys, each with an optional value. The caller must check every rank. A read changes only the fingers.
 */
export abstract class Tree<K, V = never> extends HiddenFromVue {
  /** The number of items. */
  size: number;
  /** Counts the edits that change the ranks of items. */
  revision: number;
  /** Counts those edits, and also each copy of a shared leaf. While it stays the same, a remembered leaf is valid. */
  leafRevision: number;
  /**
   * All leaves are at the same depth, and every node but the root is at least a quarter full. If the tree owns a node,
   * it also owns every branch above that node.
   */
  root: Node<K, V>;
  protected fingers: FingerCache<K, V> = NO_FINGERS;
  /** The ownership token. Only its identity matters, so a clone is still deeply equal to its original. */
  protected owner: object = {};
  /**
   * Differs from `UNCLONED` in a deep clone, such as lodash's `cloneDeep` makes, which must treat every node as shared.
   * The reason is that a frozen tree cannot replace its token in `clone()`, so it still appears to own the nodes that
   * it shares. A deep clone of that tree would inherit this false claim, and could be edited.
   */
  private cloneMark: object = UNCLONED;

  /** Creates an empty tree, or a clone of `original`. */
  constructor(
    readonly shape: TreeShape,
    readonly hasValues: boolean,
    original?: Tree<K, V>,
  ) {
    super();
    this.size = original?.size ?? 0;
    this.revision = original?.revision ?? 0;
    this.leafRevision = original?.leafRevision ?? 0;
    this.root = original?.shareRoot() ?? this.leafOf(emptyArray());
  }

  /** Replaces all items with `keys` and their `values`. The tree may keep the two arrays as its storage. */
  reset(keys: K[], values?: V[]): void {
    if (this.size + keys.length > 0) this.resize(keys.length - this.size);
    // Start with one leaf of any length, which rebalancing splits into a tree.
    this.root = this.leafOf(keys, values);
    this.rebalanceAt(0);
  }

  /** Finds the leaf that holds `rank`. If `rank` equals the size, it finds the last leaf. */
  placeAt(rank: number): Place<K, V> {
    let node = this.root;
    let start = 0;
    let { size } = this;
    while (isBranch(node)) {
      const child = childAt(node.counts, size, rank - start);
      start += child.start;
      size = node.counts[child.slot];
      node = node.entries[child.slot];
    }
    return { leaf: node, start };
  }

  /** Returns a finger on the leaf that holds `rank`. The root must be a branch. */
  fingerAt(rank: number): Finger<K, V> {
    const { newest } = this.fingers;
    return newest !== undefined && rank >= newest.start && rank < newest.end ? newest : this.otherFingerAt(rank);
  }

  /** The rest of `fingerAt`, for a `rank` that is outside the leaf of the newest finger. */
  protected otherFingerAt(rank: number): Finger<K, V> {
    const older = this.fingers.newest?.other;
    return older !== undefined && rank >= older.start && rank < older.end ? older : this.moveFinger(rank);
  }

  /** Searches for `rank`, and points the older finger at its leaf. A tree with no cache gets a temporary finger. */
  private moveFinger(rank: number): Finger<K, V> {
    const { leaf, start } = this.placeAt(rank);
    const hasCache = isOwnCache(this.fingers);
    // An unsorted tree (a chunked array) is mostly read in loops by index, so it gets a cache at its first search.
    const isWorthKeeping = hasCache || !this.shape.isSorted || isCacheDue();
    if (isWorthKeeping && !(hasSeenFrozenTree && Object.isFrozen(this))) {
      try {
        if (!hasCache) this.fingers = newFingerCache();
        const { fingers } = this;
        const moved = (fingers.newest as Finger<K, V>).other.pointAt(
          leaf,
          start,
          this.owns(leaf) ? this.owner : undefined,
        );
        fingers.newest = moved;
        return moved;
      } catch {
        // The tree or its cache is frozen, and a read must still work.
        hasSeenFrozenTree = true;
      }
    }
    return new Finger<K, V>().pointAt(leaf, start);
  }

  /** Returns the leaf that holds `rank` as a run. The leaf may be shared, so the caller must not write to it. */
  runAt(rank: number): Run<K> {
    const { leaf, start } = this.placeAt(rank);
    return runOf(leaf.keys, 0 - start, start, start + leaf.keys.length);
  }

  /** The keys of `[begin, end)`, in a fresh array. */
  slice(begin: number = 0, end: number = this.size): K[] {
    return this.gather(begin, end, 'keys') as K[];
  }

  /** The values of `[begin, end)`, in a fresh array. */
  values(begin: number = 0, end: number = this.size): V[] {
    return this.gather(begin, end, 'entries') as V[];
  }

  /** Removes the ranks `[begin, end)`. */
  cut(begin: number, end: number): void {
    if (end - begin === this.size) return this.reset(emptyArray());
    // Each pass removes items from one leaf. The later items move down to `begin`, so it is `end` that changes.
    while (begin < end) {
      const found = this.placeAt(begin);
      const { length } = found.leaf.keys;
      // Never empty a leaf: rebalancing finds a leaf by the rank of an item in it. One item stays until the merge.
      const count = Math.min(end - begin, found.start + length - begin, length - 1);
      const { leaf, start } = this.openLeaf(begin, -count);
      leaf.keys.splice(begin - start, count);
      leaf.entries?.splice(begin - start, count);
      this.closeShrunk(leaf, start, begin);
      end -= count;
    }
  }

  /** Whether this tree may write to `node` without copying it first. */
  protected owns(node: Node<K, V>): boolean {
    return node.owner === this.owner && this.cloneMark === UNCLONED;
  }

  /** Returns the token for the nodes that this tree creates. A deep clone takes a fresh token on the first call. */
  private currentToken(): object {
    if (this.cloneMark !== UNCLONED) Object.assign(this, { owner: {}, cloneMark: UNCLONED });
    return this.owner;
  }

  /**
   * Starts an edit of the leaf that holds `rank`, and returns that leaf, which the caller may then write to. The caller
   * must add exactly `change` items to it (or remove them, if `change` is negative), because they are already counted.
   */
  protected openLeaf(rank: number, change: number): Place<K, V> {
    let node = this.ownRoot();
    let start = 0;
    let { size } = this;
    while (isBranch(node)) {
      const { counts } = node;
      const child = childAt(counts, size, rank - start);
      start += child.start;
      size = counts[child.slot];
      counts[child.slot] = size + change;
      node = this.ownChild(node, child.slot);
    }
    if (change !== 0) this.resize(change);
    return { leaf: node, start };
  }

  /** Returns the root, after replacing it with a copy if it is shared. */
  protected ownRoot(): Node<K, V> {
    if (!this.owns(this.root)) this.root = this.copyOf(this.root);
    return this.root;
  }

  /** Returns a child, after replacing it with a copy if it is shared. This tree must already own the branch. */
  protected ownChild({ entries }: Branch<K, V>, slot: number): Node<K, V> {
    const child = entries[slot];
    if (child.owner === this.owner) return child;
    const copy = this.copyOf(child);
    entries[slot] = copy;
    return copy;
  }

  /** Records that the tree gains `change` items, or loses them if `change` is negative. */
  protected resize(change: number): void {
    this.forgetLeaves();
    this.size += change;
    this.revision = nextRevision(this.revision);
  }

  /** Invalidates every remembered leaf: the fingers, and those of readers and iterators. */
  private forgetLeaves(): void {
    this.leafRevision = nextRevision(this.leafRevision);
    clearFingers(this.fingers);
  }

  /** Ends an edit that added items to `leaf`, whose first rank is `start`. It splits the leaf if that is too long. */
  protected closeGrown(leaf: Node<K, V>, start: number): void {
    if (leaf.keys.length > this.shape.maxLeaf) this.rebalanceAt(start);
  }

  /** Ends an edit that removed the items at `rank` from `leaf`, whose first rank is `start`. */
  protected closeShrunk(leaf: Node<K, V>, start: number, rank: number): void {
    const { shape } = this;
    const { length } = leaf.keys;
    // A leaf that holds every item is the root, which may be of any length.
    if (length === this.size) return;
    // If the leaf of a sorted tree has lost its last key, the copy of that key in a branch must be replaced too.
    if (length < minEntries(shape.maxLeaf) || (shape.isSorted && rank === start + length)) this.rebalanceAt(start);
  }

  /** Rebalances each node on the path to `rank`, from the leaf upwards. The tree must own that path. */
  protected rebalanceAt(rank: number): void {
    if (isBranch(this.root)) this.rebalancePath(this.root, this.size, rank);
    this.rebalanceRoot();
  }

  /** Adds levels while the root is overfull, and removes a level if the root has only one child. */
  protected rebalanceRoot(): void {
    clearFingers(this.fingers);
    while (isOverfull(this.root, this.shape)) {
      const branch = branchOver(this.root);
      this.root = branch;
      regroup(branch, 0, /* joinsNext */ false, this.shape);
    }
    if (isBranch(this.root) && this.root.entries.length === 1) this.root = this.root.entries[0];
  }

  /** Updates the key that `branch` holds for one child, and splits or merges the child if its size requires that. */
  protected rebalanceChild(branch: Branch<K, V>, slot: number): void {
    const { shape } = this;
    const child = branch.entries[slot];
    clearFingers(this.fingers);
    // The copies of a branch share one list of keys, so copy the list before writing to it.
    branch.keys = branch.keys.slice();
    // This sets `keys[slot]` to the child's last key. It uses `fill` and `at` because, once plain indexing here had
    // seen an array of objects, V8 would box the fractions in every array of numbers that reached this line.
    if (slot < branch.keys.length) branch.keys.fill(lastLeafOf(child).keys.at(-1) as K, slot, slot + 1);
    if (isOverfull(child, shape)) {
      regroup(branch, slot, /* joinsNext */ false, shape);
    } else if (isUnderfull(child, shape)) {
      // The last child has no next sibling, so it is joined with the previous one.
      regroup(branch, Math.min(slot, branch.entries.length - 2), /* joinsNext */ true, shape);
    }
  }

  /** Returns the root for a clone to use. This tree takes a fresh token, so that it owns none of the shared nodes. */
  private shareRoot(): Node<K, V> {
    try {
      if (this.root.owner === this.owner) this.owner = {};
    } catch {
      // The tree is frozen. It can keep its token, because it will never be edited again.
    }
    return this.root;
  }

  private leafOf(keys: K[], values?: V[]): Node<K, V> {
    return new Node(this.currentToken(), keys, this.hasValues ? (values ?? emptyArray<V>()) : undefined, undefined);
  }

  /** Copies a node, and makes this tree the owner of the copy. The copy of a branch shares the original's keys. */
  private copyOf({ keys, entries, counts }: Node<K, V>): Node<K, V> {
    if (counts === undefined) this.forgetLeaves();
    return new Node(this.currentToken(), counts ? keys : keys.slice(), entries?.slice(), counts?.slice());
  }

  /** Rebalances the path to the item at `offset` among the `size` items under `branch`. */
  private rebalancePath(branch: Branch<K, V>, size: number, offset: number): void {
    const { slot, start } = childAt(branch.counts, size, offset);
    const child = branch.entries[slot];
    if (isBranch(child)) this.rebalancePath(child, branch.counts[slot], offset - start);
    this.rebalanceChild(branch, slot);
  }

  /** Copies the ranks `[begin, end)` of one of the two lists of the leaves into a single array. */
  private gather(begin: number, end: number, list: 'keys' | 'entries'): unknown[] {
    const pieces: unknown[][] = [];
    do {
      const { leaf, start } = this.placeAt(begin);
      pieces.push((leaf[list] as unknown[]).slice(begin - start, end - start));
      begin = start + leaf.keys.length;
    } while (begin < end);
    return pieces.length === 1 ? pieces[0] : joined(pieces);
  }
}
