/**
 * Returns a negative number if `a` comes first, a positive one if `b` does, and 0 or NaN for a tie. It decides for
 * every item, `undefined` included.
 *
 * A result of `undefined` is a tie, and a bigint or `'-1'` counts as its number. Any other result, such as a boolean or
 * a promise, is a `TypeError`. So is a key function given in its place, except in a search: wrap it in {@link byKey}.
 *
 * @typeParam T - The item type.
 * @typeParam U - What an item is compared with: another item, or the target of a search.
 * @category Order
 */
export type Comparator<T, U = T> = (a: T, b: U) => number;

/**
 * The result of a binary search.
 *
 * @category Order
 */
export interface SearchResult {
  /** The index of the leftmost match, or else the place to insert. */
  index: number;
  /** Whether there is a match. */
  found: boolean;
}
