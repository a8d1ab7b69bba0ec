/**
 * The methods that change an array's length or capacity. The capacity is the number of items that the array can hold
 * before it must allocate more memory. For a parameter's type, use {@link DynamicArray}, which has these methods and
 * the methods that read items.
 *
 * In the costs, n is the number of items in the array, and k is the number of items that the call adds or removes. An
 * amortised cost is an average over many calls: a single call takes O(n) when the array has to grow. A method's first
 * cost applies to every array, unless another cost is listed for the array's class.
 *
 * @remarks A call that is rejected, for example because of a bad index, changes nothing.
 *
 * A method that adds items may run your code: the iterable that you pass, or the `zero` or `growth` option. If that
 * code changes the array's length, the method throws {@link ConcurrentModificationError}.
 * @category Interfaces
 */
export interface DynamicArraySpecific<T> {
  /**
   * Adds one item at the back.
   *
   * @cost Amortised O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a');
   * letters.push('b');
   * letters.toArray(); // => ['a', 'b']
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use
   * {@link DynamicArraySpecific.append | append}.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  push(item: T): void;

  /**
   * Removes the last item and returns it. Unlike the native `pop`, it throws if the array is empty. To pop without
   * throwing, test `isEmpty()` first.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a');
   * letters.pop(); // => 'a'
   * const next = letters.isEmpty() ? undefined : letters.pop();
   * next; // => undefined
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   * @remarks If you use the array only as a stack or a queue, consider {@link Stack} or {@link Queue}. The function
   * {@link drain} can loop over those until they are empty.
   * @group Remove
   */
  pop(): T;

  /**
   * Adds one item at the front, like the native `unshift`.
   *
   * @cost O(n).
   * @cost On a `RingDynamicArray`: amortised O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('b');
   * letters.pushFront('a');
   * letters.toArray(); // => ['a', 'b']
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use
   * {@link DynamicArraySpecific.insertSequence | insertSequence}.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  pushFront(item: T): void;

  /**
   * Removes the first item and returns it. Unlike the native `shift`, it throws if the array is empty. To avoid the
   * exception, test `isEmpty()` first.
   *
   * @cost O(n).
   * @cost On a `RingDynamicArray`: O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = RingDynamicArray.of('a');
   * letters.popFront(); // => 'a'
   * const next = letters.isEmpty() ? undefined : letters.popFront();
   * next; // => undefined
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   * @remarks If you use the array only as a stack or a queue, consider {@link Stack} or {@link Queue}. The function
   * {@link drain} can loop over those until they are empty.
   * @group Remove
   */
  popFront(): T;

  /**
   * Inserts one item at `index`, and shifts the later items right. An `index` of `len()` adds the item at the back.
   *
   * @cost Amortised O(n - index).
   * @cost On a `RingDynamicArray`: amortised O(min(index, n - index)).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'c');
   * letters.insert(1, 'b');
   * letters.toArray(); // => ['a', 'b', 'c']
   * ```
   * @throws {@link IndexOutOfRangeError} unless `index` is an integer from 0 to `len()`.
   * @throws `TypeError` unless you pass exactly one item. To insert several, use
   * {@link DynamicArraySpecific.insertSequence | insertSequence}.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  insert(index: number, item: T): void;

  /**
   * Removes the item at `index` and returns it. The later items shift left.
   *
   * @cost O(n - index).
   * @cost On a `RingDynamicArray`: O(min(index, n - index)).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'c');
   * letters.remove(1); // => 'b'
   * letters.toArray(); // => ['a', 'c']
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @group Remove
   */
  remove(index: number): T;

  /**
   * Removes the item at `index` and returns it. The last item moves into the gap, so no other item has to shift. Use it
   * in place of `remove` when the order of the items does not matter.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'c', 'd');
   * letters.removeWithoutOrder(1); // => 'b'
   * letters.toArray(); // => ['a', 'd', 'c']
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @group Remove
   */
  removeWithoutOrder(index: number): T;

  /**
   * Adds all of `items` at the back. Unlike the native `concat`, it changes this array.
   *
   * @cost Amortised O(k) for k new items.
   * @cost On a `ChunkedDynamicArray`: O(log n + k) for k new items.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2);
   * numbers.append([3, 4]);
   * numbers.toArray(); // => [1, 2, 3, 4]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @remarks `items` can be any iterable of any size, including this array itself or a view of it.
   * @group Add
   */
  append(items: Iterable<T>): void;

  /**
   * Inserts all of `items` at `index`, and shifts the later items right. An `index` of `len()` adds the items at the
   * back.
   *
   * @cost Amortised O(n - index + k) for k new items.
   * @cost On a `RingDynamicArray`: amortised O(min(index, n - index) + k) for k new items.
   * @cost On a `ChunkedDynamicArray`: O(log n + k) for k new items.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 4);
   * numbers.insertSequence(1, [2, 3]);
   * numbers.toArray(); // => [1, 2, 3, 4]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `index` is an integer from 0 to `len()`.
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  insertSequence(index: number, items: Iterable<T>): void;

  /**
   * Replaces the range `[begin, end)` with `items`. It does the work of the native `splice`, but takes an end index
   * instead of a count, and returns nothing. The array grows or shrinks if the number of new items differs from the
   * length of the range.
   *
   * @cost Amortised O(n - begin + k) for k new items.
   * @cost On a `RingDynamicArray`: amortised O(min(begin, n - end) + k), where k counts both the removed and the new
   * items.
   * @cost On a `ChunkedDynamicArray`: O(log n + k), where k counts both the removed and the new items.
   * @example
   * ```ts
   * const text = SliceDynamicArray.from('a cat');
   * text.replace(2, 5, 'tiger');
   * text.toArray().join(''); // => 'a tiger'
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  replace(begin: number, end: number, items: Iterable<T>): void;

  /**
   * Removes the items from `begin` up to, but not including, `end`. The later items shift left.
   *
   * @cost O(n - begin).
   * @cost On a `RingDynamicArray`: O(min(begin, n - end) + k) for k removed items.
   * @cost On a `ChunkedDynamicArray`: O(log n + k) for k removed items.
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'c', 'd');
   * letters.cut(1, 3);
   * letters.toArray(); // => ['a', 'd']
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @remarks `cut` returns nothing. To get the removed items, use the function {@link extract}.
   * @group Remove
   */
  cut(begin: number, end: number): void;

  /**
   * Removes the range `[begin, end)`, and moves the last items into the gap. The moved items keep their order among
   * themselves. Use it in place of `cut` when the order of the array does not matter.
   *
   * @cost O(k) for k removed items.
   * @cost On a `ChunkedDynamicArray`: O(log n + k) for k removed items.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(0, 1, 2, 3, 4, 5);
   * numbers.cutWithoutOrder(0, 2);
   * numbers.toArray(); // => [4, 5, 2, 3]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @group Remove
   */
  cutWithoutOrder(begin: number, end: number): void;

  /**
   * Removes the item at `index` and all later items, so that the length becomes `index`.
   *
   * @cost O(k) for k removed items.
   * @cost On a `ChunkedDynamicArray`: O(log n + k) for k removed items.
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'c');
   * letters.truncate(1);
   * letters.toArray(); // => ['a']
   * ```
   * @throws {@link IndexOutOfRangeError} if `index` is not an integer.
   * @remarks If `index` is negative, or is `len()` or more, the call does nothing.
   * @group Remove
   */
  truncate(index: number): void;

  /**
   * Adds `count` copies of `fill` at the back. Without `fill`, it adds the array's zero value, such as 0 for numbers or
   * `''` for strings.
   *
   * @cost Amortised O(count).
   * @cost On a `ChunkedDynamicArray`: O(log n + count).
   * @example
   * ```ts
   * const words = SliceDynamicArray.of('a');
   * words.extend(2, 'z');
   * words.extend(1);
   * words.toArray(); // => ['a', 'z', 'z', '']
   * ```
   * @throws `RangeError` if `count` is negative or fractional.
   * @throws `TypeError` if `count` is not a number, or if it is positive and there is no value to fill with.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @remarks The new items come from the first of these rules that applies:
   *
   * 1. `fill`, if you pass it. An explicit `undefined` counts as a value.
   * 2. The {@link ArrayOptions.zero | zero} option, which is called once for each new item.
   * 3. `0` or `0n`, on a typed engine or an array from {@link wrapFloatSlice}.
   * 4. A value of the first item's type: `0` for a number, `''` for a string, `0n` for a bigint, `false` for a boolean.
   * @group Add
   */
  extend(count: number, fill?: T): void;

  /**
   * Inserts `count` copies of `fill` at `index`, and shifts the later items right. Without `fill`, it inserts the
   * array's zero value (see {@link DynamicArraySpecific.extend | extend}).
   *
   * @cost Amortised O(n - index + count).
   * @cost On a `RingDynamicArray`: amortised O(min(index, n - index) + count).
   * @cost On a `ChunkedDynamicArray`: O(log n + count).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2);
   * numbers.expand(1, 2, 9);
   * numbers.toArray(); // => [1, 9, 9, 2]
   * numbers.expand(0, 1);
   * numbers.toArray(); // => [0, 1, 9, 9, 2]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `index` is an integer from 0 to `len()`.
   * @throws `RangeError` if `count` is negative or fractional.
   * @throws `TypeError` if `count` is not a number, or if it is positive and there is no value to fill with.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  expand(index: number, count: number, fill?: T): void;

  /**
   * Keeps the items for which `keep` returns a truthy value, in their order, and removes the others. Unlike the native
   * `filter`, it works **in place** and returns nothing.
   *
   * @cost O(n), with no second array.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3, 4);
   * numbers.filter((item) => item % 2 === 0);
   * numbers.toArray(); // => [2, 4]
   * ```
   * @throws `TypeError` if `keep` is not a function.
   * @throws {@link ConcurrentModificationError} if `keep` changes the array's length. No item is then removed, but the
   * items that were already tested may be reordered, with the kept ones first.
   * @remarks `keep` is called once for each item, with the item's original index. The items before that index may
   * already have moved, so do not read them from inside `keep`.
   *
   * If `keep` throws, the items that it has already rejected are removed, and all other items remain in their order.
   * @group Remove
   */
  filter(keep: (item: T, index: number) => unknown): void;

  /**
   * Returns the capacity: the number of items that the array can hold before it must allocate more memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const numbers = new SliceDynamicArray([1, 2], { capacity: 10 });
   * numbers.len(); // => 2
   * numbers.cap(); // => 10
   * ```
   * @remarks The slice, typed and ring engines really allocate that many slots. A {@link ChunkedDynamicArray} or a
   * wrapper of a native array does not preallocate, so its capacity is only a recorded number.
   * @group Capacity
   */
  cap(): number;

  /**
   * Raises the capacity to `capacity`, so that the array can grow to that length without reallocating. If the capacity
   * is already that large, the call does nothing. Call it once, before you add a known number of items.
   *
   * @cost O(capacity).
   * @cost On a `ChunkedDynamicArray`: O(1).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2);
   * numbers.reserve(100);
   * numbers.cap(); // => 100
   * numbers.len(); // => 2
   * ```
   * @throws `RangeError` if `capacity` is fractional.
   * @throws `TypeError` if `capacity` is not a number.
   * @throws {@link CapacityError} if `capacity` exceeds the length limit, or if a typed array cannot be allocated.
   * @remarks `reserve` allocates no more than you ask for. If you call `reserve(len() + 4)` before each small write,
   * every call copies the whole array, and the loop takes quadratic time. Use `append` or `extend` there: they follow
   * the growth policy, which leaves room for later items.
   *
   * A {@link ChunkedDynamicArray} or a wrapper of a native array does not preallocate, so there `reserve` only changes
   * what `cap()` returns.
   * @group Capacity
   */
  reserve(capacity: number): void;

  /**
   * Releases the unused capacity, so that `cap()` equals `len()`. Removing items does not lower the capacity by itself,
   * so call `shrink` after an array has become much shorter. On a wrapper of a native array, it only changes what
   * `cap()` returns.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3, 4);
   * numbers.truncate(1);
   * numbers.cap(); // => 4
   * numbers.shrink();
   * numbers.cap(); // => 1
   * ```
   * @group Capacity
   */
  shrink(): void;

  /**
   * Removes all items and releases the memory, so that `cap()` is 0. To keep the capacity, use `removeAll`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3);
   * numbers.clear();
   * numbers.len(); // => 0
   * numbers.cap(); // => 0
   * ```
   * @group Remove
   */
  clear(): void;

  /**
   * Removes all items and keeps the capacity, which is useful if you will fill the array again. To release the memory
   * as well, use `clear`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3);
   * numbers.removeAll();
   * numbers.len(); // => 0
   * numbers.cap(); // => 3
   * ```
   * @group Remove
   */
  removeAll(): void;

  /**
   * Returns a shallow copy with the same class, options and comparator. Editing either array does not affect the other.
   *
   * @cost O(n).
   * @cost On a `ChunkedDynamicArray`: O(1).
   * @example
   * ```ts
   * const original = SliceDynamicArray.of(1, 2);
   * const copy = original.clone();
   * copy.push(3);
   * original.toArray(); // => [1, 2]
   * ```
   * @group Read
   */
  clone(): this;
}
