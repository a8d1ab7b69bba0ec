import { mapped } from '../../core/native-array.js';
import { orderBy } from '../../core/order.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { Heap, type Tickets } from './heap.js';
import type { ItemHeap } from './item-heap.js';

/** An item with its place in the order of arrival, which breaks ties. */
interface Ticket<T> {
  readonly item: T;
  readonly arrival: number;
}

const itemOn = ({ item }: Ticket<unknown>): unknown => item;
const EARLIER_FIRST: Tickets<Ticket<unknown>> = { winsTie: (a, b) => a.arrival < b.arrival, itemOn };
const LATER_FIRST: Tickets<Ticket<unknown>> = { winsTie: (a, b) => a.arrival > b.arrival, itemOn };

/** A heap in the order of a comparator, in which the earlier of two tied items is the lesser, or else the greater. */
export class StableHeap<T> implements ItemHeap<T> {
  private tickets: Heap<Ticket<T>>;
  private arrivals: number = 0;

  constructor(
    private readonly compare: Comparator<T>,
    private readonly earlier: 'lesser' | 'greater',
  ) {
    this.tickets = new Heap<Ticket<T>>(
      (a, b) => orderBy(compare, a.item, b.item),
      earlier === 'lesser' ? EARLIER_FIRST : LATER_FIRST,
    );
  }

  get size(): number {
    return this.tickets.size;
  }

  get capacity(): number {
    return this.tickets.capacity;
  }

  get revision(): number {
    return this.tickets.revision;
  }

  itemAt(index: number): T {
    return this.tickets.itemAt(index).item;
  }

  arrivalAt(index: number): number {
    return this.tickets.itemAt(index).arrival;
  }

  push(operation: string, item: T): void {
    this.tickets.push(operation, this.ticketFor(item));
  }

  pushAll(operation: string, items: T[]): void {
    this.tickets.pushAll(
      operation,
      mapped(items, (item) => this.ticketFor(item)),
    );
  }

  replaceTop(operation: string, item: T): T {
    return this.tickets.replaceTop(operation, this.ticketFor(item)).item;
  }

  remove(operation: string, index: number): T {
    return this.tickets.remove(operation, index).item;
  }

  removeLeast(operation: string, count: number): T[] {
    return mapped(this.tickets.removeLeast(operation, count), (ticket) => ticket.item);
  }

  retain(operation: string, indices: readonly number[]): void {
    this.tickets.retain(operation, indices);
  }

  reallocate(operation: string, capacity: number): void {
    this.tickets.reallocate(operation, capacity);
  }

  clear(): void {
    this.tickets.clear();
  }

  clone(): StableHeap<T> {
    const copy = new StableHeap(this.compare, this.earlier);
    copy.tickets = this.tickets.clone();
    copy.arrivals = this.arrivals;
    return copy;
  }

  /** Takes the items of a `copy` of itself that has been edited. */
  takeOver(operation: string, copy: StableHeap<T>): void {
    this.tickets.takeOver(operation, copy.tickets);
    this.arrivals = copy.arrivals;
  }

  private ticketFor(item: T): Ticket<T> {
    return { item, arrival: this.arrivals++ };
  }
}
