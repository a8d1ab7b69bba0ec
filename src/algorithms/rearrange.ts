import { checkCount, checkFunction, checkSameLength } from '../core/checks.js';
import { describe } from '../core/values.js';
import type { Indexable } from '../interfaces/indexable.js';
import { asArray } from './as-array.js';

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
  const array = asArray('shuffle', items);
  const length = array.len();
  for (let last = length - 1; last > 0; last--) {
    const draw = random();
    if (!(typeof draw === 'number' && draw >= 0 && draw < 1)) {
      throw new RangeError(`shuffle: random must return a number in [0, 1), not ${describe(draw)}`);
    }
    checkSameLength('shuffle', length, array.len());
    array.swap(last, Math.floor(draw * (last + 1)));
  }
}

/**
 * Rotates in place, to the left by `k`. A negative `k` goes right, and a large one wraps round. O(n).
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
  const array = asArray('rotate', items);
  checkCount('rotate', 'k', k, -Infinity);
  const length = array.len();
  if (length === 0 || k % length === 0) return;
  const split = ((k % length) + length) % length;
  array.slice(0, split).reverse();
  array.slice(split).reverse();
  array.reverse();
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
  const array = asArray('mapInPlace', items);
  const length = array.len();
  for (let i = 0; i < length; i++) {
    const result = fn(array.get(i), i);
    checkSameLength('mapInPlace', length, array.len());
    array.set(i, result);
  }
}
