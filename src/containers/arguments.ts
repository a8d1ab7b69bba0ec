// Checks and reads the arguments of the containers' constructors and bulk methods. In these functions, `operation` is
// the name that an error message starts with.
import { checkCount, checkLimit, checkOptions, failType } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { checkSpelling, type Spellings } from '../core/misspelt-options.js';
import { emptyArray } from '../core/v8/native-array.js';
import { hasMethod } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { OrderOptions } from '../interfaces/options.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';

/** The valid option, and what an error suggests when the caller uses another library's name for an option. */
const ORDER_SPELLINGS: Spellings = {
  own: ['compare'],
  compare: 'compare',
  key: 'compare: byKey(key)',
  reverse: 'reverseOrder() as compare, or reverseOrder(compare)',
};

/** Checks a constructor's `options`, and returns their comparator. The default is the natural order. */
export function comparatorOf<T>(
  operation: string,
  options: OrderOptions<T> | undefined,
  spellings: Spellings = ORDER_SPELLINGS,
): Comparator<T> {
  checkConstructorOptions(operation, options, spellings);
  return options?.compare === undefined ? naturalOrder : checkedComparator(operation, options.compare);
}

/** Throws a `TypeError` if `options` is not an options object, or has a misspelt option. */
export function checkConstructorOptions(operation: string, options: object | undefined, spellings: Spellings): void {
  if (options === undefined) return;
  checkOptions(operation, options);
  checkSpelling(operation, options, spellings);
}

/**
 * Whether a constructor was given no items, which is the usual case. The constructor then skips its bulk loading, which
 * would cost more than all the other work on a small container.
 */
export function hasNoItems(items: Iterable<unknown> | undefined): items is undefined {
  return items === undefined || (Array.isArray(items) && items.length === 0);
}

/** Checks `count`, and returns how many items `dequeueUpTo(count)` removes from a queue of `length` items. */
export function countUpTo(count: number, length: number): number {
  if (count !== Infinity) checkCount('dequeueUpTo', 'count', count);
  return Math.min(count, length);
}

/**
 * Splits `entries` into keys and values. Like a native `Map`, it reads each pair as soon as the pair is yielded,
 * because an iterator may reuse one array for all pairs.
 */
export function collectPairs<K, V>(operation: string, entries: Iterable<readonly [K, V]>): { keys: K[]; values: V[] } {
  if (!hasMethod(entries, Symbol.iterator)) failType(operation, 'entries', entries, 'iterable');
  const keys = emptyArray<K>();
  const values = emptyArray<V>();
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length < 2) failType(operation, 'an entry', entry, 'a pair');
    checkLimit(operation, keys.push(entry[0]), MAX_LENGTH);
    values.push(entry[1]);
  }
  return { keys, values };
}
