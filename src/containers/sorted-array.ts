import { AbstractContainer } from '../arrays/abstract-container.js';
import { ChunkTree } from '../arrays/chunked/chunk-tree.js';
import { checkSameRevision, nextRevision } from '../arrays/revision.js';
import { checkIndex, checkLimit, checkNotEmpty, checkOneItem, relativeIndex } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { collect, emptyArray, NO_ITEMS } from '../core/native-array.js';
import { sameValueZero } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import type { OrderOptions } from '../interfaces/options.js';
import { sortCopy } from '../sorting/sort-array.js';
import { mergeSort } from '../sorting/merge-sort.js';
import { isBefore, type Bound } from '../sorting/search.js';
import { iterateGuarded } from './guarded-iterator.js';
import { comparatorOf } from './order-options.js';

/** One search and insert costs about as much as merging this many items. */
const MERGED_ITEMS_PER_INSERT = 16;

/**
 * A list that is always sorted, with duplicates, access by rank and range queries: for leaderboards, order books and
 * sliding medians. Items that tie stay in the order they came.
 *
 * An iterator throws {@link ConcurrentModificationError} after a change. A method that compares throws a `TypeError` if
 * the items have no natural order or the comparator returns a boolean. If the comparator throws, the list is left as it
 * was.
 *
 * @example
 * ```ts
 * const scores = new SortedArray([70, 95, 40]);
 * scores.add(70);
 * scores.get(1); // => 70
 * scores.count(70); // => 2
 * [...scores.between(50, 100)]; // => [70, 70, 95]
 * ```
 * @category Containers
 */
export class SortedArray<T> extends AbstractContainer<T> implements Container<T> {
  private readonly tree: ChunkTree<T> = new ChunkTree();
  private readonly compare: Comparator<T>;
  private revision: number = 0;

  /**
   * Creates a list with a copy of `items`, sorted once. O(n log n), and O(n) for numbers in natural order.
   *
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items: Iterable<T> = [], options?: OrderOptions<T>) {
    super();
    this.compare = comparatorOf(options);
    this.tree.reset(this.sorted(collect('constructor', items)));
  }

  private sorted(batch: T[]): T[] {
    // A number sort may reorder -0 and 0, which tie and so must stay as they came.
    const sort = batch.some((item) => Object.is(item, -0)) ? mergeSort : sortCopy;
    sort(batch, this.compare);
    return batch;
  }

  private search(operation: string, bound: Bound, target: T): number {
    void this.revision;
    return this.tree.search(operation, bound, target, this.compare);
  }

  /** The index of the first item that ties with `target`, or -1. */
  private firstTie(operation: string, target: T): number {
    const { compare, revision } = this;
    const index = this.search(operation, 'lower', target);
    const isTie = index < this.tree.size && isBefore('upper', compare(this.tree.get(index), target));
    checkSameRevision(operation, revision, this.revision);
    return isTie ? index : -1;
  }

  private removeAt(index: number): T {
    const item = this.tree.get(index);
    this.tree.replace(index, index + 1, NO_ITEMS);
    this.markChanged();
    return item;
  }

  private markChanged(): void {
    this.revision = nextRevision(this.revision);
  }

  private iterate(operation: string, first: number, count: number, direction: 1 | -1): ItemIterator<T> {
    return iterateGuarded(
      operation,
      () => this.revision,
      count,
      (step) => this.tree.get(first + step * direction),
    );
  }

  len(): number {
    void this.revision;
    return this.tree.size;
  }

  /** Returns an iterator from the least item to the greatest. O(1) a step. */
  values(): ItemIterator<T> {
    return this.iterate('values', 0, this.len(), 1);
  }

  /** Returns an iterator from the greatest item to the least. O(1) a step. */
  backward(): ItemIterator<T> {
    return this.iterate('backward', this.len() - 1, this.len(), -1);
  }

  /**
   * Returns a lazy iterator over the items from `low`, included, to `high`, excluded. It is empty unless `low` is less
   * than `high`. O(log n), then O(1) a step.
   */
  between(low: T, high: T): ItemIterator<T> {
    const begin = this.search('between', 'lower', low);
    return this.iterate('between', begin, this.search('between', 'lower', high) - begin, 1);
  }

  override toArray(): T[] {
    return this.tree.slice(0, this.len());
  }

  /**
   * Adds one item, after those that tie with it. O(log n).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  add(item: T): void {
    checkOneItem('add', arguments.length, 'addAll');
    checkLimit('add', this.len() + 1, MAX_LENGTH);
    const index = this.search('add', 'upper', item);
    this.tree.replace(index, index, [item]);
    this.markChanged();
  }

  /**
   * Adds all of `items` or, if anything throws, none. It sorts the k items once, then inserts them in O(k log n) or
   * merges them in O(n + k), whichever is cheaper.
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  addAll(items: Iterable<T>): void {
    const { tree, revision } = this;
    const batch = this.sorted(collect('addAll', items));
    checkSameRevision('addAll', revision, this.revision);
    checkLimit('addAll', tree.size + batch.length, MAX_LENGTH);
    if (batch.length === 0) return;
    if (batch.length * MERGED_ITEMS_PER_INSERT < tree.size) {
      const places = batch.map((item) => this.search('addAll', 'upper', item));
      places.forEach((place, earlier) => tree.replace(place + earlier, place + earlier, [batch[earlier]]));
    } else {
      // The merge sort finds the two runs, and merges them.
      const merged = this.toArray().concat(batch);
      mergeSort(merged, this.compare);
      checkSameRevision('addAll', revision, this.revision);
      tree.reset(merged);
    }
    this.markChanged();
  }

  /** Returns whether any item ties with `item`. O(log n). */
  has(item: T): boolean {
    return this.firstTie('has', item) >= 0;
  }

  /** Returns how many items tie with `item`. O(log n). */
  count(item: T): number {
    return this.search('count', 'upper', item) - this.search('count', 'lower', item);
  }

  /**
   * Removes that very item if it is among its ties, and otherwise the first tie. Returns whether one went.
   *
   * O(log n) comparisons. Where the first tie is another object, it also scans the ties for `item`, at the speed of
   * a native `indexOf`.
   *
   * @example
   * ```ts
   * const [ann, bo] = [{ name: 'ann', score: 5 }, { name: 'bo', score: 5 }];
   * const board = new SortedArray([ann, bo], { compare: (a, b) => a.score - b.score });
   * board.delete(bo); // => true
   * board.toArray(); // => [ann]
   * ```
   */
  delete(item: T): boolean {
    const first = this.firstTie('delete', item);
    if (first < 0) return false;
    const isFirst = sameValueZero(this.tree.get(first), item);
    const same = isFirst ? first : this.tree.indexOf(item, first, this.search('delete', 'upper', item));
    this.removeAt(same < 0 ? first : same);
    return true;
  }

  /**
   * Returns the item of rank `index`, where 0 is the least. O(log n).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  get(index: number): T {
    checkIndex('get', index, this.len());
    return this.tree.get(index);
  }

  /** Returns the item of rank `index`, or `undefined` if there is none. A negative index counts from the back. O(log n). */
  at(index: number): T | undefined {
    const position = relativeIndex(index, this.len());
    return position < 0 ? undefined : this.tree.get(position);
  }

  /**
   * Removes and returns the item of rank `index`. O(log n).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  remove(index: number): T {
    checkIndex('remove', index, this.len());
    return this.removeAt(index);
  }

  /**
   * Returns the least item; the earliest, if several tie. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  front(): T {
    checkNotEmpty('front', this.len());
    return this.tree.get(0);
  }

  /**
   * Returns the greatest item; the latest, if several tie. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  back(): T {
    checkNotEmpty('back', this.len());
    return this.tree.get(this.len() - 1);
  }

  /**
   * Removes and returns the item at the back. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    checkNotEmpty('pop', this.len());
    return this.removeAt(this.len() - 1);
  }

  /**
   * Removes and returns the item at the front. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  popFront(): T {
    checkNotEmpty('popFront', this.len());
    return this.removeAt(0);
  }

  /** Returns how many items are less than `item`, which is the rank of its first tie. O(log n). */
  lowerBound(item: T): number {
    return this.search('lowerBound', 'lower', item);
  }

  /** Returns how many items are not greater than `item`. O(log n). */
  upperBound(item: T): number {
    return this.search('upperBound', 'upper', item);
  }

  /** Returns the last item that is not greater than `item`, or `undefined` if there is none. O(log n). */
  floor(item: T): T | undefined {
    const end = this.search('floor', 'upper', item);
    return end === 0 ? undefined : this.tree.get(end - 1);
  }

  /** Returns the first item that is not less than `item`, or `undefined` if there is none. O(log n). */
  ceiling(item: T): T | undefined {
    return this.at(this.search('ceiling', 'lower', item));
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.tree.reset(emptyArray());
    this.markChanged();
  }

  /** Returns an independent shallow copy in the same order. O(n). */
  clone(): SortedArray<T> {
    const copy = new SortedArray<T>([], { compare: this.compare });
    copy.tree.reset(this.toArray());
    return copy;
  }
}
