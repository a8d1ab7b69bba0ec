// The base class of `SortedArray`, `SortedSet` and `SortedMap`, and the editing functions that the three share. Each
// container is a thin layer over a `SortedTree`: it checks the arguments, and reports reads and edits to Vue, which
// cannot see inside the tree (see core/interop/vue.ts).
//
// So a method gets the tree through `TREE` or `EDITABLE_TREE`. Both getters report a read, and once is enough for a
// call, so the rest of the method may use `this.tree`.
import { mixIn } from '../../base/specialize.js';
import { checkFunction, checkIndex, checkNotEmpty, relativeIndex } from '../../core/checks.js';
import { editTarget, REPORT_EDIT, TRACK_READ, VueSignal } from '../../core/interop/vue.js';
import { checkSameRevision } from '../../core/revision.js';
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

/** What the three sorted containers share. An entry `E` is a map's `[key, value]`, and otherwise the key itself. */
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

  /**
   * A clone, or the result of a set operation, passes its finished tree in place of `options`.
   *
   * @internal
   */
  constructor(operation: string, options: OrderOptions<K> | undefined, hasValues: boolean) {
    this.tree = options instanceof SortedTree ? options : new SortedTree(comparatorOf(operation, options), hasValues);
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

  /** Returns the number of entries. O(1). */
  len(): number {
    return this[TREE].size;
  }

  /** Returns an iterator from the greatest entry to the least. O(1) a step. */
  backward(): ItemIterator<E> {
    return new EntryRankIterator('backward', this[TREE], allRanks(this.tree, /* isBackward */ true));
  }

  /**
   * Returns a lazy iterator over the entries from `low`, included, to `high`, excluded, unless `options` says otherwise.
   * It is empty if `high` is less than `low`. O(log n), then O(1) a step.
   *
   * @throws `TypeError` unless given both ends; `within` and `deleteWithin` take open ranges.
   * @example
   * ```ts
   * const prices = new SortedArray([10, 20, 30, 40]);
   * [...prices.between(20, 40)]; // => [20, 30]
   * [...prices.between(20, 40, { includeHigh: true, backward: true })]; // => [40, 30, 20]
   * ```
   */
  between(low: K, high: K, options?: RangeOptions): ItemIterator<E> {
    const bounds = boundsBetween('between', arguments.length, low, high, options);
    return new EntryRankIterator('between', this[TREE], ranksOf('between', this.tree, bounds));
  }

  /**
   * Removes the entries that `between` would give, and returns how many went. In natural order NaN is the least key, so
   * a `low` of NaN removes all below `high`; `deleteWithin` refuses that. O(log n + k).
   *
   * @throws `TypeError` unless given both ends; `within` and `deleteWithin` take open ranges.
   */
  deleteBetween(low: K, high: K, options?: RangeOptions): number {
    const bounds = boundsBetween('deleteBetween', arguments.length, low, high, options);
    const { begin, end } = ranksOf('deleteBetween', this[TREE], bounds);
    return cutRanks(this, begin, end);
  }

  /**
   * Returns a lazy iterator over the entries in `range`; by default, all. It can go on after a loop has left it. On a map
   * or a set it also carries on through edits, from the last key that it gave. On a {@link SortedArray}, where ties
   * leave no such place, an edit is a {@link ConcurrentModificationError}. O(log n), then O(1) a step.
   *
   * A bound, such as a date or a tuple, must not be changed while its scan is alive; pass a copy. A scan that has ended
   * does not see keys that are added later; start another with `gt`.
   *
   * @throws `TypeError` if `range` is not a valid {@link KeyRange}.
   * @example
   * ```ts
   * const words = new SortedSet(['ant', 'bat', 'bee', 'cow']);
   * [...words.within({ gt: 'bat' })]; // => ['bee', 'cow']
   * [...words.within({ prefix: 'b', backward: true })]; // => ['bee', 'bat']
   * ```
   */
  within(range: KeyRange<K> = {}): ItemIterator<E> {
    const areKeysDistinct = !(HAS_TIES in this);
    return new WithinIterator(this[TREE], boundsWithin('within', this.tree, range), areKeysDistinct);
  }

  /**
   * Returns how many entries are in `range`. O(log n).
   *
   * @throws `TypeError` if `range` is not a valid {@link KeyRange}.
   */
  countWithin(range: KeyRange<K>): number {
    const { begin, end } = ranksOf('countWithin', this[TREE], boundsWithin('countWithin', this.tree, range));
    return end - begin;
  }

  /**
   * Removes the entries in `range`, and returns how many went. O(log n + k).
   *
   * @throws `TypeError` if `range` is not a valid {@link KeyRange}, has no bound and no prefix, or in natural order
   * starts from NaN or an invalid date. To remove the NaNs themselves, pass `{ lte: NaN }`.
   */
  deleteWithin(range: KeyRange<K>): number {
    const bounds = boundsWithin('deleteWithin', this.tree, range ?? {});
    checkDeletable(this.tree.compare, bounds);
    const { begin, end } = ranksOf('deleteWithin', this.tree, bounds);
    return cutRanks(this, begin, end);
  }

  /**
   * Where `test` holds for a prefix of the keys and for none after it, returns the length of that prefix. It searches by
   * part of a key. O(log n).
   *
   * @throws {@link ConcurrentModificationError} if `test` changes the container.
   * @example
   * ```ts
   * const visits = new SortedSet([[3, 'ann'], [8, 'bo'], [8, 'cy']]);
   * visits.partitionPoint(([day]) => day === 3); // => 1
   * ```
   */
  partitionPoint(test: (key: K) => unknown): number {
    checkFunction('partitionPoint', 'test', test);
    return countPrefix('partitionPoint', this[TREE], test);
  }

  /**
   * Removes and returns the entry of rank `index`. It calls no comparator, so it also removes one whose key was changed.
   * O(log n).
   *
   * @throws {@link IndexOutOfRangeError} if there is no entry at `index`.
   */
  remove(index: number): E {
    checkIndex('remove', index, this[TREE].size);
    return removeRank(this, index);
  }

  /** Returns the entry of rank `index`, or `undefined` if there is none. A negative one counts from the back. O(log n). */
  at(index: number): E | undefined {
    const rank = relativeIndex(index, this[TREE].size);
    return rank < 0 ? undefined : (this.tree.entryAt(rank) as E);
  }

  /**
   * Returns the least entry; the earliest, if several tie. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are none.
   */
  front(): E {
    checkNotEmpty('front', this[TREE].size);
    return this.tree.entryAt(0) as E;
  }

  /**
   * Returns the greatest entry; the latest, if several tie. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are none.
   */
  back(): E {
    checkNotEmpty('back', this[TREE].size);
    return this.tree.entryAt(this.tree.size - 1) as E;
  }

  /**
   * Removes and returns the entry at the back. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are none.
   */
  pop(): E {
    checkNotEmpty('pop', this[TREE].size);
    return removeRank(this, this.tree.size - 1);
  }

  /**
   * Removes and returns the entry at the front. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are none.
   */
  popFront(): E {
    checkNotEmpty('popFront', this[TREE].size);
    return removeRank(this, 0);
  }

  /** Returns how many keys are less than `key`, which is the rank of its first tie. O(log n). */
  lowerBound(key: K): number {
    return boundRank('lowerBound', this[TREE], key, /* isUpper */ false);
  }

  /** Returns how many keys are not greater than `key`. O(log n). */
  upperBound(key: K): number {
    return boundRank('upperBound', this[TREE], key, /* isUpper */ true);
  }

  /** Returns the last entry that is not greater than `key`, or `undefined` if there is none. O(log n). */
  floor(key: K): E | undefined {
    return entryBeside('floor', this[TREE], key, 'before', UPPER_BOUND) as E | undefined;
  }

  /** Returns the first entry that is not less than `key`, or `undefined` if there is none. O(log n). */
  ceiling(key: K): E | undefined {
    return entryBeside('ceiling', this[TREE], key, 'after', LOWER_BOUND) as E | undefined;
  }

  /** Returns the last entry that is less than `key`, or `undefined` if there is none. O(log n). */
  lower(key: K): E | undefined {
    return entryBeside('lower', this[TREE], key, 'before', LOWER_BOUND) as E | undefined;
  }

  /** Returns the first entry that is greater than `key`, or `undefined` if there is none. O(log n). */
  higher(key: K): E | undefined {
    return entryBeside('higher', this[TREE], key, 'after', UPPER_BOUND) as E | undefined;
  }

  /**
   * Removes all entries and releases the memory. O(1).
   *
   * @throws `TypeError` if given a range, which is for `deleteWithin`.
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
