import { LENGTH, type ReadableSource } from '../access/protocol.js';
import { publicSource } from '../access/sources.js';
import { ClosingIterator } from '../core/base-iterator.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import { sameValueZero } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { ItemIterator } from '../interfaces/container.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { asArray } from './as-array.js';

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
 * Only neighbours are grouped. To get one group for each key, sort by that key first. The whole iteration takes O(n)
 * time.
 *
 * @param key - Called once per item. Keys are compared as in a `Set`: by `===`, except that NaN equals NaN.
 * @throws `TypeError` if `items` is not an array, or `key` is not a function.
 * @throws {@link ConcurrentModificationError} if `key` changes the array's length.
 * @example
 * ```ts
 * const words = ['ant', 'ape', 'bee', 'asp'];
 * const groups = chunkBy(words, (word) => word[0]);
 * Array.from(groups, (group) => group.toArray()); // => [['ant', 'ape'], ['bee'], ['asp']]
 * ```
 * @category Algorithms
 */
export function chunkBy<T>(items: Indexable<T>, key: (item: T) => unknown): ItemIterator<RandomAccessArray<T>>;
/** Groups adjacent items of a read-only array, such as the result of {@link wrapReadonly}, into read-only views. */
export function chunkBy<T>(
  items: ReadonlyRandomAccessArray<T>,
  key: (item: T) => unknown,
): ItemIterator<ReadonlyRandomAccessArray<T>>;
/** Groups adjacent items of a sorted container or a `readonly` native array. The views are typed as read-only. */
export function chunkBy<T>(
  items: readonly T[] | ReadonlyRandomAccess<T>,
  key: (item: T) => unknown,
): ItemIterator<ReadonlyRandomAccess<T>>;
export function chunkBy<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  key: (item: T) => unknown,
): ItemIterator<ReadonlyRandomAccess<T>> {
  checkFunction('chunkBy', 'key', key);
  return new RunOfKeysIterator(asArray('chunkBy', items), key);
}
