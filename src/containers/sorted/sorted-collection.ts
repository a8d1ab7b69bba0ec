// The base class of `SortedArray` and `SortedSet`. It adds the `Container` methods and reading by rank to `SortedBase`.
// `SortedMap` does not extend it, because a map's `get`, `values` and `forEach` follow the native `Map`.
import { LANE, LENGTH, RUN, SORTED_BY, SOURCE, type Run, type Source } from '../../access/protocol.js';
import { AbstractCollection } from '../../base/abstract-collection.js';
import { AbstractContainer } from '../../base/abstract-container.js';
import { hasBuiltInAccess } from '../../base/overrides.js';
import { mixIn } from '../../base/specialize.js';
import { checkFunction, checkIndex, checkRange } from '../../core/checks.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';
import { Reader } from '../../structures/tree/reader.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { allRanks } from './key-ranges.js';
import { KeyIterator } from './rank-iterator.js';
import { filterRanks, SortedBase, TREE } from './sorted-base.js';

/**
 * Presents a sorted tree as a source, for the functions that only read. It does not cache the length, because a
 * callback may change the tree.
 */
class TreeSource<T> {
  readonly [LANE]: number;
  private readonly reader: Reader<T, never>;

  constructor(private readonly tree: SortedTree<T>) {
    this[LANE] = tree.lane;
    this.reader = new Reader(tree);
  }

  [LENGTH](): number {
    return this.tree.size;
  }

  [RUN](index: number): Run<T> {
    return this.tree.runAt(index);
  }

  readItem(index: number): T {
    return this.reader.keyAt(index);
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it declares what is mixed in below
export interface SortedCollection<T> extends Container<T> {}

/** What {@link SortedArray} and {@link SortedSet} share: they are containers that can be read by rank. */
export abstract class SortedCollection<T> extends SortedBase<T, never, T> implements ReadonlyRandomAccess<T> {
  /** @internal */
  [SOURCE](): Source<T> | undefined {
    return hasBuiltInAccess(this) ? (new TreeSource(this[TREE]) as unknown as Source<T>) : undefined;
  }

  /** @internal */
  get [SORTED_BY](): Comparator<T> {
    return this[TREE].compare;
  }

  /** Returns an iterator from the least item to the greatest. O(1) a step. */
  values(): ItemIterator<T> {
    return new KeyIterator('values', this[TREE], allRanks(this[TREE]));
  }

  /**
   * Returns the items of the ranks `[beginRank, endRank)` as a fresh native array; by default, all. O(log n + k).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the items.
   */
  toArray(beginRank: number = 0, endRank: number = this[TREE].size): T[] {
    checkRange('toArray', beginRank, endRank, this[TREE].size);
    return this[TREE].slice(beginRank, endRank);
  }

  /**
   * Returns the item of rank `index`, where 0 is the least. O(log n).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  get(index: number): T {
    const tree = this[TREE];
    checkIndex('get', index, tree.size);
    return tree.get(index);
  }

  /**
   * Removes, **in place**, the items that `keep` rejects. If `keep` throws, nothing has changed. O(n).
   *
   * @throws {@link ConcurrentModificationError} if `keep` adds or removes an item.
   */
  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    filterRanks(this, (reader, rank) => keep(reader.keyAt(rank), rank));
  }
}

mixIn(SortedCollection, AbstractCollection, AbstractContainer);
