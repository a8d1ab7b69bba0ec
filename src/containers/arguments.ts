// Checks on what the containers' constructors and bulk methods are given.
import { checkCount, checkLimit, checkOptions, failKind } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { checkSpelling, type Spellings } from '../core/misspelt-options.js';
import { emptyArray } from '../core/v8/native-array.js';
import { hasMethod } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { OrderOptions } from '../interfaces/options.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';

const ORDER_SPELLINGS: Spellings = {
  own: ['compare'],
  compare: 'compare',
  key: 'compare: byKey(key)',
  reverse: 'reverseOrder() as compare, or reverseOrder(compare)',
};

export function comparatorOf<T>(
  operation: string,
  options: OrderOptions<T> | undefined,
  spellings: Spellings = ORDER_SPELLINGS,
): Comparator<T> {
  checkConstructorOptions(operation, options, spellings);
  return options?.compare === undefined ? naturalOrder : checkedComparator(operation, options.compare);
}

export function checkConstructorOptions(operation: string, options: object | undefined, spellings: Spellings): void {
  if (options === undefined) return;
  checkOptions(operation, options);
  checkSpelling(operation, options, spellings);
}

/** Whether a constructor was given no items, as it mostly is. Its bulk work costs more than a small container's life. */
export function isNothing(items: Iterable<unknown> | undefined): items is undefined {
  return items === undefined || (Array.isArray(items) && items.length === 0);
}

/** How many items `dequeueUpTo(count)` gives. */
export function countUpTo(count: number, length: number): number {
  if (count !== Infinity) checkCount('dequeueUpTo', 'count', count);
  return Math.min(count, length);
}

/** Reads each pair as it comes, as a native `Map` does, since an iterator may reuse one array for all. */
export function collectPairs<K, V>(operation: string, entries: Iterable<readonly [K, V]>): { keys: K[]; values: V[] } {
  if (!hasMethod(entries, Symbol.iterator)) failKind(operation, 'entries', entries, 'iterable');
  const keys = emptyArray<K>();
  const values = emptyArray<V>();
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length < 2) failKind(operation, 'an entry', entry, 'a pair');
    checkLimit(operation, keys.push(entry[0]), MAX_LENGTH);
    values.push(entry[1]);
  }
  return { keys, values };
}
