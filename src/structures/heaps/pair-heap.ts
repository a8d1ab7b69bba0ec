import { emptyArray, VACANT } from '../../core/native-array.js';
import type { HeapView } from './item-heap.js';
import { leastOfFour } from './priorities.js';

/**
 * A four-way heap of items with number priorities. It checks nothing, and runs no user code.
 *
 * Unlike a `NumberHeap` it cannot find or change an item. In return it needs no ids and no typed arrays, which are dear
 * to allocate, so a new one is cheap.
 */
export class PairHeap<T> implements HeapView<[T, number]> {
  size: number = 0;
  /** Counts the changes. It never wraps, so that it also gives the order of arrival. */
  revision: number = 0;
  /** None is less than its parent's. At least three infinities follow them, so that there are always four to choose from. */
  priorities: number[] = [Infinity, Infinity, Infinity];
  /** Past the size, the slots refer to nothing. */
  items: T[] = emptyArray();
  /** If the heap is stable. */
  arrivals: number[] | undefined;

  constructor(isStable: boolean) {
    this.arrivals = isStable ? [] : undefined;
  }

  itemAt(index: number): [T, number] {
    return [this.items[index], this.priorities[index]];
  }

  arrivalAt(index: number): number | undefined {
    return this.arrivals?.[index];
  }

  add(item: T, priority: number): void {
    const { priorities, items, arrivals } = this;
    let hole = this.size;
    priorities[hole + 3] = Infinity;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
      if (above <= priority) break;
      priorities[hole] = above;
      items[hole] = items[parent];
      if (arrivals !== undefined) arrivals[hole] = arrivals[parent];
      hole = parent;
    }
    priorities[hole] = priority;
    items[hole] = item;
    if (arrivals !== undefined) arrivals[hole] = this.revision;
    this.setSize(this.size + 1);
  }

  removeTop(): T {
    const { priorities, items, arrivals } = this;
    const top = items[0];
    const last = this.size - 1;
    // The last entry stays where it is until its place is found, so it can be compared by its index.
    for (let hole = 0, from = 0; from !== last; hole = from) {
      const first = ((hole << 2) + 1) | 0;
      if (arrivals === undefined && first < last) {
        from = leastOfFour(priorities, first);
        if (priorities[from] >= priorities[last]) from = last;
      } else {
        from = this.firstToLeave(first, last);
      }
      priorities[hole] = priorities[from];
      items[hole] = items[from];
      if (arrivals !== undefined) arrivals[hole] = arrivals[from];
    }
    this.setSize(last);
    // A reactive observer may have added one.
    if (this.size === last) {
      priorities[last] = Infinity;
      items[last] = VACANT;
    }
    return top;
  }

  removeAll(): void {
    const { size } = this;
    this.setSize(0);
    this.priorities.fill(Infinity, 0, size);
    this.items.fill(VACANT, 0, size);
  }

  private setSize(size: number): void {
    this.size = size;
    this.revision++;
  }

  clone(): PairHeap<T> {
    const { size, priorities, items, arrivals } = this;
    const copies = {
      priorities: priorities.slice(0, size + 3),
      items: items.slice(0, size),
      arrivals: arrivals?.slice(0, size),
    };
    return Object.assign(new PairHeap<T>(false), this, copies);
  }

  /** Of the siblings from `first` on and the entry at `last`, the one that leaves first. */
  private firstToLeave(first: number, last: number): number {
    const { priorities, arrivals } = this;
    let best = last;
    for (let other = first; other < last && other < first + 4; other++) {
      const isTied = arrivals !== undefined && priorities[other] === priorities[best];
      if (isTied ? arrivals[other] < arrivals[best] : priorities[other] < priorities[best]) best = other;
    }
    return best;
  }
}
