// The heap behind the queues whose priorities are numbers. It compares the priorities itself, so it runs no user code.
//
// The heap is four-way: the children of index `i` are `4i + 1` to `4i + 4`, and its parent is `(i - 1) >> 2`. An entry
// is an item, its priority and, in a stable heap, its arrival. `rise` and `sink` move a hole through the heap, and
// write the entry only once, where the hole stops. Each `| 0` tells V8 that an index is a 32-bit integer.
import { checkLimit, failType } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { Heap } from './heap.js';

/** A min-heap of items with number priorities, none of which may be NaN. */
export class NumberHeap<T> extends Heap<T> {
  /**
   * The priority of each item, which is never less than its parent's. At least three infinities follow the last
   * priority, so `leastOfFour` can read four children without checking the size.
   */
  priorities: number[] = [Infinity, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity];
  /** If the items are small integers, the owner may put an array here. The heap records each item's index in it. */
  indices: number[] | undefined = undefined;

  // A default constructor would be compiled to one that passes on `arguments`, which V8 does not inline.
  constructor(isStable: boolean) {
    super(isStable);
  }

  add(operation: string, item: T, priority: number): void {
    const { size } = this;
    checkLimit(operation, size + 1, MAX_LENGTH);
    // Keep three infinities after the last priority.
    this.priorities[size + 3] = Infinity;
    this.rise(size, item, priority, this.revision);
    this.resize(size + 1);
  }

  /** Removes the item at `index`. The last entry fills the gap, and moves up or down from there. */
  remove(_operation: string, index: number): void {
    const { priorities, items } = this;
    const last = this.size - 1;
    const priority = priorities[last];
    const arrival = this.arrivals === undefined ? 0 : this.arrivals[last];
    priorities[last] = Infinity;
    if (index < last) {
      const hasRisen = index !== 0 && this.rise(index, items[last], priority, arrival) !== index;
      if (!hasRisen) this.sink(index, items[last], priority, arrival, last);
    }
    this.dropLast();
  }

  clone(): this {
    // The copy of a stable heap becomes stable when it receives the arrivals.
    return this.cloneInto(new NumberHeap(/* isStable */ false) as this);
  }

  protected override vacate(begin: number, end: number): void {
    super.vacate(begin, end);
    for (let index = begin; index < end; index++) this.priorities[index] = Infinity;
  }

  protected override copyStorageFrom(source: this): void {
    super.copyStorageFrom(source);
    this.priorities = source.priorities.slice(0, this.items.length + 3);
  }

  /** Puts an entry at index `hole`, or as far above it as the entry belongs. Returns the index where the entry went. */
  rise(hole: number, item: T, priority: number, arrival: number): number {
    const { priorities, items, arrivals, indices } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
      // Stop if the parent leaves first. In a stable heap, the earlier arrival wins a tie.
      if (above <= priority && (arrivals === undefined || above < priority || arrivals[parent] < arrival)) break;
      priorities[hole] = above;
      items[hole] = items[parent];
      if (arrivals !== undefined) arrivals[hole] = arrivals[parent];
      if (indices !== undefined) indices[items[hole] as number] = hole;
      hole = parent;
    }
    priorities[hole] = priority;
    items[hole] = item;
    if (arrivals !== undefined) arrivals[hole] = arrival;
    if (indices !== undefined) indices[item as number] = hole;
    return hole;
  }

  /** Puts an entry at index `hole`, or as far below it as the entry belongs among the first `size` entries. */
  sink(hole: number, item: T, priority: number, arrival: number, size: number): void {
    const { priorities, items, arrivals, indices } = this;
    hole |= 0;
    // `first` is the first of the four children of the hole.
    for (let first = ((hole << 2) + 1) | 0; first < size; first = ((hole << 2) + 1) | 0) {
      const child = arrivals === undefined ? leastOfFour(priorities, first) : this.firstToLeave(arrivals, first, size);
      const below = priorities[child];
      // Stop if the entry leaves before all the children.
      if (below >= priority && (arrivals === undefined || below > priority || arrivals[child] > arrival)) break;
      priorities[hole] = below;
      items[hole] = items[child];
      if (arrivals !== undefined) arrivals[hole] = arrivals[child];
      if (indices !== undefined) indices[items[hole] as number] = hole;
      hole = child | 0;
    }
    priorities[hole] = priority;
    items[hole] = item;
    if (arrivals !== undefined) arrivals[hole] = arrival;
    if (indices !== undefined) indices[item as number] = hole;
  }

  /** In a stable heap, returns the index of the entry that leaves first among the siblings that start at `first`. */
  private firstToLeave(arrivals: number[], first: number, size: number): number {
    const { priorities } = this;
    let best = first;
    for (let other = first + 1; other < size && other < first + 4; other++) {
      const isTied = priorities[other] === priorities[best];
      if (isTied ? arrivals[other] < arrivals[best] : priorities[other] < priorities[best]) best = other;
    }
    return best;
  }
}

// `replaceAt` and `retain` are functions instead of methods, so that a bundle that uses only `MinQueue` can omit them.

/** Replaces the entry at `index`. For breaking ties, `item` counts as having just arrived. */
export function replaceAt<T>(heap: NumberHeap<T>, index: number, item: T, priority: number): void {
  if (priority < heap.priorities[index]) heap.rise(index, item, priority, heap.revision);
  else heap.sink(index, item, priority, heap.revision, heap.size);
  heap.revision++;
}

/** Keeps only the items at the `kept` indices, which must be in rising order. O(n). */
export function retain<T>(heap: NumberHeap<T>, kept: readonly number[]): void {
  const { priorities, items, arrivals } = heap;
  kept.forEach((index, place) => {
    priorities[place] = priorities[index];
    items[place] = items[index];
    if (arrivals) arrivals[place] = arrivals[index];
  });
  priorities.fill(Infinity, kept.length, heap.size);
  // Restore the heap order from the bottom up.
  for (let index = kept.length - 1; index >= 0; index--)
    heap.sink(index, items[index], priorities[index], arrivals?.[index] ?? 0, kept.length);
  heap.truncate(kept.length);
}

/** Throws a `TypeError` unless `priority` is a number other than NaN. */
export function checkPriority(operation: string, priority: number): void {
  if (typeof priority !== 'number' || priority !== priority) failType(operation, 'a priority', priority, 'a number');
}

/**
 * Returns the index of the least of the four priorities that start at `first`. The lowest index wins a tie, so the
 * padding is never chosen. It uses arithmetic instead of branches, which would be mispredicted every other time, and
 * none of its four loads waits for a comparison.
 */
const leastOfFour = (priorities: number[], first: number): number => {
  const a = priorities[first];
  const b = priorities[(first + 1) | 0];
  const c = priorities[(first + 2) | 0];
  const d = priorities[(first + 3) | 0];
  // 1 if the least priority is in the right pair (`c` and `d`), and otherwise 0.
  const isInRightPair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const leftOffset = +(b < a);
  const rightOffset = 2 + +(d < c);
  // `0 - isInRightPair` is a mask of all ones or all zeros, so this adds either `rightOffset` or `leftOffset`.
  return (first + leftOffset + ((rightOffset - leftOffset) & (0 - isInRightPair))) | 0;
};
