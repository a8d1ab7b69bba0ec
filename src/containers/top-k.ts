import { AbstractContainer } from '../arrays/abstract-container.js';
import { checkSameRevision } from '../arrays/revision.js';
import { checkCount, checkOneItem } from '../core/checks.js';
import { mapped } from '../core/native-array.js';
import { checkedOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import type { OrderOptions } from '../interfaces/options.js';
import { sortCopy } from '../sorting/sort-array.js';
import { Heap } from './heap.js';
import { comparatorOf } from './order-options.js';
import { ticketOrder, type Ticket } from './ticket.js';

/**
 * Keeps the `k` greatest of the items that it is given, in O(k) memory. Among ties, the earlier ones win.
 *
 * It iterates in no set order, without changing; an iterator throws {@link ConcurrentModificationError} after a change.
 * A method that compares throws a `TypeError` if the items have no natural order or the comparator returns a boolean.
 * If the comparator throws, the container is left as it was.
 *
 * @example
 * ```ts
 * const best = new TopK<number>(2);
 * for (const score of [40, 95, 70, 10]) best.add(score);
 * best.drain(); // => [95, 70]
 * ```
 * @category Containers
 */
export class TopK<T> extends AbstractContainer<T> implements Container<T> {
  /** Its top is the next to be dropped. */
  private readonly heap: Heap<Ticket<T>>;
  private readonly k: number;
  private readonly compare: Comparator<T>;
  /** It counts down, so that of two tied items the later is the lesser. */
  private arrivals: number = 0;

  /**
   * Creates an empty container. O(1).
   *
   * @throws `RangeError` if `k` is negative or fractional.
   * @throws `TypeError` if `k` is not a number, or an option is not valid.
   */
  constructor(k: number, options?: OrderOptions<T>) {
    super();
    checkCount('constructor', 'k', k);
    this.k = k;
    this.compare = comparatorOf(options);
    this.heap = new Heap(ticketOrder(this.compare));
  }

  len(): number {
    return this.heap.entries.length;
  }

  /** Returns an iterator over the items kept so far, in no set order. O(1) a step. */
  values(): ItemIterator<T> {
    return this.heap.iterate((ticket) => ticket.item);
  }

  /**
   * Offers one item. O(log k) if it is kept, and one comparison if not.
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  add(item: T): void {
    checkOneItem('add', arguments.length, 'a loop');
    const { heap, compare } = this;
    if (heap.entries.length < this.k) return heap.push('add', { item, arrival: --this.arrivals });
    if (this.k === 0) return;
    const revision = heap.revision;
    const order = checkedOrder(compare(item, heap.entries[0].item));
    checkSameRevision('add', revision, heap.revision);
    if (order > 0) heap.replace('add', 0, { item, arrival: --this.arrivals });
  }

  /** Returns the items kept, greatest first and ties in the order they came, and empties the container. O(k log k). */
  drain(): T[] {
    const { heap } = this;
    const revision = heap.revision;
    const tickets = sortCopy(heap.entries.slice(), heap.compare);
    checkSameRevision('drain', revision, heap.revision);
    heap.clear();
    return mapped(tickets.reverse(), (ticket) => ticket.item);
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.heap.clear();
  }

  /** Returns an independent shallow copy with the same `k` and order. O(k). */
  clone(): TopK<T> {
    const copy = new TopK(this.k, { compare: this.compare });
    copy.heap.entries = this.heap.entries.slice();
    copy.arrivals = this.arrivals;
    return copy;
  }
}
