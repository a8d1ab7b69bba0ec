import { ClosingIterator, OPERATION } from '../../core/iterator.js';
import { checkSameRevision } from '../../core/revision.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import type { RankRange } from './ranges.js';

/** Steps through a range of ranks. A change moves the keys, so going on after one would skip or repeat some. */
abstract class RankIterator<K, V, E> extends ClosingIterator<E> {
  [OPERATION]: string;
  private readonly revision: number;
  private readonly step: number;
  private readonly stop: number;
  protected rank: number;

  constructor(
    operation: string,
    protected readonly tree: SortedTree<K, V>,
    { begin, end, isBackward }: RankRange,
  ) {
    super();
    this[OPERATION] = operation;
    this.revision = tree.revision;
    this.step = isBackward ? -1 : 1;
    this.rank = isBackward ? end : begin - 1;
    this.stop = isBackward ? begin - 1 : end;
  }

  /** Moves to the next rank, and returns whether it is done. */
  protected advance(): boolean {
    if (this.isDone) return true;
    checkSameRevision(this[OPERATION], this.revision, this.tree.revision);
    return (this.isDone = (this.rank += this.step) === this.stop);
  }
}

// Each has a `next` of its own, so that V8 can inline what it reads.

export class KeyIterator<K, V> extends RankIterator<K, V, K> {
  next(): IteratorResult<K, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.get(this.rank), done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends RankIterator<K, V, V> {
  next(): IteratorResult<V, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.valueAt(this.rank), done } as IteratorResult<V, undefined>;
  }
}

export class EntryRankIterator<K, V, E> extends RankIterator<K, V, E> {
  next(): IteratorResult<E, undefined> {
    const done = this.advance();
    return { value: done ? undefined : this.tree.entryAt(this.rank), done } as IteratorResult<E, undefined>;
  }
}

export class TwinIterator<K> extends RankIterator<K, never, [K, K]> {
  next(): IteratorResult<[K, K], undefined> {
    const done = this.advance();
    const key = done ? undefined : this.tree.get(this.rank);
    return { value: done ? undefined : [key, key], done } as IteratorResult<[K, K], undefined>;
  }
}
