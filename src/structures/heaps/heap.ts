import { checkTie } from '../../core/admission.js';
import { checkLimit } from '../../core/checks.js';
import { nextCapacity } from '../../core/growth.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { asStorage, emptyArray, grown, mapped, VACANT } from '../../core/native-array.js';
import { orderBy } from '../../core/order.js';
import { failChanged, nextRevision } from '../../core/revision.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ItemHeap } from './item-heap.js';

/**
 * In a heap of up to this many items a child is chosen by arithmetic, as a branch is mispredicted every other time. In a
 * larger one a branch wins, since it lets the processor fetch the next items early.
 */
const CACHED_ITEMS = 4096;

const parentOf = (index: number): number => (index - 1) >> 1;

/** How a heap of tickets settles what the items on them leave open. */
export interface Tickets<T> {
  /** Whether, of two that tie, `a` leaves first. */
  winsTie(a: T, b: T): boolean;
  itemOn(ticket: T): unknown;
}

/** Whether `a` leaves before `b`, given the result of comparing them. */
const precedes = <T>(order: number, a: T, b: T, tickets: Tickets<T> | undefined): boolean =>
  order < 0 || (tickets !== undefined && !(order > 0) && tickets.winsTie(a, b));

/**
 * A binary heap in the order of a comparator.
 *
 * A comparator that throws changes nothing: rising compares before it moves, and sinking undoes its moves.
 */
export class Heap<T> implements ItemHeap<T> {
  /** The items, none less than its parent, then spare slots that refer to nothing. */
  private items: T[] = emptyArray();
  size: number = 0;
  revision: number = 0;
  /** Set while the comparator may run, so that it cannot change the heap under the operation that called it. */
  private isBusy: boolean = false;

  constructor(
    private readonly compare: Comparator<T>,
    private readonly tickets?: Tickets<T>,
  ) {}

  get capacity(): number {
    return this.items.length;
  }

  itemAt(index: number): T {
    return this.items[index];
  }

  arrivalAt(): undefined {
    return undefined;
  }

  /** Returns where the item came to rest. */
  push(operation: string, item: T): number {
    const hole = this.size;
    this.checkIdle(operation);
    const place = this.findPlaceAbove(hole, item, operation);
    if (hole === this.items.length) this.reallocate(operation, nextCapacity(operation, hole, hole + 1));
    this.rise(hole, place, item);
    this.changeSize(hole + 1);
    return place;
  }

  pushAll(operation: string, items: T[]): void {
    const { size } = this;
    checkLimit(operation, size + items.length, MAX_LENGTH);
    if (items.length > size)
      return this.rebuild(operation, size === 0 ? items : this.items.slice(0, size).concat(items), operation);
    const places: number[] = [];
    const { revision } = this;
    try {
      for (const item of items) places.push(this.push(operation, item));
    } catch (error) {
      for (const place of places.reverse()) {
        let carried: T = VACANT;
        for (let hole = --this.size; hole >= place; hole = parentOf(hole)) {
          [this.items[hole], carried] = [carried, this.items[hole]];
        }
      }
      this.revision = revision;
      throw error;
    }
  }

  replaceTop(operation: string, item: T): T {
    const top = this.items[0];
    this.checkIdle(operation);
    this.sink(this.items, 0, item, this.size, operation);
    this.changeSize(this.size);
    return top;
  }

  remove(operation: string, index: number): T {
    const removed = this.items[index];
    this.fillFromBack(operation, index);
    return removed;
  }

  removeLeast(operation: string, count: number): T[] {
    const removed = emptyArray<T>();
    const places: number[] = [];
    const { revision } = this;
    try {
      while (removed.length < count) {
        const top = this.items[0];
        places.push(this.fillFromBack(operation, 0));
        removed.push(top);
      }
    } catch (error) {
      for (const place of places.reverse()) {
        this.items[this.size] = this.items[place];
        this.rise(place, 0, removed.pop() as T);
        this.size++;
      }
      this.revision = revision;
      throw error;
    }
    return removed;
  }

  retain(operation: string, indices: readonly number[]): void {
    this.rebuild(
      operation,
      mapped(indices, (index) => this.items[index]),
    );
  }

  reallocate(operation: string, capacity: number): void {
    this.checkIdle(operation);
    const { items } = this;
    this.items = capacity > items.length ? grown(items, capacity) : items.slice(0, capacity);
  }

  clear(): void {
    this.checkIdle('clear');
    this.setItems(emptyArray(), 0);
  }

  takeOver(operation: string, copy: Heap<T>): void {
    this.checkIdle(operation);
    this.setItems(copy.items, copy.size);
  }

  clone(): Heap<T> {
    const copy = new Heap(this.compare, this.tickets);
    copy.items = this.items.slice(0, this.size);
    copy.size = this.size;
    return copy;
  }

  /** Orders `items` in O(n), and only then takes them as its own. It keeps its capacity. */
  private rebuild(operation: string, items: T[], admitting?: string): void {
    this.checkIdle(operation);
    const size = items.length;
    const storage = asStorage(items);
    for (let index = parentOf(size - 1); index >= 0; index--)
      this.sink(storage, index, storage[index], size, admitting);
    this.setItems(size < this.capacity ? grown(storage, this.capacity) : storage, size);
  }

  private setItems(items: T[], size: number): void {
    // The size falls first and rises last, so that a reactive observer never meets a spare slot.
    this.size = Math.min(size, this.size);
    this.items = items;
    this.changeSize(size);
  }

  /** Puts the last item in place of the one at `hole`. Returns where it came to rest. */
  private fillFromBack(operation: string, hole: number): number {
    this.checkIdle(operation);
    const { items } = this;
    const last = this.size - 1;
    const item = items[last];
    let place = hole < last && hole > 0 ? this.findPlaceAbove(hole, item) : hole;
    if (place < hole) this.rise(hole, place, item);
    else place = this.sink(items, hole, item, last);
    this.changeSize(last);
    if (this.size === last) items[last] = VACANT;
    return place;
  }

  private checkIdle(operation: string): void {
    if (this.isBusy) failChanged(operation);
  }

  private changeSize(size: number): void {
    this.size = size;
    this.revision = nextRevision(this.revision);
  }

  /** Checks two items whose comparison gave NaN. */
  private checkTie(operation: string, earlier: T, entering: T, first: T, last: T): void {
    checkTie(operation, this.compare, earlier, entering, first, last, this.tickets?.itemOn);
  }

  // In the next two, `admitting` names an operation that brings new items, which are refused if they cannot be compared.

  private findPlaceAbove(hole: number, item: T, admitting?: string): number {
    const { items, compare, tickets } = this;
    this.isBusy = true;
    try {
      for (; hole > 0; hole = parentOf(hole)) {
        const parent = items[parentOf(hole)];
        const order = orderBy(compare, item, parent);
        if (order !== order && admitting) this.checkTie(admitting, parent, item, items[0], items[this.size - 1]);
        if (!precedes(order, item, parent, tickets)) break;
      }
    } finally {
      this.isBusy = false;
    }
    return hole;
  }

  /** Puts `item` at `place`, an ancestor of `hole`, and moves the items between them down. */
  private rise(hole: number, place: number, item: T, items: T[] = this.items): void {
    for (; hole > place; hole = parentOf(hole)) items[hole] = items[parentOf(hole)];
    items[place] = item;
  }

  /** Follows the lesser children to a leaf and climbs back. Most items belong low, so that halves the comparisons. */
  private sink(items: T[], top: number, item: T, size: number, admitting?: string): number {
    const { compare, tickets } = this;
    const replaced = items[top];
    const first = items[0];
    const stepsByArithmetic = size <= CACHED_ITEMS && tickets === undefined;
    let hole = top | 0;
    this.isBusy = true;
    try {
      for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
        if (child + 1 < size) {
          const left = items[child];
          const right = items[child + 1];
          const order = orderBy(compare, right, left);
          if (order !== order && admitting) this.checkTie(admitting, left, right, first, items[size - 1]);
          if (stepsByArithmetic) child += +(order < 0);
          else if (precedes(order, right, left, tickets)) child++;
        }
        items[hole] = items[child];
        hole = child;
      }
      for (; hole > top; hole = parentOf(hole)) {
        const parent = items[parentOf(hole)];
        const order = orderBy(compare, item, parent);
        if (order !== order && admitting) this.checkTie(admitting, parent, item, first, items[size - 1]);
        if (!precedes(order, item, parent, tickets)) break;
        items[hole] = parent;
      }
    } catch (error) {
      this.rise(hole, top, replaced, items);
      throw error;
    } finally {
      this.isBusy = false;
    }
    items[hole] = item;
    return hole;
  }
}
