import type { Comparator } from './comparator.js';

/**
 * A function that chooses an array's next capacity. The array calls it when `needed` items do not fit in the current
 * `capacity`. {@link growByFactor} and {@link growByStep} create the usual policies.
 *
 * @example
 * ```ts
 * const numbers = new SliceDynamicArray<number>([], { growth: (capacity) => capacity + 100 });
 * numbers.push(1);
 * numbers.cap(); // => 100
 * ```
 * @remarks The array rounds the result up to an integer, raises it to `needed` if it is smaller, and lowers it to the
 * length limit if it is larger. A result that is NaN, or is not a number, causes a `TypeError`.
 * @category Growth
 */
export type GrowthPolicy = (capacity: number, needed: number) => number;

/**
 * The options for creating a {@link DynamicArray}.
 *
 * @remarks A {@link ChunkedDynamicArray} or a wrapper of a native array does not preallocate, so there `capacity` and
 * `growth` only change what `cap()` returns.
 * @category Engines
 */
export interface ArrayOptions<T> {
  /** The initial capacity. If there are more initial items than this, the capacity is their number. */
  readonly capacity?: number | undefined;
  /** Chooses the next capacity when the array is full. By default, the capacity starts at 4 and doubles. */
  readonly growth?: GrowthPolicy | undefined;
  /** Creates one new item. `extend` and `expand` call it for each new item when you pass them no `fill`. */
  readonly zero?: (() => T) | undefined;
}

/**
 * The options of the containers that keep their items in order: the sorted containers and the heaps.
 *
 * @category Containers
 */
export interface OrderOptions<T> {
  /**
   * The comparator that orders the items. The default is {@link naturalOrder}. While an item is in the container, do
   * not change the item in a way that affects how it compares.
   */
  readonly compare?: Comparator<T> | undefined;
}

/**
 * The options of {@link PriorityQueue}.
 *
 * @category Containers
 */
export interface PriorityQueueOptions<T> extends OrderOptions<T> {
  /**
   * If `true`, items that tie are dequeued in the order in which they were enqueued. This costs a little time and
   * memory per item.
   */
  readonly stable?: boolean | undefined;
  /**
   * If `true`, the greatest item is dequeued first, which makes the queue a max heap. With `stable`, items that tie are
   * still dequeued in the order in which they were enqueued.
   */
  readonly descending?: boolean | undefined;
  /**
   * Returns an item's priority as a number. Use this option in place of `compare`. The item with the least priority is
   * dequeued first.
   *
   * The queue calls the function once per item, when the item is enqueued. A result that is NaN, or is not a number,
   * causes a `TypeError`.
   */
  readonly priority?: ((item: T) => number) | undefined;
}

/**
 * The options of `between` and `deleteBetween` on the sorted containers. By default, the range includes `low` and
 * excludes `high`.
 *
 * @category Containers
 */
export interface RangeOptions {
  /** If `true`, the range excludes the keys that tie with `low`. */
  readonly excludeLow?: boolean | undefined;
  /** If `true`, the range includes the keys that tie with `high`. */
  readonly includeHigh?: boolean | undefined;
  /** If `true`, the iteration goes from `high` down to `low`. */
  readonly backward?: boolean | undefined;
}

/**
 * A range of keys, for `within`, `countWithin` and `deleteWithin` on the sorted containers. The bounds have the same
 * names as in LevelDB. If a bound is left out or is `undefined`, the range has no limit on that side.
 *
 * @example
 * ```ts
 * const numbers = new SortedSet([1, 2, 3, 4]);
 * [...numbers.within({ gte: 2, lt: 4 })]; // => [2, 3]
 * [...numbers.within({ gt: 2, backward: true })]; // => [4, 3]
 * ```
 * @remarks If the lower bound is above the upper bound, the range is empty. Passing both `gt` and `gte`, both `lt` and
 * `lte`, or a field that is not listed here causes a `TypeError`.
 * @category Containers
 */
export interface KeyRange<K> {
  /** Selects only the keys that are greater than this key. */
  readonly gt?: K | undefined;
  /** Selects only the keys that are greater than or equal to this key. */
  readonly gte?: K | undefined;
  /** Selects only the keys that are less than this key. */
  readonly lt?: K | undefined;
  /** Selects only the keys that are less than or equal to this key. */
  readonly lte?: K | undefined;
  /**
   * Selects only the keys that start with this prefix, including a key that equals it. Pass a string if the keys are
   * strings, or an array if the keys are tuples. The container must use the natural order: with any other comparator,
   * `prefix` causes a `TypeError`.
   */
  readonly prefix?:
    (K extends string ? string : K extends readonly (infer Part)[] ? readonly Part[] : never) | undefined;
  /** If `true`, the iteration goes from the greatest key down to the least. */
  readonly backward?: boolean | undefined;
}

/**
 * The options of {@link CircularBuffer}.
 *
 * @category Containers
 */
export interface CircularBufferOptions<T> {
  /**
   * Called with each item that the buffer drops to make room. The call comes after the buffer has been updated, so the
   * callback can safely use the buffer.
   */
  readonly onEvict?: ((item: T) => void) | undefined;
}

/**
 * The options of {@link SharedDynamicArray}.
 *
 * @category Engines
 */
export interface SharedArrayOptions {
  /**
   * The greatest number of items that the array can ever hold. It is required, because the maximum size of shared
   * memory is fixed when the memory is created.
   */
  readonly maxLength: number;
  /** The minimum initial capacity. */
  readonly capacity?: number | undefined;
}

/**
 * The options of {@link SharedDynamicArray.lock}.
 *
 * @category Engines
 */
export interface LockOptions {
  /**
   * How many milliseconds to wait for the lock before throwing {@link LockTimeoutError}. By default, there is no time
   * limit.
   */
  readonly timeout?: number | undefined;
}
