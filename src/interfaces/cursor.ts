/**
 * A movable position in a {@link SortedMap} or a {@link SortedSet}. Get a cursor from the container's `cursor` method.
 *
 * A cursor is either at a key or past one end of the container. Because it remembers the key, you can keep using the
 * cursor after any edit to the container. If that key is deleted, `isValid` returns `false`, but the cursor keeps its
 * place, and can still move to the neighbouring keys.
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
 * @remarks Once a cursor is past the back, `moveNext` does not find keys that are added later. To read those keys,
 * iterate over the container's `within({ gt: lastKey })`.
 * @category Containers
 */
export interface Cursor<K, V> {
  /**
   * Returns `true` if the cursor is at an entry. Returns `false` if the cursor is past either end, or if its key has
   * been deleted.
   *
   * @cost O(1) while the container is unchanged. The first call after an edit takes O(log n).
   * @example
   * ```ts
   * const cursor = new SortedSet([1]).cursor(1);
   * cursor.isValid(); // => true
   * cursor.moveNext();
   * cursor.isValid(); // => false
   * ```
   */
  isValid(): boolean;

  /**
   * Returns the key of the current entry.
   *
   * @cost O(1) while the container is unchanged. The first call after an edit takes O(log n).
   * @throws {@link EmptyContainerError} if `isValid()` is false.
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('b');
   * cursor.key(); // => 'c'
   * ```
   */
  key(): K;

  /**
   * Returns the value of the current entry. In a set, the value is the item itself.
   *
   * @cost O(1) while the container is unchanged. The first call after an edit takes O(log n).
   * @throws {@link EmptyContainerError} if `isValid()` is false.
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('c');
   * cursor.value(); // => 3
   * ```
   */
  value(): V;

  /**
   * Returns the rank of the current entry, which is the number of entries before it.
   *
   * @cost O(1) while the container is unchanged. The first call after an edit takes O(log n).
   * @throws {@link EmptyContainerError} if `isValid()` is false.
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('c');
   * cursor.rank(); // => 1
   * ```
   */
  rank(): number;

  /**
   * Moves to the next key and returns `true`. If there is no next key, it moves past the back and returns `false`.
   *
   * @cost No comparisons while the container is unchanged. The first move after an edit needs O(log n) comparisons.
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('a');
   * cursor.moveNext(); // => true
   * cursor.key(); // => 'c'
   * cursor.moveNext(); // => false
   * ```
   */
  moveNext(): boolean;

  /**
   * Moves to the previous key and returns `true`. If there is no previous key, it moves past the front and returns
   * `false`.
   *
   * @cost No comparisons while the container is unchanged. The first move after an edit needs O(log n) comparisons.
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('c');
   * cursor.movePrevious(); // => true
   * cursor.key(); // => 'a'
   * cursor.movePrevious(); // => false
   * ```
   */
  movePrevious(): boolean;

  /**
   * Moves to the first key that is not less than `key`, and returns `true`. If there is no such key, it moves past the
   * back and returns `false`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('a');
   * cursor.seek('b'); // => true
   * cursor.key(); // => 'c'
   * cursor.seek('d'); // => false
   * ```
   */
  seek(key: K): boolean;

  /**
   * Removes the current entry and returns `true`, or returns `false` if the cursor is not at an entry. The cursor keeps
   * its position, so `moveNext` then goes to the entry after the removed one.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const numbers = new SortedSet([1, 2, 3, 4]);
   * for (const cursor = numbers.cursor(1); cursor.isValid(); cursor.moveNext()) {
   *   if (cursor.key() % 2 === 0) cursor.delete();
   * }
   * numbers.toArray(); // => [1, 3]
   * ```
   */
  delete(): boolean;

  /**
   * Returns a second cursor at the same position, which moves independently.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const cursor = new SortedMap([['a', 1], ['c', 3]]).cursor('a');
   * const ahead = cursor.clone();
   * ahead.moveNext();
   * [cursor.key(), ahead.key()]; // => ['a', 'c']
   * ```
   */
  clone(): Cursor<K, V>;
}
