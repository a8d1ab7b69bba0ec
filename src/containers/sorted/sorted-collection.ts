// The base class of `SortedArray` and `SortedSet`. It adds the `Container` methods and reading by rank to `SortedBase`.
// `SortedMap` does not extend it, because a map's `get`, `values` and `forEach` follow the native `Map`.
import { LANE, LENGTH, RUN, SOURCE, type Run, type Source } from '../../access/protocol.js';
import { AbstractContainer } from '../../base/abstract-container.js';
import { hasBuiltInAccess } from '../../base/overrides.js';
import { mixIn } from '../../base/specialize.js';
import { checkFunction, checkIndex, checkRange } from '../../core/checks.js';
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

/** The methods that {@link SortedArray} and {@link SortedSet} share. Both are containers that can be read by rank. */
export abstract class SortedCollection<T> extends SortedBase<T, never, T> implements ReadonlyRandomAccess<T> {
  /** @internal */
  [SOURCE](): Source<T> | undefined {
    return hasBuiltInAccess(this) ? (new TreeSource(this[TREE]) as unknown as Source<T>) : undefined;
  }

  /**
   * Returns an iterator over the items, from the least to the greatest.
   *
   * @cost O(1) per step.
   */
  values(): ItemIterator<T> {
    return new KeyIterator('values', this[TREE], allRanks(this[TREE]));
  }

  /**
   * Copies the items into a native array, in order. By default it copies all items. With arguments, it copies the items
   * from `beginRank` up to, but not including, `endRank`.
   *
   * @cost O(log n + k) for k items.
   * @throws {@link IndexOutOfRangeError} unless `0 <= beginRank <= endRank <= len()`.
   */
  toArray(beginRank: number = 0, endRank: number = this[TREE].size): T[] {
    checkRange('toArray', beginRank, endRank, this[TREE].size);
    return this[TREE].slice(beginRank, endRank);
  }

  /**
   * Returns the item at `index` in the sorted order. The least item is at index 0.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([30, 10, 10]).get(1); // => 10
   * new SortedSet([30, 10, 20]).get(1); // => 20
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  get(index: number): T {
    const tree = this[TREE];
    checkIndex('get', index, tree.size);
    return tree.get(index);
  }

  /**
   * Removes, **in place**, the items for which `keep` returns a falsy value. If `keep` throws, no item is removed.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const list = new SortedArray([10, 20, 20]);
   * const set = new SortedSet([10, 20, 30]);
   * for (const prices of [list, set]) prices.filter((price) => price > 10);
   * list.toArray(); // => [20, 20]
   * set.toArray(); // => [20, 30]
   * ```
   * @throws {@link ConcurrentModificationError} if `keep` adds or removes an item.
   */
  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    filterRanks(this, (reader, rank) => keep(reader.keyAt(rank), rank));
  }
}

mixIn(SortedCollection, AbstractContainer);
