import { asSource, RUN, SOURCE, type Run, type Source } from '../../access/protocol.js';
import { wholeRun } from '../../access/runs.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { COMMIT, EDITABLE_LENGTH, INSERT } from '../../base/edits.js';
import { collectItems } from '../../base/item-format.js';
import { specialize } from '../../base/specialize.js';
import { checkIndex, checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { WRAPPER_LANE } from '../../core/v8/lanes.js';
import { resized, spliceItems } from '../../core/v8/native-array.js';
import type { ArrayOptions } from '../../interfaces/options.js';

/** Edits the caller's native array. It caches nothing about its items, so direct changes always show. */
export class SliceWrapper<T> extends AbstractDynamicArray<T> {
  /** Only a figure: a native array's spare room belongs to the JavaScript engine. */
  private capacity: number;
  /** Whether the array was extensible when it was wrapped. */
  private readonly wasResizable: boolean;

  constructor(
    private readonly storage: T[],
    options?: ArrayOptions<T>,
  ) {
    super(options);
    this.capacity = storage.length;
    this.wasResizable = Object.isExtensible(storage);
    this.initialize(undefined);
  }

  len(): number {
    return this.storage.length;
  }

  cap(): number {
    return Math.max(this.capacity, this.storage.length);
  }

  // Asking whether the array may change its length costs ten pops, so the next four let the built-in refuse instead.

  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const { storage } = this;
    if (storage.length >= this.capacity) return this[INSERT]('push', storage.length, item);
    storage.push(item);
  }

  override append(items: Iterable<T>): void {
    const { storage } = this;
    const { length } = storage;
    if (!this.wasResizable) this[EDITABLE_LENGTH]('append');
    const batch = collectItems('append', items);
    const fits = batch.length > 0 && storage.length === length && length + batch.length <= this.capacity;
    if (fits) spliceItems(storage, length, length, batch);
    else this[COMMIT]('append', length, length, length, batch);
  }

  override pop(): T {
    const { storage } = this;
    const length = storage.length;
    if (length === 0 || length > this.capacity || !this.wasResizable) {
      checkNotEmpty('pop', this[EDITABLE_LENGTH]('pop'));
      this.capacity = this.cap();
    }
    const item = storage[length - 1];
    try {
      storage.pop();
    } catch (error) {
      // The built-in deletes the item before it finds that the length is not writable.
      Reflect.set(storage, length - 1, item);
      this[EDITABLE_LENGTH]('pop');
      throw error;
    }
    return item;
  }

  override removeWithoutOrder(index: number): T {
    if (!this.wasResizable) this[EDITABLE_LENGTH]('removeWithoutOrder');
    const { storage } = this;
    checkIndex('removeWithoutOrder', index, storage.length);
    const item = storage[index];
    const last = this.pop();
    if (index < storage.length) storage[index] = last;
    return item;
  }

  override clone(): this {
    return new (this.constructor as typeof SliceWrapper)(this.toArray(), this.arrayOptions) as this;
  }

  /** A locked array would let an edit move its items, and only then refuse the new length. */
  override [EDITABLE_LENGTH](operation: string): number {
    const { storage } = this;
    if (!Object.isExtensible(storage)) throw new TypeError(`${operation}: the wrapped array is frozen or sealed`);
    if (!Object.getOwnPropertyDescriptor(storage, 'length')?.writable) {
      throw new TypeError(`${operation}: the length of the wrapped array is not writable`);
    }
    return storage.length;
  }

  override [SOURCE](): Source<T> {
    return asSource(this);
  }

  override [RUN](): Run<T> | undefined {
    return wholeRun(this.storage);
  }

  protected readItem(index: number): T {
    return this.storage[index];
  }

  protected writeItem(index: number, item: T): void {
    this.storage[index] = item;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const array = this.storage;
    this.capacity = this.cap();
    // `splice` is slow to remove at the back.
    if (end < array.length || items.length > 0) spliceItems(array, begin, end, items as T[]);
    else if (end - begin === 1) array.pop();
    else resized(array, begin);
  }

  protected reallocate(capacity: number): void {
    this.capacity = capacity;
  }
}

specialize(SliceWrapper, WRAPPER_LANE);
