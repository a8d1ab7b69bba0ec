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
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../interfaces/options.js';
import { AbstractArray } from './abstract-array.js';
import { checkedArrayOptions, checkInitialItems } from './array-options.js';
import {
  ADOPT,
  asEngine,
  CHECK_NOT_FROZEN,
  COMMIT,
  EDITABLE_LENGTH,
  FORMAT,
  INSERT,
  insertFilled,
  MAKE_ROOM,
  REMOVE,
  REPLACE,
} from './edits.js';
import { ANY_VALUE, type Batch, type ItemFormat } from './item-format.js';
import { BUILT_IN_CLASS } from './overrides.js';
import { CONSTRUCTOR_NAME, constructorName } from './specialize.js';

/**
 * The base class for writing your own engine. An engine is a class that decides how the items of a {@link DynamicArray}
 * are stored. slicekit's own engines extend this class too.
 *
 * You implement six methods, called the primitives: `len`, `cap`, `readItem`, `writeItem`, `replaceItems` and
 * `reallocate`. This class builds the rest of `DynamicArray` on them, with every check, error and guarantee. It checks
 * all arguments before it calls a primitive, so the primitives check nothing.
 *
 * `cap` must return the capacity that was last passed to `reallocate`. The base class compares that number with the
 * length that an edit needs, to decide when to call `reallocate` again. `len` and `cap` must take O(1) time.
 *
 * Your engine must start empty, with a capacity of 0. Its constructor takes `(items?, options?)`, passes the options to
 * `super`, and ends by calling {@link AbstractDynamicArray.initialize | initialize}. If your constructor takes other
 * parameters, override `clone` too, because `clone` calls the constructor with those two.
 *
 * @example
 * ```ts
 * class ListArray<T> extends AbstractDynamicArray<T> {
 *   private items: T[] = [];
 *   private capacity = 0;
 *
 *   constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
 *     super(options);
 *     this.initialize(items);
 *   }
 *
 *   len(): number {
 *     return this.items.length;
 *   }
 *
 *   cap(): number {
 *     return this.capacity;
 *   }
 *
 *   protected readItem(index: number): T {
 *     return this.items[index];
 *   }
 *
 *   protected writeItem(index: number, item: T): void {
 *     this.items[index] = item;
 *   }
 *
 *   protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
 *     const rest = this.items.slice(end);
 *     this.items.length = begin;
 *     for (let i = 0; i < items.length; i++) this.items.push(items[i]);
 *     for (const item of rest) this.items.push(item);
 *   }
 *
 *   protected reallocate(capacity: number): void {
 *     this.capacity = capacity;
 *   }
 * }
 *
 * const letters = new ListArray(['a', 'c']);
 * letters.insert(1, 'b');
 * letters.toArray(); // => ['a', 'b', 'c']
 * ```
 * @remarks The guide "Implementing the interfaces" shows how to test an engine with the conformance kit.
 * @category Extending
 */
export abstract class AbstractDynamicArray<T> extends AbstractArray<T> implements DynamicArray<T> {
  /** A checked copy of the constructor's options. If you override `clone`, pass these options to the copy. */
  protected readonly arrayOptions: ArrayOptions<T>;

  /**
   * Checks the options and stores a copy of them. It calls no primitive, because the fields of your subclass do not
   * exist yet.
   *
   * @cost O(1).
   * @throws `TypeError` if `options` is not an object, `capacity` is not a number, or `growth` or `zero` is not a
   * function.
   * @throws `RangeError` if `capacity` is negative or is not an integer.
   */
  constructor(options?: ArrayOptions<T>) {
    super();
    this.arrayOptions = checkedArrayOptions(this[CONSTRUCTOR_NAME], options);
  }

  abstract cap(): number;

  /**
   * Replaces the items from `begin` up to, but not including, `end` with `items`. The later items move to follow the
   * inserted items, and `len()` changes by `items.length - (end - begin)`.
   *
   * In a class that extends this one directly, every edit that adds or removes items calls this method. (slicekit's own
   * engines may bypass it for `push`, `pop`, `pushFront` and `popFront`.) For an insertion, `begin` equals `end`. For a
   * removal, `items` is empty.
   *
   * The base class guarantees that:
   *
   * - `begin` and `end` are integers, and `0 <= begin <= end <= len()`.
   * - `cap()` is large enough for the resulting length.
   * - `items` does not share memory with this array.
   *
   * Your implementation must:
   *
   * - Copy from `items` by index, and neither change `items` nor keep a reference to it.
   * - Clear the slots that are no longer used, so that the removed items can be garbage collected.
   * - Leave `cap()` unchanged.
   */
  protected abstract replaceItems(begin: number, end: number, items: ArrayLike<T>): void;

  /**
   * Changes the capacity, and keeps the items and their order. Afterwards, `cap()` must return exactly `capacity`,
   * which is never less than `len()`.
   *
   * The base class calls this method from `initialize`, before an edit that needs more room, and for `reserve`,
   * `shrink` and `clear`. So the capacity may go up or down. If your storage cannot set room aside in advance, just
   * store the number for `cap()` to return.
   */
  protected abstract reallocate(capacity: number): void;

  /**
   * Copies the constructor's `items` into the array, and reserves room for the `capacity` option. Call it once, as the
   * last statement of your constructor, because it calls your primitives. It takes O(n) time for n items.
   *
   * @throws `TypeError` if `items` is neither iterable nor `undefined`.
   * @throws {@link CapacityError} if the number of items or the `capacity` option exceeds {@link MAX_LENGTH}.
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
    insertFilled('extend', asEngine(this), this.len(), count, arguments.length > 1, fill);
  }

  expand(index: number, count: number, fill?: T): void {
    insertFilled('expand', asEngine(this), index, count, arguments.length > 2, fill);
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
    this[REMOVE]('removeAll', 0, this[EDITABLE_LENGTH]('removeAll'));
  }

  clone(): this {
    const Engine = this.constructor as new (items: Iterable<T>, options: ArrayOptions<T>) => this;
    return new Engine(this, this.arrayOptions);
  }

  /**
   * Every edit checks the length limit, so this skips the inherited check.
   *
   * @internal
   */
  override [LENGTH](operation: string): number;
  /** @internal */
  override [LENGTH](): number {
    return this.len();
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
    this[COMMIT](operation, length, index, index, this[FORMAT]().single(operation, item));
  }

  /** @internal */
  [REPLACE](operation: string, length: number, begin: number, end: number, items: Iterable<T>): void {
    // `items` can be stored without a copy only if no later items have to move and no growth policy will run.
    const mayBorrow = end === length && this.arrayOptions.growth === undefined;
    this[COMMIT](operation, length, begin, end, this[FORMAT]().batchOf(operation, items, mayBorrow));
  }

  /** @internal */
  [REMOVE](_operation: string, begin: number, end: number): void {
    this.replaceItems(begin, end, NO_ITEMS);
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
    this[REMOVE]('popFront', 0, 1);
    return item;
  }

  remove(index: number): T {
    checkIndex('remove', index, this[EDITABLE_LENGTH]('remove'));
    const item = this.readItem(index);
    this[REMOVE]('remove', index, index + 1);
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
    this[REMOVE]('cut', begin, end);
  }

  truncate(index: number): void {
    const length = this[EDITABLE_LENGTH]('truncate');
    if (!Number.isInteger(index)) failIndex('truncate', index, `[0, ${length}]`);
    if (index >= 0 && index < length) this[REMOVE]('truncate', index, length);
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
