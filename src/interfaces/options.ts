import type { Comparator } from './comparator.js';

/**
 * Chooses the next capacity when `needed` items don't fit in `capacity`. The answer is rounded up, raised to `needed`
 * and capped at the length limit. One that is not a number, or is NaN, is a `TypeError`.
 *
 * @category Growth
 */
export type GrowthPolicy = (capacity: number, needed: number) => number;

/**
 * The options of every engine. On the wrappers and on {@link ChunkedDynamicArray}, `capacity` and `growth` affect only
 * the figure that `cap()` reports.
 *
 * @category Engines
 */
export interface ArrayOptions<T> {
  /** The least capacity to start with. */
  readonly capacity?: number | undefined;
  /** How the capacity grows. The default starts at 4 and doubles. */
  readonly growth?: GrowthPolicy | undefined;
  /** Makes one new item for `extend` and `expand`, when they are given no `fill`. */
  readonly zero?: (() => T) | undefined;
}

/**
 * The options of the containers that order their items.
 *
 * @category Containers
 */
export interface OrderOptions<T> {
  /**
   * The order of the items; {@link naturalOrder} by default. An item's place in it must not change while it is held.
   */
  readonly compare?: Comparator<T> | undefined;
}

/**
 * The options of {@link PriorityQueue}.
 *
 * @category Containers
 */
export interface PriorityQueueOptions<T> extends OrderOptions<T> {
  /** Whether items that tie leave in the order they came. It costs a little time and memory per item. */
  readonly stable?: boolean | undefined;
  /** Makes it a max heap: the greatest leaves first. Stable ties still leave in the order they came. */
  readonly descending?: boolean | undefined;
  /**
   * In place of `compare`: an item's priority, read once when it enters. The least leaves first. NaN, or anything but a
   * number, is a `TypeError`.
   */
  readonly priority?: ((item: T) => number) | undefined;
}

/**
 * The options of `between` and `deleteBetween` on the sorted containers. By default the range is `[low, high)`.
 *
 * @category Containers
 */
export interface RangeOptions {
  /** Leaves out what ties with `low`. */
  readonly excludeLow?: boolean | undefined;
  /** Takes in what ties with `high`. */
  readonly includeHigh?: boolean | undefined;
  /** Iterates from `high` down to `low`. */
  readonly backward?: boolean | undefined;
}

/**
 * A range of keys, as in LevelDB. A bound that is absent or `undefined` is open, and bounds that cross give no keys.
 * `gt` with `gte`, `lt` with `lte`, and any other field are each a `TypeError`.
 *
 * @category Containers
 */
export interface KeyRange<K> {
  /** Only the keys greater than this. */
  readonly gt?: K | undefined;
  /** Only the keys not less than this. */
  readonly gte?: K | undefined;
  /** Only the keys less than this. */
  readonly lt?: K | undefined;
  /** Only the keys not greater than this. */
  readonly lte?: K | undefined;
  /**
   * Only the keys that start with this, itself included: a string for strings, or an array for tuples. Under any order
   * but the natural one it is a `TypeError`.
   */
  readonly prefix?:
    (K extends string ? string : K extends readonly (infer Part)[] ? readonly Part[] : never) | undefined;
  /** Iterates from the greatest key down. */
  readonly backward?: boolean | undefined;
}

/**
 * The options of {@link CircularBuffer}.
 *
 * @category Containers
 */
export interface CircularBufferOptions<T> {
  /** Called with each item that is dropped to make room, once the buffer is whole again. */
  readonly onEvict?: ((item: T) => void) | undefined;
}

/**
 * The options of {@link SharedDynamicArray}.
 *
 * @category Engines
 */
export interface SharedArrayOptions {
  /** The most items that it will ever hold. Shared memory must know this from the start. */
  readonly maxLength: number;
  /** The least capacity to start with. */
  readonly capacity?: number | undefined;
}

/**
 * The options of {@link SharedDynamicArray.lock}.
 *
 * @category Engines
 */
export interface LockOptions {
  /** How many milliseconds to wait for the lock; by default, for ever. */
  readonly timeout?: number | undefined;
}
