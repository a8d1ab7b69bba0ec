/**
 * The three methods that {@link sortIndexed} needs. Implement them to sort data that is not a single array, such as
 * several parallel arrays. Every {@link OrderedArray} is a `Sortable`.
 *
 * @category Interfaces
 */
export interface Sortable {
  /** Returns the number of items. */
  len(): number;
  /** Returns `true` if the item at index `i` must come before the item at index `j`. */
  less(i: number, j: number): boolean;
  /** Exchanges the items at the indices `i` and `j`. */
  swap(i: number, j: number): void;
}
