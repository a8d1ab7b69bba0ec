/**
 * The methods that change an array's length or capacity.
 *
 * Costs are those of the slice and typed engines and of the wrappers, for n items in the array and k in the edit.
 * {@link RingDynamicArray} and {@link ChunkedDynamicArray} state where they do better. A method that adds items throws
 * {@link CapacityError} past the length limit, and {@link ConcurrentModificationError} if its source iterable, `zero`
 * or `growth` changes the length meanwhile. A refused call changes nothing.
 *
 * @category Interfaces
 */
export interface DynamicArraySpecific<T> {
  /**
   * Adds one item at the back. Amortised O(1).
   *
   * @throws `TypeError` unless given exactly one item; {@link DynamicArraySpecific.append | append} takes several.
   * @throws {@link CapacityError} at the length limit.
   * @group Add
   */
  push(item: T): void;

  /**
   * Removes and returns the last item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Remove
   */
  pop(): T;

  /**
   * Adds one item at the front. O(n); amortised O(1) on a ring.
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at the length limit.
   * @group Add
   */
  pushFront(item: T): void;

  /**
   * Removes and returns the first item. O(n); O(1) on a ring.
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Remove
   */
  popFront(): T;

  /**
   * Inserts one item before position `index`, which may be `len()`. O(n - index).
   *
   * @throws {@link IndexOutOfRangeError} if `index` is not within `[0, len()]`.
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at the length limit.
   * @group Add
   */
  insert(index: number, item: T): void;

  /**
   * Removes and returns the item at `index`. O(n - index).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @group Remove
   */
  remove(index: number): T;

  /**
   * Removes and returns the item at `index`, moving the last item into its place. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'c', 'd');
   * letters.removeWithoutOrder(1); // => 'b'
   * letters.toArray(); // => ['a', 'd', 'c']
   * ```
   * @group Remove
   */
  removeWithoutOrder(index: number): T;

  /**
   * Adds `items` at the back. They may be any iterable of any size, this array and its views included. Amortised O(k).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past the length limit.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2);
   * numbers.append(numbers);
   * numbers.toArray(); // => [1, 2, 1, 2]
   * ```
   * @group Add
   */
  append(items: Iterable<T>): void;

  /**
   * Inserts `items` before position `index`, which may be `len()`. O(n - index + k).
   *
   * @throws {@link IndexOutOfRangeError} if `index` is not within `[0, len()]`.
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past the length limit.
   * @group Add
   */
  insertSequence(index: number, items: Iterable<T>): void;

  /**
   * Replaces the range `[begin, end)` with `items`, which may be more or fewer, as a native `splice` does.
   * O(n - begin + k).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the array.
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past the length limit.
   * @example
   * ```ts
   * const text = SliceDynamicArray.from('a cat');
   * text.replace(2, 5, 'tiger');
   * text.toArray().join(''); // => 'a tiger'
   * ```
   * @group Add
   */
  replace(begin: number, end: number, items: Iterable<T>): void;

  /**
   * Removes the range `[begin, end)`. O(n - begin).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the array.
   * @group Remove
   */
  cut(begin: number, end: number): void;

  /**
   * Removes the range `[begin, end)` and fills the gap with the last items, in their order. O(end - begin).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the array.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(0, 1, 2, 3, 4, 5);
   * numbers.cutWithoutOrder(0, 2);
   * numbers.toArray(); // => [4, 5, 2, 3]
   * ```
   * @group Remove
   */
  cutWithoutOrder(begin: number, end: number): void;

  /**
   * Removes the item at `index` and all after it. An integer out of range does nothing. O(n - index).
   *
   * @throws {@link IndexOutOfRangeError} if `index` is not an integer.
   * @group Remove
   */
  truncate(index: number): void;

  /**
   * Adds `count` items at the back. Amortised O(count).
   *
   * The new items are the first of these that exists: `fill` (an explicit `undefined` counts); the result of the
   * {@link ArrayOptions.zero | zero} option, called once per item; `0` or `0n` on a typed engine or
   * {@link wrapFloatSlice}; the zero of the first item's type, if it is a number, string, bigint or boolean.
   *
   * @throws `RangeError` if `count` is negative or fractional.
   * @throws `TypeError` if `count` is not a number, or is positive with no value to fill with.
   * @throws {@link CapacityError} past the length limit.
   * @example
   * ```ts
   * const words = SliceDynamicArray.of('a');
   * words.extend(1);
   * words.extend(2, 'z');
   * words.toArray(); // => ['a', '', 'z', 'z']
   * ```
   * @group Add
   */
  extend(count: number, fill?: T): void;

  /**
   * Inserts `count` items before position `index`, chosen as by {@link DynamicArraySpecific.extend | extend}, whose
   * errors it shares. O(n - index + count).
   *
   * @throws {@link IndexOutOfRangeError} if `index` is not within `[0, len()]`.
   * @group Add
   */
  expand(index: number, count: number, fill?: T): void;

  /**
   * Removes, **in place**, the items that `keep` rejects. The rest keep their order. O(n), with no second array.
   *
   * `keep` runs once per item, with the item's original index; the positions before that index are being rearranged.
   * If it throws, the items already rejected are gone and all others remain, in order.
   *
   * @throws {@link ConcurrentModificationError} if `keep` changes the length. The filter then removes nothing, and the
   * items rejected so far stand after those kept so far.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3, 4);
   * numbers.filter((item) => item % 2 === 0);
   * numbers.toArray(); // => [2, 4]
   * ```
   * @group Remove
   */
  filter(keep: (item: T, index: number) => unknown): void;

  /**
   * Returns how many items fit without reallocating. O(1).
   *
   * It is real memory in the slice, typed and ring engines. On the wrappers and on {@link ChunkedDynamicArray} it is
   * only a recorded figure.
   *
   * @group Capacity
   */
  cap(): number;

  /**
   * Makes `cap()` at least `capacity`, so that pushes up to it don't reallocate. At or below `cap()` it does nothing.
   * O(capacity). On the wrappers and on {@link ChunkedDynamicArray} it only records the figure.
   *
   * It is exact, so `reserve(len() + 4)` before each write is quadratic. `append` and `extend` grow by the policy.
   *
   * @throws `RangeError` if `capacity` is fractional, and `TypeError` if it is not a number.
   * @throws {@link CapacityError} past the length limit, or if a typed array cannot be allocated.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2);
   * numbers.reserve(100);
   * numbers.cap(); // => 100
   * numbers.shrink();
   * numbers.cap(); // => 2
   * ```
   * @group Capacity
   */
  reserve(capacity: number): void;

  /**
   * Releases the spare memory, so that `cap() === len()`. Nothing shrinks by itself. O(n).
   *
   * @group Capacity
   */
  shrink(): void;

  /**
   * Removes all items and releases the memory, so that `cap() === 0`. O(n).
   *
   * @group Remove
   */
  clear(): void;

  /**
   * Removes all items and keeps the capacity. O(n).
   *
   * @group Remove
   */
  removeAll(): void;

  /**
   * Returns an independent shallow copy of the same kind, order and options. O(n).
   *
   * @group Read
   */
  clone(): this;
}
