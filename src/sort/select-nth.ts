import { LENGTH, type Items } from '../access/protocol.js';
import { plainItems } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { writableSource } from '../access/sources.js';
import { checkIndex } from '../core/checks.js';
import { reportDirectWrites } from '../core/interop/vue.js';
import { isDate } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { isBuiltInOrder, naturalOrder } from '../order/natural-order.js';
import { trySelectNumbers } from './select/select-numbers.js';
import { select } from './select/select.js';

/**
 * Returns the item that would be at index `n` if the array were sorted, such as the median, without a full sort. It
 * rearranges the array so that this item is at index `n`, with no greater item before it and no smaller item after it.
 *
 * If `compare` throws, the items are unchanged.
 *
 * @cost O(n) time on average, O(n log n) time at worst, and O(n) extra memory. Here n is the array's length, not the
 * argument `n`.
 * @param compare - The order. The default is {@link naturalOrder}, even for a container that has an order of its own.
 * {@link orderOf} returns that order.
 * @throws {@link IndexOutOfRangeError} if there is no item at index `n`.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
 * @example
 * ```ts
 * selectNth([9, 1, 8, 2, 5], 2); // => 5
 * ```
 * @category Algorithms
 */
export function selectNth<T>(items: Indexable<T>, n: number, compare: Comparator<T> = naturalOrder): T {
  return selectItem(items, n, checkedComparator('selectNth', compare));
}

/** Does the work of `selectNth`, once the comparator has been checked. */
function selectItem<T>(items: Indexable<T>, n: number, compare: Comparator<T>): T {
  const source = writableSource('selectNth', items);
  const length = source[LENGTH]('selectNth');
  checkIndex('selectNth', n, length);
  const selectIn = <I extends Items<T>>(array: I): I => {
    const isSelected = compare === naturalOrder && trySelectNumbers(array, n);
    if (!isSelected) select(array, n, compare);
    return array;
  };
  // A built-in order can work directly in the array's storage. A caller's comparator could change the array or throw
  // halfway, so the selection then works on a copy. Tuples and Temporal values need a copy too, because comparing two
  // of them can throw even though each was compared with the first pivot.
  const first = source.readItem(0);
  const canWorkInPlace = isBuiltInOrder(compare) && (typeof first !== 'object' || isDate(first));
  const plain = canWorkInPlace ? plainItems(source, length) : undefined;
  if (plain === undefined) {
    rearrange('selectNth', items, (before) => selectIn(before.slice()));
  } else {
    selectIn(plain);
    reportDirectWrites(source, 0);
  }
  return source.readItem(n);
}
