import { BaseIterator, ClosingIterator, OPERATION } from '../../core/base-iterator.js';
import { failChanged } from '../../core/revision.js';
import { isBranch, type Node } from '../../structures/tree/nodes.js';
import { Reader } from '../../structures/tree/reader.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { ranksOf, type Bounds, type RankRange } from './key-ranges.js';

export function failEdited(operation: string): never {
  failChanged(operation, '; on a map or a set, within carries on through edits');
}

/**
 * Steps through the ranks `[begin, end)`. An edit moves the keys, so going on after one would skip or repeat some.
 *
 * It keeps its own leaf instead of using a `Reader`. V8 can then allocate a short-lived iterator as one object, or not at
 * all. Each subclass has its own `next` and an explicit constructor for the same reason: V8 can inline those.
 */
abstract class RankIterator<K, V, E> extends ClosingIterator<E> {
  [OPERATION]: string;
  private readonly revision: number;
  private readonly step: number;
  private readonly stop: number;
  /** The rank that it gave last, which is at `index` in `leaf` for as long as `leafRevision` equals the tree's. */
  private rank: number;
  protected leaf: Node<K, V>;
  protected index: number = 0;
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
    if ((this.rank += step) === this.stop) return (this.isDone = true);
    const index = (this.index += step);
    if (this.leafRevision !== tree.leafRevision || index < 0 || index >= this.leaf.keys.length) this.findLeaf();
    return false;
  }

  private findLeaf(): void {
    const { tree, rank } = this;
    this.leafRevision = tree.leafRevision;
    const finger = isBranch(tree.root) ? tree.fingerAt(rank) : undefined;
    this.leaf = finger === undefined ? tree.root : finger.leaf;
    this.index = finger === undefined ? rank : rank - finger.start;
  }
}

export class KeyIterator<K, V> extends RankIterator<K, V, K> {
  constructor(operation: string, tree: SortedTree<K, V>, ranks: RankRange) {
    super(operation, tree, ranks);
  }

  next(): IteratorResult<K, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.keyIn(this.leaf, this.index), done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends RankIterator<K, V, V> {
  constructor(operation: string, tree: SortedTree<K, V>, ranks: RankRange) {
    super(operation, tree, ranks);
  }

  next(): IteratorResult<V, undefined> {
    const done = this.advance();
    return { value: done ? undefined : (this.leaf.entries as V[])[this.index], done } as IteratorResult<V, undefined>;
  }
}

export class EntryRankIterator<K, V, E> extends RankIterator<K, V, E> {
  constructor(operation: string, tree: SortedTree<K, V>, ranks: RankRange) {
    super(operation, tree, ranks);
  }

  next(): IteratorResult<E, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.entryIn(this.leaf, this.index), done } as IteratorResult<E, undefined>;
  }
}

export class TwinIterator<K> extends RankIterator<K, never, [K, K]> {
  next(): IteratorResult<[K, K], undefined> {
    const done = this.advance();
    const key = done ? undefined : this.tree.keyIn(this.leaf, this.index);
    return { value: done ? undefined : [key, key], done } as IteratorResult<[K, K], undefined>;
  }
}

/** The iterator of `within`. Like that of a `Map`, it can go on after a loop has left it. */
export class WithinIterator<K, V, E> extends BaseIterator<E> {
  private readonly reader: Reader<K, V>;
  private revision: number = 0;
  /** The next rank, and the one at which to stop. */
  private rank: number = 0;
  private stop: number = 0;
  private readonly step: number;
  private hasGiven: boolean = false;
  private isDone: boolean = false;
  /** The key that it gave last. */
  private key: K | undefined = undefined;

  /** Where the keys `areDistinct`, the last one given is a place to carry on from after an edit. */
  constructor(
    private readonly tree: SortedTree<K, V>,
    private readonly bounds: Bounds<K>,
    private readonly areDistinct: boolean,
  ) {
    super();
    this.reader = new Reader(tree);
    this.step = bounds.isBackward ? -1 : 1;
    this.locate();
  }

  next(): IteratorResult<E, undefined> {
    const { tree } = this;
    if (this.revision !== tree.revision && !this.isDone) {
      if (!this.areDistinct) failChanged('within');
      this.locate();
    }
    const { rank } = this;
    let value: unknown;
    const done = rank === this.stop;
    if (done) {
      this.isDone = true;
      this.key = undefined;
    } else {
      const leaf = this.reader.leafAt(rank);
      const index = rank - this.reader.start;
      const key = (this.key = tree.keyIn(leaf, index));
      value = tree.hasValues ? [key, (leaf.entries as V[])[index]] : key;
      this.hasGiven = true;
      this.rank = rank + this.step;
    }
    return { value, done } as IteratorResult<E, undefined>;
  }

  private locate(): void {
    const { tree, bounds } = this;
    const { isBackward } = bounds;
    const given = this.hasGiven && { [isBackward ? 'high' : 'low']: { key: this.key, isUpper: !isBackward } };
    const { begin, end } = ranksOf('within', tree, { ...bounds, ...given });
    this.rank = isBackward ? end - 1 : begin;
    this.stop = isBackward ? begin - 1 : end;
    this.revision = tree.revision;
  }
}
