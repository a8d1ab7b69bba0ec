import { BaseIterator, ClosingIterator, OPERATION } from '../../core/iterator.js';
import { failChanged } from '../../core/revision.js';
import { Reader } from '../../structures/tree/reader.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { ranksOf, type Bounds, type RankRange } from './ranges.js';

export function failEdited(operation: string): never {
  failChanged(operation, '; on a map or a set, within carries on through edits');
}

/** Steps through a range of ranks. A change moves the keys, so going on after one would skip or repeat some. */
abstract class RankIterator<K, V, E> extends ClosingIterator<E> {
  [OPERATION]: string;
  private readonly revision: number;
  private readonly step: number;
  private readonly stop: number;
  protected readonly reader: Reader<K, V>;
  protected rank: number;

  constructor(
    operation: string,
    private readonly tree: SortedTree<K, V>,
    { begin, end, isBackward }: RankRange,
  ) {
    super();
    this[OPERATION] = operation;
    this.reader = new Reader(tree);
    this.revision = tree.revision;
    this.step = isBackward ? -1 : 1;
    this.rank = isBackward ? end : begin - 1;
    this.stop = isBackward ? begin - 1 : end;
  }

  /** Moves to the next rank, and returns whether it is done. */
  protected advance(): boolean {
    if (this.isDone) return true;
    if (this.revision !== this.tree.revision) failEdited(this[OPERATION]);
    return (this.isDone = (this.rank += this.step) === this.stop);
  }
}

// Each has a `next` of its own, so that V8 can inline what it reads.

export class KeyIterator<K, V> extends RankIterator<K, V, K> {
  next(): IteratorResult<K, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.reader.keyAt(this.rank), done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends RankIterator<K, V, V> {
  next(): IteratorResult<V, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.reader.valueAt(this.rank), done } as IteratorResult<V, undefined>;
  }
}

export class EntryRankIterator<K, V, E> extends RankIterator<K, V, E> {
  next(): IteratorResult<E, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.reader.entryAt(this.rank), done } as IteratorResult<E, undefined>;
  }
}

export class TwinIterator<K> extends RankIterator<K, never, [K, K]> {
  next(): IteratorResult<[K, K], undefined> {
    const done = this.advance();
    const key = done ? undefined : this.reader.keyAt(this.rank);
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
