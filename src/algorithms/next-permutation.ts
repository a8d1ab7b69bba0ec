import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { writable } from '../access/sources.js';
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder, orderBy } from '../order/natural-order.js';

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
  const findLastGreater = lastGreater[source[LANE]];
  // The tail is the longest suffix that never rises. If that is the whole array, this is the last permutation.
  const tail = findLastGreater(source, 1, undefined, order);
  if (tail < 0) return false;
  // The item before the tail is swapped with the last item of the tail that is greater than it. The tail's first item
  // is known to be greater, so the search leaves that item out.
  const successor = Math.max(tail, findLastGreater(source, tail + 1, tail - 1, order));
  source.swap(tail - 1, successor);
  // Reversing the tail puts it in ascending order.
  for (let i = tail, j = source[LENGTH]('nextPermutation') - 1; i < j; i++, j--) source.swap(i, j);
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
    const order = orderBy(compare, source.readItem(other ?? i - 1), source.readItem(i));
    checkSameLength('nextPermutation', length, source[LENGTH]('nextPermutation'));
    if (order < 0) return i;
  }
  return -1;
});
