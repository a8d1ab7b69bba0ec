import { specialize } from '../../base/specialize.js';
import { checkLimit, checkOneItem, checkRange } from '../../core/checks.js';
import { collect } from '../../core/collect.js';
import { REPORT_EDIT } from '../../core/interop/vue.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { checkSameRevision } from '../../core/revision.js';
import type { OrderOptions } from '../../interfaces/options.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';
import { hasOnlyBuiltInOrders } from '../../order/comparator-keys.js';
import { compareOrRefuse } from '../../order/nan-ties.js';
import { isBuiltInOrder } from '../../order/natural-order.js';
import { mergeSort } from '../../sort/comparison/merge-sort.js';
import { rankAmongTies } from '../../structures/tree/rank-among-ties.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { scanTree } from '../../structures/tree/tie-index.js';
import { boundRank, findRank } from '../../structures/tree/tree-search.js';
import { INSERT_AFTER_TIES, isComparable } from '../../structures/tree/tree-ties.js';
import { hasNoItems } from '../arguments.js';
import {
  asCloneOf,
  cutRanks,
  deleteKey,
  EDITABLE_TREE,
  HAS_TIES,
  insertAt,
  optionsWithTree,
  TREE,
} from './sorted-base.js';
import { SortedCollection } from './sorted-collection.js';
import { sortedKeys } from './sorted-keys.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'SortedArray constructor';

/** One search and insert costs about as much as merging this many items. */
const MERGED_ITEMS_PER_INSERT = 16;

/**
 * A list that keeps its items sorted, and allows duplicates. You can read an item by its rank, which is its index in
 * the sorted order, and query ranges of items. Use it for leaderboards, order books and sliding medians.
 *
 * Some methods below are shared with {@link SortedMap}, and speak of entries and keys. Here, both words mean an item.
 *
 * Two items tie if the comparator returns 0 for them. Items that tie stay in the order in which they were added.
 *
 * @example
 * ```ts
 * const scores = new SortedArray([70, 95, 40]);
 * scores.add(70);
 * scores.get(1); // => 70
 * scores.count(70); // => 2
 * [...scores.between(50, 100)]; // => [70, 70, 95]
 * ```
 * @remarks An iterator throws {@link ConcurrentModificationError} if the list has been edited. If a callback throws,
 * the method that called it makes no change to the list.
 *
 * A method that compares items throws a `TypeError` if the items have no natural order, or if `compare` is not a valid
 * {@link Comparator}. An item for which the comparator returns NaN, for example because the item lacks the compared
 * field, matches nothing in a search. Adding such an item throws a `TypeError`.
 *
 * If you modify a stored item, and the comparator then returns NaN for it, `has`, `indexOf`, `delete` and `deleteExact`
 * still find that item, by an O(n) scan.
 * @category Containers
 */
export class SortedArray<T> extends SortedCollection<T> implements ReadonlyRandomAccess<T> {
  /**
   * Creates a list that holds a sorted copy of `items`.
   *
   * @cost O(n log n), or O(n) for numbers in the natural order.
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  constructor(items?: Iterable<T>, options?: OrderOptions<T>) {
    super(CONSTRUCTOR, options, /* hasValues */ false);
    if (!hasNoItems(items)) this[TREE].reset(sortedBatch(CONSTRUCTOR, this[TREE], items));
  }

  /**
   * Adds one item at its place in the order, after any items that tie with it.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const scores = new SortedArray([40, 70, 70, 95]);
   * scores.add(50);
   * scores.toArray(); // => [40, 50, 70, 70, 95]
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use `addAll`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  add(item: T): void {
    checkOneItem('add', arguments.length, 'addAll');
    this[EDITABLE_TREE].put('add', INSERT_AFTER_TIES, item);
    this[REPORT_EDIT]();
  }

  /**
   * Adds one item at its place in the order, after any items that tie with it, and returns the item's rank.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const scores = new SortedArray([40, 70, 70, 95]);
   * scores.insertSorted(70); // => 3
   * scores.toArray(); // => [40, 70, 70, 70, 95]
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use `addAll`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  insertSorted(item: T): number {
    checkOneItem('insertSorted', arguments.length, 'addAll');
    // This search never reports a match, so its result is always the inverted rank at which to insert.
    const rank = ~findRank('insertSorted', this[TREE], item, INSERT_AFTER_TIES);
    insertAt('insertSorted', this, rank, item);
    return rank;
  }

  /**
   * Adds all of `items`. If the call throws, no item is added.
   *
   * @cost One sort of the k items, and then O(k log n) to insert them or O(n + k) to merge them, whichever is cheaper.
   * @example
   * ```ts
   * const scores = new SortedArray([40, 70, 70, 95]);
   * scores.addAll([95, 10]);
   * scores.toArray(); // => [10, 40, 70, 70, 95, 95]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  addAll(items: Iterable<T>): void {
    const tree = this[EDITABLE_TREE];
    const { revision } = tree;
    const batch = sortedBatch('addAll', tree, items);
    checkSameRevision('addAll', revision, tree.revision);
    checkLimit('addAll', tree.size + batch.length, MAX_LENGTH);
    if (batch.length === 0) return;
    if (batch.length * MERGED_ITEMS_PER_INSERT < tree.size) {
      // All comparisons come before the first edit, so that an exception leaves the list unchanged.
      const ranks = batch.map((item) => boundRank('addAll', tree, item, /* isUpper */ true));
      // The `i` items that have already been inserted shift the rank by `i`.
      ranks.forEach((rank, i) => tree.insert('addAll', rank + i, batch[i]));
    } else {
      // The merge sort detects the two sorted parts, and only merges them.
      const merged = tree.slice().concat(batch);
      mergeSort(merged, tree.compare);
      checkSameRevision('addAll', revision, tree.revision);
      tree.reset(merged);
    }
    this[REPORT_EDIT]();
  }

  /**
   * Returns whether any item ties with `item`. To look for `item` itself, use `indexOf`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const scores = new SortedArray([40, 70, 70, 95]);
   * scores.has(70); // => true
   * scores.has(50); // => false
   * ```
   */
  has(item: T): boolean {
    const tree = this[TREE];
    const first = findRank('has', tree, item);
    return first >= 0 || rankOfIncomparable('has', tree, item, first) >= 0;
  }

  /**
   * Returns the number of items that tie with `item`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const scores = new SortedArray([40, 70, 70, 95]);
   * scores.count(70); // => 2
   * scores.count(50); // => 0
   * ```
   */
  count(item: T): number {
    const tree = this[TREE];
    const first = findRank('count', tree, item);
    return first < 0 ? 0 : boundRank('count', tree, item, /* isUpper */ true) - first;
  }

  /**
   * Returns the first rank of `item` itself, or -1 if it is absent. An item that only ties with `item` does not match.
   * Items are matched as in a native `Set`, so objects are matched by identity.
   *
   * @cost Amortised O(log n).
   * @example
   * ```ts
   * const [ann, bo] = [{ name: 'ann', score: 5 }, { name: 'bo', score: 5 }];
   * const board = new SortedArray([ann, bo], { compare: (a, b) => a.score - b.score });
   * board.indexOf(bo); // => 1
   * board.indexOf({ name: 'bo', score: 5 }); // => -1
   * ```
   */
  indexOf(item: T): number {
    return exactRank('indexOf', this[TREE], item);
  }

  /**
   * Removes `item` or, **if it is absent, another item that ties with it**. Returns whether an item was removed.
   *
   * So in an order book that is sorted by price, deleting the same order twice removes two orders at that price. To
   * remove only `item` itself, use {@link SortedArray.deleteExact | deleteExact}.
   *
   * @cost Amortised O(log n).
   * @example
   * ```ts
   * const book = new SortedArray([{ id: 1, price: 5 }], { compare: (a, b) => a.price - b.price });
   * book.delete({ id: 2, price: 5 }); // => true
   * book.len(); // => 0
   * ```
   */
  delete(item: T): boolean {
    const tree = this[TREE];
    if (tree.tiesAreEqual(item)) return deleteKey(this, item);
    const first = findRank('delete', tree, item);
    let rank: number;
    if (first < 0) {
      rank = rankOfIncomparable('delete', tree, item, first);
    } else {
      // If `item` itself is not among its ties, `rankAmongTies` returns -1, and the first tie is removed.
      rank = Math.max(first, rankAmongTies('delete', tree, item, first));
    }
    if (rank >= 0) cutRanks(this, rank, rank + 1);
    return rank >= 0;
  }

  /**
   * Removes the given item, and returns whether it was present. A different item that ties with it is not removed.
   * Items are matched as in a native `Set`, so objects are matched by identity.
   *
   * @cost Amortised O(log n).
   * @example
   * ```ts
   * const [ann, bo] = [{ name: 'ann', score: 5 }, { name: 'bo', score: 5 }];
   * const board = new SortedArray([ann, bo], { compare: (a, b) => a.score - b.score });
   * board.deleteExact(bo); // => true
   * board.deleteExact(bo); // => false
   * board.toArray(); // => [ann]
   * ```
   */
  deleteExact(item: T): boolean {
    const rank = exactRank('deleteExact', this[TREE], item);
    if (rank >= 0) cutRanks(this, rank, rank + 1);
    return rank >= 0;
  }

  /**
   * Removes the items from `beginRank` up to, but not including, `endRank`.
   *
   * @cost O(log n + k) to remove k items.
   * @example
   * ```ts
   * const scores = new SortedArray([40, 70, 70, 95]);
   * scores.cut(1, 3);
   * scores.toArray(); // => [40, 95]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `0 <= beginRank <= endRank <= len()`.
   */
  cut(beginRank: number, endRank: number): void {
    checkRange('cut', beginRank, endRank, this[TREE].size);
    cutRanks(this, beginRank, endRank);
  }

  /** @internal */
  get [HAS_TIES](): true {
    return true;
  }

  /**
   * Returns an independent shallow copy with the same comparator. Called on an instance of a subclass, it returns the
   * base class, `SortedArray`.
   *
   * @cost O(1), so a clone is a cheap snapshot. The copy and the original share their storage, and a later edit copies
   * only the tree nodes on the path to the edited entry.
   */
  clone(): SortedArray<T> {
    return asCloneOf(this, new SortedArray<T>(undefined, optionsWithTree(this[TREE].clone())));
  }
}

specialize(SortedArray);

/**
 * Returns `items` as a fresh, sorted array. It throws if an item cannot be compared with the other items or with the
 * items of `tree`.
 */
function sortedBatch<T>(operation: string, tree: SortedTree<T>, items: Iterable<T>): T[] {
  const { compare } = tree;
  const batch = sortedKeys(collect(operation, items), compare);
  if (isBuiltInOrder(compare) || hasOnlyBuiltInOrders(compare)) return batch;
  // An item that is not comparable gives NaN against any other, so comparing each item with `reference` finds it. Two
  // infinite scores give NaN too, so `compareOrRefuse` checks a NaN again, against the greatest items of the tree and
  // of the batch (see order/nan-ties.ts).
  const isTreeEmpty = tree.size === 0;
  const reference = isTreeEmpty ? batch[0] : tree.get(0);
  const greatestHeld = isTreeEmpty ? batch[0] : tree.get(tree.size - 1);
  for (let i = isTreeEmpty ? 1 : 0; i < batch.length; i++) {
    compareOrRefuse(operation, compare, reference, batch[i], greatestHeld, batch[batch.length - 1]);
  }
  return batch;
}

/** The first rank of `item` itself, as opposed to an item that only ties with it, or -1. */
function exactRank<T>(operation: string, tree: SortedTree<T>, item: T): number {
  return rankAmongTies(operation, tree, item, boundRank(operation, tree, item, /* isUpper */ false));
}

/**
 * Looks for `item` itself after `findRank` has failed with `searchResult`, and returns its rank or -1.
 *
 * A stored item may have been changed so that the comparator returns NaN for it. Such an item ties with nothing, but it
 * must still be found, so the whole tree is scanned. A search for such an item ends at rank 0, which gives `~0`.
 */
function rankOfIncomparable<T>(operation: string, tree: SortedTree<T>, item: T, searchResult: number): number {
  return searchResult === ~0 && !isComparable(operation, tree, item) ? scanTree(tree, item, 0, tree.size) : -1;
}
