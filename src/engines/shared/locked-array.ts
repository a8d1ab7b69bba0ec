import { LENGTH, RUN, runOf, type Run } from '../../access/protocol.js';
import { AbstractDynamicArray } from '../../base/abstract-dynamic-array.js';
import { ADOPT, FORMAT } from '../../base/edits.js';
import { OrderedMethods, SortedEdits, SORT_ROUTES } from '../../base/ordered.js';
import { mixIn, specialize } from '../../base/specialize.js';
import { checkOneItem } from '../../core/checks.js';
import { StaleViewError } from '../../core/errors.js';
import { failGetter } from '../../core/interop/jest.js';
import { INSPECT, type Inspect, type InspectOptions } from '../../core/interop/printing.js';
import { isNumeric } from '../../core/values.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import type { SortRoutes } from '../../sort/sort-source.js';
import { NUMBER_ROUTES } from '../../sort/sort-numbers.js';
import { convertedItem } from '../typed/conversion.js';
import type { TypedFormat } from '../typed/typed-format.js';
import { HEADER, SharedMemory } from './shared-memory.js';

export interface LockedArray<T> extends OrderedDynamicArray<T> {
  slice(begin?: number, end?: number): OrderedArray<T>;
}

/**
 * The array that `SharedDynamicArray.lock` passes to its callback. Its items, length and capacity are all in the shared
 * memory, and it may be used only while this thread holds the lock.
 */
export class LockedArray<T> extends AbstractDynamicArray<T> {
  /** Set to false when the lock is released. Every use of the items then throws `StaleViewError`. */
  isOpen: boolean = true;

  constructor(private readonly memory: SharedMemory<T>) {
    super();
  }

  override get length(): number {
    return this.isOpen ? this.len() : failGetter(releasedError('length'));
  }

  len(): number {
    return this[LENGTH]('len');
  }

  cap(): number {
    this[LENGTH]('cap');
    return this.memory.header[HEADER.capacity];
  }

  // This writes directly to a spare slot, which is several times faster than going through a batch.
  override push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    const { memory } = this;
    const size = this[LENGTH]('push');
    // Converting an object calls its `valueOf`, which might push too, so an object takes the general path.
    if (size === memory.header[HEADER.capacity] || !isNumeric(item)) return super.push(item);
    memory.slots(size + 1)[size] = item;
    memory.header[HEADER.size] = size + 1;
  }

  /** The copy has its own memory, which no other thread can reach, so it stays usable after the lock is released. */
  override clone(): this {
    const { Kind, maxLength } = this.memory.format;
    const items = this.memory.format.collect('clone', this);
    const copy = new LockedArray(SharedMemory.create('clone', Kind, maxLength));
    copy[ADOPT](items);
    return copy as this;
  }

  override [LENGTH](operation: string): number {
    if (!this.isOpen) throw releasedError(operation);
    return this.memory.header[HEADER.size];
  }

  get [SORT_ROUTES](): SortRoutes {
    return NUMBER_ROUTES;
  }

  override [FORMAT](): TypedFormat<T> {
    return this.memory.format;
  }

  override [RUN](): Run<T> {
    const size = this.len();
    return runOf(this.memory.slots(size), 0, 0, size);
  }

  override [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    return this.isOpen ? super[INSPECT](depth, options, inspect) : 'LockedArray <released>';
  }

  protected readItem(index: number): T {
    return this.memory.slots(index + 1)[index];
  }

  protected writeItem(index: number, item: T): void {
    if (!isNumeric(item)) item = convertedItem(this, item);
    this.memory.slots(index + 1)[index] = item;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    const { memory } = this;
    const size = memory.header[HEADER.size];
    const slots = memory.slots(memory.header[HEADER.capacity]);
    if (end < size && end - begin !== items.length) slots.copyWithin(begin + items.length, end, size);
    if (items.length > 0) slots.set(items, begin);
    memory.header[HEADER.size] = size + items.length - (end - begin);
  }

  protected reallocate(capacity: number): void {
    this.memory.setCapacity(capacity);
  }
}

mixIn(LockedArray, OrderedMethods, SortedEdits);
specialize(LockedArray);

function releasedError(operation: string): StaleViewError {
  return new StaleViewError(`${operation}: the lock is released; use the array only inside lock`);
}
