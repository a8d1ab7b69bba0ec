import { checkFunction, checkLimit, checkRange, failEmpty, relativeIndex } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { emptyArray, mapped } from '../../core/native-array.js';
import { orderBy } from '../../core/order.js';
import { INSPECT, inspectContainer, joinContainer, type Inspect, type InspectOptions } from '../../core/printing.js';
import { CONTENTS } from '../../core/protocol.js';
import { checkSameRevision, editable, nextRevision, observed } from '../../core/revision.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { OrderOptions, RangeOptions } from '../../interfaces/options.js';
import { SortedTree } from '../../structures/tree/sorted-tree.js';
import { collectPairs, comparatorOf } from '../arguments.js';
import { allRanks, distinctOrder, nearestRank, rankForInsert, ranksBetween } from './ranges.js';
import { KeyIterator, PairIterator, ValueIterator } from './rank-iterator.js';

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
 * Unlike a native `Map`, it refuses such edits under `forEach` too, so loop over `toArray()` to make them; an iterator
 * ends when a loop leaves it, so take items with `next()`; and it keeps a key of -0, which ties with 0.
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
export class SortedMap<K, V> implements ReadonlyMap<K, V> {
  private tree: SortedTree<K, V>;
  private revision: number = 0;

  /**
   * Creates a map of `[key, value]` pairs. O(n log n), and O(n) if they are in order.
   *
   * @throws `TypeError` if `entries` is not an iterable of pairs, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(entries: Iterable<readonly [K, V]> = [], options?: OrderOptions<K>) {
    const compare = comparatorOf(options);
    this.tree = new SortedTree(compare, true);
    const given = collectPairs('constructor', entries);
    if (given.keys.length === 1) rankForInsert('constructor', this.tree, given.keys[0]);
    const keys = emptyArray<K>();
    const values = emptyArray<V>();
    const order = mapped(given.keys, (_, index) => index).sort((i, j) =>
      orderBy(compare, given.keys[i], given.keys[j]),
    );
    const last = given.keys[order[order.length - 1]];
    for (const index of order) {
      const key = given.keys[index];
      if (keys.length === 0 || distinctOrder('constructor', keys[keys.length - 1], key, keys[0], last, compare) !== 0)
        keys.push(key);
      values[keys.length - 1] = given.values[index];
    }
    this.tree.reset(keys, values);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.read().size;
  }

  /** Returns whether there are no entries. O(1). */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Returns the value of `key`, or `undefined` if it has none. O(log n). */
  get(key: K): V | undefined {
    const tree = this.read();
    const rank = tree.find('get', key);
    return rank < 0 ? undefined : tree.valueAt(rank);
  }

  /** Returns whether `key` is there. O(log n). */
  has(key: K): boolean {
    return this.read().find('has', key) >= 0;
  }

  /** Returns the rank of `key`, or -1. O(log n). */
  indexOf(key: K): number {
    return Math.max(this.read().find('indexOf', key), -1);
  }

  /**
   * Gives `key` the `value`, and returns the map. O(log n).
   *
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  set(key: K, value: V): this {
    this.put('set', rankForInsert('set', this.tree, key), key, value);
    return this;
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
    const tree = this.read();
    const rank = rankForInsert(operation, tree, key);
    if (rank >= 0) return tree.valueAt(rank);
    const { revision } = tree;
    const value = make(key);
    this.put(operation, tree.revision === revision ? rank : rankForInsert(operation, tree, key), key, value);
    return value;
  }

  /** Removes `key`, and returns whether it was there. O(log n). */
  delete(key: K): boolean {
    const rank = this.tree.find('delete', key);
    if (rank >= 0) this.cut(rank, rank + 1);
    return rank >= 0;
  }

  /** Removes the entries that `between` would give, and returns how many went. O(log n + k). */
  deleteBetween(low: K, high: K, options?: RangeOptions): number {
    const { begin, end } = ranksBetween('deleteBetween', this.tree, low, high, options);
    this.cut(begin, end);
    return end - begin;
  }

  /** Removes all entries and releases the memory. O(1). */
  clear(): void {
    this.cut(0, this.tree.size);
  }

  /** Returns the entry of a rank, or `undefined` if there is none. A negative rank counts from the back. O(log n). */
  at(rank: number): [K, V] | undefined {
    return this.entryOrNone(relativeIndex(rank, this.size));
  }

  /**
   * Returns the entry with the least key. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  front(): [K, V] {
    return this.at(0) ?? failEmpty('front');
  }

  /**
   * Returns the entry with the greatest key. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  back(): [K, V] {
    return this.at(-1) ?? failEmpty('back');
  }

  /**
   * Removes and returns the entry with the greatest key. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  pop(): [K, V] {
    const entry = this.at(-1) ?? failEmpty('pop');
    this.cut(this.tree.size - 1, this.tree.size);
    return entry;
  }

  /**
   * Removes and returns the entry with the least key. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no entries.
   */
  popFront(): [K, V] {
    const entry = this.at(0) ?? failEmpty('popFront');
    this.cut(0, 1);
    return entry;
  }

  /** Returns the nearest entry at or before `key`, or `undefined`. O(log n). */
  floor(key: K): [K, V] | undefined {
    return this.entryOrNone(nearestRank('floor', this.read(), key));
  }

  /** Returns the nearest entry at or after `key`, or `undefined`. O(log n). */
  ceiling(key: K): [K, V] | undefined {
    return this.entryOrNone(nearestRank('ceiling', this.read(), key));
  }

  /** Returns the nearest entry before `key`, or `undefined`. O(log n). */
  lower(key: K): [K, V] | undefined {
    return this.entryOrNone(nearestRank('lower', this.read(), key));
  }

  /** Returns the nearest entry after `key`, or `undefined`. O(log n). */
  higher(key: K): [K, V] | undefined {
    return this.entryOrNone(nearestRank('higher', this.read(), key));
  }

  /** Returns how many keys are less than `key`. O(log n). */
  lowerBound(key: K): number {
    return this.read().bound('lowerBound', key, false);
  }

  /** Returns how many keys are not greater than `key`. O(log n). */
  upperBound(key: K): number {
    return this.read().bound('upperBound', key, true);
  }

  /**
   * Returns a lazy iterator over the entries from the key `low`, included, to `high`, excluded, unless `options` says
   * otherwise. It is empty if `high` is less than `low`. O(log n), then O(1) a step.
   */
  between(low: K, high: K, options?: RangeOptions): ItemIterator<[K, V]> {
    return new PairIterator('between', this.read(), ranksBetween('between', this.tree, low, high, options));
  }

  /** Returns an iterator over the keys, from the least. O(1) a step. */
  keys(): ItemIterator<K> {
    return new KeyIterator('keys', this.tree, allRanks(this));
  }

  /** Returns an iterator over the values, in the order of their keys. O(1) a step. */
  values(): ItemIterator<V> {
    return new ValueIterator('values', this.tree, allRanks(this));
  }

  /** Returns an iterator of `[key, value]` pairs, from the least key. O(1) a step. */
  entries(): ItemIterator<[K, V]> {
    return new PairIterator('entries', this.tree, allRanks(this));
  }

  /** Returns an iterator of `[key, value]` pairs, from the greatest key. O(1) a step. */
  backward(): ItemIterator<[K, V]> {
    return new PairIterator('backward', this.tree, allRanks(this, true));
  }

  /** The same as `entries`, for `for...of` and spreading. O(1) a step. */
  [Symbol.iterator](): ItemIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `fn` on each value and its key in order, as a native `Map` does. O(n). */
  forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'fn', fn);
    const tree = this.read();
    const { revision } = tree;
    for (let rank = 0; rank < tree.size; rank++) {
      fn.call(thisArg, tree.valueAt(rank), tree.get(rank), this);
      checkSameRevision('forEach', revision, tree.revision);
    }
  }

  /**
   * Returns the entries of the ranks `[beginRank, endRank)` as a fresh native array; by default, all. O(log n + k).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the entries.
   */
  toArray(beginRank: number = 0, endRank: number = this.size): [K, V][] {
    checkRange('toArray', beginRank, endRank, this.size);
    return mapped(this.tree.slice(beginRank, endRank), (key, i) => [key, this.tree.valueAt(beginRank + i)]);
  }

  /** Returns the `[key, value]` pairs, which is what the constructor reads. O(n). */
  toJSON(): [K, V][] {
    return this.toArray();
  }

  /** Returns the keys and values joined by commas, as a native array of the pairs does. O(n). */
  toString(): string {
    return joinContainer(this);
  }

  /**
   * Returns an independent shallow copy in the same order: a snapshot. The two share their chunks, and whichever writes
   * to one first copies it, so this copies only a pointer for each hundred entries.
   */
  clone(): SortedMap<K, V> {
    const copy = new SortedMap<K, V>();
    copy.tree = this.read().clone();
    return copy;
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    return inspectContainer(this, this.size, depth, options, inspect);
  }

  /** @internal */
  [CONTENTS](): [K, V][] {
    return this.toArray();
  }

  private read(): SortedTree<K, V> {
    return observed(this.revision, this.tree);
  }

  private entryOrNone(rank: number): [K, V] | undefined {
    return rank < 0 ? undefined : [this.tree.get(rank), this.tree.valueAt(rank)];
  }

  /** `rank` is from `rankForInsert`. */
  private put(operation: string, rank: number, key: K, value: V): void {
    const tree = editable(this, this.tree);
    if (rank >= 0) {
      tree.setValue(rank, value);
    } else {
      checkLimit(operation, tree.size + 1, MAX_LENGTH);
      tree.insert(~rank, key, value);
    }
    this.revision = nextRevision(this.revision);
  }

  private cut(begin: number, end: number): void {
    if (begin === end) return;
    editable(this, this.tree).cut(begin, end);
    this.revision = nextRevision(this.revision);
  }
}
