import { LENGTH, type ReadableSource } from '../access/protocol.js';
import { publicSource } from '../access/sources.js';
import { ClosingIterator } from '../core/base-iterator.js';
import { checkSameLength } from '../core/checks.js';
import { sameValueZero } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { ItemIterator } from '../interfaces/container.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { asArray } from './as-array.js';
import { checkedKey, checkNothingAfterKey, groupNumberKey } from './key-lists.js';

/**
 * A key function, or a list of them.
 *
 * @inline
 */
type ChunkKey<T> = ((item: T) => unknown) | readonly ((item: T) => unknown)[];

/** Yields a view of each run of adjacent items whose keys are equal. */
class RunOfKeysIterator<T> extends ClosingIterator<ReadonlyRandomAccessArray<T>> {
  private readonly source: ReadableSource<T>;
  /** Where the next run begins. */
  private begin: number = 0;
  /** If `hasKeyAtBegin`, this is the key of the item at `begin`. It was read to find the end of the previous run. */
  private keyAtBegin: unknown = undefined;
  private hasKeyAtBegin: boolean = false;

  constructor(
    private readonly array: ReadonlyRandomAccessArray<T>,
    private readonly key: (item: T) => unknown,
  ) {
    super();
    this.source = publicSource(array);
  }

  next(): IteratorResult<ReadonlyRandomAccessArray<T>, undefined> {
    const { begin } = this;
    const length = this.isDone ? 0 : this.source[LENGTH]('chunkBy');
    // If `key` throws below, the iterator stays done, as a generator would.
    this.isDone = true;
    if (begin >= length) return { value: undefined, done: true };
    const runKey = this.hasKeyAtBegin ? this.keyAtBegin : this.keyAt(begin, length);
    let end = begin + 1;
    for (; end < length; end++) {
      const key = this.keyAt(end, length);
      this.keyAtBegin = key;
      if (!sameValueZero(key, runKey)) break;
    }
    this.begin = end;
    this.hasKeyAtBegin = end < length;
    this.isDone = false;
    return { value: this.array.slice(begin, end), done: false };
  }

  /** Returns the key of the item at `index`, and throws if the key function has changed the length. */
  private keyAt(index: number, length: number): unknown {
    const { key, source } = this;
    const found = key(source.readItem(index));
    checkSameLength('chunkBy', length, source[LENGTH]('chunkBy'));
    return found;
  }
}

/**
 * Splits an array into groups of adjacent items that have equal keys, and returns a lazy iterator over the groups. Each
 * group is a view: it shares the array's items instead of copying them, so a write to either shows in both.
 *
 * Only neighbours are grouped, so sort by the keys first if equal keys may be apart. To collect groups without sorting,
 * use the built-in `Map.groupBy`.
 *
 * @cost O(n) for the whole iteration.
 * @param key - A key function, or a list of them. With a list, a group continues while all the keys match. Each
 * function is called once per item.
 * @throws `TypeError` if `items` is not an array.
 * @throws `TypeError` if `key` is neither a function nor a non-empty list of functions, or if you pass a third
 * argument. Pass several keys as one list.
 * @throws {@link ConcurrentModificationError} if `key` changes the array's length.
 * @example
 * ```ts
 * const words = ['ant', 'ape', 'bee', 'asp'];
 * const groups = chunkBy(words, (word) => word[0]);
 * Array.from(groups, (group) => group.toArray()); // => [['ant', 'ape'], ['bee'], ['asp']]
 *
 * const visits = [{ day: new Date(0) }, { day: new Date(0) }];
 * [...chunkBy(visits, (visit) => visit.day)].length; // => 2
 * [...chunkBy(visits, [(visit) => visit.day])].length; // => 1
 * ```
 * @remarks Keys are compared as in a `Set`, so a date, an array or another object matches only itself. To compare dates
 * by their time, pass the key functions in a list, even if there is only one, as in `[(row) => row.date]`.
 * @category Algorithms
 */
export function chunkBy<T>(items: Indexable<T>, key: ChunkKey<T>): ItemIterator<RandomAccessArray<T>>;
/**
 * Groups adjacent items of a read-only array, such as the result of {@link wrapReadonly}, into read-only views.
 *
 * @cost O(n) for the whole iteration.
 */
export function chunkBy<T>(
  items: ReadonlyRandomAccessArray<T>,
  key: ChunkKey<T>,
): ItemIterator<ReadonlyRandomAccessArray<T>>;
/**
 * Groups adjacent items of a sorted container or a `readonly` native array. The views are typed as read-only.
 *
 * @cost O(n) for the whole iteration.
 */
export function chunkBy<T>(
  items: readonly T[] | ReadonlyRandomAccess<T>,
  key: ChunkKey<T>,
): ItemIterator<ReadonlyRandomAccess<T>>;
export function chunkBy<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  key: ChunkKey<T>,
): ItemIterator<ReadonlyRandomAccess<T>> {
  // eslint-disable-next-line prefer-rest-params -- a parameter would show in the signatures
  checkNothingAfterKey('chunkBy', arguments[2]);
  const keyOf = checkedKey('chunkBy', key, groupNumberKey<T>);
  return new RunOfKeysIterator(asArray('chunkBy', items), keyOf);
}
