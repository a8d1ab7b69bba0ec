import { AbstractCollection } from '../../base/abstract-collection.js';
import { isStock } from '../../base/specialize.js';
import { checkIndex, checkNotEmpty, checkRange, relativeIndex } from '../../core/checks.js';
import { emptyArray } from '../../core/native-array.js';
import { LANE, LENGTH, RUN, SOURCE, type Run, type Source } from '../../core/protocol.js';
import { editable, nextRevision, observed } from '../../core/revision.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { OrderOptions, RangeOptions } from '../../interfaces/options.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';
import { SortedTree } from '../../structures/tree/sorted-tree.js';
import { comparatorOf } from '../arguments.js';
import { allRanks, nearestRank, ranksBetween } from './ranges.js';
import { KeyIterator } from './rank-iterator.js';

/** The tree, to read. */
export const TREE: unique symbol = /* @__PURE__ */ Symbol();

/** The tree, to edit. Call {@link EDITED} afterwards. */
export const EDITABLE_TREE: unique symbol = /* @__PURE__ */ Symbol();

/** Tells a reactive observer of an edit. */
export const EDITED: unique symbol = /* @__PURE__ */ Symbol();

/**
 * A sorted tree as a source for the functions that only read. Its length is read afresh, for a callback may change it.
 */
class TreeSource<T> {
  readonly [LANE]: number;

  constructor(private readonly tree: SortedTree<T>) {
    this[LANE] = tree.lane;
  }

  [LENGTH](): number {
    return this.tree.size;
  }

  [RUN](index: number): Run<T> {
    return this.tree.runAt(index, true);
  }

  readItem(index: number): T {
    return this.tree.get(index);
  }
}

/** What {@link SortedArray} and {@link SortedSet} share. */
export abstract class SortedCollection<T> extends AbstractCollection<T> implements ReadonlyRandomAccess<T> {
  private tree: SortedTree<T>;
  private revision: number = 0;

  /** @internal */
  constructor(options: OrderOptions<T> | undefined) {
    super();
    this.tree = new SortedTree(comparatorOf(options), false);
  }

  /** @internal */
  get [TREE](): SortedTree<T> {
    return observed(this.revision, this.tree);
  }

  /** @internal */
  set [TREE](tree: SortedTree<T>) {
    this.tree = tree;
  }

  /** @internal */
  get [EDITABLE_TREE](): SortedTree<T> {
    return editable(this, this.tree);
  }

  /** @internal */
  [EDITED](): void {
    this.revision = nextRevision(this.revision);
  }

  /** @internal */
  [SOURCE](): Source<T> | undefined {
    return isStock(this) ? (new TreeSource(this[TREE]) as unknown as Source<T>) : undefined;
  }

  len(): number {
    return this[TREE].size;
  }

  /** Returns an iterator from the least item to the greatest. O(1) a step. */
  values(): ItemIterator<T> {
    return new KeyIterator('values', this[TREE], allRanks(this.tree));
  }

  /** Returns an iterator from the greatest item to the least. O(1) a step. */
  backward(): ItemIterator<T> {
    return new KeyIterator('backward', this[TREE], allRanks(this.tree, true));
  }

  /**
   * Returns a lazy iterator over the items from `low`, included, to `high`, excluded, unless `options` says otherwise.
   * It is empty if `high` is less than `low`. O(log n), then O(1) a step.
   *
   * @example
   * ```ts
   * const prices = new SortedArray([10, 20, 30, 40]);
   * [...prices.between(20, 40)]; // => [20, 30]
   * [...prices.between(20, 40, { includeHigh: true, backward: true })]; // => [40, 30, 20]
   * ```
   */
  between(low: T, high: T, options?: RangeOptions): ItemIterator<T> {
    return new KeyIterator('between', this[TREE], ranksBetween('between', this.tree, low, high, options));
  }

  /** Removes the items that `between` would give, and returns how many went. O(log n + k). */
  deleteBetween(low: T, high: T, options?: RangeOptions): number {
    const { begin, end } = ranksBetween('deleteBetween', this[TREE], low, high, options);
    cutRanks(this, begin, end);
    return end - begin;
  }

  /**
   * Returns the items of the ranks `[beginRank, endRank)` as a fresh native array; by default, all. O(log n + k).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the items.
   */
  override toArray(beginRank: number = 0, endRank: number = this[TREE].size): T[] {
    checkRange('toArray', beginRank, endRank, this[TREE].size);
    return this.tree.slice(beginRank, endRank);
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
   * Returns the item of rank `index`, or `undefined` if there is none. A negative index counts from the back. O(log n).
   */
  at(index: number): T | undefined {
    return itemOrNone(this.tree, relativeIndex(index, this[TREE].size));
  }

  /**
   * Returns the least item; the earliest, if several tie. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  front(): T {
    checkNotEmpty('front', this[TREE].size);
    return this.tree.get(0);
  }

  /**
   * Returns the greatest item; the latest, if several tie. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  back(): T {
    checkNotEmpty('back', this[TREE].size);
    return this.tree.get(this.tree.size - 1);
  }

  /**
   * Removes and returns the item at the back. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    checkNotEmpty('pop', this[TREE].size);
    return removeRank(this, this.tree.size - 1);
  }

  /**
   * Removes and returns the item at the front. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  popFront(): T {
    checkNotEmpty('popFront', this[TREE].size);
    return removeRank(this, 0);
  }

  /** Returns how many items are less than `item`, which is the rank of its first tie. O(log n). */
  lowerBound(item: T): number {
    return this[TREE].bound('lowerBound', item, false);
  }

  /** Returns how many items are not greater than `item`. O(log n). */
  upperBound(item: T): number {
    return this[TREE].bound('upperBound', item, true);
  }

  /** Returns the last item that is not greater than `item`, or `undefined` if there is none. O(log n). */
  floor(item: T): T | undefined {
    return itemOrNone(this.tree, nearestRank('floor', this[TREE], item));
  }

  /** Returns the first item that is not less than `item`, or `undefined` if there is none. O(log n). */
  ceiling(item: T): T | undefined {
    return itemOrNone(this.tree, nearestRank('ceiling', this[TREE], item));
  }

  /** Returns the last item that is less than `item`, or `undefined` if there is none. O(log n). */
  lower(item: T): T | undefined {
    return itemOrNone(this.tree, nearestRank('lower', this[TREE], item));
  }

  /** Returns the first item that is greater than `item`, or `undefined` if there is none. O(log n). */
  higher(item: T): T | undefined {
    return itemOrNone(this.tree, nearestRank('higher', this[TREE], item));
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this[EDITABLE_TREE].reset(emptyArray());
    this[EDITED]();
  }
}

function itemOrNone<T>(tree: SortedTree<T>, rank: number): T | undefined {
  return rank < 0 ? undefined : tree.get(rank);
}

export function cutRanks<T>(collection: SortedCollection<T>, begin: number, end: number): void {
  if (begin === end) return;
  collection[EDITABLE_TREE].cut(begin, end);
  collection[EDITED]();
}

export function removeRank<T>(collection: SortedCollection<T>, rank: number): T {
  const item = collection[TREE].get(rank);
  cutRanks(collection, rank, rank + 1);
  return item;
}
