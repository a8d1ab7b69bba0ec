import { IS_STOCK } from '../../base/abstract-array.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT } from '../../base/edits.js';
import { specialize } from '../../base/specialize.js';
import { checkIndex, checkOneItem } from '../../core/checks.js';
import { TREE_LANE } from '../../core/lanes.js';
import { mappedItems } from '../../core/native-array.js';
import { RUN, type Run } from '../../core/protocol.js';
import { isReadonly, nextRevision } from '../../core/revision.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { FromItems } from '../../interfaces/from-items.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { ChunkTree } from '../../structures/tree/chunk-tree.js';

/**
 * Small chunks under a counted tree: the engine for edits anywhere in a long array.
 *
 * `get`, `set`, `insert` and `remove` are O(log n) at any index, and need no search beside the last two places used. An
 * edit of k items is O(k + log n). Chunks merge as they empty, so memory follows the length; they need no spare
 * capacity, so `reserve` only records its figure. It holds up to {@link MAX_LENGTH} items of any type.
 *
 * @example
 * ```ts
 * const text = ChunkedDynamicArray.from('hello world');
 * text.replace(0, 5, 'goodbye');
 * text.toArray().join(''); // => 'goodbye world'
 * ```
 * @category Engines
 */
export class ChunkedDynamicArray<T> extends AbstractDynamicArray<T> implements DynamicArray<T> {
  private tree: ChunkTree<T> = new ChunkTree();
  private revision: number = 0;
  /** Only a figure. */
  private capacity: number = 0;

  /**
   * Creates an array with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable.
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
   * @param map - A number is ignored, so that `lists.map(ChunkedDynamicArray.from)` works.
   */
  static from<T, U = T>(
    items: FromItems<T, U>,
    map?: ((item: T, index: number) => U) | number,
  ): ChunkedDynamicArray<U> {
    return new ChunkedDynamicArray(mappedItems(items as Iterable<T>, map));
  }

  /** Creates an array of its arguments. O(n). */
  static of<T>(...items: T[]): ChunkedDynamicArray<T> {
    return new ChunkedDynamicArray(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this.revision < 0 ? 0 : this.tree.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.capacity;
  }

  /** Repacks the chunks with no spare memory, and makes `cap() === len()`. O(n). */
  override shrink(): void {
    if (!isReadonly(this)) this[ADOPT](this.tree.slice());
  }

  /**
   * Returns an independent shallow copy: a snapshot. The two share their chunks, and whichever writes to one first copies
   * it, so this takes a few hundredths of the time of a full copy. A subclass's constructor makes a full one.
   */
  override clone(): this {
    if (this.constructor !== ChunkedDynamicArray) return super.clone();
    const copy = new ChunkedDynamicArray<T>(undefined, this.arrayOptions);
    copy.tree = this.tree.clone();
    copy.capacity = Math.max(copy.capacity, this.len());
    return copy as this;
  }

  // The next three go straight to the tree, which is twice as fast. A subclass takes the way through `replaceItems`.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    if (this.tree.size === this.capacity || !isDirect(this)) return super.push(item);
    this.tree.push(item);
    this.revision = nextRevision(this.revision);
  }

  override pop(): T {
    if (this.tree.size === 0 || !isDirect(this)) return super.pop();
    const item = this.tree.pop();
    this.revision = nextRevision(this.revision);
    return item;
  }

  override removeWithoutOrder(index: number): T {
    if (!isDirect(this)) return super.removeWithoutOrder(index);
    const { tree } = this;
    checkIndex('removeWithoutOrder', index, tree.size);
    const last = tree.pop();
    const item = index < tree.size ? tree.exchange(index, last) : last;
    this.revision = nextRevision(this.revision);
    return item;
  }

  /** @internal */
  override [RUN](index: number, onlyReads: boolean = false): Run<T> | undefined {
    return this[IS_STOCK]() && !isReadonly(this) ? this.tree.runAt(index, onlyReads) : undefined;
  }

  /** @internal */
  override [ADOPT](batch: T[]): void {
    this.tree.reset(batch);
    this.capacity = batch.length;
  }

  protected readItem(index: number): T {
    return this.tree.get(index);
  }

  protected writeItem(index: number, item: T): void {
    if (!isReadonly(this)) this.tree.set(index, item);
    this.revision = nextRevision(this.revision);
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    if (!isReadonly(this)) this.tree.replace(begin, end, items as T[]);
    this.revision = nextRevision(this.revision);
  }

  protected reallocate(capacity: number): void {
    this.capacity = capacity;
  }
}

specialize(ChunkedDynamicArray, TREE_LANE);

function isDirect(array: object): boolean {
  return array.constructor === ChunkedDynamicArray && !isReadonly(array);
}
