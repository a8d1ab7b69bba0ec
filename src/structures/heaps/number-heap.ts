import { checkLimit, failKind } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { Heap } from './heap.js';

/** A four-way heap of items with number priorities. It runs no user code. */
export class NumberHeap<T> extends Heap<T> {
  /** None is less than its parent's. At least three infinities follow them, so there are always four to choose from. */
  priorities: number[] = [Infinity, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity];
  /** If its items are small integers, its owner may set this, to have the index of each kept there. */
  indices: number[] | undefined = undefined;

  // Without it, the compiled one passes on `arguments`, which V8 does not inline.
  constructor(isStable: boolean) {
    super(isStable);
  }

  add(operation: string, item: T, priority: number): void {
    const { size } = this;
    checkLimit(operation, size + 1, MAX_LENGTH);
    this.priorities[size + 3] = Infinity;
    this.rise(size, item, priority, this.revision);
    this.resize(size + 1);
  }

  remove(_: string, index: number): void {
    const { priorities, items } = this;
    const last = this.size - 1;
    const priority = priorities[last];
    const arrival = this.arrivals === undefined ? 0 : this.arrivals[last];
    priorities[last] = Infinity;
    if (index < last && (index === 0 || this.rise(index, items[last], priority, arrival) === index))
      this.sink(index, items[last], priority, arrival, last);
    this.dropLast();
  }

  clone(): this {
    return this.cloneInto(new NumberHeap(false) as this);
  }

  protected override vacate(begin: number, end: number): void {
    super.vacate(begin, end);
    for (let index = begin; index < end; index++) this.priorities[index] = Infinity;
  }

  override shrink(source: this = this): void {
    super.shrink(source);
    this.priorities = source.priorities.slice(0, this.items.length + 3);
  }

  /** Puts an entry at `hole` or above it, and returns where. */
  rise(hole: number, item: T, priority: number, arrival: number): number {
    const { priorities, items, arrivals, indices } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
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

  sink(hole: number, item: T, priority: number, arrival: number, size: number): void {
    const { priorities, items, arrivals, indices } = this;
    hole |= 0;
    for (let first = ((hole << 2) + 1) | 0; first < size; first = ((hole << 2) + 1) | 0) {
      const child = arrivals === undefined ? leastOfFour(priorities, first) : this.firstToLeave(arrivals, first, size);
      const below = priorities[child];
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

  /** Of the siblings from `first` on, the one that leaves first. */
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

// The next two are no methods, so that the bundle of a `MinQueue` need not hold them.

/** Puts `item` in place of the one at `index`, and counts it as having just arrived. */
export function replaceAt<T>(heap: NumberHeap<T>, index: number, item: T, priority: number): void {
  if (priority < heap.priorities[index]) heap.rise(index, item, priority, heap.revision);
  else heap.sink(index, item, priority, heap.revision, heap.size);
  heap.revision++;
}

/** Keeps the items at the given indices, which rise. */
export function retain<T>(heap: NumberHeap<T>, kept: readonly number[]): void {
  const { priorities, items, arrivals } = heap;
  kept.forEach((index, place) => {
    priorities[place] = priorities[index];
    items[place] = items[index];
    if (arrivals) arrivals[place] = arrivals[index];
  });
  priorities.fill(Infinity, kept.length, heap.size);
  for (let index = kept.length - 1; index >= 0; index--)
    heap.sink(index, items[index], priorities[index], arrivals?.[index] ?? 0, kept.length);
  heap.truncate(kept.length);
}

export function checkPriority(operation: string, priority: number): void {
  if (typeof priority !== 'number' || priority !== priority) failKind(operation, 'a priority', priority, 'a number');
}

/**
 * The index of the least of four priorities. It is a tournament by arithmetic, as branches would be mispredicted every
 * other time, and no load waits for a comparison.
 */
const leastOfFour = (priorities: number[], first: number): number => {
  const a = priorities[first];
  const b = priorities[(first + 1) | 0];
  const c = priorities[(first + 2) | 0];
  const d = priorities[(first + 3) | 0];
  const takesRight = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const left = +(b < a);
  return (first + left + ((2 + +(d < c) - left) & (0 - takesRight))) | 0;
};
