/**
 * A function that defines an order, as for the native `sort`. It returns a negative number if `a` comes first, a
 * positive number if `b` comes first, and 0 if the two tie.
 *
 * @typeParam T - The item type.
 * @typeParam U - The type that an item is compared with: another item, or the target of a search.
 * @example
 * ```ts
 * const byLength: Comparator<string> = (a, b) => a.length - b.length;
 * toSorted(['pear', 'fig'], byLength); // => ['fig', 'pear']
 * ```
 * @remarks Unlike the native `sort`, slicekit also calls the comparator for items that are `undefined`.
 *
 * A result of NaN or `undefined` counts as a tie. A bigint or a numeric string such as `'-1'` is converted to a number.
 * Any other result, such as a boolean or a promise, causes a `TypeError`.
 *
 * Passing a key function, such as `(row) => row.age`, in place of a comparator also causes a `TypeError`, except in a
 * search. Use {@link byKey} to turn a key function into a comparator.
 * @category Order
 */
export type Comparator<T, U = T> = (a: T, b: U) => number;

/**
 * The result of a binary search.
 *
 * @category Order
 */
export interface SearchResult {
  /** The index of the first matching item. If no item matches, the index at which to insert the target. */
  index: number;
  /** Whether an item matches the target. */
  found: boolean;
}
