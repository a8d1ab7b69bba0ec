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
import { isSameComparator } from '../../order/comparator-checks.js';
import { findRank, hasKey, lookUp } from '../../structures/tree/tree-search.js';
import { INSERT_DISTINCT } from '../../structures/tree/tree-ties.js';
import { hasNoItems } from '../arguments.js';
import { allRanks, rankForInsert } from './key-ranges.js';
import { KeyPairIterator } from './rank-iterator.js';
import { combine, countParts, overlapOf, sortedDistinctKeys, type Overlap, type Parts } from './set-algebra.js';
import { asCloneOf, deleteKey, EDITABLE_TREE, insertAt, optionsWithTree, TREE } from './sorted-base.js';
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
 * A set that keeps its items sorted, also known as a tree set. It has the members of a native `Set`. You can also read
 * an item by its rank, which is its index in the sorted order, and query ranges of items.
 *
 * Some methods below are shared with {@link SortedMap}, and speak of entries and keys. Here, both words mean an item.
 *
 * Two items tie if the comparator returns 0 for them. They then count as the same item, and the set keeps the item that
 * was added first.
 *
 * @example
 * ```ts
 * const primes = new SortedSet([7, 2, 5, 2]);
 * primes.add(3).toArray(); // => [2, 3, 5, 7]
 * primes.higher(5); // => 7
 * primes.intersection([1, 2, 3]).toArray(); // => [2, 3]
 * ```
 * @remarks The set operations, such as `union`, accept any iterable or set-like object, and compare items with this
 * set's comparator. They read a set-like object's `keys()`, unless it is iterable, and never call its `has`. A `Map`
 * iterates as pairs, so pass `map.keys()`.
 *
 * Apart from its order and how it matches items, the set differs from a native `Set` in these ways:
 *
 * - It is a {@link Container}, so `forEach` passes `(item, index)` to its callback.
 * - Iterators and `forEach` throw {@link ConcurrentModificationError} once an item is added or deleted. Leaving a
 * `for...of` loop early closes the iterator, so a later loop cannot resume it. The iterator of `within` is different:
 * it continues after edits, and can be resumed.
 * - It stores -0 unchanged, although -0 ties with 0.
 * - It is not a `ReadonlySet`. Where you need that type, pass `new Set(set)`.
 *
 * A method that compares items throws a `TypeError` if the items have no natural order, or if `compare` is not a valid
 * {@link Comparator}. An item for which the comparator returns NaN matches nothing in a search, and adding it throws a
 * `TypeError`. If a callback throws, the method that called it makes no change to the set.
 * @category Containers
 */
export class SortedSet<T> extends SortedCollection<T> implements ReadonlyRandomAccess<T> {
  /**
   * Creates a set of the distinct `items`. As with a native `Set`, `null` means no items.
   *
   * @cost O(n log n), or O(n) for numbers in the natural order.
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  constructor(items?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(CONSTRUCTOR, options, /* hasValues */ false);
    if (items !== null && !hasNoItems(items)) {
      this[TREE].reset(sortedDistinctKeys(CONSTRUCTOR, collect(CONSTRUCTOR, items), this[TREE].compare));
    }
  }

  /**
   * The number of items, as on a native `Set`.
   *
   * @cost O(1).
   */
  get size(): number {
    return this[TREE].size;
  }

  /**
   * Adds `item`, unless the set already has an item that ties with it. Returns the set.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.add(7).add(3);
   * primes.toArray(); // => [2, 3, 5, 7]
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use a loop or `union`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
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
   * Adds `item`, in place of the item that ties with it if there is one. Returns the replaced item, or `undefined`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const users = new SortedSet([{ id: 1, name: 'ann' }], { compare: (a, b) => a.id - b.id });
   * users.replace({ id: 1, name: 'anna' }); // => { id: 1, name: 'ann' }
   * users.toArray(); // => [{ id: 1, name: 'anna' }]
   * ```
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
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

  /**
   * Returns the stored item that ties with `item`, or `undefined` if there is none.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const users = new SortedSet([{ id: 1, name: 'ann' }], { compare: (a, b) => a.id - b.id });
   * users.lookup({ id: 1, name: '' }); // => { id: 1, name: 'ann' }
   * users.lookup({ id: 2, name: '' }); // => undefined
   * ```
   */
  lookup(item: T): T | undefined {
    return lookUp('lookup', this[TREE], item) as T | undefined;
  }

  /**
   * Returns whether the set has an item that ties with `item`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.has(3); // => true
   * primes.has(4); // => false
   * ```
   */
  has(item: T): boolean {
    return hasKey('has', this[TREE], item);
  }

  /**
   * Returns the rank of the item that ties with `item`, or -1 if there is none.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.indexOf(5); // => 2
   * primes.indexOf(4); // => -1
   * ```
   */
  indexOf(item: T): number {
    return Math.max(findRank('indexOf', this[TREE], item), -1);
  }

  /**
   * Removes the item that ties with `item`, and returns whether there was such an item.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.delete(3); // => true
   * primes.delete(3); // => false
   * primes.toArray(); // => [2, 5]
   * ```
   */
  delete(item: T): boolean {
    return deleteKey(this, item);
  }

  /**
   * Returns a {@link Cursor} at the first item that is not less than `item`. Without an argument, the cursor starts at
   * the least item. If there is no such item, the cursor is past the back.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const cursor = new SortedSet([2, 3, 5, 7]).cursor(4);
   * cursor.key(); // => 5
   * cursor.moveNext(); // => true
   * cursor.key(); // => 7
   * ```
   */
  cursor(item?: T): Cursor<T, T> {
    return cursorAt(this, item);
  }

  /**
   * Returns an iterator over the items, from the least to the greatest. As on a native `Set`, it is like `values`.
   *
   * @cost O(1) per step.
   */
  keys(): ItemIterator<T> {
    return this.values();
  }

  /**
   * Returns an iterator of `[item, item]` pairs, as a native `Set` does.
   *
   * @cost O(1) per step.
   */
  entries(): ItemIterator<[T, T]> {
    return new KeyPairIterator('entries', this[TREE], allRanks(this));
  }

  /**
   * Returns a new set of the items that are in this set, in `other`, or in both. Of two items that tie, the result has
   * the item from this set.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.union([1, 2, 3]).toArray(); // => [1, 2, 3, 5]
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  union(other: Others<T>): SortedSet<T> {
    return combineSets('union', this, other, { onlyInThis: true, shared: true, onlyInOther: true });
  }

  /**
   * Returns a new set of the items of this set that are also in `other`.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.intersection([1, 2, 3]).toArray(); // => [2, 3]
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  intersection(other: Others<T>): SortedSet<T> {
    return combineSets('intersection', this, other, { shared: true });
  }

  /**
   * Returns a new set of the items of this set that are not in `other`.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.difference([1, 2, 3]).toArray(); // => [5]
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  difference(other: Others<T>): SortedSet<T> {
    return combineSets('difference', this, other, { onlyInThis: true });
  }

  /**
   * Returns a new set of the items that are in this set or in `other`, but not in both.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.symmetricDifference([1, 2, 3]).toArray(); // => [1, 5]
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  symmetricDifference(other: Others<T>): SortedSet<T> {
    return combineSets('symmetricDifference', this, other, { onlyInThis: true, onlyInOther: true });
  }

  /**
   * Returns whether every item of this set is in `other`.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.isSubsetOf([1, 2, 3, 4, 5]); // => true
   * primes.isSubsetOf([2, 3]); // => false
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  isSubsetOf(other: Others<T>): boolean {
    return countParts(overlapWith('isSubsetOf', this, other)).onlyInThis === 0;
  }

  /**
   * Returns whether every item of `other` is in this set.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.isSupersetOf([2, 3]); // => true
   * primes.isSupersetOf([3, 4]); // => false
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  isSupersetOf(other: Others<T>): boolean {
    return countParts(overlapWith('isSupersetOf', this, other)).onlyInOther === 0;
  }

  /**
   * Returns whether this set and `other` have no item in common.
   *
   * @cost The lesser of O(m log n) and O(n + m), for sets of sizes m ≤ n, if `other` is a `SortedSet` with the same
   * comparator. Any other argument is sorted first.
   * @param other - Any iterable, or a set-like object. Of a set-like object that is not iterable, this method reads
   * `keys()` and never calls `has`.
   * @example
   * ```ts
   * const primes = new SortedSet([2, 3, 5]);
   * primes.isDisjointFrom([4, 6]); // => true
   * primes.isDisjointFrom([2, 4]); // => false
   * ```
   * @throws `TypeError` if `other` is neither iterable nor set-like, or has an item that cannot be compared.
   */
  isDisjointFrom(other: Others<T>): boolean {
    return countParts(overlapWith('isDisjointFrom', this, other)).shared === 0;
  }

  /**
   * Returns an independent shallow copy with the same comparator. Called on an instance of a subclass, it returns the
   * base class, `SortedSet`.
   *
   * @cost O(1), so a clone is a cheap snapshot. The copy and the original share their storage, and a later edit copies
   * only the tree nodes on the path to the edited entry.
   */
  clone(): SortedSet<T> {
    return asCloneOf(this, new SortedSet<T>(undefined, optionsWithTree(this[TREE].clone())));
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
  const hasSameOrder = other instanceof SortedSet && isSameComparator(other[TREE].compare, tree.compare);
  const otherKeys = hasSameOrder
    ? other[TREE]
    : sortedDistinctKeys(operation, collect(operation, iterableOf(other)), tree.compare);
  return overlapOf(operation, tree, otherKeys);
}

/** Returns a set of the wanted `parts` of `set` and `other`. */
function combineSets<T>(operation: string, set: SortedSet<T>, other: Others<T>, parts: Parts): SortedSet<T> {
  const tree = combine(operation, overlapWith(operation, set, other), parts);
  checkLimit(operation, tree.size, MAX_LENGTH);
  return new SortedSet(undefined, optionsWithTree(tree));
}
