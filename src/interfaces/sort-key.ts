/**
 * A key to sort by, with options for its direction, its comparator and its missing values.
 *
 * @typeParam T - The item type.
 * @typeParam K - The key type.
 * @typeParam Rest - The key function's parameters after the item. Only {@link sortedIndices} passes one: the index.
 * @example
 * ```ts
 * const rows = [{ score: 2 }, { score: null }, { score: 9 }];
 * sortBy(rows, { key: (row) => row.score, descending: true });
 * rows.map((row) => row.score); // => [9, 2, null]
 * ```
 * @category Order
 */
export interface SortKeyOptions<T, K = unknown, Rest extends unknown[] = []> {
  /**
   * Returns an item's key. A sort calls this function at most once per item. A result of `null` or `undefined` means
   * that the key is missing.
   */
  readonly key: (item: T, ...rest: Rest) => K;
  /** If `true`, the greatest key comes first. Items that tie still keep their order. */
  readonly descending?: boolean | undefined;
  /** The comparator for the keys. The default is {@link naturalOrder}. It is never called with a missing key. */
  compare?(a: NonNullable<K>, b: NonNullable<K>): number;
  /**
   * Where the items with a missing key go, whether the sort is ascending or descending. The default is `'last'`.
   * Missing keys tie with each other. NaN does not count as missing.
   */
  readonly missing?: 'first' | 'last' | undefined;
}

/**
 * One key to sort by: either a function that returns an item's key, or a {@link SortKeyOptions} object.
 *
 * @typeParam T - The item type.
 * @typeParam K - The key type.
 * @typeParam Rest - The key function's parameters after the item. Only {@link sortedIndices} passes one: the index.
 * @category Order
 */
export type SortKey<T, K = unknown, Rest extends unknown[] = []> =
  ((item: T, ...rest: Rest) => K) | SortKeyOptions<T, K, Rest>;

/**
 * The keys to sort by: one {@link SortKey}, or a list of any length. In a list, each key breaks the ties that the
 * earlier keys leave.
 *
 * @example
 * ```ts
 * toSortedBy(['pear', 'fig', 'kiwi'], [(word) => word.length, (word) => word]); // => ['fig', 'kiwi', 'pear']
 * ```
 * @remarks `A`, `B` and `C` are the types of the first three keys. TypeScript infers them, so an inline `compare` for
 * those keys needs no type annotations.
 * @category Order
 */
export type SortKeys<T, A = unknown, B = unknown, C = unknown, Rest extends unknown[] = []> =
  | SortKey<T, A, Rest>
  | readonly [SortKey<T, A, Rest>?, SortKey<T, B, Rest>?, SortKey<T, C, Rest>?, ...SortKey<T, unknown, Rest>[]]
  | readonly (((item: T, ...rest: Rest) => unknown) | Omit<SortKeyOptions<T, unknown, Rest>, 'compare'>)[];
