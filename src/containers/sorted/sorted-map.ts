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
import { compareBy } from '../../order/natural-order.js';
import { Reader } from '../../structures/tree/reader.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { findRank, hasKey, lookUp } from '../../structures/tree/tree-search.js';
import { INSERT_DISTINCT } from '../../structures/tree/tree-ties.js';
import { collectPairs, hasNoItems } from '../arguments.js';
import { allRanks, rankForInsert } from './key-ranges.js';
import { EntryRankIterator, failEdited, KeyIterator, ValueIterator } from './rank-iterator.js';
import {
  asCloneOf,
  deleteKey,
  EDITABLE_TREE,
  filterRanks,
  insertAt,
  optionsWithTree,
  SortedBase,
  TREE,
} from './sorted-base.js';
import { cursorAt } from './tree-cursor.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'SortedMap constructor';

/**
 * A map that keeps its keys sorted, also known as a tree map. It has the members of a native `Map`, and is a
 * `ReadonlyMap`. You can also read an entry by its rank, which is its index in the sorted order, and query ranges of
 * keys.
 *
 * Two keys tie if the comparator returns 0 for them. They then count as the same key: the map keeps the key that was
 * set first, and the value that was set last.
 *
 * @example
 * ```ts
 * const rates = new SortedMap([[0, 'free'], [100, 'pro']]);
 * rates.set(10, 'basic');
 * rates.floor(42); // => [10, 'basic']
 * [...rates.keys()]; // => [0, 10, 100]
 * ```
 * @remarks Apart from its order and how it matches keys, the map differs from a native `Map` in these ways:
 *
 * - Iterators and `forEach` throw {@link ConcurrentModificationError} once a key is added or deleted. Leaving a
 * `for...of` loop early closes the iterator, so a later loop cannot resume it. The iterator of `within` is different:
 * it continues after edits, and can be resumed. Replacing a value is always allowed.
 * - It stores a key of -0 unchanged, although -0 ties with 0.
 *
 * A method that compares keys throws a `TypeError` if the keys have no natural order, or if `compare` is not a valid
 * {@link Comparator}. A key for which the comparator returns NaN matches nothing in a search, and setting it throws a
 * `TypeError`. If a callback throws, the method that called it makes no change to the map.
 * @category Containers
 */
export class SortedMap<K, V> extends SortedBase<K, V, [K, V]> implements ReadonlyMap<K, V> {
  /**
   * Creates a map from `[key, value]` pairs. As with a native `Map`, `null` means no entries.
   *
   * @cost O(n log n), or O(n) if the keys are already in order.
   * @throws `TypeError` if `entries` is not an iterable of pairs, or an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} entries.
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderOptions<K>) {
    super(CONSTRUCTOR, options, /* hasValues */ true);
    if (entries !== null && !hasNoItems(entries)) fill(this[TREE], entries);
  }

  /**
   * The number of entries, as on a native `Map`.
   *
   * @cost O(1).
   */
  get size(): number {
    return this[TREE].size;
  }

  /**
   * Returns whether the map has no entries.
   *
   * @cost O(1).
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Returns the value of `key`, or `undefined` if the key is absent. To read an entry by rank, use `at`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
   * stock.get('fig'); // => 3
   * stock.get('kiwi'); // => undefined
   * ```
   */
  get(key: K): V | undefined {
    return lookUp('get', this[TREE], key) as V | undefined;
  }

  /**
   * Returns whether the map has `key`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
   * stock.has('fig'); // => true
   * stock.has('kiwi'); // => false
   * ```
   */
  has(key: K): boolean {
    return hasKey('has', this[TREE], key);
  }

  /**
   * Returns the rank of `key`, or -1 if the key is absent.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
   * stock.indexOf('pear'); // => 1
   * stock.indexOf('kiwi'); // => -1
   * ```
   */
  indexOf(key: K): number {
    return Math.max(findRank('indexOf', this[TREE], key), -1);
  }

  /**
   * Sets the value of `key`, and adds the key if it is absent. Returns the map.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
   * stock.set('kiwi', 8).set('fig', 2);
   * stock.toArray(); // => [['fig', 2], ['kiwi', 8], ['pear', 1]]
   * ```
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  set(key: K, value: V): this {
    put('set', this, key, value);
    return this;
  }

  /**
   * Returns the value of `key`. If the key is absent, it first adds the key with `value`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const limits = new SortedMap([['ann', 5]]);
   * limits.getOrInsert('ann', 1); // => 5
   * limits.getOrInsert('bo', 1); // => 1
   * ```
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  getOrInsert(key: K, value: V): V {
    const rank = rankForInsert('getOrInsert', this[TREE], key);
    if (rank >= 0) return this[TREE].valueAt(rank);
    insertAt('getOrInsert', this, ~rank, key, value);
    return value;
  }

  /**
   * Returns the value of `key`. If the key is absent, it first adds the key with the value `make(key)`. The function
   * `make` may edit the map.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const byLength = new SortedMap<number, string[]>();
   * for (const word of ['go', 'to', 'a']) byLength.getOrInsertComputed(word.length, () => []).push(word);
   * byLength.get(2); // => ['go', 'to']
   * ```
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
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

  /**
   * Removes `key` and its value, and returns whether the key was present.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
   * stock.delete('fig'); // => true
   * stock.delete('fig'); // => false
   * stock.toArray(); // => [['pear', 1]]
   * ```
   */
  delete(key: K): boolean {
    return deleteKey(this, key);
  }

  /**
   * Removes, **in place**, the entries for which `keep` returns a falsy value. If `keep` throws, no entry is removed.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
   * stock.filter((count) => count > 1);
   * stock.toArray(); // => [['fig', 3]]
   * ```
   * @throws {@link ConcurrentModificationError} if `keep` adds or deletes a key.
   */
  filter(keep: (value: V, key: K) => unknown): void {
    checkFunction('filter', 'keep', keep);
    filterRanks(this, (reader, rank) => keep(reader.valueAt(rank), reader.keyAt(rank)));
  }

  /**
   * Returns a {@link Cursor} at the first key that is not less than `key`. Without an argument, the cursor starts at
   * the least key. If there is no such key, the cursor is past the back.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const cursor = new SortedMap([['fig', 3], ['pear', 1]]).cursor('kiwi');
   * cursor.key(); // => 'pear'
   * cursor.movePrevious(); // => true
   * cursor.value(); // => 3
   * ```
   */
  cursor(key?: K): Cursor<K, V> {
    return cursorAt(this, key);
  }

  /**
   * Returns an iterator over the keys, from the least to the greatest.
   *
   * @cost O(1) per step.
   */
  keys(): ItemIterator<K> {
    return new KeyIterator('keys', this[TREE], allRanks(this));
  }

  /**
   * Returns an iterator over the values, in the order of their keys.
   *
   * @cost O(1) per step.
   */
  values(): ItemIterator<V> {
    return new ValueIterator('values', this[TREE], allRanks(this));
  }

  /**
   * Returns an iterator of `[key, value]` pairs, from the least key to the greatest.
   *
   * @cost O(1) per step.
   */
  entries(): ItemIterator<[K, V]> {
    return new EntryRankIterator('entries', this[TREE], allRanks(this));
  }

  /**
   * Returns an iterator of `[key, value]` pairs, like `entries`. It is what `for...of` and spreading use.
   *
   * @cost O(1) per step.
   */
  [Symbol.iterator](): ItemIterator<[K, V]> {
    return this.entries();
  }

  /**
   * Calls `fn(value, key, map)` for each entry, in the order of the keys.
   *
   * @cost O(n).
   * @throws {@link ConcurrentModificationError} if `fn` adds or deletes a key.
   */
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
   * Copies the entries into a native array of `[key, value]` pairs, in order. By default it copies all entries. With
   * arguments, it copies the entries from `beginRank` up to, but not including, `endRank`.
   *
   * @cost O(log n + k) for k entries.
   * @throws {@link IndexOutOfRangeError} unless `0 <= beginRank <= endRank <= len()`.
   */
  toArray(beginRank: number = 0, endRank: number = this.size): [K, V][] {
    checkRange('toArray', beginRank, endRank, this.size);
    const values = this[TREE].values(beginRank, endRank);
    return mapped(this[TREE].slice(beginRank, endRank), (key, i) => [key, values[i]]);
  }

  /**
   * Returns the `[key, value]` pairs, for `JSON.stringify`. To restore the map, pass the pairs to the constructor.
   *
   * @cost O(n).
   */
  toJSON(): [K, V][] {
    return this.toArray();
  }

  /**
   * Returns the keys and values joined by commas, as a native array of the pairs does.
   *
   * @cost O(n).
   */
  override toString(): string {
    return joinContainer(this);
  }

  /**
   * Returns an independent shallow copy with the same comparator. Called on an instance of a subclass, it returns the
   * base class, `SortedMap`.
   *
   * @cost O(1), so a clone is a cheap snapshot. The copy and the original share their storage, and a later edit copies
   * only the tree nodes on the path to the edited entry.
   */
  clone(): SortedMap<K, V> {
    return asCloneOf(this, new SortedMap<K, V>(undefined, optionsWithTree(this[TREE].clone())));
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
    compareBy(compare, given.keys[i], given.keys[j]),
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
