/**
 * Thrown when an index or a range is outside the array, or is not an integer.
 *
 * @example
 * ```ts
 * const letters = SliceDynamicArray.of('a', 'b');
 * letters.get(2); // throws IndexOutOfRangeError: get: index 2 is outside [0, 2)
 * letters.at(2); // => undefined
 * ```
 * @category Errors
 */
export class IndexOutOfRangeError extends RangeError {
  /** The name of the class. It stays the same in minified code. */
  override readonly name = 'IndexOutOfRangeError';
  /** Identifies the error. Unlike `instanceof`, it works across realms and across copies of the package. */
  readonly code = 'ERR_INDEX_OUT_OF_RANGE';
}

/**
 * Thrown when an operation that needs an item, such as `front`, `pop`, `min` or `peek`, is called on an empty
 * container. To avoid it, test `isEmpty()` first.
 *
 * @example
 * ```ts
 * const letters = new SliceDynamicArray<string>();
 * letters.pop(); // throws EmptyContainerError: pop: needs an item, but the container is empty
 * ```
 * @category Errors
 */
export class EmptyContainerError extends RangeError {
  /** The name of the class. It stays the same in minified code. */
  override readonly name = 'EmptyContainerError';
  /** Identifies the error. Unlike `instanceof`, it works across realms and across copies of the package. */
  readonly code = 'ERR_EMPTY_CONTAINER';
}

/**
 * Thrown when a length or a capacity would exceed the container's limit, which is usually {@link MAX_LENGTH}. It is
 * also thrown when the memory for a typed array cannot be allocated.
 *
 * @example
 * ```ts
 * const numbers = new SliceDynamicArray<number>();
 * numbers.reserve(1e8); // throws CapacityError: reserve: 100000000 items are past the limit of 67108864
 * ```
 * @category Errors
 */
export class CapacityError extends RangeError {
  /** The name of the class. It stays the same in minified code. */
  override readonly name = 'CapacityError';
  /** Identifies the error. Unlike `instanceof`, it works across realms and across copies of the package. */
  readonly code = 'ERR_CAPACITY';
}

/**
 * Thrown when you use a view that reaches past the end of its array. A view is the window on an array that `slice`
 * returns, and it becomes stale if the array gets too short.
 *
 * @example
 * ```ts
 * const letters = SliceDynamicArray.of('a', 'b', 'c');
 * const view = letters.slice(1, 3);
 * letters.pop();
 * view.get(0); // throws StaleViewError: get: view [1, 3) is outside its parent's [0, 2]
 * ```
 * @remarks It is also thrown in two other cases where the items can no longer be reached:
 *
 * - The buffer of a typed engine was detached, or was shrunk so that it no longer holds all the items.
 * - The array that {@link SharedDynamicArray.lock} passed to your callback is used after the lock was released.
 * @category Errors
 */
export class StaleViewError extends RangeError {
  /** The name of the class. It stays the same in minified code. */
  override readonly name = 'StaleViewError';
  /** Identifies the error. Unlike `instanceof`, it works across realms and across copies of the package. */
  readonly code = 'ERR_STALE_VIEW';
}

/**
 * Thrown when your code changes a container in the middle of an operation that cannot continue correctly after the
 * change. The cases are:
 *
 * - A callback changes the length of the array that is being worked on, or replaces an item that is being sorted.
 * - A heap or a sorted container is changed while it is iterated, or by its own callback, such as its comparator.
 * - A {@link CircularBuffer} drops an item while it is iterated, or while a callback is working through its items.
 *
 * @example
 * ```ts
 * const numbers = SliceDynamicArray.of(1, 2);
 * const keep = () => numbers.pop() > 0;
 * numbers.filter(keep); // throws ConcurrentModificationError: filter: a callback changed the length from 2 to 1
 * ```
 * @category Errors
 */
export class ConcurrentModificationError extends Error {
  /** The name of the class. It stays the same in minified code. */
  override readonly name = 'ConcurrentModificationError';
  /** Identifies the error. Unlike `instanceof`, it works across realms and across copies of the package. */
  readonly code = 'ERR_CONCURRENT_MODIFICATION';
}

/**
 * Thrown when the lock of a {@link SharedDynamicArray} does not become free within the `timeout` that you passed.
 *
 * @example
 * ```ts
 * const shared = new SharedDynamicArray(Int32Array, { maxLength: 100 });
 * try {
 *   shared.lock((array) => array.push(1), { timeout: 50 });
 * } catch (error) {
 *   if (!(error instanceof LockTimeoutError)) throw error;
 *   // Another thread held the lock for 50 ms, so nothing was pushed.
 * }
 * ```
 * @category Errors
 */
export class LockTimeoutError extends Error {
  /** The name of the class. It stays the same in minified code. */
  override readonly name = 'LockTimeoutError';
  /** Identifies the error. Unlike `instanceof`, it works across realms and across copies of the package. */
  readonly code = 'ERR_LOCK_TIMEOUT';
}
