// The one rule by which the ordered containers refuse an item: its comparison with another gave NaN, and is no real tie.
import type { Comparator } from '../interfaces/comparator.js';
import { isRealTie } from './comparators.js';
import { describe } from './values.js';

/**
 * Checks two items whose comparison gave NaN. `first` and `last` are items from as far apart in the order as are at hand.
 *
 * @param show - Gives the item that the user knows, for the message.
 */
export function checkTie<T>(
  operation: string,
  compare: Comparator<T>,
  earlier: T,
  entering: T,
  first: T,
  last: T,
  show: (item: T) => unknown = (item) => item,
): void {
  const ends = [first, last];
  if (ends.every((far) => isRealTie(earlier, entering, far, compare, false))) return;
  // The one at fault compares with the fewest of the others.
  const faults = (item: T): number => ends.concat([item]).filter((other) => Number.isNaN(compare(other, item))).length;
  const culprit =
    faults(earlier) > faults(entering) ? `${describe(show(earlier))}, which came earlier,` : describe(show(entering));
  throw new TypeError(`${operation}: ${culprit} cannot be compared with the other keys; the comparator gave NaN`);
}
