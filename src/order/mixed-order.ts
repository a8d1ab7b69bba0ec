import { failType } from '../core/checks.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedComparator } from './comparator-checks.js';
import { MISSING, mixedGroupOf, STRINGS } from './mixed-groups.js';
import { compareBy, naturalOrder } from './natural-order.js';
import { PRESORT, presortOf } from './presort.js';

/**
 * Returns a comparator for a column that mixes types, such as numbers with a few `''` or `'n/a'` cells. It puts the
 * values in this order:
 *
 * 1. Numbers and bigints, together by value, with NaN first.
 * 2. Dates, by time.
 * 3. Strings, by `compareText`. A string such as `'10'` counts as text, and not as a number.
 * 4. `false`, then `true`.
 * 5. `null` and `undefined`, which tie.
 *
 * @cost O(1).
 * @param compareText - The order of the strings, such as a comparator from {@link localeOrder}. The default is
 * {@link naturalOrder}.
 * @example
 * ```ts
 * toSorted([10, 'n/a', null, 9, ''], mixedOrder()); // => [9, 10, '', 'n/a', null]
 *
 * const rows = [{ price: 'n/a' }, { price: 25 }, { price: 4 }];
 * sortBy(rows, { key: (row) => row.price, compare: mixedOrder(localeOrder('en')) });
 * rows.map((row) => row.price); // => [4, 25, 'n/a']
 * ```
 * @throws `TypeError` if `compareText` is not a function. The returned comparator throws a `TypeError` for any value
 * that is not listed above, such as an array or a plain object.
 * @category Order
 */
export function mixedOrder(compareText: Comparator<string> = naturalOrder): <T>(a: T, b: T) => number {
  const textOrder = checkedComparator('mixedOrder', compareText);
  const compare = (a: unknown, b: unknown): number => {
    const group = checkedGroupOf(a);
    const distance = group - checkedGroupOf(b);
    if (distance !== 0 || group === MISSING) return Math.sign(distance);
    return group === STRINGS ? compareBy(textOrder, a as string, b as string) : naturalOrder(a, b);
  };
  // A presort only has to be roughly right, so the presort of `compareText` also suits a column that is mostly text.
  return Object.assign(compare, { [PRESORT]: presortOf(compareText) });
}

function checkedGroupOf(value: unknown): number {
  const allowed = 'a number, a bigint, a date, a string, a boolean, null or undefined';
  return mixedGroupOf(value) ?? failType('mixedOrder', 'each value', value, allowed);
}
