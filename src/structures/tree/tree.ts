import { runOf, type Run } from '../../access/protocol.js';
import { UNCLONED } from '../../core/interop/deep-clone.js';
import { HiddenFromVue } from '../../core/interop/vue.js';
import { nextRevision } from '../../core/revision.js';
import { emptyArray, joined } from '../../core/v8/native-array.js';
import { clearFingers, Finger, isCacheDue, newFingerCache, NO_FINGERS, type FingerCache } from './fingers.js';
import {
  branchOver,
  childAt,
  isBranch,
  isOverfull,
  isUnderfull,
  lastLeafOf,
  leastOf,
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

/** Whether a read has failed to move the finger of a frozen tree. Until then, no read pays for asking `Object.isFrozen`. */
let hasSeenFrozenTree = false;

/**
 * A sequence in a persistent counted B+ tree. It checks no rank, and a read writes only to its fingers.
 *
 * A clone shares the root. A tree writes only to the nodes that bear its token, and copies any other on its way down.
 * All leaves are at the same depth, and every node but the root is at least a quarter full.
 */
export abstract class Tree<K, V = never> extends HiddenFromVue {
  size: number;
  /** Counts the changes that move items. */
  revision: number;
  /** Counts those changes, and also each copy of a shared leaf. While it stays the same, a remembered leaf is valid. */
  leafRevision: number;
  root: Node<K, V>;
  protected fingers: FingerCache<K, V> = NO_FINGERS;
  /** Only its identity counts, so a clone is deeply equal to its original. */
  protected owner: object = {};
  /** A deep clone owns nothing: it may be of a frozen tree, which shared its nodes but could not give up its token. */
  private mark: object = UNCLONED;

  /** It is empty, or a clone of the `original`. */
  constructor(
    readonly shape: TreeShape,
    readonly hasValues: boolean,
    original?: Tree<K, V>,
  ) {
    super();
    this.size = original?.size ?? 0;
    this.revision = original?.revision ?? 0;
    this.leafRevision = original?.leafRevision ?? 0;
    this.root = original?.share() ?? this.leafOf(emptyArray());
  }

  /** Replaces everything with `keys` and their `values`, which it may keep. */
  reset(keys: K[], values?: V[]): void {
    if (this.size + keys.length > 0) this.resize(keys.length - this.size);
    this.root = this.leafOf(keys, values);
    this.rebalanceAt(0);
  }

  /** The leaf that holds `rank`, or the last one for the size itself. */
  placeAt(rank: number): Place<K, V> {
    let leaf = this.root;
    let start = 0;
    for (let { size } = this; isBranch(leaf);) {
      const child = childAt(leaf.counts, size, rank - start);
      start += child.start;
      size = leaf.counts[child.slot];
      leaf = leaf.entries[child.slot];
    }
    return { leaf, start };
  }

  /** A finger on the leaf that holds `rank`. The root must be a branch. */
  fingerAt(rank: number): Finger<K, V> {
    const { newest } = this.fingers;
    return newest !== undefined && rank >= newest.start && rank < newest.end ? newest : this.otherFingerAt(rank);
  }

  protected otherFingerAt(rank: number): Finger<K, V> {
    const older = this.fingers.newest?.other;
    return older !== undefined && rank >= older.start && rank < older.end ? older : this.moveFinger(rank);
  }

  private moveFinger(rank: number): Finger<K, V> {
    const { leaf, start } = this.placeAt(rank);
    const isWorthKeeping = this.fingers.newest !== undefined || isCacheDue();
    if (isWorthKeeping && !(hasSeenFrozenTree && Object.isFrozen(this))) {
      try {
        if (this.fingers.newest === undefined) this.fingers = newFingerCache();
        const { fingers } = this;
        return (fingers.newest = (fingers.newest as Finger<K, V>).other.pointAt(leaf, start));
      } catch {
        hasSeenFrozenTree = true;
      }
    }
    return new Finger<K, V>().pointAt(leaf, start);
  }

  /** The run that holds `rank`, to read. */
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
    for (let count: number; begin < end; end -= count) {
      const found = this.placeAt(begin);
      const { length } = found.leaf.keys;
      // No rank leads to an empty leaf, so one item stays until its leaf has been merged.
      count = Math.min(end - begin, found.start + length - begin, length - 1);
      const { leaf, start } = this.open(begin, -count);
      leaf.keys.splice(begin - start, count);
      leaf.entries?.splice(begin - start, count);
      this.closeShrunk(leaf, start, begin);
    }
  }

  protected owns(node: Node<K, V>): boolean {
    return node.owner === this.owner && this.mark === UNCLONED;
  }

  /** The token of the nodes that it may write to. */
  private token(): object {
    if (this.mark !== UNCLONED) Object.assign(this, { owner: {}, mark: UNCLONED });
    return this.owner;
  }

  /** Starts an edit of the leaf at `rank`, which will gain `change` items: owns its path, and counts them there. */
  protected open(rank: number, change: number): Place<K, V> {
    let leaf = this.ownRoot();
    let start = 0;
    for (let { size } = this; isBranch(leaf);) {
      const { counts } = leaf;
      const child = childAt(counts, size, rank - start);
      start += child.start;
      size = counts[child.slot];
      counts[child.slot] = size + change;
      leaf = this.ownChild(leaf, child.slot);
    }
    if (change !== 0) this.resize(change);
    return { leaf, start };
  }

  /** The root, copied first if it is shared. */
  protected ownRoot(): Node<K, V> {
    return this.owns(this.root) ? this.root : (this.root = this.copyOf(this.root));
  }

  /** A child of a branch that this tree owns, copied first if it is shared. */
  protected ownChild({ entries }: Branch<K, V>, slot: number): Node<K, V> {
    const child = entries[slot];
    return child.owner === this.owner ? child : (entries[slot] = this.copyOf(child));
  }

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

  /** Ends an edit that added to a leaf. */
  protected closeGrown(leaf: Node<K, V>, start: number): void {
    if (leaf.keys.length > this.shape.maxLeaf) this.rebalanceAt(start);
  }

  /** Ends an edit that removed items from a leaf, at `rank`. */
  protected closeShrunk(leaf: Node<K, V>, start: number, rank: number): void {
    const { shape } = this;
    const { length } = leaf.keys;
    if (length === this.size) return;
    if (length < leastOf(shape.maxLeaf) || (shape.isSorted && rank === start + length)) this.rebalanceAt(start);
  }

  /** Restores the keys and the sizes of the nodes on the way to `rank`. */
  protected rebalanceAt(rank: number): void {
    if (isBranch(this.root)) this.rebalancePath(this.root, this.size, rank);
    this.rebalanceRoot();
  }

  protected rebalanceRoot(): void {
    clearFingers(this.fingers);
    while (isOverfull(this.root, this.shape)) regroup((this.root = branchOver(this.root)), 0, false, this.shape);
    if (isBranch(this.root) && this.root.entries.length === 1) this.root = this.root.entries[0];
  }

  /** Restores the key and the size of one child. */
  protected rebalanceChild(branch: Branch<K, V>, slot: number): void {
    const { shape } = this;
    const child = branch.entries[slot];
    clearFingers(this.fingers);
    branch.keys = branch.keys.slice();
    // Going by index here would make V8 box the fractions of every tree, once one tree held objects.
    if (slot < branch.keys.length) branch.keys.fill(lastLeafOf(child).keys.at(-1) as K, slot, slot + 1);
    if (isOverfull(child, shape)) regroup(branch, slot, false, shape);
    else if (isUnderfull(child, shape)) regroup(branch, Math.min(slot, branch.entries.length - 2), true, shape);
  }

  /** Gives up its nodes, and returns the root. */
  private share(): Node<K, V> {
    try {
      if (this.root.owner === this.owner) this.owner = {};
    } catch {
      // It is frozen, so it writes no more anyway.
    }
    return this.root;
  }

  private leafOf(keys: K[], values?: V[]): Node<K, V> {
    return new Node(this.token(), keys, this.hasValues ? (values ?? emptyArray<V>()) : undefined, undefined);
  }

  private copyOf({ keys, entries, counts }: Node<K, V>): Node<K, V> {
    if (counts === undefined) this.forgetLeaves();
    return new Node(this.token(), counts ? keys : keys.slice(), entries?.slice(), counts?.slice());
  }

  private rebalancePath(branch: Branch<K, V>, size: number, offset: number): void {
    const { slot, start } = childAt(branch.counts, size, offset);
    const child = branch.entries[slot];
    if (isBranch(child)) this.rebalancePath(child, branch.counts[slot], offset - start);
    this.rebalanceChild(branch, slot);
  }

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
