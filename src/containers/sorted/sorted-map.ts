import { SOURCE } from '../../access/protocol.js';
import { checkFunction, checkRange } from '../../core/checks.js';
import { CONTENTS } from '../../core/interop/jest.js';
import {
  INSPECT,
  inspectContainer,
  joinContainer,
  type Inspect,
  type InspectOptions,
} from '../../core/interop/printing.js';
import { REPORT_EDIT } from '../../core/interop/vue.js';
import { emptyArray, mapped } from '../../core/v8/native-array.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { Cursor } from '../../interfaces/cursor.js';
import type { OrderOptions } from '../../interfaces/options.js';
import { compareOrRefuse } from '../../order/nan-ties.js';
import { orderBy } from '../../order/natural-order.js';
import { Reader } from '../../structures/tree/reader.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { findRank, hasKey, lookUp } from '../../structures/tree/tree-search.js';
import { INSERT_DISTINCT } from '../../structures/tree/tree-ties.js';
import { collectPairs, hasNoItems } from '../arguments.js';
import { allRanks, rankForInsert } from './key-ranges.js';
import { EntryRankIterator, failEdited, KeyIterator, ValueIterator } from './rank-iterator.js';
import { asCloneOf, deleteKey, EDITABLE_TREE, filterRanks, insertAt, SortedBase, TREE } from './sorted-base.js';
import { cursorAt } from './tree-cursor.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'SortedMap constructor';

/**
 * A map in the order of its keys, with access by rank and range queries: a tree map. Keys that tie are the same key;
 * the first key stays and the last value wins.
 *
 * It has the members of a native `Map`, and is a `ReadonlyMap`. An iterator throws
 * {@link ConcurrentModificationError} once a key is added or deleted, but not when a value is replaced. A method that
 * compares throws a `TypeError` if the keys have no natural order or the function is no {@link Comparator}. If a
 * callback throws, the map is left as it was. A key for which the comparator gives NaN matches nothing, and setting it
 * is a `TypeError`.
 *
 * Unlike a native `Map`, it refuses such edits under `forEach` too, and an iterator ends when a loop leaves it;
 * `within` has neither limit. And it keeps a key of -0, which ties with 0.
 *
 * @example
 * ```ts
 * const rates = new SortedMap([[0, 'free'], [100, 'pro']]);
 * rates.set(10, 'basic');
 * rates.floor(42); // => [10, 'basic']
 * [...rates.keys()]; // => [0, 10, 100]
 * ```
 * @category Containers
 */
export class SortedMap<K, V> extends SortedBase<K, V, [K, V]> implements ReadonlyMap<K, V> {
  /**
   * Creates a map of `[key, value]` pairs. As for a native `Map`, `null` means no entries. O(n log n), and O(n) if they are in order.
   *
   * @throws `TypeError` if `entries` is not an iterable of pairs, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderOptions<K>) {
    super(CONSTRUCTOR, options, /* hasValues */ true);
    if (entries !== null && !hasNoItems(entries)) fill(this[TREE], entries);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this[TREE].size;
  }

  /** Returns whether there are no entries. O(1). */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Returns the value of `key`, or `undefined` if it has none. O(log n). */
  get(key: K): V | undefined {
    return lookUp('get', this[TREE], key) as V | undefined;
  }

  /** Returns whether `key` is there. O(log n). */
  has(key: K): boolean {
    return hasKey('has', this[TREE], key);
  }

  /** Returns the rank of `key`, or -1. O(log n). */
  indexOf(key: K): number {
    return Math.max(findRank('indexOf', this[TREE], key), -1);
  }

  /**
   * Gives `key` the `value`, and returns the map. O(log n).
   *
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  set(key: K, value: V): this {
    put('set', this, key, value);
    return this;
  }

  /**
   * Returns the value of `key`, after giving it `value` if it had none. O(log n).
   *
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  getOrInsert(key: K, value: V): V {
    const rank = rankForInsert('getOrInsert', this[TREE], key);
    if (rank >= 0) return this[TREE].valueAt(rank);
    insertAt('getOrInsert', this, ~rank, key, value);
    return value;
  }

  /**
   * Returns the value of `key`, after giving it `make(key)` if it had none. `make` may change the map. O(log n).
   *
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   * @example
   * ```ts
   * const byLength = new SortedMap<number, string[]>();
   * for (const word of ['go', 'to', 'a']) byLength.getOrInsertComputed(word.length, () => []).push(word);
   * byLength.get(2); // => ['go', 'to']
   * ```
   */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    const operation = 'getOrInsertComputed';
    checkFunction(operation, 'make', make);
    const tree = this[TREE];
    const rank = rankForInsert(operation, tree, key);
    if (rank >= 0) return tree.valueAt(rank);
    const { revision } = tree;
    const value = make(key);
    // If `make` has added or deleted a key, the rank is out of date, and `put` searches again.
    if (tree.revision === revision) insertAt(operation, this, ~rank, key, value);
    else put(operation, this, key, value);
    return value;
  }

  /** Removes `key`, and returns whether it was there. O(log n). */
  delete(key: K): boolean {
    return deleteKey(this, key);
  }

  /**
   * Removes, **in place**, the entries that `keep` rejects. If `keep` throws, nothing has changed. O(n).
   *
   * @throws {@link ConcurrentModificationError} if `keep` adds or deletes a key.
   */
  filter(keep: (value: V, key: K) => unknown): void {
    checkFunction('filter', 'keep', keep);
    filterRanks(this, (reader, rank) => keep(reader.valueAt(rank), reader.keyAt(rank)));
  }

  /**
   * Returns a {@link Cursor} at the first key at or after `key`, or at the front. If there is none, it is past the back.
   * O(log n).
   */
  cursor(key?: K): Cursor<K, V> {
    return cursorAt(this, key);
  }

  /** Returns an iterator over the keys, from the least. O(1) a step. */
  keys(): ItemIterator<K> {
    return new KeyIterator('keys', this[TREE], allRanks(this));
  }

  /** Returns an iterator over the values, in the order of their keys. O(1) a step. */
  values(): ItemIterator<V> {
    return new ValueIterator('values', this[TREE], allRanks(this));
  }

  /** Returns an iterator of `[key, value]` pairs, from the least key. O(1) a step. */
  entries(): ItemIterator<[K, V]> {
    return new EntryRankIterator('entries', this[TREE], allRanks(this));
  }

  /** The same as `entries`, for `for...of` and spreading. O(1) a step. */
  [Symbol.iterator](): ItemIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `fn` on each value and its key in order, as a native `Map` does. O(n). */
  forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'fn', fn);
    const tree = this[TREE];
    const { revision } = tree;
    const reader = new Reader(tree);
    for (let rank = 0; rank < tree.size; rank++) {
      fn.call(thisArg, reader.valueAt(rank), reader.keyAt(rank), this);
      if (revision !== tree.revision) failEdited('forEach');
    }
  }

  /**
   * Returns the entries of the ranks `[beginRank, endRank)` as a fresh native array; by default, all. O(log n + k).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the entries.
   */
  toArray(beginRank: number = 0, endRank: number = this.size): [K, V][] {
    checkRange('toArray', beginRank, endRank, this.size);
    const values = this[TREE].values(beginRank, endRank);
    return mapped(this[TREE].slice(beginRank, endRank), (key, i) => [key, values[i]]);
  }

  /** Returns the `[key, value]` pairs, which is what the constructor reads. O(n). */
  toJSON(): [K, V][] {
    return this.toArray();
  }

  /** Returns the keys and values joined by commas, as a native array of the pairs does. O(n). */
  override toString(): string {
    return joinContainer(this);
  }

  /**
   * Returns an independent shallow copy in the same order: a snapshot. The two share their tree, and a write copies only
   * the way to its entry. O(1).
   */
  clone(): SortedMap<K, V> {
    return asCloneOf(this, new SortedMap<K, V>(undefined, this[TREE].clone()));
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    return inspectContainer(this, this.size, depth, options, inspect);
  }

  /** @internal */
  [CONTENTS](): [K, V][] {
    return this.toArray();
  }

  /**
   * Declares that a map is not a source. Its `len`, `get` and `at` would otherwise make it look like an array.
   *
   * @internal
   */
  [SOURCE](): null {
    return null;
  }
}

/** Fills an empty tree with `entries`. Where keys tie, the tree gets the first key and the last value. */
function fill<K, V>(tree: SortedTree<K, V>, entries: Iterable<readonly [K, V]>): void {
  const { compare } = tree;
  const given = collectPairs(CONSTRUCTOR, entries);
  // Sorting a single key compares nothing, so this search checks that the key can be inserted.
  if (given.keys.length === 1) rankForInsert(CONSTRUCTOR, tree, given.keys[0]);
  const keys = emptyArray<K>();
  const values = emptyArray<V>();
  const permutation = mapped(given.keys, (_, index) => index).sort((i, j) =>
    orderBy(compare, given.keys[i], given.keys[j]),
  );
  const last = given.keys[permutation[permutation.length - 1]];
  for (const index of permutation) {
    const key = given.keys[index];
    const isDistinct =
      keys.length === 0 || compareOrRefuse(CONSTRUCTOR, compare, keys[keys.length - 1], key, keys[0], last) !== 0;
    if (isDistinct) keys.push(key);
    values[keys.length - 1] = given.values[index];
  }
  tree.reset(keys, values);
}

/** Sets the value of `key`, and inserts the key if it is absent. */
function put<K, V>(operation: string, map: SortedMap<K, V>, key: K, value: V): void {
  map[EDITABLE_TREE].put(operation, INSERT_DISTINCT, key, value);
  map[REPORT_EDIT]();
}
