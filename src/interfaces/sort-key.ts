/**
 * A criterion with its options.
 *
 * @typeParam T - The item type.
 * @typeParam K - The key type.
 * @typeParam Rest - What the key function gets after the item: the index, in {@link sortedIndices}.
 * @category Order
 */
export interface SortKeyOptions<T, K = unknown, Rest extends unknown[] = []> {
  /** Gives an item's key. A sort calls it at most once per item. A key of `null` or `undefined` is missing. */
  readonly key: (item: T, ...rest: Rest) => K;
  /** Puts the greatest key first. Ties still keep their order. */
  readonly descending?: boolean | undefined;
  /** The order of the keys; {@link naturalOrder} by default. It never sees a missing key. */
  compare?(a: NonNullable<K>, b: NonNullable<K>): number;
  /**
   * Where the missing keys go, in either direction; `'last'` by default. They tie with each other. NaN is not missing.
   */
  readonly missing?: 'first' | 'last' | undefined;
}

/**
 * One criterion of a sort: a key function, or one with options.
 *
 * @typeParam T - The item type.
 * @typeParam K - The key type.
 * @typeParam Rest - What the key function gets after the item: the index, in {@link sortedIndices}.
 * @category Order
 */
export type SortKey<T, K = unknown, Rest extends unknown[] = []> =
  ((item: T, ...rest: Rest) => K) | SortKeyOptions<T, K, Rest>;

/**
 * One {@link SortKey}, or a list of any length in which later ones break ties. `A`, `B` and `C` are the types of the
 * first three keys, so that a `compare` written in place needs no annotations.
 *
 * @category Order
 */
export type SortKeys<T, A = unknown, B = unknown, C = unknown, Rest extends unknown[] = []> =
  | SortKey<T, A, Rest>
  | readonly [SortKey<T, A, Rest>?, SortKey<T, B, Rest>?, SortKey<T, C, Rest>?, ...SortKey<T, unknown, Rest>[]]
  | readonly (((item: T, ...rest: Rest) => unknown) | Omit<SortKeyOptions<T, unknown, Rest>, 'compare'>)[];
