/**
 * An index or range is out of range, or is not an integer.
 *
 * @category Errors
 */
export class IndexOutOfRangeError extends RangeError {
  /** The name of the class, which survives minifying. */
  override readonly name = 'IndexOutOfRangeError';
  /** Identifies the error, even across realms and copies of the package. */
  readonly code = 'ERR_INDEX_OUT_OF_RANGE';
}

/**
 * An operation such as `front`, `pop`, `min` or `peek` needs an item, and there are none.
 *
 * @category Errors
 */
export class EmptyContainerError extends RangeError {
  /** The name of the class, which survives minifying. */
  override readonly name = 'EmptyContainerError';
  /** Identifies the error, even across realms and copies of the package. */
  readonly code = 'ERR_EMPTY_CONTAINER';
}

/**
 * A length or capacity is past the limit, or a typed array could not be allocated.
 *
 * @category Errors
 */
export class CapacityError extends RangeError {
  /** The name of the class, which survives minifying. */
  override readonly name = 'CapacityError';
  /** Identifies the error, even across realms and copies of the package. */
  readonly code = 'ERR_CAPACITY';
}

/**
 * A view reaches past the end of its parent, a typed engine's buffer was detached or shrunk below its items, or a
 * shared array's lock has been released.
 *
 * @category Errors
 */
export class StaleViewError extends RangeError {
  /** The name of the class, which survives minifying. */
  override readonly name = 'StaleViewError';
  /** Identifies the error, even across realms and copies of the package. */
  readonly code = 'ERR_STALE_VIEW';
}

/**
 * A callback changed the length of the array being worked on or replaced an item being sorted, a heap or a sorted
 * container changed under an iterator or its own callback, or a circular buffer dropped an item under one.
 *
 * @category Errors
 */
export class ConcurrentModificationError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'ConcurrentModificationError';
  /** Identifies the error, even across realms and copies of the package. */
  readonly code = 'ERR_CONCURRENT_MODIFICATION';
}

/**
 * The wait for the lock of a {@link SharedDynamicArray} passed the `timeout`.
 *
 * @category Errors
 */
export class LockTimeoutError extends Error {
  /** The name of the class, which survives minifying. */
  override readonly name = 'LockTimeoutError';
  /** Identifies the error, even across realms and copies of the package. */
  readonly code = 'ERR_LOCK_TIMEOUT';
}
