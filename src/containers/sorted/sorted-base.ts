// The base class of `SortedArray`, `SortedSet` and `SortedMap`, and the editing functions that the three share. Each
// container is a thin layer over a `SortedTree`: it checks the arguments, and reports reads and edits to Vue, which
// cannot see inside the tree (see core/interop/vue.ts).
//
// So a method that reads items gets the tree through `TREE` or `EDITABLE_TREE`. Both getters report a read, and once is
// enough for a call, so the rest of the method may use `this.tree`.
import { SORTED_BY } from '../../access/protocol.js';
import { mixIn } from '../../base/specialize.js';
import { checkFunction, checkIndex, checkNotEmpty, relativeIndex } from '../../core/checks.js';
import { editTarget, REPORT_EDIT, TRACK_READ, VueSignal } from '../../core/interop/vue.js';
import { checkSameRevision } from '../../core/revision.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { KeyRange, OrderOptions, RangeOptions } from '../../interfaces/options.js';
import { Reader } from '../../structures/tree/reader.js';
import { SortedTree } from '../../structures/tree/sorted-tree.js';
import { boundRank, countPrefix, entryBeside } from '../../structures/tree/tree-search.js';
import { LOWER_BOUND, UPPER_BOUND } from '../../structures/tree/tree-ties.js';
import { comparatorOf } from '../arguments.js';
import { allRanks, boundsBetween, boundsWithin, checkDeletable, checkNoRange, ranksOf } from './key-ranges.js';
import { EntryRankIterator, WithinIterator } from './rank-iterator.js';

/** The key of the getter that returns the tree for reading. */
export const TREE: unique symbol = /* @__PURE__ */ Symbol();

/**
 * The key of the getter that returns the tree for editing. Call {@link REPORT_EDIT} after the edit. Behind Vue's
 * `readonly` the getter returns a copy, so the edit has no effect.
 */
export const EDITABLE_TREE: unique symbol = /* @__PURE__ */ Symbol();

/** The key of a property that marks a container whose keys may tie. Only `SortedArray` has it. */
export const HAS_TIES: unique symbol = /* @__PURE__ */ Symbol();

const FINISHED_TREE: unique symbol = /* @__PURE__ */ Symbol();

interface InternalOptions<K, V> extends OrderOptions<K> {
  readonly [FINISHED_TREE]?: SortedTree<K, V>;
}

/** Returns the options with which a clone, or the result of a set operation, takes over `tree` as its own. */
export function optionsWithTree<K, V>(tree: SortedTree<K, V>): OrderOptions<K> {
  const options: InternalOptions<K, V> = { [FINISHED_TREE]: tree };
  return options;
}

/**
 * The methods that the three sorted containers share. In a map, an entry `E` is a `[key, value]` pair. In a set or a
 * `SortedArray`, each item is both the key and the entry.
 */
export abstract class SortedBase<K, V, E> {
  private tree: SortedTree<K, V>;
  /**
   * The field of the `VueSignal` mixin, whose methods are declared below.
   *
   * @private
   */
  revision: number = 0;
  /** @internal */
  declare [TRACK_READ]: () => void;
  /** @internal */
  declare [REPORT_EDIT]: () => void;

  /** @internal */
  constructor(operation: string, options: OrderOptions<K> | undefined, hasValues: boolean) {
    this.tree =
      (options as InternalOptions<K, V> | undefined)?.[FINISHED_TREE] ??
      new SortedTree(comparatorOf(operation, options), hasValues);
  }

  /** @internal */
  get [TREE](): SortedTree<K, V> {
    this[TRACK_READ]();
    return this.tree;
  }

  /** @internal */
  get [EDITABLE_TREE](): SortedTree<K, V> {
    this[TRACK_READ]();
    return editTarget(this, this.tree);
  }

  /** @internal */
  get [SORTED_BY](): Comparator<K> {
    return this[TREE].compare;
  }

  /**
   * Returns the number of entries.
   *
   * @cost O(1).
   */
  len(): number {
    return this[TREE].size;
  }

  /**
   * Returns an iterator over the entries, from the greatest to the least.
   *
   * @cost O(1) per step.
   */
  backward(): ItemIterator<E> {
    return new EntryRankIterator('backward', this[TREE], allRanks(this.tree, /* isBackward */ true));
  }

  /**
   * Returns a lazy iterator over the entries whose keys are from `low` up to, but not including, `high`. Use `options`
   * to exclude `low`, include `high` or iterate backward.
   *
   * @cost O(log n) to start, then O(1) per step.
   * @example
   * ```ts
   * [...new SortedArray([10, 20, 20, 30]).between(10, 30)]; // => [10, 20, 20]
   * [...new SortedSet([10, 20, 30]).between(10, 30, { includeHigh: true, backward: true })]; // => [30, 20, 10]
   * [...new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).between(10, 30)]; // => [[10, 'a'], [20, 'b']]
   * ```
   * @throws `TypeError` unless you pass both `low` and `high`. For a range with an open end, use `within`.
   * @throws {@link ConcurrentModificationError} at the iterator's next step, if an entry has been added or removed.
   * @remarks The range is empty if `high` is less than `low`. It is also empty if a bound cannot be compared, which
   * means that your comparator returns NaN for that bound.
   */
  between(low: K, high: K, options?: RangeOptions): ItemIterator<E> {
    const bounds = boundsBetween('between', arguments.length, low, high, options);
    return new EntryRankIterator('between', this[TREE], ranksOf('between', this.tree, bounds));
  }

  /**
   * Removes the entries whose keys are from `low` up to, but not including, `high`, and returns how many were removed.
   * Use `options` to exclude `low` or include `high`.
   *
   * @cost O(log n + k) to remove k entries.
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).deleteBetween(10, 30); // => 3
   * new SortedSet([10, 20, 30]).deleteBetween(10, 30); // => 2
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).deleteBetween(10, 30); // => 2
   * ```
   * @throws `TypeError` unless you pass both `low` and `high`. For a range with an open end, use `deleteWithin`.
   * @remarks In the natural order NaN is the least key, so a `low` of NaN removes every entry below `high`.
   * `deleteWithin` throws for such a bound instead.
   */
  deleteBetween(low: K, high: K, options?: RangeOptions): number {
    const bounds = boundsBetween('deleteBetween', arguments.length, low, high, options);
    const { begin, end } = ranksOf('deleteBetween', this[TREE], bounds);
    return cutRanks(this, begin, end);
  }

  /**
   * Returns a lazy iterator over the entries whose keys are in `range`. Either end of the range may be open, and
   * without a range the iterator yields all entries. A `SortedMap` or a `SortedSet` may be edited during the loop, but
   * a `SortedArray` may not.
   *
   * @cost O(log n) to start, then O(1) per step.
   * @example
   * ```ts
   * [...new SortedArray([10, 20, 20, 30]).within({ gt: 10 })]; // => [20, 20, 30]
   * [...new SortedSet(['ant', 'bat', 'bee']).within({ prefix: 'b', backward: true })]; // => ['bee', 'bat']
   * [...new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).within({ gte: 10, lt: 30 })]; // => [[10, 'a'], [20, 'b']]
   * ```
   * @throws `TypeError` if `range` is not a valid {@link KeyRange}.
   * @throws {@link ConcurrentModificationError} at the next step after an edit, on a {@link SortedArray} only.
   * @remarks After an edit of a map or a set, the iterator continues after the last key that it yielded. A
   * `SortedArray` cannot do that, because several of its items may tie with that key.
   *
   * Leaving a loop early does not close the iterator, so a later loop can continue it. But an iterator that has reached
   * its end does not see keys that are added later. To read those from a map or a set, call `within` again, with the
   * last key that you saw as `gt`.
   *
   * Do not change a bound, such as a date or a tuple, while the iterator is in use. Pass a copy instead.
   */
  within(range: KeyRange<K> = {}): ItemIterator<E> {
    const areKeysDistinct = !(HAS_TIES in this);
    return new WithinIterator(this[TREE], boundsWithin('within', this.tree, range), areKeysDistinct);
  }

  /**
   * Returns the number of entries whose keys are in `range`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).countWithin({ gte: 20 }); // => 3
   * new SortedSet([10, 20, 30]).countWithin({ gte: 20 }); // => 2
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).countWithin({ gte: 20 }); // => 2
   * ```
   * @throws `TypeError` if `range` is not a valid {@link KeyRange}.
   */
  countWithin(range: KeyRange<K>): number {
    const { begin, end } = ranksOf('countWithin', this[TREE], boundsWithin('countWithin', this.tree, range));
    return end - begin;
  }

  /**
   * Removes the entries whose keys are in `range`, and returns how many were removed.
   *
   * @cost O(log n + k) to remove k entries.
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).deleteWithin({ lt: 30 }); // => 3
   * new SortedSet([10, 20, 30]).deleteWithin({ lt: 30 }); // => 2
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).deleteWithin({ lt: 30 }); // => 2
   * ```
   * @throws `TypeError` if `range` is not a valid {@link KeyRange}.
   * @throws `TypeError` if `range` has no bound and no prefix. To remove everything, use `clear`.
   * @throws `TypeError` if the keys are in natural order and the lower bound is NaN or an invalid date. Those values
   * sort first, so a bound that was computed wrongly could otherwise remove every entry. To remove the NaN keys
   * themselves, pass `{ lte: NaN }`.
   */
  deleteWithin(range: KeyRange<K>): number {
    const bounds = boundsWithin('deleteWithin', this.tree, range ?? {});
    checkDeletable(this.tree.compare, bounds);
    const { begin, end } = ranksOf('deleteWithin', this.tree, bounds);
    return cutRanks(this, begin, end);
  }

  /**
   * Returns the number of leading keys that pass `test`, which is the rank of the first key that fails. It is a binary
   * search, so all the keys that pass must come before all the keys that fail. Use it to search by part of a key.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).partitionPoint((price) => price < 25); // => 3
   * new SortedSet<[number, string]>([[3, 'ann'], [8, 'bo'], [8, 'cy']]).partitionPoint(([day]) => day < 8); // => 1
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).partitionPoint((key) => key < 25); // => 2
   * ```
   * @throws {@link ConcurrentModificationError} if `test` changes the container.
   */
  partitionPoint(test: (key: K) => unknown): number {
    checkFunction('partitionPoint', 'test', test);
    return countPrefix('partitionPoint', this[TREE], test);
  }

  /**
   * Removes the entry at `index` in the sorted order, and returns it.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).remove(2); // => 20
   * new SortedSet([10, 20, 30]).remove(2); // => 30
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).remove(2); // => [30, 'c']
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no entry at `index`.
   * @remarks It does not call the comparator, so it can also remove an entry whose key was changed after it was added.
   */
  remove(index: number): E {
    checkIndex('remove', index, this[TREE].size);
    return removeRank(this, index);
  }

  /**
   * Returns the entry at `index` in the sorted order, or `undefined` if there is none. A negative index counts from the
   * back, so `at(-1)` is the greatest entry.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).at(2); // => 20
   * new SortedSet([10, 20, 30]).at(-1); // => 30
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).at(0); // => [10, 'a']
   * ```
   */
  at(index: number): E | undefined {
    const rank = relativeIndex(index, this[TREE].size);
    return rank < 0 ? undefined : (this.tree.entryAt(rank) as E);
  }

  /**
   * Returns the first entry in sorted order, which is the least.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).front(); // => 10
   * new SortedSet([10, 20, 30]).front(); // => 10
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).front(); // => [10, 'a']
   * ```
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  front(): E {
    checkNotEmpty('front', this[TREE].size);
    return this.tree.entryAt(0) as E;
  }

  /**
   * Returns the last entry in sorted order, which is the greatest.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).back(); // => 30
   * new SortedSet([10, 20, 30]).back(); // => 30
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).back(); // => [30, 'c']
   * ```
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  back(): E {
    checkNotEmpty('back', this[TREE].size);
    return this.tree.entryAt(this.tree.size - 1) as E;
  }

  /**
   * Removes the greatest entry and returns it. It throws if the container is empty. To avoid the exception, test
   * `isEmpty()` first.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).pop(); // => 30
   * new SortedSet([10, 20, 30]).pop(); // => 30
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).pop(); // => [30, 'c']
   * ```
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  pop(): E {
    checkNotEmpty('pop', this[TREE].size);
    return removeRank(this, this.tree.size - 1);
  }

  /**
   * Removes the least entry and returns it. It throws if the container is empty. To avoid the exception, test
   * `isEmpty()` first.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).popFront(); // => 10
   * new SortedSet([10, 20, 30]).popFront(); // => 10
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).popFront(); // => [10, 'a']
   * ```
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  popFront(): E {
    checkNotEmpty('popFront', this[TREE].size);
    return removeRank(this, 0);
  }

  /**
   * Returns the number of keys that are less than `key`. That is also the rank of the first key that ties with `key`,
   * if there is one.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).lowerBound(20); // => 1
   * new SortedSet([10, 20, 30]).lowerBound(20); // => 1
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).lowerBound(20); // => 1
   * ```
   */
  lowerBound(key: K): number {
    return boundRank('lowerBound', this[TREE], key, /* isUpper */ false);
  }

  /**
   * Returns the number of keys that are less than `key` or tie with it. This is the rank of the first greater key.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).upperBound(20); // => 3
   * new SortedSet([10, 20, 30]).upperBound(20); // => 2
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).upperBound(20); // => 2
   * ```
   */
  upperBound(key: K): number {
    return boundRank('upperBound', this[TREE], key, /* isUpper */ true);
  }

  /**
   * Returns the last entry whose key is less than `key` or ties with it, or `undefined` if there is none.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).floor(25); // => 20
   * new SortedSet([10, 20, 30]).floor(20); // => 20
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).floor(25); // => [20, 'b']
   * ```
   */
  floor(key: K): E | undefined {
    return entryBeside('floor', this[TREE], key, 'before', UPPER_BOUND) as E | undefined;
  }

  /**
   * Returns the first entry whose key is greater than `key` or ties with it, or `undefined` if there is none.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).ceiling(15); // => 20
   * new SortedSet([10, 20, 30]).ceiling(20); // => 20
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).ceiling(15); // => [20, 'b']
   * ```
   */
  ceiling(key: K): E | undefined {
    return entryBeside('ceiling', this[TREE], key, 'after', LOWER_BOUND) as E | undefined;
  }

  /**
   * Returns the last entry whose key is strictly less than `key`, or `undefined` if there is none.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).lower(20); // => 10
   * new SortedSet([10, 20, 30]).lower(20); // => 10
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).lower(20); // => [10, 'a']
   * ```
   */
  lower(key: K): E | undefined {
    return entryBeside('lower', this[TREE], key, 'before', LOWER_BOUND) as E | undefined;
  }

  /**
   * Returns the first entry whose key is strictly greater than `key`, or `undefined` if there is none.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * new SortedArray([10, 20, 20, 30]).higher(20); // => 30
   * new SortedSet([10, 20, 30]).higher(20); // => 30
   * new SortedMap([[10, 'a'], [20, 'b'], [30, 'c']]).higher(20); // => [30, 'c']
   * ```
   */
  higher(key: K): E | undefined {
    return entryBeside('higher', this[TREE], key, 'after', UPPER_BOUND) as E | undefined;
  }

  /**
   * Removes all entries and releases the memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const containers = [new SortedArray([10, 10]), new SortedSet([10, 20]), new SortedMap([[10, 'a']])];
   * for (const container of containers) container.clear();
   * containers.map((container) => container.len()); // => [0, 0, 0]
   * ```
   * @throws `TypeError` if you pass a range by mistake; `clear` takes no arguments. To remove a range, use
   * `deleteWithin`.
   */
  clear(): void {
    // eslint-disable-next-line prefer-rest-params -- a parameter would show in the signature
    checkNoRange(arguments[0]);
    cutRanks(this, 0, this.tree.size);
  }
}

mixIn(SortedBase, VueSignal);

/** Gives `copy` the revision of `original`, so that the two are deeply equal, and returns `copy`. */
export function asCloneOf<K, V, S extends SortedBase<K, V, unknown>>(original: SortedBase<K, V, unknown>, copy: S): S {
  copy.revision = original.revision;
  return copy;
}

/** Removes the entries of the ranks `[begin, end)`, and returns how many were removed. */
export function cutRanks<K, V>(owner: SortedBase<K, V, unknown>, begin: number, end: number): number {
  if (begin < end) {
    owner[EDITABLE_TREE].cut(begin, end);
    owner[REPORT_EDIT]();
  }
  return end - begin;
}

/** Removes and returns the entry of `rank`, which must exist. */
function removeRank<K, V, E>(owner: SortedBase<K, V, E>, rank: number): E {
  const entry = owner[TREE].entryAt(rank) as E;
  cutRanks(owner, rank, rank + 1);
  return entry;
}

/** Removes the first key that ties with `key`, and returns whether there was one. */
export function deleteKey<K, V>(owner: SortedBase<K, V, unknown>, key: K): boolean {
  const wasThere = owner[EDITABLE_TREE].delete('delete', key);
  if (wasThere) owner[REPORT_EDIT]();
  return wasThere;
}

/** Inserts an entry at `rank`. The caller must have chosen the rank that keeps the keys in order. */
export function insertAt<K, V>(
  operation: string,
  owner: SortedBase<K, V, unknown>,
  rank: number,
  key: K,
  value?: V,
): void {
  owner[EDITABLE_TREE].insert(operation, rank, key, value);
  owner[REPORT_EDIT]();
}

/**
 * Removes the entries for which `keep` returns a falsy value. `keep` must not add or remove entries. It is called for
 * every rank before the tree is edited, so nothing changes if it throws.
 */
export function filterRanks<K, V>(
  owner: SortedBase<K, V, unknown>,
  keep: (reader: Reader<K, V>, rank: number) => unknown,
): void {
  const tree = owner[TREE];
  const { revision, size } = tree;
  const reader = new Reader(tree);
  const isKept = new Uint8Array(size).map((_, rank) => {
    const passes = keep(reader, rank);
    checkSameRevision('filter', revision, tree.revision);
    return passes ? 1 : 0;
  });
  if (!isKept.includes(0)) return;
  const kept = <T>(all: T[]): T[] => all.filter((_, rank) => isKept[rank]);
  owner[EDITABLE_TREE].reset(kept(tree.slice()), tree.hasValues ? kept(tree.values()) : undefined);
  owner[REPORT_EDIT]();
}
