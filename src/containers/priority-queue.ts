import { AbstractContainer } from '../arrays/abstract-container.js';
import { checkNotEmpty, checkOneItem, failKind } from '../core/checks.js';
import { collect, mapped } from '../core/native-array.js';
import { sameValueZero } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import type { PriorityQueueOptions } from '../interfaces/options.js';
import { Heap } from './heap.js';
import { comparatorOf } from './order-options.js';
import { ticketOrder, type Ticket } from './ticket.js';

/** A stable queue holds tickets, and any other holds the items themselves. */
type Entry<T> = T | Ticket<T>;

/**
 * A binary heap that gives out its least item first.
 *
 * It iterates in no set order, without changing; an iterator throws {@link ConcurrentModificationError} after a change.
 * A method that compares throws a `TypeError` if the items have no natural order or the comparator returns a boolean.
 * If the comparator throws, the queue is left as it was.
 *
 * @example
 * ```ts
 * const jobs = new PriorityQueue([{ due: 9 }], { compare: (a, b) => a.due - b.due });
 * jobs.enqueue({ due: 2 });
 * jobs.dequeue(); // => { due: 2 }
 * ```
 * @category Containers
 */
export class PriorityQueue<T> extends AbstractContainer<T> implements Container<T> {
  private readonly heap: Heap<Entry<T>>;
  private readonly compare: Comparator<T>;
  private readonly stable: boolean;
  private arrivals: number = 0;

  /**
   * Creates a queue with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items: Iterable<T> = [], options?: PriorityQueueOptions<T>) {
    super();
    this.compare = comparatorOf(options);
    this.stable = options?.stable ?? false;
    if (typeof this.stable !== 'boolean') failKind('constructor', 'stable', this.stable, 'a boolean');
    this.heap = new Heap((this.stable ? ticketOrder(this.compare) : this.compare) as Comparator<Entry<T>>);
    const copy = collect('constructor', items);
    this.heap.build(this.stable ? mapped(copy, (item) => this.entryFor(item)) : copy);
  }

  private entryFor(item: T): Entry<T> {
    return this.stable ? { item, arrival: this.arrivals++ } : item;
  }

  private itemOf(entry: Entry<T>): T {
    return this.stable ? (entry as Ticket<T>).item : (entry as T);
  }

  len(): number {
    return this.heap.entries.length;
  }

  /** Returns an iterator over the items, in no set order. O(1) a step. */
  values(): ItemIterator<T> {
    return this.heap.iterate((entry) => this.itemOf(entry));
  }

  /**
   * Adds one item. O(log n).
   *
   * @throws `TypeError` unless given exactly one item: its priority comes from the comparator.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'a loop (priority comes from the compare option)');
    this.heap.push('enqueue', this.entryFor(item));
  }

  /**
   * Removes and returns the least item. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.len());
    return this.itemOf(this.heap.remove('dequeue', 0));
  }

  /**
   * Returns the least item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.itemOf(this.heap.entries[0]);
  }

  /**
   * Removes and returns the least item, and adds `item`, in one step. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  replaceTop(item: T): T {
    checkNotEmpty('replaceTop', this.len());
    return this.itemOf(this.heap.replace('replaceTop', 0, this.entryFor(item)));
  }

  /**
   * Removes that very item, never one that only ties with it, and returns whether it was there. Equality is as in a
   * `Set`. If a stable queue holds it twice, the earlier goes. O(n).
   */
  delete(item: T): boolean {
    const { heap } = this;
    const arrivalAt = (index: number): number => (heap.entries[index] as Ticket<T>).arrival;
    let found = -1;
    for (let index = 0; index < heap.entries.length && (found < 0 || this.stable); index++) {
      if (!sameValueZero(this.itemOf(heap.entries[index]), item)) continue;
      if (found < 0 || arrivalAt(index) < arrivalAt(found)) found = index;
    }
    if (found >= 0) heap.remove('delete', found);
    return found >= 0;
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.heap.clear();
  }

  /** Returns an independent shallow copy that gives out its items in the same order. O(n). */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>([], { compare: this.compare, stable: this.stable });
    copy.heap.entries = this.heap.entries.slice();
    copy.arrivals = this.arrivals;
    return copy;
  }
}
