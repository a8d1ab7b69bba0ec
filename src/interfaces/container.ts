/**
 * The type of slicekit's iterators, which is the type of a native array's iterator. You can use it in `for...of` and
 * spread it. The iterator helpers, such as `take`, `map` and `toArray`, work on it in every runtime that has them.
 *
 * @category Interfaces
 */
export type ItemIterator<T> = ReturnType<T[]['values']>;

/**
 * A finite collection whose items you can count and iterate over. Every array except {@link SharedDynamicArray} is a
 * `Container`, and so are {@link Stack}, {@link Queue}, the heaps, {@link SortedArray} and {@link SortedSet}. Any value
 * can be an item, including `undefined`.
 *
 * In the costs, n is the number of items.
 *
 * @example
 * ```ts
 * function total(prices: Container<number>): number {
 *   return prices.reduce((sum, price) => sum + price, 0);
 * }
 * total(SliceDynamicArray.of(1, 2)); // => 3
 * total(new Queue([4, 5])); // => 9
 * ```
 * @remarks `forEach`, `map`, `reduce`, `some`, `every` and `find` behave as they do on a native array: they do not
 * visit items that the callback adds beyond the starting length. All of them except `reduce` take a `thisArg`, which
 * becomes `this` inside the callback.
 *
 * A stable priority queue and a {@link TopK} sort their items before they iterate, which adds O(n log n) to every
 * method that reads the items.
 * @category Interfaces
 */
export interface Container<T> extends Iterable<T> {
  /**
   * The number of items. This read-only property has the same value as {@link Container.len | len()}.
   *
   * @cost O(1).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').length; // => 2
   * ```
   * @group Read
   */
  readonly length: number;

  /**
   * Returns the number of items.
   *
   * @cost O(1).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').len(); // => 2
   * ```
   * @group Read
   */
  len(): number;

  /**
   * Returns `true` if there are no items.
   *
   * @cost O(1).
   * @example
   * ```ts
   * SliceDynamicArray.of().isEmpty(); // => true
   * SliceDynamicArray.of('a').isEmpty(); // => false
   * ```
   * @group Read
   */
  isEmpty(): boolean;

  /**
   * Calls `handler` with each item and its index, in iteration order, until `handler` returns `false`. Use it in place
   * of `forEach` when you want to stop early.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const seen: number[] = [];
   * SliceDynamicArray.of(3, 5, 8, 9).range((item) => {
   *   seen.push(item);
   *   return item % 2 === 1;
   * });
   * seen; // => [3, 5, 8]
   * ```
   * @throws `TypeError` if `handler` is not a function.
   * @remarks Only `false` stops the loop. Other falsy results, such as `undefined` and 0, do not.
   * @group Iterate
   */
  range(handler: (item: T, index: number) => unknown): void;

  /**
   * Returns an iterator over the items.
   *
   * @cost O(1) per step.
   * @example
   * ```ts
   * const iterator = SliceDynamicArray.of('a', 'b').values();
   * iterator.next().value; // => 'a'
   * [...iterator]; // => ['b']
   * ```
   * @remarks An array's iterator goes by index and checks the current length at each step, so it also visits items that
   * are pushed during the loop. If such a push makes a full {@link CircularBuffer} drop an item, the iterator throws.
   * @group Iterate
   */
  values(): ItemIterator<T>;

  /**
   * Returns the same iterator as {@link Container.values | values()}, so that `for...of` and spreading work.
   *
   * @cost O(1) per step.
   * @example
   * ```ts
   * [...SliceDynamicArray.of('a', 'b')]; // => ['a', 'b']
   * ```
   * @group Iterate
   */
  [Symbol.iterator](): ItemIterator<T>;

  /**
   * Copies the items into a new native array.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').toArray(); // => ['a', 'b']
   * ```
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items, as there can be in a typed engine.
   * @group Read
   */
  toArray(): T[];

  /**
   * Calls `fn` with each item and its index, in iteration order.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const lines: string[] = [];
   * SliceDynamicArray.of('a', 'b').forEach((item, index) => lines.push(`${index}: ${item}`));
   * lines; // => ['0: a', '1: b']
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @group Iterate
   */
  forEach(fn: (item: T, index: number) => void, thisArg?: unknown): void;

  /**
   * Calls `fn` with each item and its index, and returns the results in a new native array.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').map((item, index) => item + index); // => ['a0', 'b1']
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items, as there can be in a typed engine.
   * @group Iterate
   */
  map<U>(fn: (item: T, index: number) => U, thisArg?: unknown): U[];

  /**
   * Combines the items into one value. `fn` receives the result so far, which starts as `initial`, and the next item.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of(1, 2, 3).reduce((sum, item) => sum + item, 0); // => 6
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @throws `TypeError` if `initial` is left out. Unlike the native `reduce`, this method requires it.
   * @group Iterate
   */
  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U;

  /**
   * Returns `true` if `fn` returns a truthy value for at least one item.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of(1, 2, 3).some((item) => item > 2); // => true
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @group Search
   */
  some(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean;

  /**
   * Returns `true` if `fn` returns a truthy value for every item, or if there are no items.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of(1, 2, 3).every((item) => item > 2); // => false
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @group Search
   */
  every(fn: (item: T, index: number) => unknown, thisArg?: unknown): boolean;

  /**
   * Returns the first item that passes the type guard `fn`, or `undefined` if no item does. The result has the narrowed
   * type.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const mixed = SliceDynamicArray.of<number | string>(1, 'a');
   * mixed.find((item): item is string => typeof item === 'string')?.toUpperCase(); // => 'A'
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @group Search
   */
  find<S extends T>(fn: (item: T, index: number) => item is S, thisArg?: unknown): S | undefined;
  /**
   * Returns the first item for which `fn` returns a truthy value, or `undefined` if there is no such item.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of(1, 2, 3).find((item) => item > 1); // => 2
   * ```
   * @throws `TypeError` if `fn` is not a function.
   */
  find(fn: (item: T, index: number) => unknown, thisArg?: unknown): T | undefined;

  /**
   * Returns the items as a native array, so that `JSON.stringify` writes a plain JSON array.
   *
   * @cost O(n).
   * @example
   * ```ts
   * JSON.stringify({ ids: SliceDynamicArray.of(1, 2) }); // => '{"ids":[1,2]}'
   * ```
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items, as there can be in a typed engine.
   * @remarks `JSON.stringify` writes NaN and the infinities as `null`, and throws on a bigint. To keep such values,
   * convert them to strings first.
   * @group Read
   */
  toJSON(): T[];

  /**
   * Returns the items joined by commas, as a native array's `toString` does.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of(1, 2, 3).toString(); // => '1,2,3'
   * ```
   * @group Read
   */
  toString(): string;
}
