import { specialize } from '../../base/specialize.js';
import { checkLimit, checkOneItem } from '../../core/checks.js';
import { collect } from '../../core/collect.js';
import { REPORT_EDIT } from '../../core/interop/vue.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { hasMethod } from '../../core/values.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { Cursor } from '../../interfaces/cursor.js';
import type { OrderOptions } from '../../interfaces/options.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';
import { findRank, hasKey, lookUp } from '../../structures/tree/tree-search.js';
import { INSERT_DISTINCT } from '../../structures/tree/tree-ties.js';
import { hasNoItems } from '../arguments.js';
import { allRanks, rankForInsert } from './key-ranges.js';
import { KeyPairIterator } from './rank-iterator.js';
import { combine, countParts, sortedDistinctKeys, overlapOf, type Overlap, type Parts } from './set-algebra.js';
import { asCloneOf, deleteKey, EDITABLE_TREE, insertAt, TREE } from './sorted-base.js';
import { SortedCollection } from './sorted-collection.js';
import { cursorAt } from './tree-cursor.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'SortedSet constructor';

/**
 * The argument of a set operation: any iterable, or a set-like object, which the methods of a native `Set` accept.
 *
 * @inline
 */
type Others<T> = Iterable<T> | { readonly size: number; has(item: T): boolean; keys(): Iterator<T> };

/**
 * A set in sorted order, with access by rank and range queries: a tree set. Items that tie are the same item, and the
 * first stays.
 *
 * It has the members of a native `Set`, but it is a {@link Container}, so `forEach` gives `(item, index)`. An iterator
 * throws {@link ConcurrentModificationError} once an item is added or deleted. A method that compares throws a
 * `TypeError` if the items have no natural order or the function is no {@link Comparator}. If a callback throws, the
 * set is left as it was. An item for which the comparator gives NaN matches nothing, and adding it is a `TypeError`.
 *
 * Unlike a native `Set`, it refuses such edits under `forEach` too, and an iterator ends when a loop leaves it;
 * `within` has neither limit. And it keeps -0, which ties with 0. It is no `ReadonlySet`:
 * where one is needed, pass `new Set(set)`.
 *
 * The set operations take any iterable or set-like, and work in this set's order. With a `SortedSet` of the same
 * comparator they cost by the smaller side, O(m log n), and never over O(n + m); anything else is sorted first. A `Map`
 * iterates as pairs, so pass its `keys()`.
 *
 * @example
 * ```ts
 * const primes = new SortedSet([7, 2, 5, 2]);
 * primes.add(3).toArray(); // => [2, 3, 5, 7]
 * primes.higher(5); // => 7
 * primes.intersection([1, 2, 3]).toArray(); // => [2, 3]
 * ```
 * @category Containers
 */
export class SortedSet<T> extends SortedCollection<T> implements ReadonlyRandomAccess<T> {
  /**
   * Creates a set of the distinct `items`. As for a native `Set`, `null` means no items. O(n log n), and O(n) for numbers in natural order.
   *
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(CONSTRUCTOR, options, /* hasValues */ false);
    if (items !== null && !hasNoItems(items)) {
      this[TREE].reset(sortedDistinctKeys(CONSTRUCTOR, collect(CONSTRUCTOR, items), this[TREE].compare));
    }
  }

  /** The number of items, as on a native `Set`. O(1). */
  get size(): number {
    return this[TREE].size;
  }

  /**
   * Adds `item`, unless one that ties with it is there, and returns the set. O(log n).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  add(item: T): this {
    checkOneItem('add', arguments.length, 'a loop, or union');
    const tree = this[EDITABLE_TREE];
    const { size } = tree;
    tree.put('add', INSERT_DISTINCT, item);
    if (tree.size > size) this[REPORT_EDIT]();
    return this;
  }

  /**
   * Stores `item`, and returns the one that tied with it and has made way, or `undefined`. O(log n).
   *
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  replace(item: T): T | undefined {
    const rank = rankForInsert('replace', this[TREE], item);
    if (rank < 0) {
      insertAt('replace', this, ~rank, item);
      return undefined;
    }
    const displaced = this[TREE].get(rank);
    this[EDITABLE_TREE].setKey(rank, item);
    this[REPORT_EDIT]();
    return displaced;
  }

  /** Returns the stored item that ties with `item`, or `undefined`. O(log n). */
  lookup(item: T): T | undefined {
    return lookUp('lookup', this[TREE], item) as T | undefined;
  }

  /** Returns whether an item ties with `item`. O(log n). */
  has(item: T): boolean {
    return hasKey('has', this[TREE], item);
  }

  /** Returns the rank of the item that ties with `item`, or -1. O(log n). */
  indexOf(item: T): number {
    return Math.max(findRank('indexOf', this[TREE], item), -1);
  }

  /** Removes the item that ties with `item`, and returns whether there was one. O(log n). */
  delete(item: T): boolean {
    return deleteKey(this, item);
  }

  /**
   * Returns a {@link Cursor} at the first item at or after `item`, or at the front. If there is none, it is past the back.
   * O(log n).
   */
  cursor(item?: T): Cursor<T, T> {
    return cursorAt(this, item);
  }

  /** The same as `values`, as on a native `Set`. O(1) a step. */
  keys(): ItemIterator<T> {
    return this.values();
  }

  /** Returns an iterator of `[item, item]` pairs, as a native `Set` does. O(1) a step. */
  entries(): ItemIterator<[T, T]> {
    return new KeyPairIterator('entries', this[TREE], allRanks(this));
  }

  /** Returns a new set of the items that are in either. */
  union(other: Others<T>): SortedSet<T> {
    return combineSets('union', this, other, { onlyInThis: true, shared: true, onlyInOther: true });
  }

  /** Returns a new set of the items that are in both. */
  intersection(other: Others<T>): SortedSet<T> {
    return combineSets('intersection', this, other, { shared: true });
  }

  /** Returns a new set of the items that are not in `other`. */
  difference(other: Others<T>): SortedSet<T> {
    return combineSets('difference', this, other, { onlyInThis: true });
  }

  /** Returns a new set of the items that are in just one of the two. */
  symmetricDifference(other: Others<T>): SortedSet<T> {
    return combineSets('symmetricDifference', this, other, { onlyInThis: true, onlyInOther: true });
  }

  /** Returns whether every item is in `other`. */
  isSubsetOf(other: Others<T>): boolean {
    return countParts(overlapWith('isSubsetOf', this, other)).onlyInThis === 0;
  }

  /** Returns whether every item of `other` is in this set. */
  isSupersetOf(other: Others<T>): boolean {
    return countParts(overlapWith('isSupersetOf', this, other)).onlyInOther === 0;
  }

  /** Returns whether no item is in both. */
  isDisjointFrom(other: Others<T>): boolean {
    return countParts(overlapWith('isDisjointFrom', this, other)).shared === 0;
  }

  /**
   * Returns an independent shallow copy in the same order: a snapshot. The two share their tree, and a write copies only
   * the way to its entry. O(1).
   */
  clone(): SortedSet<T> {
    return asCloneOf(this, new SortedSet<T>(undefined, this[TREE].clone()));
  }
}

specialize(SortedSet);

/** Returns `other` as an iterable. A set-like object that is not iterable is read through its `keys()`. */
function iterableOf<T>(other: Others<T>): Iterable<T> {
  const isSetLike = !hasMethod(other, Symbol.iterator) && hasMethod(other, 'has') && hasMethod(other, 'keys');
  return isSetLike ? { [Symbol.iterator]: () => (other as Set<T>).keys() } : (other as Iterable<T>);
}

/** Matches `set` with `other`. Unless `other` is a `SortedSet` with the same comparator, its items are sorted first. */
function overlapWith<T>(operation: string, set: SortedSet<T>, other: Others<T>): Overlap<T> {
  const tree = set[TREE];
  const hasSameOrder = other instanceof SortedSet && other[TREE].compare === tree.compare;
  const otherKeys = hasSameOrder
    ? other[TREE]
    : sortedDistinctKeys(operation, collect(operation, iterableOf(other)), tree.compare);
  return overlapOf(operation, tree, otherKeys);
}

/** Returns a set of the wanted `parts` of `set` and `other`. */
function combineSets<T>(operation: string, set: SortedSet<T>, other: Others<T>, parts: Parts): SortedSet<T> {
  const tree = combine(operation, overlapWith(operation, set, other), parts);
  checkLimit(operation, tree.size, MAX_LENGTH);
  return new SortedSet(undefined, tree);
}
