import { RUN, runOf, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, asEngine, REPLACE } from '../../base/edits.js';
import { hasBuiltInAccess, isBuiltInClass } from '../../base/overrides.js';
import { specialize } from '../../base/specialize.js';
import { checkOneItem, failEmpty } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { makeRoom, type Growable } from '../../core/growth.js';
import { SLICE_LANE } from '../../core/v8/lanes.js';
import { emptyArray, NO_ITEMS } from '../../core/v8/native-array.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import {
  adoptIntoVector,
  popFromVector,
  reallocateVector,
  spliceVector,
  tryAppendShort,
  type VectorSlots,
} from '../../structures/vector.js';

/**
 * The default engine: its own native array, with real spare capacity, like a Go slice or a Rust `Vec`.
 *
 * Access by index is O(1), edits at the back are amortised O(1), and other edits move the items after them. It holds
 * up to {@link MAX_LENGTH} items of any type.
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
  // The fields of `VectorSlots`.
  private storage: T[] = emptyArray();
  private size: number = 0;
  private capacity: number = 0;

  /**
   * Creates an array with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable (for room, use the `capacity` option).
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.initialize(items);
  }

  /**
   * Creates an array with a copy of `items`, or with what `map` makes of each. O(n).
   *
   * @param map - A number is ignored, so that `lists.map(SliceDynamicArray.from)` works.
   */
  static from<T, U = T>(items: FromItems<T, U>, map?: ((item: T, index: number) => U) | number): SliceDynamicArray<U> {
    return new SliceDynamicArray(mappedItems(items as Iterable<T>, map));
  }

  /** Creates an array of its arguments. O(n). */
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

  // The next three store straight into the storage, which is several times faster than going through a batch.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this.size;
    if (size === this.capacity) makeRoom('push', asEngine(this), size + 1);
    this.storage[size] = item;
    this.size = size + 1;
  }

  override append(items: Iterable<T>): void {
    // A subclass takes the way through `replaceItems`.
    if (isBuiltInClass(this) && tryAppendShort('append', asVector(this), items)) return;
    const length = this.len();
    this[REPLACE]('append', length, length, length, items);
  }

  override pop(): T {
    if (this.size === 0) failEmpty('pop');
    return popFromVector(asVector(this));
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
    adoptIntoVector(asVector(this), batch);
  }

  protected reallocate(capacity: number): void {
    reallocateVector(asVector(this), capacity);
  }

  protected readItem(index: number): T {
    return this.storage[index];
  }

  protected writeItem(index: number, item: T): void {
    this.storage[index] = item;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    // Dropping the last item is kept apart and small, so that V8 inlines it.
    if (items === NO_ITEMS && end === this.size && begin === end - 1) popFromVector(asVector(this));
    else spliceVector(asVector(this), begin, end, items as T[]);
  }
}

specialize(SliceDynamicArray, SLICE_LANE);

function asVector<T>(array: SliceDynamicArray<T>): VectorSlots<T> & Growable {
  return array as unknown as VectorSlots<T> & Growable;
}
