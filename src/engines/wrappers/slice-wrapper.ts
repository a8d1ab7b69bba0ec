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

/**
 * The engine that `wrapSlice` returns, which edits the caller's native array in place. It caches neither the items nor
 * the length, so it always sees the changes that the caller makes directly.
 */
export class SliceWrapper<T> extends AbstractDynamicArray<T> {
  /**
   * The recorded capacity. No memory is allocated for it, because only the JavaScript runtime controls a native array's
   * spare room. The array may have grown past it directly, so `cap()` returns the greater of this and the length.
   */
  private capacity: number;
  /** Whether the array was extensible when it was wrapped. If it was not, the fast paths below run the full check. */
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

  // The check in `EDITABLE_LENGTH` takes as long as ten pops. So `push`, `append`, `pop` and `removeWithoutOrder`
  // usually skip it, and rely on the native `push` or `pop` to throw if the array's length cannot change.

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
    // Iterating `items` may have run user code that changed the length. `COMMIT` reports that, and grows the capacity.
    const fits = batch.length > 0 && storage.length === length && length + batch.length <= this.capacity;
    if (fits) spliceItems(storage, length, length, batch);
    else this[COMMIT]('append', length, length, length, batch);
  }

  override pop(): T {
    const { storage } = this;
    const length = storage.length;
    if (length === 0 || length > this.capacity || !this.wasResizable) {
      checkNotEmpty('pop', this[EDITABLE_LENGTH]('pop'));
      // Record any direct growth of the array, so that `cap()` does not fall with the length.
      this.capacity = this.cap();
    }
    const item = storage[length - 1];
    try {
      storage.pop();
    } catch (error) {
      // The native `pop` deletes the item before it finds that the length is not writable, so put the item back. Then
      // let the full check throw its clearer error, if it has one.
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

  /**
   * Returns the length, or throws if the length cannot change. Without this check, an edit of a sealed array would move
   * the items, and fail only afterwards, when it set the length.
   */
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
    // `splice` is slow at removing items from the back, so the last two branches do that in other ways.
    if (end < array.length || items.length > 0) spliceItems(array, begin, end, items as T[]);
    else if (end - begin === 1) array.pop();
    else resized(array, begin);
  }

  protected reallocate(capacity: number): void {
    this.capacity = capacity;
  }
}

specialize(SliceWrapper, WRAPPER_LANE);
