import { RUN, runOf, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, MAKE_ROOM, REPLACE } from '../../base/edits.js';
import { hasBuiltInAccess, isBuiltInClass } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkOneItem, checkSameLength, failEmpty } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { SLICE_LANE } from '../../core/v8/lanes.js';
import { emptyArray, isPlainArray, MAX_SHORT, NO_ITEMS, resized } from '../../core/v8/native-array.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { adoptIntoVector, popFromVector, reallocateVector, spliceVector } from '../../structures/vector.js';

/**
 * The general-purpose array class, and the one to choose by default. Like a Go slice or a Rust `Vec`, it keeps its
 * items in one block (a native array) with spare capacity at the back.
 *
 * Access by index is O(1), and edits at the back are amortised O(1). Any other edit moves the items after it, which is
 * O(n). The array holds up to {@link MAX_LENGTH} items of any type.
 *
 * This class has no `sort` method. To sort the items, pass the array to the free function {@link slicekit!sort | sort},
 * or wrap the array with {@link wrapOrdered}, which adds `sort` and the other methods that need an order.
 *
 * @example
 * ```ts
 * const tasks = SliceDynamicArray.of('plan', 'ship');
 * tasks.insert(1, 'test');
 * tasks.pop(); // => 'ship'
 * tasks.toArray(); // => ['plan', 'test']
 * ```
 * @category Engines
 */
export class SliceDynamicArray<T> extends AbstractDynamicArray<T> implements DynamicArray<T> {
  // The engine is its own `VectorSlots`, which states the invariants of these fields. The functions of `vector.ts` use
  // them, so they are private only in the published declarations.
  /** @private */
  storage: T[] = emptyArray();
  /** @private */
  size: number = 0;
  /** @private */
  capacity: number = 0;

  /**
   * Creates an array that holds a copy of `items`, or an empty array.
   *
   * @cost O(n).
   * @throws `TypeError` if `items` is not iterable. To allocate room in advance, use the `capacity` option.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} if the number of items or the `capacity` option exceeds {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.initialize(items);
  }

  /**
   * Creates an array that holds a copy of `items` or, if you pass `map`, the results of calling `map` on each item.
   *
   * @cost O(n).
   * @param map - Receives each item and its index. A number in its place is ignored, so that
   * `lists.map(SliceDynamicArray.from)` works.
   * @example
   * ```ts
   * SliceDynamicArray.from(['a', 'abc'], (word) => word.length).toArray(); // => [1, 3]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  static from<T, U = T>(items: FromItems<T, U>, map?: ((item: T, index: number) => U) | number): SliceDynamicArray<U> {
    return new SliceDynamicArray(mappedItems(items as Iterable<T>, map));
  }

  /**
   * Creates an array whose items are the arguments.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').toArray(); // => ['a', 'b']
   * ```
   */
  static of<T>(...items: T[]): SliceDynamicArray<T> {
    return new SliceDynamicArray(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.capacity;
  }

  // `push`, `append` and `pop` use the storage directly, which is several times faster than going through a batch.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.capacity) this[MAKE_ROOM]('push', size + 1);
    this.storage[size] = item;
    this.size = size + 1;
  }

  override append(items: Iterable<T>): void {
    // A subclass may have overridden `replaceItems`, so it must not take the shortcut.
    if (isBuiltInClass(this) && this.arrayOptions.growth === undefined && tryAppendShort(this, items)) return;
    const length = this.len();
    this[REPLACE]('append', length, length, length, items);
  }

  override pop(): T {
    if (this.size === 0) failEmpty('pop');
    return popFromVector(this);
  }

  override toArray(): T[] {
    return hasBuiltInAccess(this) ? this.storage.slice(0, this.size) : super.toArray();
  }

  /** @internal */
  override [RUN](): Run<T> | undefined {
    return hasBuiltInAccess(this) ? runOf(this.storage, 0, 0, this.size) : undefined;
  }

  /** @internal */
  override [ADOPT](batch: T[]): void {
    adoptIntoVector(this, batch);
  }

  protected reallocate(capacity: number): void {
    reallocateVector(this, capacity);
  }

  protected readItem(index: number): T {
    return this.storage[index];
  }

  protected writeItem(index: number, item: T): void {
    this.storage[index] = item;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    // Dropping the last item is kept apart and small, so that V8 inlines it.
    if (items === NO_ITEMS && end === this.size && begin === end - 1) popFromVector(this);
    else spliceVector(this, begin, end, items as T[]);
  }
}

specialize(SliceDynamicArray, SLICE_LANE);

/**
 * Appends `items` if they are a short native array, and returns whether it did. It needs no temporary copy: the items
 * go straight into the spare slots. Reading `items[i]` runs user code if that index has a getter. The capacity and the
 * length change last, so nothing has changed if such a getter throws.
 */
function tryAppendShort<T>(array: SliceDynamicArray<T>, items: Iterable<T>): boolean {
  if (!isPlainArray(items) || items.length > MAX_SHORT) return false;
  const { storage, size } = array;
  const needed = size + items.length;
  // Past the limit, the stores below would enlarge the storage before the edit could be refused.
  if (needed > MAX_LENGTH) return false;
  try {
    for (let slot = size; slot < needed; slot++) {
      const item = items[slot - size] as T;
      checkSameLength('append', size, array.size);
      // A getter in `items` has reallocated the array, so the items stored so far are in the old storage.
      if (array.storage !== storage) return false;
      storage[slot] = item;
    }
    if (needed > array.capacity) array[MAKE_ROOM]('append', needed);
  } catch (error) {
    // Discard the items that were already stored in the spare slots.
    resized(array.storage, array.size);
    throw error;
  }
  array.size = needed;
  return true;
}
