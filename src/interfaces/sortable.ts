/**
 * Anything that {@link sortIndexed} can sort. Every {@link OrderedArray} is one.
 *
 * @category Interfaces
 */
export interface Sortable {
  /** Returns the number of items. */
  len(): number;
  /** Returns whether the item at `i` must come before the item at `j`. */
  less(i: number, j: number): boolean;
  /** Exchanges the items at `i` and `j`. */
  swap(i: number, j: number): void;
}
