import {
  checkCount,
  checkFunction,
  checkIndex,
  checkLimit,
  checkNotEmpty,
  checkOneItem,
  checkPosition,
  checkRange,
  checkSameLength,
  failIndex,
} from '../core/checks.js';
import { nextCapacity } from '../core/growth.js';
import { NO_ITEMS } from '../core/native-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { AbstractArray } from './abstract-array.js';
import { checkedArrayOptions } from './array-options.js';
import { ArrayView } from './array-view.js';
import { nativeFormat, zeroLike, type Batch, type ItemFormat } from './item-format.js';

/**
 * How far a filter has come: the items before `kept` are kept, and those in `[kept, index)` are rejected.
 *
 * @internal
 */
export interface FilterProgress {
  kept: number;
  index: number;
}

/**
 * The base of every engine, yours included. It implements {@link DynamicArray}, with every check, error and guarantee,
 * over six unchecked primitives: `len`, `cap`, `readItem`, `writeItem`, `replaceItems` and `reallocate`.
 *
 * A subclass starts empty with a capacity of 0. Its constructor takes `(items?, options?)`, passes the options to
 * `super`, and then calls {@link AbstractDynamicArray.initialize | initialize}. One with other parameters overrides
 * `clone`. The guide "Writing an engine" has a whole example.
 *
 * @category Extending
 */
export abstract class AbstractDynamicArray<T> extends AbstractArray<T> implements DynamicArray<T> {
  /** A checked copy of the options, for a subclass's `clone`. */
  protected readonly arrayOptions: ArrayOptions<T>;

  /**
   * Checks and keeps the options. It calls no primitive. O(1).
   *
   * @throws `TypeError` or `RangeError` if an option is not valid.
   */
  constructor(options?: ArrayOptions<T>) {
    super();
    this.arrayOptions = checkedArrayOptions('constructor', options);
  }

  /**
   * Returns the number of items. It must be O(1).
   *
   * @group Primitives
   */
  abstract override len(): number;

  /**
   * Returns the capacity last given to `reallocate`, or 0 before that. It must be O(1).
   *
   * @group Primitives
   */
  abstract cap(): number;

  /**
   * Replaces the range `[begin, end)` with `items`, and updates the length. Every edit comes down to this.
   *
   * The base has checked the range and made `cap()` large enough. `items` never aliases the array, and must not be
   * changed or kept. Slots that fall out of use must let go of their items.
   *
   * @group Primitives
   */
  protected abstract replaceItems(begin: number, end: number, items: ArrayLike<T>): void;

  /**
   * Makes `cap()` exactly `capacity`, which is at least `len()`, and keeps the items. An engine with no spare room just
   * records the figure.
   *
   * @group Primitives
   */
  protected abstract reallocate(capacity: number): void;

  /**
   * Copies in the constructor's `items` and reserves the `capacity` option. Call it once, last in the constructor. O(n).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past the length limit.
   */
  protected initialize(items: Iterable<T> | undefined): void {
    if (typeof items === 'number') {
      throw new TypeError(
        `constructor: items must be iterable, not ${items}; for room, pass ([], { capacity: ${items} })`,
      );
    }
    if (items !== undefined) this.adoptBatch(this.itemFormat().collect('constructor', items));
    const { capacity } = this.arrayOptions;
    if (capacity !== undefined) this.reserveFor('constructor', capacity);
  }

  /**
   * Makes `batch` the items of this empty array. An engine that can keep it as its storage saves a copy.
   *
   * @internal
   */
  protected adoptBatch(batch: Batch<T>): void {
    this.reallocate(batch.length);
    this.replaceItems(0, 0, batch);
  }

  /** @internal */
  protected itemFormat(): ItemFormat<T> {
    return nativeFormat();
  }

  /**
   * The length, for an operation that will change it. It throws where that cannot be done.
   *
   * @internal
   */
  protected editableLength(operation: string): number {
    return this.checkedLength(operation);
  }

  /**
   * Grows by the policy, if `needed` items don't fit.
   *
   * @internal
   */
  protected makeRoomFor(operation: string, needed: number): void {
    const capacity = this.cap();
    if (needed <= capacity) return;
    const { maxLength } = this.itemFormat();
    checkLimit(operation, needed, maxLength);
    const length = this.len();
    const next = nextCapacity(this.arrayOptions.growth, capacity, needed, maxLength);
    checkSameLength(operation, length, this.len());
    this.reallocate(next);
  }

  private reserveFor(operation: string, capacity: number): void {
    if (capacity <= this.cap()) return;
    checkLimit(operation, capacity, this.itemFormat().maxLength);
    this.reallocate(capacity);
  }

  /** Puts `batch` in place of a range that was checked at `length`, before user code ran to make the batch. */
  private commitBatch(operation: string, length: number, begin: number, end: number, batch: Batch<T>): void {
    checkSameLength(operation, length, this.editableLength(operation));
    this.makeRoomFor(operation, length - (end - begin) + batch.length);
    this.replaceItems(begin, end, batch);
  }

  /** @internal */
  protected insertOne(operation: string, index: number, item: T): void {
    const length = this.editableLength(operation);
    checkPosition(operation, index, length);
    this.commitBatch(operation, length, index, index, this.itemFormat().single(item));
  }

  private insertMany(operation: string, index: number, items: Iterable<T>): void {
    const length = this.editableLength(operation);
    checkPosition(operation, index, length);
    this.commitBatch(operation, length, index, index, this.itemFormat().collect(operation, items));
  }

  private insertNew(operation: string, index: number, count: number, hasFill: boolean, fill: T | undefined): void {
    const length = this.editableLength(operation);
    const format = this.itemFormat();
    checkPosition(operation, index, length);
    checkCount(operation, 'count', count);
    checkLimit(operation, length + count, format.maxLength);
    if (count === 0) return;
    const batch = format.allocate(operation, count);
    const { zero } = this.arrayOptions;
    if (hasFill) batch.fill(fill as T);
    else if (zero) for (let i = 0; i < count; i++) batch[i] = zero();
    else batch.fill(format.zero ?? zeroLike(operation, this.at(0)));
    this.commitBatch(operation, length, index, index, batch);
  }

  private removeOne(index: number): T {
    const item = this.readItem(index);
    this.replaceItems(index, index + 1, NO_ITEMS);
    return item;
  }

  /** Removes a checked range by moving the last items into it. */
  private fillFromBack(begin: number, end: number, length: number): void {
    const newLength = length - (end - begin);
    for (let from = Math.max(end, newLength), to = begin; from < length;) this.writeItem(to++, this.readItem(from++));
    this.replaceItems(newLength, length, NO_ITEMS);
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    this.insertOne('push', this.len(), item);
  }

  pop(): T {
    const length = this.editableLength('pop');
    checkNotEmpty('pop', length);
    return this.removeOne(length - 1);
  }

  pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    this.insertOne('pushFront', 0, item);
  }

  popFront(): T {
    checkNotEmpty('popFront', this.editableLength('popFront'));
    return this.removeOne(0);
  }

  insert(index: number, item: T): void {
    checkOneItem('insert', arguments.length - 1, 'insertSequence');
    this.insertOne('insert', index, item);
  }

  remove(index: number): T {
    checkIndex('remove', index, this.editableLength('remove'));
    return this.removeOne(index);
  }

  removeWithoutOrder(index: number): T {
    const length = this.editableLength('removeWithoutOrder');
    checkIndex('removeWithoutOrder', index, length);
    const item = this.readItem(index);
    this.fillFromBack(index, index + 1, length);
    return item;
  }

  append(items: Iterable<T>): void {
    this.insertMany('append', this.len(), items);
  }

  insertSequence(index: number, items: Iterable<T>): void {
    this.insertMany('insertSequence', index, items);
  }

  replace(begin: number, end: number, items: Iterable<T>): void {
    const length = this.editableLength('replace');
    checkRange('replace', begin, end, length);
    this.commitBatch('replace', length, begin, end, this.itemFormat().collect('replace', items));
  }

  cut(begin: number, end: number): void {
    checkRange('cut', begin, end, this.editableLength('cut'));
    this.replaceItems(begin, end, NO_ITEMS);
  }

  cutWithoutOrder(begin: number, end: number): void {
    const length = this.editableLength('cutWithoutOrder');
    checkRange('cutWithoutOrder', begin, end, length);
    this.fillFromBack(begin, end, length);
  }

  truncate(index: number): void {
    const length = this.editableLength('truncate');
    if (!Number.isInteger(index)) failIndex('truncate', index, `[0, ${length}]`);
    if (index >= 0 && index < length) this.replaceItems(index, length, NO_ITEMS);
  }

  extend(count: number, fill?: T): void {
    this.insertNew('extend', this.len(), count, arguments.length > 1, fill);
  }

  expand(index: number, count: number, fill?: T): void {
    this.insertNew('expand', index, count, arguments.length > 2, fill);
  }

  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    const length = this.editableLength('filter');
    const progress: FilterProgress = { kept: 0, index: 0 };
    try {
      this.gatherKept(keep, progress);
    } finally {
      if (this.checkedLength('filter') === length) this.replaceItems(progress.kept, progress.index, NO_ITEMS);
    }
  }

  /**
   * Moves the kept items to the front. It swaps rather than overwrites, so that every item still exists if `keep`
   * changes the length and the positions stop meaning anything.
   *
   * @internal
   */
  protected gatherKept(keep: (item: T, index: number) => unknown, progress: FilterProgress): void {
    const length = this.len();
    for (let index = 0; index < length; progress.index = ++index) {
      const isKept = keep(this.readItem(index), index);
      checkSameLength('filter', length, this.checkedLength('filter'));
      if (isKept) this.swapItems(progress.kept++, index);
    }
  }

  reserve(capacity: number): void {
    this.checkedLength('reserve');
    checkCount('reserve', 'capacity', capacity, -Infinity);
    this.reserveFor('reserve', capacity);
  }

  shrink(): void {
    const length = this.checkedLength('shrink');
    if (this.cap() > length) this.reallocate(length);
  }

  clear(): void {
    this.replaceItems(0, this.editableLength('clear'), NO_ITEMS);
    this.reallocate(0);
  }

  removeAll(): void {
    this.replaceItems(0, this.editableLength('removeAll'), NO_ITEMS);
  }

  clone(): this {
    const Engine = this.constructor as new (items: Iterable<T>, options: ArrayOptions<T>) => this;
    return new Engine(this, this.arrayOptions);
  }
}
