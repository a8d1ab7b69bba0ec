// The one rule by which the ordered containers refuse an item: a comparison with it gave NaN, and is no real tie.
import { describe } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import { isRealTie } from './comparator-checks.js';

/** Checks two items whose comparison gave NaN. `first` and `last` are as far apart in the order as any at hand. */
export function checkTie<T>(operation: string, compare: Comparator<T>, held: T, entering: T, first: T, last: T): void {
  const ends = [first, last];
  if (ends.every((far) => isRealTie(held, entering, far, compare, false))) return;
  // The one at fault compares with the fewest of the others.
  const faults = (item: T): number => ends.concat([item]).filter((other) => Number.isNaN(compare(other, item))).length;
  const culprit = faults(held) > faults(entering) ? `${describe(held)}, which came earlier,` : describe(entering);
  throw new TypeError(`${operation}: ${culprit} cannot be compared with the other keys; the comparator gave NaN`);
}
