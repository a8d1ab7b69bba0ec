import { checkIndex } from '../../core/checks.js';
import { emptyArray } from '../../core/native-array.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { AbstractDynamicArray } from '../abstract-dynamic-array.js';
import { nextRevision } from '../revision.js';
import { ChunkTree } from './chunk-tree.js';

/**
 * Small chunks under a counted tree: the engine for edits anywhere in a long array.
 *
 * `get`, `set`, `insert` and `remove` are O(log n) at any index, and need no search beside the last position used. An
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
  private readonly tree: ChunkTree<T> = new ChunkTree();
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

  /** Creates an array with a copy of `items`, as the constructor does. O(n). */
  static from<T>(items: Iterable<T>): ChunkedDynamicArray<T> {
    return new ChunkedDynamicArray(items);
  }

  /** Creates an array of its arguments. O(n). */
  static of<T>(...items: T[]): ChunkedDynamicArray<T> {
    return new ChunkedDynamicArray(items);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    void this.revision;
    return this.tree.size;
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this.capacity;
  }

  // This repeats the base's `get`, whose calls V8 stops inlining once it has seen several engines.
  override get(index: number): T {
    checkIndex('get', index, this.len());
    return this.tree.get(index);
  }

  /** Repacks the chunks with no spare memory, and makes `cap() === len()`. O(n). */
  override shrink(): void {
    this.adoptBatch(this.toArray());
  }

  protected readItem(index: number): T {
    return this.tree.get(index);
  }

  protected writeItem(index: number, item: T): void {
    this.tree.set(index, item);
    this.revision = nextRevision(this.revision);
  }

  /** @internal */
  protected override adoptBatch(batch: T[]): void {
    this.tree.reset(batch);
    this.capacity = batch.length;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    if (items.length === 0 && end - begin === this.tree.size) this.tree.reset(emptyArray());
    else this.tree.replace(begin, end, items as T[]);
    this.revision = nextRevision(this.revision);
  }

  protected reallocate(capacity: number): void {
    this.capacity = capacity;
  }
}
