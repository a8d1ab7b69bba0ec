/**
 * An iterator that is itself iterable, typed like a native array's. The iterator helpers (`take`, `map`, `toArray`)
 * work on it wherever the runtime has them.
 *
 * @category Interfaces
 */
export type ItemIterator<T> = ReturnType<T[]['values']>;

/**
 * A finite collection that can be counted and read. Any value is an item, `undefined` included.
 *
 * Every method that takes a callback throws a `TypeError` if it is not a function. `forEach`, `map`, `reduce`, `some`,
 * `every` and `find` behave as on native arrays, so they do not visit items added past the starting length. All but
 * `reduce` take a `thisArg`, which is `this` inside the callback.
 *
 * @category Interfaces
 */
export interface Container<T> extends Iterable<T> {
  /**
   * The number of items: the read-only JavaScript spelling of {@link Container.len | len()}. O(1).
   *
   * @group Read
   */
  readonly length: number;

  /**
   * Returns the number of items. O(1).
   *
   * @group Read
   */
  len(): number;

  /**
   * Returns whether there are no items. O(1).
   *
   * @group Read
   */
  isEmpty(): boolean;

  /**
   * Calls `handler` on each item in order. Only a returned `false` stops it. O(n).
   *
   * @example
   * ```ts
   * const seen: number[] = [];
   * SliceDynamicArray.of(3, 5, 8, 9).range((item) => {
   *   seen.push(item);
   *   return item % 2 === 1;
   * });
   * seen; // => [3, 5, 8]
   * ```
   * @group Iterate
   */
  range(handler: (item: T, index: number) => unknown): void;

  /**
   * Returns an iterator over the items. O(1) a step. Arrays iterate by position against their current length.
   *
   * @group Iterate
   */
  values(): ItemIterator<T>;

  /**
   * The same as {@link Container.values | values()}, for `for...of` and spreading. O(1) a step.
   *
   * @group Iterate
   */
  [Symbol.iterator](): ItemIterator<T>;

  /**
   * Returns the items as a fresh native array. O(n).
   *
   * @throws {@link CapacityError} if a typed engine holds more than {@link MAX_LENGTH} items.
   * @group Read
   */
  toArray(): T[];

  /**
   * Calls `fn` on each item in order. O(n).
   *
   * @group Iterate
   */
  forEach(fn: (item: T, index: number) => void, thisArg?: unknown): void;

  /**
   * Returns a native array of the results of `fn`. O(n).
   *
   * @throws {@link CapacityError} if a typed engine holds more than {@link MAX_LENGTH} items.
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').map((item, index) => item + index); // => ['a0', 'b1']
   * ```
   * @group Iterate
   */
  map<U>(fn: (item: T, index: number) => U, thisArg?: unknown): U[];

  /**
   * Folds the items into one value, starting from `initial`. O(n).
   *
   * @throws `TypeError` if `initial` is left out.
   * @example
   * ```ts
   * SliceDynamicArray.of(1, 2, 3).reduce((sum, item) => sum + item, 0); // => 6
   * ```
   * @group Iterate
   */
  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U;

  /**
   * Returns whether `fn` accepts any item. O(n).
   *
   * @group Search
   */
  some(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean;

  /**
   * Returns whether `fn` accepts every item; `true` if there are none. O(n).
   *
   * @group Search
   */
  every(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean;

  /**
   * Returns the first item that the type guard `fn` accepts, or `undefined`. O(n).
   *
   * @group Search
   */
  find<S extends T>(fn: (item: T, index: number) => item is S, thisArg?: unknown): S | undefined;
  /** Returns the first item that `fn` accepts, or `undefined`. O(n). */
  find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined;

  /**
   * Returns the items as a native array, so that `JSON.stringify` writes a plain array. JSON turns NaN and
   * the infinities into `null`, and refuses bigints: store those as `map(String)`. O(n).
   *
   * @example
   * ```ts
   * JSON.stringify({ ids: SliceDynamicArray.of(1, 2) }); // => '{"ids":[1,2]}'
   * ```
   * @group Read
   */
  toJSON(): T[];

  /**
   * Returns the items joined by commas, as a native array does. O(n).
   *
   * @group Read
   */
  toString(): string;
}
