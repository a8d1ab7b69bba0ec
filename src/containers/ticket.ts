import { checkedOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';

/** An item with its place in the order of arrival, which breaks ties. */
export interface Ticket<T> {
  readonly item: T;
  readonly arrival: number;
}

/** Orders tickets by their items, and ties by who came first. */
export function ticketOrder<T>(compare: Comparator<T>): Comparator<Ticket<T>> {
  return (a, b) => checkedOrder(compare(a.item, b.item)) || a.arrival - b.arrival;
}
