// The iterators of the sorted containers. The subclasses of `RankIterator` visit a fixed range of ranks, and throw if a
// key is added or removed meanwhile. `WithinIterator` visits a range of keys, and can continue after such an edit.
import { BaseIterator, ClosingIterator, OPERATION } from '../../core/base-iterator.js';
import { failChanged } from '../../core/revision.js';
import { isBranch, type Node } from '../../structures/tree/nodes.js';
import { Reader } from '../../structures/tree/reader.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { ranksOf, type Bounds, type RankRange } from './key-ranges.js';

/** Throws the `ConcurrentModificationError` for an edit during a loop, with a hint to use `within`. */
export function failEdited(operation: string): never {
  failChanged(operation, '; on a map or a set, within carries on through edits');
}

/**
 * Steps through the ranks `[begin, end)`. An edit shifts the ranks, so continuing would skip or repeat some keys. The
 * iterator throws instead.
 *
 * The iterator tracks its own leaf instead of using a `Reader`. V8 can then allocate a short-lived iterator as one
 * object, or not at all. For the same reason, the subclasses have their own `next` and an explicit constructor, which
 * V8 can inline.
 */
abstract class RankIterator<K, V, E> extends ClosingIterator<E> {
  [OPERATION]: string;
  /** The tree's revision when the iterator was created. */
  private readonly revision: number;
  /** 1 to go forward, or -1 to go backward. */
  private readonly step: number;
  /** The rank that is one step past the last rank to visit. */
  private readonly stop: number;
  /** The rank that was yielded last. At the start, it is one step before the first rank to visit. */
  private rank: number;
  /** The entry of `rank` is at `index` in `leaf`, for as long as `leafRevision` equals the tree's `leafRevision`. */
  protected leaf: Node<K, V>;
  protected index: number = 0;
  /** It starts at -1, which matches no tree, so that the first step looks for its leaf. */
  private leafRevision: number = -1;

  constructor(
    operation: string,
    protected readonly tree: SortedTree<K, V>,
    { begin, end, isBackward }: RankRange,
  ) {
    super();
    this[OPERATION] = operation;
    this.revision = tree.revision;
    this.step = isBackward ? -1 : 1;
    this.stop = isBackward ? begin - 1 : end;
    this.rank = isBackward ? end : begin - 1;
    this.leaf = tree.root;
  }

  /** Moves to the next rank, and returns whether the iterator is done. */
  protected advance(): boolean {
    if (this.isDone) return true;
    const { tree, step } = this;
    if (this.revision !== tree.revision) failEdited(this[OPERATION]);
    const rank = this.rank + step;
    this.rank = rank;
    if (rank === this.stop) {
      this.isDone = true;
      return true;
    }
    const index = this.index + step;
    this.index = index;
    if (this.leafRevision !== tree.leafRevision || index < 0 || index >= this.leaf.keys.length) this.findLeaf();
    return false;
  }

  /** Points `leaf` and `index` at the entry of the current rank. */
  private findLeaf(): void {
    const { tree, rank } = this;
    this.leafRevision = tree.leafRevision;
    // A small tree is a single leaf, and needs no finger.
    const finger = isBranch(tree.root) ? tree.fingerAt(rank) : undefined;
    this.leaf = finger === undefined ? tree.root : finger.leaf;
    this.index = finger === undefined ? rank : rank - finger.start;
  }
}

/** Yields the keys. */
export class KeyIterator<K, V> extends RankIterator<K, V, K> {
  constructor(operation: string, tree: SortedTree<K, V>, ranks: RankRange) {
    super(operation, tree, ranks);
  }

  next(): IteratorResult<K, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.keyIn(this.leaf, this.index), done } as IteratorResult<K, undefined>;
  }
}

/** Yields the values of a map. In a leaf, the field `entries` holds those values. */
export class ValueIterator<K, V> extends RankIterator<K, V, V> {
  constructor(operation: string, tree: SortedTree<K, V>, ranks: RankRange) {
    super(operation, tree, ranks);
  }

  next(): IteratorResult<V, undefined> {
    const done = this.advance();
    return { value: done ? undefined : (this.leaf.entries as V[])[this.index], done } as IteratorResult<V, undefined>;
  }
}

/** Yields the entries: `[key, value]` pairs for a map, and otherwise the keys. */
export class EntryRankIterator<K, V, E> extends RankIterator<K, V, E> {
  constructor(operation: string, tree: SortedTree<K, V>, ranks: RankRange) {
    super(operation, tree, ranks);
  }

  next(): IteratorResult<E, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.entryIn(this.leaf, this.index), done } as IteratorResult<E, undefined>;
  }
}

/** Yields `[key, key]` pairs, for `SortedSet.entries`. */
export class KeyPairIterator<K> extends RankIterator<K, never, [K, K]> {
  next(): IteratorResult<[K, K], undefined> {
    const done = this.advance();
    const key = done ? undefined : this.tree.keyIn(this.leaf, this.index);
    return { value: done ? undefined : [key, key], done } as IteratorResult<[K, K], undefined>;
  }
}

/**
 * The iterator of `within`. Like the iterator of a native `Map`, it is not closed when a loop leaves it early.
 *
 * If the keys are distinct, it continues after an edit by searching for the last key that it yielded. If keys may tie,
 * a key does not identify a position, so the iterator throws instead.
 */
export class WithinIterator<K, V, E> extends BaseIterator<E> {
  private readonly reader: Reader<K, V>;
  /** The tree's revision when `rank` and `stop` were computed. */
  private revision: number = 0;
  /** The next rank to yield. The iteration ends when `rank` reaches `stop`. */
  private rank: number = 0;
  private stop: number = 0;
  private readonly step: number;
  private hasYielded: boolean = false;
  private isDone: boolean = false;
  /** The key that was yielded last, if `hasYielded`. It is cleared at the end, so that the key can be collected. */
  private lastKey: K | undefined = undefined;

  constructor(
    private readonly tree: SortedTree<K, V>,
    private readonly bounds: Bounds<K>,
    private readonly areKeysDistinct: boolean,
  ) {
    super();
    this.reader = new Reader(tree);
    this.step = bounds.isBackward ? -1 : 1;
    this.findRemainingRanks();
  }

  next(): IteratorResult<E, undefined> {
    const { tree } = this;
    if (this.revision !== tree.revision && !this.isDone) {
      if (!this.areKeysDistinct) failChanged('within');
      this.findRemainingRanks();
    }
    const { rank } = this;
    let value: unknown;
    const done = rank === this.stop;
    if (done) {
      this.isDone = true;
      this.lastKey = undefined;
    } else {
      const leaf = this.reader.leafAt(rank);
      const index = rank - this.reader.start;
      const key = tree.keyIn(leaf, index);
      this.lastKey = key;
      value = tree.hasValues ? [key, (leaf.entries as V[])[index]] : key;
      this.hasYielded = true;
      this.rank = rank + this.step;
    }
    return { value, done } as IteratorResult<E, undefined>;
  }

  /** Sets `rank` and `stop` to the part of the range that has not been yielded yet. */
  private findRemainingRanks(): void {
    const { tree, bounds } = this;
    const { isBackward } = bounds;
    const remaining = { ...bounds };
    if (this.hasYielded) {
      // The last key replaces the bound from which the iteration started, and is itself excluded.
      const key = this.lastKey as K;
      if (isBackward) remaining.high = { key, isAfterTies: false };
      else remaining.low = { key, isAfterTies: true };
    }
    const { begin, end } = ranksOf('within', tree, remaining);
    this.rank = isBackward ? end - 1 : begin;
    this.stop = isBackward ? begin - 1 : end;
    this.revision = tree.revision;
  }
}
