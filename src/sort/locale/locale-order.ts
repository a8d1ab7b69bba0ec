import type { Comparator } from '../../interfaces/comparator.js';
import { PRESORT } from '../../order/presort.js';
import { localePresort } from './locale-presort.js';

/**
 * Returns a comparator that orders strings as people who speak a language expect. It gives the same results as
 * `new Intl.Collator(locales, options).compare`, or as `a.localeCompare(b, locales, options)`, and works wherever a
 * comparator does. Create the comparator once and reuse it.
 *
 * {@link sort}, {@link toSorted}, {@link sortBy}, {@link toSortedBy} and {@link sortedIndices} have a fast path for
 * this comparator, even in descending order or when it orders just one of several keys. On a long list, they first put
 * the strings nearly in order without the collator. They then need to call the collator only about once per item, which
 * makes them several times faster. The result is the same as that of a stable sort with the collator.
 *
 * To sort records, pass it as the `compare` of a key to `sortBy`, {@link byKey} or {@link byKeys}. The sorts cannot
 * recognise it inside a comparator of your own.
 *
 * @cost O(1) to create the comparator.
 * @param locales - A language tag such as `'sv'`, or a list of them; by default, the runtime's locale.
 * @param options - The options of `Intl.Collator`, such as `{ numeric: true }` to put "file9" before "file10".
 * @throws `RangeError` or `TypeError` if `Intl.Collator` refuses the locale or an option.
 * @example
 * ```ts
 * toSorted(['Zoe', 'Émile', 'adam'], localeOrder('en')); // => ['adam', 'Émile', 'Zoe']
 *
 * const files = [{ name: 'file10' }, { name: 'file9' }];
 * sortBy(files, { key: (file) => file.name, compare: localeOrder('en', { numeric: true }) });
 * files[0].name; // => 'file9'
 * ```
 * @remarks slicekit's sorts pass an item that is `undefined` to the comparator, and a collator treats it as the text
 * "undefined". The built-in sort puts such an item last instead. To put it last with slicekit, use `sortBy` with
 * `{ key, compare }`.
 *
 * The result matches the built-in sort only if the collator is consistent. With `numeric: true` and Persian, Arabic or
 * Thai digits, a runtime's collator can contradict itself (a < b, b < c and c < a), and each sorting algorithm then
 * gives a different order.
 * @category Order
 */
export function localeOrder(
  locales?: string | readonly string[] | ConstructorParameters<typeof Intl.Collator>[0],
  options?: Intl.CollatorOptions,
): Comparator<string> {
  const collator = new Intl.Collator(locales as string[], options);
  // Each collator has a `compare` function of its own, so adding a property to this one affects no other.
  return Object.assign(collator.compare, { [PRESORT]: localePresort(collator) });
}
