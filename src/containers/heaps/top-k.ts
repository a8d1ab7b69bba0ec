import { AbstractContainer } from '../../base/abstract-container.js';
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
 * Keeps the `k` greatest of the items that you add, in O(k) memory. If items tie, it keeps those that were added first.
 *
 * @example
 * ```ts
 * const best = new TopK<number>(2);
 * best.addAll([40, 95, 70, 10]);
 * best.drain(); // => [95, 70]
 * ```
 * @remarks Iteration visits the items in the order in which they were added, and does not remove them. An iterator
 * throws {@link ConcurrentModificationError} if the container has been edited.
 *
 * A method that compares items throws a `TypeError` if the items have no natural order, or if `compare` is not a valid
 * {@link Comparator}. Adding an item for which the comparator returns NaN also throws a `TypeError`. If the comparator
 * throws, the container is left unchanged.
 *
 * The constructor takes no items. To restore a container from JSON, pass the parsed array to `addAll`.
 * @category Containers
 */
export class TopK<T> extends AbstractContainer<T> implements Container<T> {
  /**
   * A min heap of at most `k` items. Its top is the next item to be dropped: the least or, if several tie,
   * the one that was added last.
   */
  private heap: ComparatorHeap<T>;
  /** The greatest number of items that the container keeps. */
  readonly k: number;

  /**
   * Creates an empty container that keeps at most `k` items.
   *
   * @cost O(1).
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

  /**
   * Returns an iterator over the items that are kept, in the order in which they were added.
   *
   * @cost O(1) per step. In addition, the items are first sorted into the order in which they were added, which takes
   * O(k log k).
   */
  values(): ItemIterator<T> {
    const { heap } = this;
    return new HeapIterator(heap, (index) => heap.items[index]);
  }

  /**
   * Adds `item` if it is among the `k` greatest so far. If `k` items are already kept, the least of them is then
   * dropped.
   *
   * @cost O(log k) if the item is kept, and otherwise one comparison.
   * @example
   * ```ts
   * const best = new TopK<number>(2);
   * best.addAll([40, 95]);
   * best.add(70); // Drops 40.
   * best.add(10); // Is not kept.
   * best.toSorted(); // => [95, 70]
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use `addAll`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  add(item: T): void {
    checkOneItem('add', arguments.length, 'addAll');
    offer('add', this.heap, this.k, item);
  }

  /**
   * Adds each of `items` that is among the `k` greatest so far. If the call throws, the container is left unchanged.
   *
   * @cost O(k + m log k) for m items. The items are read one by one, so even a very long iterable needs only O(k)
   * memory.
   * @example
   * ```ts
   * const best = new TopK<number>(2);
   * best.addAll([40, 95, 70, 10]);
   * best.toSorted(); // => [95, 70]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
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

  /**
   * Returns the items as a native array, greatest first, without removing them. Items that tie are in the order in
   * which they were added.
   *
   * @cost O(k log k).
   * @example
   * ```ts
   * const best = new TopK<number>(2);
   * best.addAll([70, 40, 95]);
   * best.toSorted(); // => [95, 70]
   * best.len(); // => 2
   * ```
   */
  toSorted(): T[] {
    return greatestFirst('toSorted', this.heap);
  }

  /**
   * Removes all items, and returns them as a native array, greatest first. Items that tie are in the order in which
   * they were added.
   *
   * @cost O(k log k).
   * @example
   * ```ts
   * const best = new TopK<number>(2);
   * best.addAll([70, 40, 95]);
   * best.drain(); // => [95, 70]
   * best.len(); // => 0
   * ```
   */
  drain(): T[] {
    const items = greatestFirst('drain', this.heap);
    this.heap.clear();
    return items;
  }

  /**
   * Removes all items and releases the memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const best = new TopK<number>(2);
   * best.addAll([70, 40, 95]);
   * best.clear();
   * best.len(); // => 0
   * ```
   */
  clear(): void {
    this.heap.clear();
  }

  /**
   * Returns an independent shallow copy with the same `k` and comparator. Called on an instance of a subclass, it
   * returns the base class, `TopK`.
   *
   * @cost O(k).
   */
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
