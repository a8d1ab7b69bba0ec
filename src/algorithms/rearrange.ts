import { lastGreater, replaceEach, shuffleBy } from '../access/item-loops.js';
import { LANE, LENGTH, ROTATE } from '../access/protocol.js';
import { readAll, rotateLeft, writeRange } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { permuted } from '../access/runs.js';
import { findSource, writable } from '../access/sources.js';
import { checkCount, checkFunction, checkIndex, failKind } from '../core/checks.js';
import { resized } from '../core/v8/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';

/**
 * Shuffles in place, with every permutation equally likely. O(n).
 *
 * @param random - Returns a number in `[0, 1)`, and is called once for each item after the first.
 * @throws `RangeError` if `random` returns anything else; the items are then a permutation.
 * @throws {@link ConcurrentModificationError} if `random` changes the length.
 * @category Algorithms
 */
export function shuffle<T>(items: Indexable<T>, random: () => number = Math.random): void {
  checkFunction('shuffle', 'random', random);
  const source = writable('shuffle', items);
  shuffleBy[source[LANE]](source, random);
}

/**
 * Rotates in place, to the left by `k`. A negative `k` goes right, and a large one wraps around. O(n), but
 * O(min(k, n - k)) on a {@link RingDynamicArray} or a {@link CircularBuffer}.
 *
 * @throws `RangeError` if `k` is not an integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * const days = ['mon', 'tue', 'wed'];
 * rotate(days, 1);
 * days; // => ['tue', 'wed', 'mon']
 * ```
 * @category Algorithms
 */
export function rotate<T>(items: Indexable<T>, k: number): void {
  const source = writable('rotate', items);
  checkCount('rotate', 'k', k, -Infinity);
  const length = source[LENGTH]('rotate');
  if (length === 0 || k % length === 0) return;
  const split = ((k % length) + length) % length;
  const isRotated = (items as { [ROTATE]?(split: number): boolean })[ROTATE]?.(split);
  if (!isRotated) rotateLeft(source, split, length);
}

/**
 * Replaces each item with the result of `fn`, in order. O(n), with no second array: if `fn` throws, or a typed array
 * rejects its result, the earlier items stay replaced and the others are untouched.
 *
 * @throws {@link ConcurrentModificationError} if `fn` changes the length.
 * @example
 * ```ts
 * const numbers = [1, 2, 3];
 * mapInPlace(numbers, (item) => item * 10);
 * numbers; // => [10, 20, 30]
 * ```
 * @category Algorithms
 */
export function mapInPlace<T>(items: Indexable<T>, fn: (item: T, index: number) => T): void {
  checkFunction('mapInPlace', 'fn', fn);
  const source = writable('mapInPlace', items);
  replaceEach[source[LANE]](source, fn);
}

/**
 * Rearranges in place, so that the new item `i` is the old item `indices[i]`. O(n), with O(n) scratch memory.
 *
 * @throws `RangeError` unless `indices` holds each index of `items` once; nothing has then changed.
 * @example
 * ```ts
 * const letters = ['a', 'b', 'c'];
 * permute(letters, [2, 0, 1]);
 * letters; // => ['c', 'a', 'b']
 * ```
 * @category Algorithms
 */
export function permute<T>(
  items: Indexable<T>,
  indices: ReadonlyIndexable<number> | ReadonlyRandomAccess<number>,
): void {
  const source = writable('permute', items);
  const order = readAll('permute', findSource(indices) ?? failKind('permute', 'indices', indices, 'an array'));
  const copy = readAll('permute', source);
  const { length } = copy;
  if (order.length !== length)
    throw new RangeError(`permute: needs ${length} indices, one per item, not ${order.length}`);
  const isUsed = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    checkIndex('permute', order[i], length);
    if (isUsed[order[i]]++ > 0)
      throw new RangeError(`permute: index ${order[i]} is there twice, so it is no permutation`);
  }
  writeRange(source, 0, permuted(copy, order));
}

/**
 * Moves the items that pass `test` to the front, in place and stably, and returns how many they are. O(n), with O(n)
 * scratch memory. If `test` throws, nothing has changed.
 *
 * @throws {@link ConcurrentModificationError} if `test` changes the length, or replaces an item.
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4, 5];
 * partition(numbers, (item) => item % 2 === 0); // => 2
 * numbers; // => [2, 4, 1, 3, 5]
 * ```
 * @category Algorithms
 */
export function partition<T>(items: Indexable<T>, test: (item: T, index: number) => unknown): number {
  checkFunction('partition', 'test', test);
  let passed = 0;
  rearrange('partition', items, (before) => {
    const [passing, failing] = [before.slice(), before.slice()];
    for (let i = 0; i < before.length; i++) {
      const item = before[i];
      if (test(item, i)) passing[passed++] = item;
      else failing[i - passed] = item;
    }
    return resized(passing, passed).concat(resized(failing, before.length - passed));
  });
  return passed;
}

/**
 * Steps, in place, to the next permutation in lexicographic order, and returns `true`. At the last it returns `false`
 * and changes nothing. Items that tie give no repeats. O(n), and amortised O(1) over all permutations of distinct
 * items.
 *
 * @param compare - {@link naturalOrder} by default, even for a container or an array that has an order of its own.
 * @throws `TypeError` if the items have no natural order, or `compare` is no {@link Comparator}.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * const letters = ['a', 'a', 'b'];
 * const words: string[] = [];
 * do words.push(letters.join(''));
 * while (nextPermutation(letters));
 * words; // => ['aab', 'aba', 'baa']
 * ```
 * @category Algorithms
 */
export function nextPermutation<T>(items: Indexable<T>, compare: Comparator<T> = naturalOrder): boolean {
  const order = checkedComparator('nextPermutation', compare);
  const source = writable('nextPermutation', items);
  const find = lastGreater[source[LANE]];
  // The items from `tail` on only fall. The one before them changes places with the least that is greater than it.
  const tail = find(source, 1, undefined, order);
  if (tail < 0) return false;
  source.swap(tail - 1, Math.max(tail, find(source, tail + 1, tail - 1, order)));
  for (let i = tail, j = source[LENGTH]('nextPermutation') - 1; i < j;) source.swap(i++, j--);
  return true;
}
