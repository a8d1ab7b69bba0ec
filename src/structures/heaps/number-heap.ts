import { nextCapacity } from '../../core/growth.js';
import { emptyArray, grown, VACANT } from '../../core/native-array.js';
import { nextRevision } from '../../core/revision.js';
import { leastOfFour } from './priorities.js';

/**
 * A four-way heap of items with number priorities. It checks no index, and runs no user code.
 *
 * An item keeps one id while it is held, so that sifting moves only numbers in typed arrays, and can say where an id
 * is.
 */
export class NumberHeap<T> {
  size: number = 0;
  revision: number = 0;
  /** By index in the heap. None is less than its parent's. */
  priorities: Float64Array = new Float64Array(0);
  /** By index in the heap. Past the size, it holds the ids that are free. */
  ids: Int32Array = new Int32Array(0);
  /** By id. */
  items: T[] = emptyArray();
  /** By id, if the heap is stable. */
  arrivals: Float64Array | undefined;
  /** By id, if asked for: the index in the heap. */
  indices: Int32Array | undefined;
  private nextArrival: number = 0;

  constructor(isStable: boolean, tracksIndices: boolean) {
    this.arrivals = isStable ? new Float64Array(0) : undefined;
    this.indices = tracksIndices ? new Int32Array(0) : undefined;
  }

  get capacity(): number {
    return this.ids.length;
  }

  itemAt(index: number): T {
    return this.items[this.ids[index]];
  }

  arrivalAt(index: number): number | undefined {
    return this.arrivals?.[this.ids[index]];
  }

  /** Makes room for one more item, and returns the id that it will get. */
  nextId(operation: string): number {
    const { size } = this;
    if (size === this.ids.length) this.reallocate(operation, nextCapacity(operation, size, size + 1));
    return this.ids[size];
  }

  add(operation: string, item: T, priority: number): void {
    const id = this.nextId(operation);
    this.items[id] = item;
    if (this.arrivals !== undefined) this.arrivals[id] = this.nextArrival++;
    this.rise(this.size, id, priority);
    this.size++;
    this.revision = nextRevision(this.revision);
  }

  /** Gives the item at `index` a new priority, and counts it as having just arrived. */
  update(index: number, priority: number): void {
    const id = this.ids[index];
    if (this.arrivals !== undefined) this.arrivals[id] = this.nextArrival++;
    if (priority < this.priorities[index]) this.rise(index, id, priority);
    else this.sink(index, id, priority, this.size);
    this.revision = nextRevision(this.revision);
  }

  remove(_: string, index: number): T {
    const { ids, items } = this;
    const id = ids[index];
    const item = items[id];
    const last = this.size - 1;
    if (index < last) {
      const moved = ids[last];
      const priority = this.priorities[last];
      if (index === 0 || this.rise(index, moved, priority) === index) this.sink(index, moved, priority, last);
      ids[last] = id;
    }
    this.size = last;
    if (this.size === last) items[id] = VACANT;
    this.revision = nextRevision(this.revision);
    return item;
  }

  /** Makes the capacity exactly `capacity`. Only a smaller one changes the ids. */
  reallocate(_: string, capacity: number): void {
    const old = this.capacity;
    if (capacity < old) return this.refill(this, undefined, capacity);
    const ids = lengthened(this.ids, new Int32Array(capacity));
    for (let id = old; id < capacity; id++) ids[id] = id;
    this.priorities = lengthened(this.priorities, new Float64Array(capacity));
    this.arrivals &&= lengthened(this.arrivals, new Float64Array(capacity));
    this.indices &&= lengthened(this.indices, new Int32Array(capacity));
    this.items = grown(this.items, capacity);
    this.ids = ids;
  }

  /** Takes the items that `source`, which may be itself, has at `kept`; by default, all of them. O(n + capacity). */
  refill(source: NumberHeap<T>, kept: readonly number[] | undefined, capacity: number): void {
    const size = kept?.length ?? source.size;
    const fresh = new NumberHeap<T>(source.arrivals !== undefined, source.indices !== undefined);
    fresh.reallocate('', capacity);
    for (let id = 0; id < size; id++) {
      const index = kept?.[id] ?? id;
      fresh.items[id] = source.itemAt(index);
      fresh.priorities[id] = source.priorities[index];
      if (fresh.arrivals) fresh.arrivals[id] = source.arrivalAt(index) as number;
    }
    for (let id = size - 1; id >= 0; id--) fresh.sink(id, id, fresh.priorities[id], size);
    const { priorities, ids, items, arrivals, indices } = fresh;
    const revision = kept === undefined ? this.revision : nextRevision(this.revision);
    // The size falls first and rises last, so that a reactive observer never meets a spare slot.
    Object.assign(
      this,
      { size: 0 },
      { priorities, ids, items, arrivals, indices, nextArrival: source.nextArrival, size, revision },
    );
  }

  /** Whether, of two items with the same priority, the one with the id `a` leaves first. */
  private winsTie(a: number, b: number): boolean {
    const { arrivals } = this;
    return arrivals !== undefined && arrivals[a] < arrivals[b];
  }

  /** Moves an item up from `hole`, and returns where it came to rest. */
  private rise(hole: number, id: number, priority: number): number {
    const { priorities, ids, indices } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
      if (above < priority || (above === priority && !this.winsTie(id, ids[parent]))) break;
      priorities[hole] = above;
      ids[hole] = ids[parent];
      if (indices !== undefined) indices[ids[hole]] = hole;
      hole = parent;
    }
    priorities[hole] = priority;
    ids[hole] = id;
    if (indices !== undefined) indices[id] = hole;
    return hole;
  }

  private sink(hole: number, id: number, priority: number, size: number): void {
    const { priorities, ids, indices } = this;
    const lastFull = this.arrivals === undefined ? (size - 4) | 0 : 0;
    hole |= 0;
    for (let first = ((hole << 2) + 1) | 0; first < size; first = ((hole << 2) + 1) | 0) {
      const child = first <= lastFull ? leastOfFour(priorities, first) : this.firstToLeave(first, size);
      const below = priorities[child];
      const moved = ids[child];
      if (below >= priority && (below > priority || !this.winsTie(moved, id))) break;
      priorities[hole] = below;
      ids[hole] = moved;
      if (indices !== undefined) indices[moved] = hole;
      hole = child | 0;
    }
    priorities[hole] = priority;
    ids[hole] = id;
    if (indices !== undefined) indices[id] = hole;
  }

  /** Of the siblings from `first` on, the one that leaves first. */
  private firstToLeave(first: number, size: number): number {
    const { priorities, ids } = this;
    let child = first;
    for (let other = first + 1; other < size && other < first + 4; other++) {
      const isTied = priorities[other] === priorities[child];
      if (isTied ? this.winsTie(ids[other], ids[child]) : priorities[other] < priorities[child]) child = other;
    }
    return child;
  }
}

function lengthened<A extends Float64Array | Int32Array>(old: A, longer: A): A {
  longer.set(old);
  return longer;
}
