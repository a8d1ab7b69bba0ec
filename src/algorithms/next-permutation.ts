import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { writableSource } from '../access/sources.js';
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { compareBy, naturalOrder } from '../order/natural-order.js';

/**
 * Rearranges an array in place into its next permutation in lexicographic (dictionary) order, and returns `true`. If
 * the array is already the last permutation, it changes nothing and returns `false`. To visit every permutation, start
 * with a sorted array. Items that tie count as the same, so no permutation is repeated.
 *
 * @cost O(n) at worst. Over all the permutations of distinct items, the average for a call is O(1).
 * @param compare - The order. The default is {@link naturalOrder}, even for a container that has an order of its own.
 * {@link orderOf} returns that order.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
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
  const source = writableSource('nextPermutation', items);
  const findLastGreater = lastGreater[source[LANE]];
  // The tail is the longest suffix that never rises. If that is the whole array, this is the last permutation.
  const tailStart = findLastGreater(source, 1, /* the previous item */ undefined, order);
  if (tailStart < 0) return false;
  // The item before the tail is swapped with the last item of the tail that is greater than it. The tail's first item
  // is known to be greater, so the search leaves that item out.
  const successor = Math.max(tailStart, findLastGreater(source, tailStart + 1, tailStart - 1, order));
  source.swap(tailStart - 1, successor);
  // Reversing the tail puts it in ascending order.
  for (let i = tailStart, j = source[LENGTH]('nextPermutation') - 1; i < j; i++, j--) source.swap(i, j);
  return true;
}

/**
 * Returns the last index, from `first` on, whose item is greater than the item at index `other`, or -1 if there is
 * none. If `other` is `undefined`, each item is compared with the item before it instead.
 */
const lastGreater = perLane(function <T>(
  source: Source<T>,
  first: number,
  other: number | undefined,
  compare: Comparator<T>,
): number {
  const length = source[LENGTH]('nextPermutation');
  for (let i = length - 1; i >= first; i--) {
    const order = compareBy(compare, source.readItem(other ?? i - 1), source.readItem(i));
    checkSameLength('nextPermutation', length, source[LENGTH]('nextPermutation'));
    if (order < 0) return i;
  }
  return -1;
});
