import { checkLimit } from '../../core/checks.js';
import { CACHED_ITEMS, MAX_LENGTH } from '../../core/limits.js';
import { checkSameRevision, failChanged } from '../../core/revision.js';
import { twice } from '../../core/v8/lanes.js';
import { blankArray, mapped } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedOrder } from '../../order/comparator-checks.js';
import { checkTie } from '../../order/nan-ties.js';
import { naturalOrder } from '../../order/natural-order.js';
import { Heap } from './heap.js';

/** Of two items that tie, which leaves first. It is the sign of their order, where the first came later. */
export const ANY_FIRST = 0;
export const EARLIER_FIRST = 1;
export const LATER_FIRST = -1;

/** In place of an index: an item that is not in the heap yet. */
const NEW = -1;

/**
 * A binary heap in the order of a comparator.
 *
 * A step finds an item's place by comparing, and only then moves anything. So a comparator that throws leaves nothing to
 * undo, and one that edits the heap shows in the revision. V8 inlines only so much into one caller, so the steps leave
 * what is rare to other methods, and have no helper for the parent of `index`, which is `(index - 1) >> 1`.
 */
export class ComparatorHeap<T> extends Heap<T> {
  /**
   * Set during each step of a series, which could not be undone if a comparator had edited the heap. A step clears it
   * before it ends, as a reactive observer may then edit.
   */
  private series: true | undefined = undefined;

  constructor(
    private readonly compare: Comparator<T>,
    private readonly ties: number,
  ) {
    super(ties !== ANY_FIRST);
  }

  // The next two return where they put an item, by which a series undoes its steps.

  add(operation: string, item: T, isInSeries?: true): number {
    const { size } = this;
    if (this.series !== isInSeries || size === MAX_LENGTH) this.checkRoom(operation);
    let place = size;
    while (place > 0 && this.order(operation, item, NEW, (place - 1) >> 1, true) < 0) place = (place - 1) >> 1;
    forItems.shiftDown(this.items, place, size, item);
    if (this.arrivals !== undefined) forArrivals.shiftDown(this.arrivals, place, size, this.revision);
    this.series = undefined;
    this.resize(size + 1);
    return place;
  }

  /** Puts the last item in place of the one at `index`. */
  remove(operation: string, index: number, isInSeries?: true): number {
    if (this.series !== isInSeries) this.checkIdle(operation);
    const last = this.size - 1;
    const item = this.items[last];
    const place = index === last ? last : this.placeFor(operation, index, item, last, last, false, 0);
    if (place < index) this.moveDown(place, index, item, this.arrivalAt(last));
    else this.moveUp(index, place, item, last);
    this.series = undefined;
    this.dropLast();
    return place;
  }

  /** Adds all of `items`, or none. They must fit within the limit. */
  addAll(operation: string, items: T[]): void {
    const { size, revision } = this;
    if (items.length > size) {
      const arrivals = this.arrivals?.slice(0, size).concat(mapped(items, (_, index) => revision + index));
      return this.rebuild(operation, this.items.slice(0, size).concat(items), arrivals, true);
    }
    const undo = (place: number): void => {
      this.moveUp(place, this.size - 1, items[0], NEW);
      this.dropLast();
    };
    this.takeSeries(operation, items.length, (step) => this.add(operation, items[step], true), undo);
  }

  /** Puts `item` in place of the least. */
  replaceTop(operation: string, item: T): void {
    this.checkIdle(operation);
    this.moveUp(0, this.placeFor(operation, 0, item, NEW, this.size, true, 0), item, NEW);
    this.revision++;
  }

  /** Removes and returns the `count` least items in order, or none. */
  removeLeast(operation: string, count: number): T[] {
    const removed = blankArray<T>(count);
    const arrivals = this.arrivals && blankArray<number>(count);
    const removeTop = (step: number): number => {
      removed[step] = this.items[0];
      if (arrivals) arrivals[step] = this.arrivalAt(0);
      return this.remove(operation, 0, true);
    };
    const undo = (place: number, step: number): void => {
      this.moveDown(this.size, this.size, this.items[place], this.arrivalAt(place));
      this.moveDown(0, place, removed[step], arrivals?.[step] ?? 0);
      this.size++;
    };
    this.takeSeries(operation, count, removeTop, undo);
    return removed;
  }

  /** Keeps the items at the given indices. */
  retain(operation: string, kept: readonly number[]): void {
    const keptOf = <E>(list: E[]): E[] => mapped(kept, (index) => list[index]);
    this.rebuild(operation, keptOf(this.items), this.arrivals && keptOf(this.arrivals), false);
  }

  override truncate(size: number, end?: number): void {
    this.checkIdle('clear');
    super.truncate(size, end);
  }

  /** Takes the items of an edited `draft`, unless it has changed since the `revision` at which that was made. */
  takeOver(operation: string, revision: number, draft: ComparatorHeap<T>): void {
    this.checkIdle(operation);
    checkSameRevision(operation, revision, this.revision);
    const oldSize = this.size;
    // The size falls first and rises last, so that a reactive observer never meets a spare slot.
    this.size = Math.min(draft.size, this.size);
    this.arrivals = draft.arrivals;
    if (this.items.length <= draft.items.length) this.items = draft.items;
    else this.refill(draft, oldSize);
    this.size = draft.size;
    this.revision = draft.revision;
  }

  /** Copies the items of `draft` into the present storage, which keeps the capacity that was reserved. */
  private refill(draft: ComparatorHeap<T>, oldSize: number): void {
    for (let index = 0; index < draft.size; index++) this.items[index] = draft.items[index];
    this.vacate(draft.size, oldSize);
  }

  clone(): this {
    return this.cloneInto(new ComparatorHeap(this.compare, this.ties) as this);
  }

  /** Whether a new `item` would leave after the least. */
  exceedsTop(operation: string, item: T): boolean {
    return this.order(operation, item, NEW, 0, true) > 0;
  }

  private checkIdle(operation: string): void {
    if (this.series) failChanged(operation);
  }

  private checkRoom(operation: string): void {
    this.checkIdle(operation);
    checkLimit(operation, this.size + 1, MAX_LENGTH);
  }

  /** The arrival of the item at `index`, or of a `NEW` one. */
  private arrivalAt(index: number): number {
    return index === NEW ? this.revision : (this.arrivals?.[index] ?? 0);
  }

  /** Takes `count` steps, each of which returns the place that it filled. If one throws, the others are undone. */
  private takeSeries(
    operation: string,
    count: number,
    take: (step: number) => number,
    undo: (place: number, step: number) => void,
  ): void {
    this.checkIdle(operation);
    const { revision } = this;
    const places: number[] = [];
    try {
      while (places.length < count) {
        this.series = true;
        places.push(take(places.length));
      }
    } catch (error) {
      for (let step = places.length - 1; step >= 0; step--) undo(places[step], step);
      this.revision = revision;
      this.series = undefined;
      throw error;
    }
  }

  /** Orders `items` in O(n), and only then takes them as its own. */
  private rebuild(operation: string, items: T[], arrivals: number[] | undefined, areEntering: boolean): void {
    const { revision } = this;
    const size = items.length;
    const draft = new ComparatorHeap(this.compare, this.ties);
    Object.assign(draft, { items, arrivals, size, revision: revision + size + 1 });
    for (let top = (size >> 1) - 1; top >= 0; top--) {
      const place = draft.placeFor(operation, top, items[top], top, size, areEntering, top);
      draft.moveUp(top, place, items[top], top);
    }
    this.takeOver(operation, revision, draft);
  }

  private moveDown(top: number, bottom: number, item: T, arrival: number): void {
    forItems.shiftDown(this.items, top, bottom, item);
    if (this.arrivals !== undefined) forArrivals.shiftDown(this.arrivals, top, bottom, arrival);
  }

  // From here on, `from` is the index of `item`, which tells when it came.

  private moveUp(top: number, bottom: number, item: T, from: number): void {
    forItems.shiftUp(this.items, top, bottom, item);
    if (this.arrivals !== undefined) forArrivals.shiftUp(this.arrivals, top, bottom, this.arrivalAt(from));
  }

  /**
   * Follows the lesser children from `hole` to a leaf, and climbs back as far as `top`. Most items belong low, so that
   * halves the comparisons.
   */
  private placeFor(
    operation: string,
    hole: number,
    item: T,
    from: number,
    size: number,
    isEntering: boolean,
    top: number,
  ): number {
    const { items } = this;
    let place = hole | 0;
    for (let right = 2 * place + 2; right <= size; right = 2 * place + 2) {
      const order = right < size ? this.order(operation, items[right], right, right - 1, isEntering) : 0;
      if (size <= CACHED_ITEMS) place = right - 1 + +(order < 0);
      else if (order < 0) place = right;
      else place = right - 1;
    }
    // Below the hole the items will move up, and above it down, so there the one to pass is the parent.
    while (place > top && this.order(operation, item, from, place > hole ? place : (place - 1) >> 1, isEntering) < 0)
      place = (place - 1) >> 1;
    return place;
  }

  /** Negative if `item` leaves before the one at `index`. */
  private order(operation: string, item: T, from: number, index: number, isEntering: boolean): number {
    const { compare, revision } = this;
    const other = this.items[index];
    const order = compare === naturalOrder ? naturalOrder(item, other) : compare(item, other);
    if (typeof order === 'number' && order !== 0 && order === order && revision === this.revision) return order;
    return this.checked(operation, order, revision, isEntering, item, index) || this.orderOfTie(from, index);
  }

  /** The `result` of a comparison that began at `revision`. An item that enters may give NaN only for a true tie. */
  private checked(operation: string, result: number, revision: number, enters: boolean, item: T, at: number): number {
    const order = checkedOrder(result);
    checkSameRevision(operation, revision, this.revision);
    if (order !== order && enters) {
      checkTie(operation, this.compare, this.items[at], item, this.items[0], this.items[this.size - 1]);
      checkSameRevision(operation, revision, this.revision);
    }
    return order;
  }

  private orderOfTie(from: number, index: number): number {
    return this.ties === ANY_FIRST ? 0 : this.ties * (this.arrivalAt(from) - this.arrivalAt(index));
  }
}

// Each has a copy of its own, so that V8 sees only numbers in that of the arrivals.
const [forItems, forArrivals] = twice({
  /** Puts `entry` at `top`, and moves down those on the way from there to `bottom`. */
  shiftDown<E>(list: E[], top: number, bottom: number, entry: E): void {
    for (; bottom > top; bottom = (bottom - 1) >> 1) list[bottom] = list[(bottom - 1) >> 1];
    list[top] = entry;
  },

  /** Puts `entry` at `bottom`, and moves up those on the way from `top` to there. */
  shiftUp<E>(list: E[], top: number, bottom: number, entry: E): void {
    for (; bottom > top; bottom = (bottom - 1) >> 1) {
      const displaced = list[bottom];
      list[bottom] = entry;
      entry = displaced;
    }
    list[top] = entry;
  },
});
