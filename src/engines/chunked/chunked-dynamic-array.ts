import { MOVE, RUN, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT } from '../../base/edits.js';
import { hasBuiltInAccess, isBuiltInClass } from '../../base/overrides.js';
import { mixIn, specialize } from '../../base/specialize.js';
import { checkIndex, checkOneItem } from '../../core/checks.js';
import { mappedItems } from '../../core/collect.js';
import { UNCLONED } from '../../core/interop/deep-clone.js';
import { isVueReadonly, REPORT_EDIT, TRACK_READ, VueSignal } from '../../core/interop/vue.js';
import { TREE_LANE } from '../../core/v8/lanes.js';
import { asStorage } from '../../core/v8/native-array.js';
import type { ItemIterator } from '../../interfaces/container.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { ChunkList } from '../../structures/tree/chunk-list.js';
import { ChunkIterator } from './chunk-iterator.js';

// `clone()` has two requirements that conflict. The clone's `cap()` must not include the original's spare capacity, and
// yet the two arrays must be deeply equal. So the clone copies the `capacity` field, and its `CAPACITY_MARK` field
// tells `cap()` to ignore that copy until the length or the capacity changes.
//
// A boolean mark would make the two arrays unequal. So the mark is one of two empty objects, `INHERITED` or `OWN`,
// which a test of deep equality cannot tell apart.
const CAPACITY_MARK: unique symbol = /* @__PURE__ */ Symbol();
/**
 * `capacity` was copied by `clone()`, and `cap()` ignores it. A deep cloner, such as lodash's `cloneDeep`, replaces
 * this mark with a new object. In that copy the mark is no longer `INHERITED`, so `cap()` returns `capacity`.
 * `UNCLONED` is slicekit's shared empty object for detecting such copies.
 */
const INHERITED: object = UNCLONED;
/** `capacity` is this array's own, and `cap()` returns it. */
const OWN: object = /* @__PURE__ */ Object.freeze({});

/**
 * An array for inserting and removing anywhere in a long sequence. It stores its items in small chunks, which are the
 * leaves of a tree, so an edit does not move all the items after it.
 *
 * `get`, `set`, `insert` and `remove` are O(log n) at any index, and an edit of k items is O(k + log n). `clone` is
 * O(1). The array holds up to {@link MAX_LENGTH} items of any type.
 *
 * This class has no `sort` method. To sort the items, pass the array to the free function {@link slicekit!sort | sort},
 * or wrap the array with {@link wrapOrdered}, which adds `sort` and the other methods that need an order.
 *
 * @example
 * ```ts
 * const text = ChunkedDynamicArray.from('hello world');
 * text.replace(0, 5, 'goodbye');
 * text.toArray().join(''); // => 'goodbye world'
 * ```
 * @remarks The array remembers the two chunks that it used last, so a read or a `set` in those chunks needs no search.
 *
 * Chunks merge as they empty, so the memory in use stays proportional to the length. The chunks need no spare capacity,
 * so `reserve` allocates nothing, and only changes what `cap()` returns.
 * @category Engines
 */
export class ChunkedDynamicArray<T> extends AbstractDynamicArray<T> implements DynamicArray<T> {
  private tree: ChunkList<T> = new ChunkList();
  /** The field of the `VueSignal` mixin, whose methods are declared below. */
  private revision: number = 0;
  /** @internal */
  declare [TRACK_READ]: () => void;
  /** @internal */
  declare [REPORT_EDIT]: () => void;
  /**
   * The recorded capacity. The chunks need no spare capacity, so no memory is allocated for it.
   *
   * @private
   */
  capacity: number = 0;
  /** @internal */
  [CAPACITY_MARK]: object = OWN;

  /**
   * Creates an array that holds a copy of `items`, or an empty array.
   *
   * @cost O(n).
   * @throws `TypeError` if `items` is not iterable.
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
   * `lists.map(ChunkedDynamicArray.from)` works.
   * @example
   * ```ts
   * ChunkedDynamicArray.from(['a', 'abc'], (word) => word.length).toArray(); // => [1, 3]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  static from<T, U = T>(
    items: FromItems<T, U>,
    map?: ((item: T, index: number) => U) | number,
  ): ChunkedDynamicArray<U> {
    return new ChunkedDynamicArray(mappedItems(items as Iterable<T>, map));
  }

  /**
   * Creates an array whose items are the arguments.
   *
   * @cost O(n).
   * @example
   * ```ts
   * ChunkedDynamicArray.of('a', 'b').toArray(); // => ['a', 'b']
   * ```
   */
  static of<T>(...items: T[]): ChunkedDynamicArray<T> {
    return new ChunkedDynamicArray(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    this[TRACK_READ]();
    return this.tree.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this[CAPACITY_MARK] === INHERITED ? Math.max(this.arrayOptions.capacity ?? 0, this.len()) : this.capacity;
  }

  /**
   * Rebuilds the chunks without spare memory, and makes `cap()` equal to `len()`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const letters = new ChunkedDynamicArray('ab', { capacity: 100 });
   * letters.shrink();
   * letters.cap(); // => 2
   * ```
   */
  override shrink(): void {
    if (!isVueReadonly(this)) this[ADOPT](this.tree.slice());
  }

  /**
   * Returns an independent shallow copy, which is cheap enough to use as a snapshot. The two arrays share their chunks.
   * A later write to either array copies only the chunk that it changes and the tree nodes above that chunk.
   *
   * @cost O(1). On a subclass it is O(n), because the subclass's constructor makes a full copy.
   * @example
   * ```ts
   * const text = ChunkedDynamicArray.from('cat');
   * const snapshot = text.clone();
   * text.set(0, 'b');
   * snapshot.toArray().join(''); // => 'cat'
   * ```
   */
  override clone(): this {
    if (!isBuiltInClass(this)) return super.clone();
    const copy = new ChunkedDynamicArray<T>(undefined, this.arrayOptions);
    copy.tree = new ChunkList(this.tree);
    copy.revision = this.revision;
    copy.capacity = this.capacity;
    copy[CAPACITY_MARK] = INHERITED;
    return copy as this;
  }

  override values(): ItemIterator<T> {
    return hasBuiltInAccess(this) ? new ChunkIterator(this, this.tree) : super.values();
  }

  // `push`, `pop` and `removeWithoutOrder` edit the tree directly, which is twice as fast as calling `replaceItems`.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    if (this.tree.size === this.capacity || !canEditDirectly(this)) return super.push(item);
    this.tree.push(item);
    this[REPORT_EDIT]();
  }

  override pop(): T {
    if (this.tree.size === 0 || !canEditDirectly(this)) return super.pop();
    const item = this.tree.pop();
    this[REPORT_EDIT]();
    return item;
  }

  override removeWithoutOrder(index: number): T {
    if (!canEditDirectly(this)) return super.removeWithoutOrder(index);
    const { tree } = this;
    checkIndex('removeWithoutOrder', index, tree.size);
    const last = tree.pop();
    const item = index < tree.size ? tree.exchange(index, last) : last;
    this[REPORT_EDIT]();
    return item;
  }

  /** @internal */
  override [RUN](index: number, onlyReads: boolean = false): Run<T> | undefined {
    if (!hasBuiltInAccess(this) || isVueReadonly(this)) return undefined;
    return onlyReads ? this.tree.runAt(index) : this.tree.writableRunAt(index);
  }

  /** @internal */
  [MOVE](from: number, to: number, count: number): boolean {
    if (!hasBuiltInAccess(this) || isVueReadonly(this)) return false;
    const block = this.tree.slice(from, from + count);
    this.tree.cut(from, from + count);
    this.tree.replace(to, to, block);
    this[REPORT_EDIT]();
    return true;
  }

  /** @internal */
  override [ADOPT](batch: T[]): void {
    this.tree.reset(asStorage(batch));
    setCapacity(this, batch.length);
  }

  protected readItem(index: number): T {
    return this.tree.get(index);
  }

  protected writeItem(index: number, item: T): void {
    if (!isVueReadonly(this)) this.tree.set(index, item);
    this[REPORT_EDIT]();
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    if (this[CAPACITY_MARK] === INHERITED) setCapacity(this, this.cap());
    if (!isVueReadonly(this)) this.tree.replace(begin, end, items as T[]);
    this[REPORT_EDIT]();
  }

  protected reallocate(capacity: number): void {
    setCapacity(this, capacity);
  }
}

mixIn(ChunkedDynamicArray, VueSignal);
specialize(ChunkedDynamicArray, TREE_LANE);

/**
 * Whether an edit may bypass `replaceItems`. A subclass may have overridden that method, a clone needs it to record its
 * own capacity, and behind Vue's `readonly` it is what ignores the edit.
 */
function canEditDirectly(array: ChunkedDynamicArray<unknown>): boolean {
  return isBuiltInClass(array) && array[CAPACITY_MARK] !== INHERITED && !isVueReadonly(array);
}

function setCapacity(array: ChunkedDynamicArray<unknown>, capacity: number): void {
  array.capacity = capacity;
  array[CAPACITY_MARK] = OWN;
}
