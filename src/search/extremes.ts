// `min`, `max`, `minBy` and `maxBy`. An array is read by index, which is faster and detects a change of length. Any
// other iterable is read through its iterator.
import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { findSource } from '../access/sources.js';
import { checkFunction, checkSameLength, failEmpty } from '../core/checks.js';
import { checkIterable } from '../core/collect.js';
import { EmptyContainerError } from '../core/errors.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { compareBy, naturalOrder } from '../order/natural-order.js';
import { findExtreme } from './find-extreme.js';

/** Remembers the item with the least key (or the greatest) among those offered. Of items that tie, the first stays. */
class Best<T, K> {
  /** Whether any item has been offered. Until then, `item` and `key` have no meaning. */
  isFound: boolean = false;
  item: T | undefined = undefined;
  private key: K | undefined = undefined;

  constructor(
    private readonly compare: Comparator<K>,
    private readonly isMin: boolean,
  ) {}

  offer(item: T, key: K): void {
    if (this.isFound) {
      const order = compareBy(this.compare, key, this.key as K);
      const isBetter = this.isMin ? order < 0 : order > 0;
      if (!isBetter) return;
    }
    this.isFound = true;
    this.item = item;
    this.key = key;
  }
}

/** Does the work of `min` and `max`. */
function extremeOf<T>(operation: 'min' | 'max', items: Iterable<T>, compare: Comparator<T>): T {
  const order = checkedComparator(operation, compare);
  const source = findSource(items);
  if (source !== undefined) return findExtreme(operation, source, order);
  checkIterable(operation, items);
  const best = new Best<T, T>(order, operation === 'min');
  for (const item of items) best.offer(item, item);
  return best.isFound ? (best.item as T) : failEmpty(operation);
}

/** Does the work of `minBy` and `maxBy`. */
function extremeBy<T, K>(
  operation: 'minBy' | 'maxBy',
  items: Iterable<T>,
  key: (item: T) => K | null | undefined,
  compare: Comparator<K>,
): T {
  checkFunction(operation, 'key', key);
  const best = new Best<T, K>(checkedComparator(operation, compare), operation === 'minBy');
  const source = findSource(items);
  if (source !== undefined) {
    offerKeys[source[LANE]](operation, source, key, best);
  } else {
    checkIterable(operation, items);
    for (const item of items) {
      const itemKey = key(item);
      if (itemKey !== null && itemKey !== undefined) best.offer(item, itemKey);
    }
  }
  if (best.isFound) return best.item as T;
  throw new EmptyContainerError(`${operation}: needs an item with a key, but there is none`);
}

/**
 * Returns the least item of any iterable. If several items tie, it returns the first.
 *
 * @cost O(n).
 * @cost On a stable priority queue or a `TopK`: O(n log n), because these containers sort their items before they
 * iterate.
 * @param compare - The order. The default is {@link naturalOrder}, even for a container that has an order of its own.
 * {@link orderOf} returns that order.
 * @throws {@link EmptyContainerError} if there are no items.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
 * @example
 * ```ts
 * min([3, 1, 2]); // => 1
 * ```
 * @category Algorithms
 */
export function min<T>(items: Iterable<T>, compare: Comparator<T> = naturalOrder): T {
  return extremeOf('min', items, compare);
}

/**
 * Returns the greatest item of any iterable. If several items tie, it returns the first.
 *
 * @cost O(n).
 * @cost On a stable priority queue or a `TopK`: O(n log n), because these containers sort their items before they
 * iterate.
 * @param compare - The order. The default is {@link naturalOrder}, even for a container that has an order of its own.
 * {@link orderOf} returns that order.
 * @throws {@link EmptyContainerError} if there are no items.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
 * @example
 * ```ts
 * max([1, 3, 2]); // => 3
 * max([1, NaN]); // => 1
 * ```
 * @remarks NaN is the least number in natural order. So unlike `Math.max`, this returns NaN only if every item is NaN.
 * @category Algorithms
 */
export function max<T>(items: Iterable<T>, compare: Comparator<T> = naturalOrder): T {
  return extremeOf('max', items, compare);
}

/**
 * Returns the item of any iterable that has the least key. If several keys tie, it returns the first of those items.
 *
 * @cost O(n).
 * @cost On a stable priority queue or a `TopK`: O(n log n), because these containers sort their items before they
 * iterate.
 * @param key - Called once per item. An item whose key is `null` or `undefined` is skipped.
 * @param compare - The order of the keys. The default is {@link naturalOrder}.
 * @throws {@link EmptyContainerError} if no item has a key.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the keys.
 * @throws {@link ConcurrentModificationError} if `items` is an array and a callback changes its length.
 * @example
 * ```ts
 * minBy([{ price: null }, { price: 9 }, { price: 4 }], (offer) => offer.price); // => { price: 4 }
 * ```
 * @category Algorithms
 */
export function minBy<T, K>(
  items: Iterable<T>,
  key: (item: T) => K | null | undefined,
  compare: Comparator<K> = naturalOrder,
): T {
  return extremeBy('minBy', items, key, compare);
}

/**
 * Returns the item of any iterable that has the greatest key. If several keys tie, it returns the first of those items.
 *
 * @cost O(n).
 * @cost On a stable priority queue or a `TopK`: O(n log n), because these containers sort their items before they
 * iterate.
 * @param key - Called once per item. An item whose key is `null` or `undefined` is skipped.
 * @param compare - The order of the keys. The default is {@link naturalOrder}.
 * @throws {@link EmptyContainerError} if no item has a key.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the keys.
 * @throws {@link ConcurrentModificationError} if `items` is an array and a callback changes its length.
 * @example
 * ```ts
 * maxBy(['go', 'three', 'seven'], (word) => word.length); // => 'three'
 * ```
 * @category Algorithms
 */
export function maxBy<T, K>(
  items: Iterable<T>,
  key: (item: T) => K | null | undefined,
  compare: Comparator<K> = naturalOrder,
): T {
  return extremeBy('maxBy', items, key, compare);
}

/** Offers each item to `best`, except those whose key is `null` or `undefined`. */
const offerKeys = perLane(function <T, K>(
  operation: string,
  source: Source<T>,
  key: (item: T) => K | null | undefined,
  best: { offer(item: T, key: K): void },
): void {
  const length = source[LENGTH](operation);
  for (let i = 0; i < length; i++) {
    const item = source.readItem(i);
    const itemKey = key(item);
    if (itemKey !== null && itemKey !== undefined) best.offer(item, itemKey);
    checkSameLength(operation, length, source[LENGTH](operation));
  }
});
