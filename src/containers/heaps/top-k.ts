import { AbstractCollection } from '../../base/abstract-collection.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkOneItem } from '../../core/checks.js';
import { checkIterable } from '../../core/collect.js';
import { CONTENTS } from '../../core/interop/jest.js';
import { checkSameRevision } from '../../core/revision.js';
import { blankArray } from '../../core/v8/native-array.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { OrderOptions } from '../../interfaces/options.js';
import { ComparatorHeap, LATER_FIRST } from '../../structures/heaps/comparator-heap.js';
import { comparatorOf } from '../arguments.js';
import { HeapIterator } from './heap-iterator.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'TopK constructor';

/**
 * Keeps the `k` greatest of the items that it is given, in O(k) memory. Among ties, the earlier ones win.
 *
 * It iterates in the order of arrival, without changing; an iterator throws {@link ConcurrentModificationError} after
 * a change. A method that compares throws a `TypeError` if the items have no natural order or the function is no
 * {@link Comparator}, and adding an item for which that gives NaN is one too. If the comparator throws, the container
 * is left as it was. The constructor takes no items, so read stored JSON back with `addAll`.
 *
 * @example
 * ```ts
 * const best = new TopK<number>(2);
 * best.addAll([40, 95, 70, 10]);
 * best.drain(); // => [95, 70]
 * ```
 * @category Containers
 */
export class TopK<T> extends AbstractCollection<T> implements Container<T> {
  /** A min heap of at most `k` items. Its top is the next item to be dropped: the least, and of ties the latest. */
  private heap: ComparatorHeap<T>;
  /** The most items that it keeps. */
  readonly k: number;

  /**
   * Creates an empty container. O(1).
   *
   * @throws `RangeError` if `k` is negative or fractional.
   * @throws `TypeError` if `k` is not a number, or an option is not valid.
   */
  constructor(k: number, options?: OrderOptions<T>) {
    super();
    checkCount(CONSTRUCTOR, 'k', k);
    this.k = k;
    this.heap = new ComparatorHeap(comparatorOf(CONSTRUCTOR, options), LATER_FIRST);
  }

  len(): number {
    return this.heap.size;
  }

  /** Returns an iterator over the items kept so far, in the order they came. O(k log k), then O(1) a step. */
  values(): ItemIterator<T> {
    const { heap } = this;
    return new HeapIterator(heap, (index) => heap.items[index]);
  }

  /**
   * Offers one item. O(log k) if it is kept, and one comparison if not.
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  add(item: T): void {
    checkOneItem('add', arguments.length, 'addAll');
    offer('add', this.heap, this.k, item);
  }

  /**
   * Offers all of `items` or, if anything throws, none. It reads them one by one, in O(k) memory. O(k + m log k).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  addAll(items: Iterable<T>): void {
    checkIterable('addAll', items);
    const { heap, k } = this;
    const { revision } = heap;
    // The items go into a copy, so that an exception leaves this container unchanged.
    const copy = heap.clone();
    for (const item of items) offer('addAll', copy, k, item);
    checkSameRevision('addAll', revision, heap.revision);
    if (copy.revision > revision) heap.takeOver('addAll', revision, copy);
  }

  /** Returns the items kept, greatest first and ties in the order they came. It keeps them. O(k log k). */
  toSorted(): T[] {
    return greatestFirst('toSorted', this.heap);
  }

  /** Returns the items kept, as `toSorted` does, and empties the container. O(k log k). */
  drain(): T[] {
    const items = greatestFirst('drain', this.heap);
    this.heap.clear();
    return items;
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.heap.clear();
  }

  /** Returns an independent shallow copy with the same `k` and order. O(k). */
  clone(): TopK<T> {
    const copy = new TopK<T>(this.k);
    copy.heap = this.heap.clone();
    return copy;
  }

  /** @internal */
  [CONTENTS](): T[] {
    return greatestFirst('toSorted', this.heap);
  }
}

specialize(TopK);

/** Adds `item` if the heap has fewer than `k` items. Otherwise `item` replaces the least item, if it is greater. */
function offer<T>(operation: string, heap: ComparatorHeap<T>, k: number, item: T): void {
  if (heap.size < k) heap.add(operation, item);
  else if (k > 0 && heap.exceedsTop(operation, item)) heap.replaceTop(operation, item);
}

/** Returns the items of `heap` in descending order. It empties a clone, so `heap` does not change. */
function greatestFirst<T>(operation: string, heap: ComparatorHeap<T>): T[] {
  const { revision } = heap;
  const draft = heap.clone();
  const items = blankArray<T>(draft.size);
  // The heap gives its least item first, so the result is filled from the back.
  while (draft.size > 0) {
    items[draft.size - 1] = draft.items[0];
    draft.remove(operation, 0);
  }
  checkSameRevision(operation, revision, heap.revision);
  return items;
}
