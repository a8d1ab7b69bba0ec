/**
 * Returns a negative number if `a` comes first, a positive one if `b` does, and 0 or NaN for a tie. It decides for
 * every item, `undefined` included. A boolean result is a `TypeError`.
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
