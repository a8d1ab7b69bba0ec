import { LENGTH } from '../access/protocol.js';
import {
  checkFunction,
  checkIndex,
  checkNotEmpty,
  checkOneItem,
  checkPosition,
  checkRange,
  checkSameLength,
  failFrozen,
  failIndex,
} from '../core/checks.js';
import { makeRoom, reserveFor } from '../core/growth.js';
import { NO_ITEMS } from '../core/v8/native-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { AbstractArray } from './abstract-array.js';
import { checkedArrayOptions, checkInitialItems } from './array-options.js';
import { ArrayView } from './array-view.js';
import {
  ADOPT,
  asEngine,
  CHECK_NOT_FROZEN,
  COMMIT,
  EDITABLE_LENGTH,
  FORMAT,
  INSERT,
  insertNew,
  MAKE_ROOM,
  REPLACE,
} from './edits.js';
import { ANY_VALUE, type Batch, type ItemFormat } from './item-format.js';
import { BUILT_IN_CLASS } from './overrides.js';
import { CONSTRUCTOR_NAME, constructorName } from './specialize.js';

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
    this.arrayOptions = checkedArrayOptions(this[CONSTRUCTOR_NAME], options);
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
   * Copies in the constructor's `items` and reserves the `capacity` option. Call it once, last in the constructor.
   * O(n).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past the length limit.
   */
  protected initialize(items: Iterable<T> | undefined): void {
    const operation = this[CONSTRUCTOR_NAME];
    checkInitialItems(operation, items);
    const format = this[FORMAT]();
    if (items !== undefined) this[ADOPT](format.collect(operation, items));
    const { capacity } = this.arrayOptions;
    if (capacity !== undefined) reserveFor(operation, asEngine(this), capacity, format.maxLength);
  }

  /**
   * `specialize` replaces this with a constant, so that constructing one of slicekit's engines builds no string.
   *
   * @internal
   */
  get [CONSTRUCTOR_NAME](): string {
    return constructorName(this.constructor);
  }

  /** @internal */
  [ADOPT](batch: Batch<T>): void {
    this.reallocate(batch.length);
    this.replaceItems(0, 0, batch);
  }

  cutWithoutOrder(begin: number, end: number): void {
    const length = this[EDITABLE_LENGTH]('cutWithoutOrder');
    checkRange('cutWithoutOrder', begin, end, length);
    this[CHECK_NOT_FROZEN]('cutWithoutOrder');
    const newLength = length - (end - begin);
    // Fill the gap with the items that lie after both the gap and the new end.
    for (let from = Math.max(end, newLength), to = begin; from < length; from++, to++) {
      this.writeItem(to, this.readItem(from));
    }
    this.replaceItems(newLength, length, NO_ITEMS);
  }

  extend(count: number, fill?: T): void {
    insertNew('extend', asEngine(this), this.len(), count, arguments.length > 1, fill);
  }

  expand(index: number, count: number, fill?: T): void {
    insertNew('expand', asEngine(this), index, count, arguments.length > 2, fill);
  }

  reserve(capacity: number): void {
    this[LENGTH]('reserve');
    reserveFor('reserve', asEngine(this), capacity, this[FORMAT]().maxLength);
  }

  shrink(): void {
    const length = this[LENGTH]('shrink');
    if (this.cap() > length) this.reallocate(length);
  }

  clear(): void {
    this[CHECK_NOT_FROZEN]('clear');
    this.replaceItems(0, this[EDITABLE_LENGTH]('clear'), NO_ITEMS);
    this.reallocate(0);
  }

  removeAll(): void {
    this.replaceItems(0, this[EDITABLE_LENGTH]('removeAll'), NO_ITEMS);
  }

  clone(): this {
    const Engine = this.constructor as new (items: Iterable<T>, options: ArrayOptions<T>) => this;
    return new Engine(this, this.arrayOptions);
  }

  /** @internal */
  [EDITABLE_LENGTH](operation: string): number {
    return this[LENGTH](operation);
  }

  /** @internal */
  [CHECK_NOT_FROZEN](operation: string): void {
    // A user's engine is not checked, because it may keep its state in another object and so work while frozen.
    if (!(BUILT_IN_CLASS in this)) return;
    try {
      // Assigning to a field throws if the object is frozen, and is many times faster than `Object.isFrozen`.
      (this.arrayOptions as ArrayOptions<T>) = this.arrayOptions;
    } catch {
      failFrozen(operation);
    }
  }

  /** @internal */
  [FORMAT](): ItemFormat<T> {
    return ANY_VALUE as ItemFormat<T>;
  }

  /** @internal */
  [MAKE_ROOM](operation: string, needed: number): void {
    makeRoom(operation, asEngine(this), needed, this[FORMAT]().maxLength);
  }

  /** @internal */
  [COMMIT](operation: string, length: number, begin: number, end: number, batch: Batch<T>): void {
    checkSameLength(operation, length, this[EDITABLE_LENGTH](operation));
    this[CHECK_NOT_FROZEN](operation);
    const needed = length - (end - begin) + batch.length;
    if (needed > this.cap()) this[MAKE_ROOM](operation, needed);
    this.replaceItems(begin, end, batch);
  }

  /** @internal */
  [INSERT](operation: string, index: number, item: T): void {
    const length = this[EDITABLE_LENGTH](operation);
    checkPosition(operation, index, length);
    this[COMMIT](operation, length, index, index, this[FORMAT]().single(item));
  }

  /** @internal */
  [REPLACE](operation: string, length: number, begin: number, end: number, items: Iterable<T>): void {
    // `items` can be stored without a copy only if no later items have to move and no growth policy will run.
    const mayBorrow = end === length && this.arrayOptions.growth === undefined;
    this[COMMIT](operation, length, begin, end, this[FORMAT]().batchOf(operation, items, mayBorrow));
  }

  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    this[INSERT]('push', this.len(), item);
  }

  pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    this[INSERT]('pushFront', 0, item);
  }

  insert(index: number, item: T): void {
    checkOneItem('insert', arguments.length - 1, 'insertSequence');
    this[INSERT]('insert', index, item);
  }

  insertSequence(index: number, items: Iterable<T>): void {
    const length = this[EDITABLE_LENGTH]('insertSequence');
    checkPosition('insertSequence', index, length);
    this[REPLACE]('insertSequence', length, index, index, items);
  }

  append(items: Iterable<T>): void {
    const length = this[EDITABLE_LENGTH]('append');
    this[REPLACE]('append', length, length, length, items);
  }

  replace(begin: number, end: number, items: Iterable<T>): void {
    const length = this[EDITABLE_LENGTH]('replace');
    checkRange('replace', begin, end, length);
    this[REPLACE]('replace', length, begin, end, items);
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  pop(): T {
    const length = this[EDITABLE_LENGTH]('pop');
    checkNotEmpty('pop', length);
    const item = this.readItem(length - 1);
    this.replaceItems(length - 1, length, NO_ITEMS);
    return item;
  }

  popFront(): T {
    checkNotEmpty('popFront', this[EDITABLE_LENGTH]('popFront'));
    const item = this.readItem(0);
    this.replaceItems(0, 1, NO_ITEMS);
    return item;
  }

  remove(index: number): T {
    checkIndex('remove', index, this[EDITABLE_LENGTH]('remove'));
    const item = this.readItem(index);
    this.replaceItems(index, index + 1, NO_ITEMS);
    return item;
  }

  removeWithoutOrder(index: number): T {
    const length = this[EDITABLE_LENGTH]('removeWithoutOrder');
    checkIndex('removeWithoutOrder', index, length);
    this[CHECK_NOT_FROZEN]('removeWithoutOrder');
    const item = this.readItem(index);
    if (index < length - 1) this.writeItem(index, this.readItem(length - 1));
    this.replaceItems(length - 1, length, NO_ITEMS);
    return item;
  }

  cut(begin: number, end: number): void {
    checkRange('cut', begin, end, this[EDITABLE_LENGTH]('cut'));
    this.replaceItems(begin, end, NO_ITEMS);
  }

  truncate(index: number): void {
    const length = this[EDITABLE_LENGTH]('truncate');
    if (!Number.isInteger(index)) failIndex('truncate', index, `[0, ${length}]`);
    if (index >= 0 && index < length) this.replaceItems(index, length, NO_ITEMS);
  }

  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    const length = this[EDITABLE_LENGTH]('filter');
    this[CHECK_NOT_FROZEN]('filter');
    // The items in `[0, kept)` are kept, those in `[kept, index)` are rejected, and the rest are not yet tested.
    let kept = 0;
    let index = 0;
    try {
      for (; index < length; index++) {
        const isKept = keep(this.readItem(index), index);
        checkSameLength('filter', length, this[LENGTH]('filter'));
        if (!isKept) continue;
        const target = kept++;
        if (target === index) continue;
        // Swap instead of overwriting, so that no item is lost if a later call of `keep` changes the length.
        const item = this.readItem(index);
        const rejected = this.readItem(target);
        this.writeItem(target, item);
        this.writeItem(index, rejected);
      }
    } finally {
      // Remove the rejected items even if `keep` threw. If it changed the length, their positions are unknown.
      if (this[LENGTH]('filter') === length) this.replaceItems(kept, index, NO_ITEMS);
    }
  }
}
