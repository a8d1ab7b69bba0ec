import { checkFunction, checkSameLength } from '../core/checks.js';
import { naturalOrder } from '../core/order.js';
import { sameValueZero } from '../core/values.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import type { Container } from '../interfaces/container.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import { findBound, findExtreme, isArraySorted, searchSorted } from '../sorting/search.js';
import { asArray, hasMethod } from './as-array.js';

/**
 * Returns whether no item is less than the one before it. O(n).
 *
 * @throws `TypeError` if the items have no natural order, or `compare` returns a boolean.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @category Algorithms
 */
export function isSorted<T>(items: ReadonlyIndexable<T>, compare: Comparator<T> = naturalOrder): boolean {
  checkFunction('isSorted', 'compare', compare);
  return isArraySorted(asArray('isSorted', items), compare);
}

/**
 * Returns the least item; the first, if several tie. O(n).
 *
 * @throws {@link EmptyContainerError} if there are no items.
 * @throws `TypeError` if the items have no natural order, or `compare` returns a boolean.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * min([3, 1, 2]); // => 1
 * ```
 * @category Algorithms
 */
export function min<T>(items: ReadonlyIndexable<T>, compare: Comparator<T> = naturalOrder): T {
  checkFunction('min', 'compare', compare);
  return findExtreme('min', asArray('min', items), compare);
}

/**
 * Returns the greatest item; the first, if several tie. O(n). It fails as {@link min} does.
 *
 * @category Algorithms
 */
export function max<T>(items: ReadonlyIndexable<T>, compare: Comparator<T> = naturalOrder): T {
  checkFunction('max', 'compare', compare);
  return findExtreme('max', asArray('max', items), compare);
}

/**
 * Finds, among sorted items, the leftmost that ties with `target`, or else the place to insert it. O(log n).
 *
 * @param compare - Called as `compare(item, target)`, so the target may be a bare key.
 * @throws `TypeError` if the items have no natural order, or `compare` returns a boolean.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * const users = [{ id: 3 }, { id: 8 }];
 * binarySearch(users, 8, (user, id) => user.id - id); // => { index: 1, found: true }
 * binarySearch([3, 8], 5); // => { index: 1, found: false }
 * ```
 * @category Algorithms
 */
export function binarySearch<T, U = T>(
  items: ReadonlyIndexable<T>,
  target: U,
  compare: Comparator<T, U> = naturalOrder<T | U>,
): SearchResult {
  checkFunction('binarySearch', 'compare', compare);
  return searchSorted(asArray('binarySearch', items), target, compare);
}

/**
 * Returns, among sorted items, the index of the first that is not less than `target`, or the length. O(log n). It
 * compares and fails as {@link binarySearch} does.
 *
 * @example
 * ```ts
 * lowerBound([1, 3, 3, 7], 3); // => 1
 * ```
 * @category Algorithms
 */
export function lowerBound<T, U = T>(
  items: ReadonlyIndexable<T>,
  target: U,
  compare: Comparator<T, U> = naturalOrder<T | U>,
): number {
  checkFunction('lowerBound', 'compare', compare);
  return findBound('lowerBound', asArray('lowerBound', items), 'lower', target, compare);
}

/**
 * Returns, among sorted items, the index of the first that is greater than `target`, or the length. O(log n). It
 * compares and fails as {@link binarySearch} does.
 *
 * @example
 * ```ts
 * upperBound([1, 3, 3, 7], 3); // => 3
 * ```
 * @category Algorithms
 */
export function upperBound<T, U = T>(
  items: ReadonlyIndexable<T>,
  target: U,
  compare: Comparator<T, U> = naturalOrder<T | U>,
): number {
  checkFunction('upperBound', 'compare', compare);
  return findBound('upperBound', asArray('upperBound', items), 'upper', target, compare);
}

function asContainer<T>(items: ReadonlyIndexable<T> | Container<T>): Container<T> {
  return hasMethod(items, 'len') && hasMethod(items, 'values')
    ? (items as Container<T>)
    : asArray('equal', items as T[]);
}

/**
 * Returns whether `a` and `b` have the same items in the same order, whatever holds them. O(n).
 *
 * @param isEqual - By default, equality as in a `Set`, so NaN equals NaN.
 * @throws `TypeError` if either is not an array or a container.
 * @throws {@link ConcurrentModificationError} if `isEqual` changes a length.
 * @example
 * ```ts
 * equal(SliceDynamicArray.of(1, NaN), Float64Array.of(1, NaN)); // => true
 * ```
 * @category Algorithms
 */
export function equal<A, B = A>(
  a: ReadonlyIndexable<A> | Container<A>,
  b: ReadonlyIndexable<B> | Container<B>,
  isEqual: (a: A, b: B) => boolean = sameValueZero,
): boolean {
  checkFunction('equal', 'equal', isEqual);
  const left = asContainer(a);
  const right = asContainer(b);
  const length = left.len();
  if (right.len() !== length) return false;
  const others = right.values();
  return left.every((item) => {
    const isSame = isEqual(item, others.next().value as B);
    checkSameLength('equal', length, left.len());
    checkSameLength('equal', length, right.len());
    return isSame;
  });
}
