import { checkLimit } from '../../core/checks.js';
import { CACHED_ITEMS, MAX_LENGTH } from '../../core/limits.js';
import { checkSameRevision, failChanged } from '../../core/revision.js';
import { twice } from '../../core/v8/lanes.js';
import { emptyArray, mapped } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedComparison } from '../../order/comparator-checks.js';
import { checkRealTie } from '../../order/nan-ties.js';
import { naturalOrder } from '../../order/natural-order.js';
import { Heap } from './heap.js';

/**
 * Which of two tied items leaves first: either, the one that arrived earlier, or the one that arrived later. The value
 * is the sign by which `compareArrivals` multiplies the difference between two arrivals.
 */
export const ANY_FIRST = 0;
export const EARLIER_FIRST = 1;
export const LATER_FIRST = -1;

export type TieRule = typeof ANY_FIRST | typeof EARLIER_FIRST | typeof LATER_FIRST;

/** The placeholder index for an item that is not in the heap yet. */
const NOT_IN_HEAP = -1;

/**
 * A binary heap in the order of a comparator. The children of index `i` are `2i + 1` and `2i + 2`, and neither leaves
 * before it.
 *
 * Every edit has two phases. It first finds the item's place by comparing, and then moves items without calling the
 * comparator. So a comparator that throws leaves nothing to undo, and one that edits the heap is noticed by the
 * revision.
 *
 * Many methods take an `item` together with `from`, the index where that item is now, or `NOT_IN_HEAP`. A stable heap
 * needs `from` to look up when the item arrived.
 *
 * V8 inlines only a limited amount of code into one caller. So the hot methods leave rare cases to other methods, and
 * write out the parent of an index as `(index - 1) >> 1`.
 */
export class ComparatorHeap<T> extends Heap<T> {
  /**
   * Set during each step of a batch (`addAll` or `removeLeast`). A comparator may not edit the heap then, because the
   * batch could no longer be undone. A Vue effect is allowed to edit the heap, and such effects run inside `resize` and
   * `dropLast`. So a step clears this flag before it calls either method.
   */
  private isInBatchStep: true | undefined = undefined;

  constructor(
    private readonly compare: Comparator<T>,
    private readonly tieRule: TieRule,
  ) {
    super(tieRule !== ANY_FIRST);
  }

  // Only `addAll` and `removeLeast` pass `isBatchStep` to the next two methods. If it differs from `isInBatchStep`, the
  // call comes from a comparator in the middle of a batch, and is refused.

  /** Adds `item`, and returns the index where it went. */
  add(operation: string, item: T, isBatchStep?: true): number {
    const { size } = this;
    if (this.isInBatchStep !== isBatchStep || size === MAX_LENGTH) this.checkCanAdd(operation);
    const place = this.placeAbove(operation, size, item, NOT_IN_HEAP);
    // These two lines repeat the body of `putAtTop`, because calling that method is about 5% slower.
    forItems.shiftDown(this.items, place, size, item);
    if (this.arrivals !== undefined) forArrivals.shiftDown(this.arrivals, place, size, this.revision);
    this.isInBatchStep = undefined;
    this.resize(size + 1);
    return place;
  }

  /** Removes the item at `index`. The last item fills the gap, and the result is the index where that item went. */
  remove(operation: string, index: number, isBatchStep?: true): number {
    if (this.isInBatchStep !== isBatchStep) this.checkNotInBatch(operation);
    const last = this.size - 1;
    const item = this.items[last];
    let place = index === last ? last : this.placeBelow(operation, index, item, last, /* isInserting */ false);
    if (index > 0 && place === index && index < last) place = this.placeAbove(operation, index, item, last);
    if (place < index) this.putAtTop(place, index, item, this.arrivalAt(last));
    else this.putAtBottom(index, place, item, last);
    this.isInBatchStep = undefined;
    this.dropLast();
    return place;
  }

  /** Adds all of `items` or, if the comparator throws, none. The caller has checked that they fit within the limit. */
  addAll(operation: string, items: T[]): void {
    const { size, revision } = this;
    if (items.length > size) {
      const arrivals = this.arrivals?.slice(0, size).concat(mapped(items, (_, index) => revision + index));
      return this.rebuild(operation, this.items.slice(0, size).concat(items), arrivals, /* isInserting */ true);
    }
    const undoAdd = (place: number): void => {
      // The item given here lands in the last slot, which is then dropped, so any item will do.
      this.putAtBottom(place, this.size - 1, items[0], NOT_IN_HEAP);
      this.dropLast();
    };
    const addItem = (step: number): number => this.add(operation, items[step], /* isBatchStep */ true);
    this.runBatch(operation, (step) => step < items.length, addItem, undoAdd);
  }

  /** Puts `item` in place of the least item. */
  replaceTop(operation: string, item: T): void {
    this.checkNotInBatch(operation);
    this.putAtBottom(0, this.placeBelow(operation, 0, item, NOT_IN_HEAP, /* isInserting */ true), item, NOT_IN_HEAP);
    this.revision++;
  }

  /** Removes and returns the `count` least items in order or, if the comparator throws, removes none. */
  removeLeast(operation: string, count: number): T[] {
    const removed = emptyArray<T>();
    const removedArrivals = this.arrivals && emptyArray<number>();
    const removeTop = (step: number): number => {
      removed[step] = this.items[0];
      if (removedArrivals) removedArrivals[step] = this.arrivalAt(0);
      return this.remove(operation, 0, /* isBatchStep */ true);
    };
    const undoRemove = (place: number, step: number): void => {
      // The item that filled the gap goes back to the end, and the removed item back to the top.
      this.putAtTop(this.size, this.size, this.items[place], this.arrivalAt(place));
      this.putAtTop(0, place, removed[step], removedArrivals?.[step] ?? 0);
      this.size++;
    };
    // A Vue effect may remove items between two steps, so the heap can run out early.
    this.runBatch(operation, (step) => step < count && this.size > 0, removeTop, undoRemove);
    return removed;
  }

  /** Keeps only the items at the `kept` indices. */
  retain(operation: string, kept: readonly number[]): void {
    const keptOf = <E>(list: E[]): E[] => mapped(kept, (index) => list[index]);
    this.rebuild(operation, keptOf(this.items), this.arrivals && keptOf(this.arrivals), /* isInserting */ false);
  }

  override truncate(size: number, end?: number): void {
    this.checkNotInBatch('clear');
    super.truncate(size, end);
  }

  /**
   * Takes the items of `draft`, an edited copy. It throws if this heap has changed since `revision`, when the copy was
   * made.
   */
  takeOver(operation: string, revision: number, draft: ComparatorHeap<T>): void {
    this.checkNotInBatch(operation);
    checkSameRevision(operation, revision, this.revision);
    const oldSize = this.size;
    // The size falls first and rises last; see "Write order" in `core/interop/vue.ts`.
    this.size = Math.min(draft.size, oldSize);
    this.arrivals = draft.arrivals;
    if (this.items.length <= draft.items.length) {
      this.items = draft.items;
    } else {
      // Copying into the present storage keeps the capacity that was reserved.
      for (let index = 0; index < draft.size; index++) this.items[index] = draft.items[index];
      this.vacate(draft.size, oldSize);
    }
    this.size = draft.size;
    this.revision = draft.revision;
  }

  clone(): this {
    return this.cloneInto(new ComparatorHeap(this.compare, this.tieRule) as this);
  }

  /** Whether `item`, if it were added, would leave after the least item. */
  exceedsTop(operation: string, item: T): boolean {
    return this.compareWith(operation, item, NOT_IN_HEAP, 0, /* isInserting */ true) > 0;
  }

  /** Returns a negative number if the item at `i` leaves before the item at `j`. */
  compareAt(operation: string, i: number, j: number): number {
    return this.compareWith(operation, this.items[i], i, j, /* isInserting */ false);
  }

  private checkNotInBatch(operation: string): void {
    if (this.isInBatchStep) failChanged(operation);
  }

  private checkCanAdd(operation: string): void {
    this.checkNotInBatch(operation);
    checkLimit(operation, this.size + 1, MAX_LENGTH);
  }

  /**
   * Runs steps while `hasStep` is true. Each step returns the index that it filled. If one throws, the earlier ones are
   * undone.
   */
  private runBatch(
    operation: string,
    hasStep: (step: number) => boolean,
    runStep: (step: number) => number,
    undoStep: (place: number, step: number) => void,
  ): void {
    this.checkNotInBatch(operation);
    const { revision } = this;
    const places: number[] = [];
    try {
      while (hasStep(places.length)) {
        this.isInBatchStep = true;
        places.push(runStep(places.length));
      }
    } catch (error) {
      // Each step adds 1 to the revision. A higher revision means that a Vue effect has edited the heap too. `places`
      // is then out of date, so the steps cannot be undone.
      if (this.revision === revision + places.length) {
        for (let step = places.length - 1; step >= 0; step--) undoStep(places[step], step);
        this.revision = revision;
      }
      this.isInBatchStep = undefined;
      throw error;
    }
  }

  /** Makes a heap of `items` in O(n), in a draft, and takes it over only if no comparison has thrown. */
  private rebuild(operation: string, items: T[], arrivals: number[] | undefined, isInserting: boolean): void {
    const { revision } = this;
    const size = items.length;
    const draft = new ComparatorHeap(this.compare, this.tieRule);
    // The new revision is past every arrival in the draft.
    Object.assign(draft, { items, arrivals, size, revision: revision + size + 1 });
    for (let parent = (size >> 1) - 1; parent >= 0; parent--) {
      const item = items[parent];
      draft.putAtBottom(parent, draft.placeBelow(operation, parent, item, parent, isInserting), item, parent);
    }
    this.takeOver(operation, revision, draft);
  }

  // The first phase: finding a place. `isInserting` says whether the edit adds an item. Such an edit is refused if a
  // comparison finds an item that is not comparable. A removal is never refused, so a heap can always be emptied.

  /** The index, at `gap` or above it, where `item` belongs. */
  private placeAbove(operation: string, gap: number, item: T, from: number): number {
    let place = gap;
    while (place > 0 && this.compareWith(operation, item, from, (place - 1) >> 1, from === NOT_IN_HEAP) < 0)
      place = (place - 1) >> 1;
    return place;
  }

  /**
   * The index, at `gap` or below it, where `item` belongs. It follows the lesser children down to a leaf, and then
   * climbs back. Most items belong near the bottom, so that takes half as many comparisons as testing `item` at every
   * level.
   */
  private placeBelow(operation: string, gap: number, item: T, from: number, isInserting: boolean): number {
    const { items } = this;
    // If `from > gap`, `remove` is moving the last item into the gap, so the search excludes that item's old slot.
    const size = from > gap ? from : this.size;
    let place = gap | 0;
    for (let right = 2 * place + 2; right <= size; right = 2 * place + 2) {
      const left = right - 1;
      const order = right < size ? this.compareWith(operation, items[right], right, left, isInserting) : 0;
      // `CACHED_ITEMS` says when choosing the child without a branch is faster.
      if (size <= CACHED_ITEMS) place = left + +(order < 0);
      else if (order < 0) place = right;
      else place = left;
    }
    while (place > gap && this.compareWith(operation, item, from, place, isInserting) < 0) place = (place - 1) >> 1;
    return place;
  }

  /** Returns a negative number if `item` leaves before the item at `index`. */
  private compareWith(operation: string, item: T, from: number, index: number, isInserting: boolean): number {
    const { compare, revision } = this;
    const other = this.items[index];
    const result = compare === naturalOrder ? naturalOrder(item, other) : compare(item, other);
    // The common case: a number that is neither 0 nor NaN, from a comparator that left the heap alone.
    if (typeof result === 'number' && result !== 0 && result === result && revision === this.revision) return result;
    const order = checkedComparison(result);
    checkSameRevision(operation, revision, this.revision);
    if (order !== order && isInserting) this.checkComparable(operation, item, other);
    return order || this.compareArrivals(from, index);
  }

  /** Refuses `item` unless it really ties with `held`. Their comparison gave NaN. */
  private checkComparable(operation: string, item: T, held: T): void {
    const { items, revision } = this;
    checkRealTie(operation, this.compare, held, item, items[0], items[this.size - 1]);
    checkSameRevision(operation, revision, this.revision);
  }

  /** Breaks a tie between the items at `from` and `index` by the heap's tie rule. */
  private compareArrivals(from: number, index: number): number {
    return this.tieRule === ANY_FIRST ? 0 : this.tieRule * (this.arrivalAt(from) - this.arrivalAt(index));
  }

  /** When the item at `index` arrived. An item that is `NOT_IN_HEAP` arrives at the current revision. */
  private arrivalAt(index: number): number {
    return index === NOT_IN_HEAP ? this.revision : (this.arrivals?.[index] ?? 0);
  }

  // The second phase: moving the items on the path between `top` and `bottom`, one of its descendants.

  /** Moves each item on the path one level down, and puts `item` at `top`, with the given time of arrival. */
  private putAtTop(top: number, bottom: number, item: T, arrival: number): void {
    forItems.shiftDown(this.items, top, bottom, item);
    if (this.arrivals !== undefined) forArrivals.shiftDown(this.arrivals, top, bottom, arrival);
  }

  /**
   * Moves each item on the path one level up, and puts `item` at `bottom`. In a stable heap, `item` gets the time of
   * arrival that `arrivalAt(from)` returns.
   */
  private putAtBottom(top: number, bottom: number, item: T, from: number): void {
    forItems.shiftUp(this.items, top, bottom, item);
    if (this.arrivals !== undefined) forArrivals.shiftUp(this.arrivals, top, bottom, this.arrivalAt(from));
  }
}

// The loops of `putAtTop` and `putAtBottom`. The arrivals have their own copy, in which V8 sees only numbers.
const [forItems, forArrivals] = twice({
  shiftDown<E>(list: E[], top: number, bottom: number, entry: E): void {
    for (; bottom > top; bottom = (bottom - 1) >> 1) list[bottom] = list[(bottom - 1) >> 1];
    list[top] = entry;
  },

  shiftUp<E>(list: E[], top: number, bottom: number, entry: E): void {
    for (; bottom > top; bottom = (bottom - 1) >> 1) {
      const displaced = list[bottom];
      list[bottom] = entry;
      entry = displaced;
    }
    list[top] = entry;
  },
});
