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
import { naturalOrder, orderBy } from '../order/natural-order.js';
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
      const order = orderBy(this.compare, key, this.key as K);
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
 * Returns the least item of any iterable; the first, if several tie. O(n).
 *
 * @param compare - {@link naturalOrder} by default, even for a container or an array that has an order of its own.
 * @throws {@link EmptyContainerError} if there are no items.
 * @throws `TypeError` if the items have no natural order, or `compare` is no {@link Comparator}.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length of an array.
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
 * Returns the greatest item of any iterable; the first, if several tie. O(n). It fails as {@link min} does. NaN is the
 * least number, so unlike `Math.max` it passes over one.
 *
 * @param compare - {@link naturalOrder} by default, even for a container or an array that has an order of its own.
 * @category Algorithms
 */
export function max<T>(items: Iterable<T>, compare: Comparator<T> = naturalOrder): T {
  return extremeOf('max', items, compare);
}

/**
 * Returns the first item of any iterable with the least key. It calls `key` once per item, and skips the keys that are
 * `null` or `undefined`. O(n). It fails as {@link min} does.
 *
 * @throws {@link EmptyContainerError} if no item has a key.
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
 * Returns the first item of any iterable with the greatest key. Otherwise it is as {@link minBy}.
 *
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
