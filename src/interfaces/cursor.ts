/**
 * A place in a {@link SortedMap} or {@link SortedSet}. Its position is a key, or past one of the two ends, so no edit can
 * break it. A step makes no comparison while the container is unchanged, and O(log n) after an edit.
 *
 * Once it is past the back, `moveNext` does not see keys that are added later. `seek` the last key again, or scan from it
 * with `within({ gt })`.
 *
 * @example
 * ```ts
 * const rates = new SortedMap([[0, 'free'], [10, 'basic'], [100, 'pro']]);
 * const cursor = rates.cursor(5);
 * cursor.value(); // => 'basic'
 * cursor.delete(); // => true
 * cursor.moveNext(); // => true
 * cursor.key(); // => 100
 * ```
 * @category Containers
 */
export interface Cursor<K, V> {
  /** Returns whether the container holds its key now. */
  isValid(): boolean;

  /**
   * Returns the key of its entry.
   *
   * @throws {@link EmptyContainerError} if it is not valid.
   */
  key(): K;

  /**
   * Returns the value of its entry. In a set, that is the item.
   *
   * @throws {@link EmptyContainerError} if it is not valid.
   */
  value(): V;

  /**
   * Returns the rank of its entry.
   *
   * @throws {@link EmptyContainerError} if it is not valid.
   */
  rank(): number;

  /** Moves to the nearest key after its position, or past the back, and returns `isValid()`. */
  moveNext(): boolean;

  /** Moves to the nearest key before its position, or past the front, and returns `isValid()`. */
  movePrevious(): boolean;

  /** Moves to the first key at or after `key`, or past the back, and returns `isValid()`. O(log n). */
  seek(key: K): boolean;

  /** Removes its entry, if it is valid, and returns whether it did. It keeps its position. O(log n). */
  delete(): boolean;

  /** Returns an independent cursor at the same position. O(1). */
  clone(): Cursor<K, V>;
}
