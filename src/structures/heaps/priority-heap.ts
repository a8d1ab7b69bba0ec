import { nextCapacity } from '../../core/growth.js';
import { emptyArray, NO_ITEMS } from '../../core/native-array.js';
import { checkSameRevision, isReadonly } from '../../core/revision.js';
import type { ItemHeap } from './item-heap.js';
import { NumberHeap } from './number-heap.js';
import { checkPriority } from './priorities.js';

/** A {@link NumberHeap} that reads each item's priority from it, once. Vue's `readonly` cannot see its typed arrays. */
export class PriorityHeap<T> implements ItemHeap<T> {
  private readonly heap: NumberHeap<T>;

  constructor(
    private readonly priority: (item: T) => number,
    isStable: boolean,
    /** -1 to give out the greatest first, and otherwise 1. */
    private readonly sign: number,
  ) {
    this.heap = new NumberHeap(isStable, false);
  }

  get size(): number {
    return this.heap.size;
  }

  get capacity(): number {
    return this.heap.capacity;
  }

  get revision(): number {
    return this.heap.revision;
  }

  itemAt(index: number): T {
    return this.heap.itemAt(index);
  }

  arrivalAt(index: number): number | undefined {
    return this.heap.arrivalAt(index);
  }

  push(operation: string, item: T): void {
    const priority = this.priorityOf(operation, item);
    this.writable().add(operation, item, priority);
  }

  pushAll(operation: string, items: T[]): void {
    const priorities = new Float64Array(items.length).map((_, i) => this.priorityOf(operation, items[i]));
    const heap = this.writable();
    const needed = heap.size + items.length;
    if (needed > heap.capacity) heap.reallocate(operation, nextCapacity(operation, heap.capacity, needed));
    items.forEach((item, i) => heap.add(operation, item, priorities[i]));
  }

  replaceTop(operation: string, item: T): T {
    const priority = this.priorityOf(operation, item);
    const heap = this.writable();
    const top = heap.itemAt(0);
    heap.items[heap.ids[0]] = item;
    heap.update(0, priority);
    return top;
  }

  remove(operation: string, index: number): T {
    return this.writable().remove(operation, index);
  }

  removeLeast(operation: string, count: number): T[] {
    const heap = this.writable();
    const removed = emptyArray<T>();
    while (removed.length < count) removed.push(heap.remove(operation, 0));
    return removed;
  }

  retain(_: string, indices: readonly number[]): void {
    this.heap.refill(this.heap, indices, this.capacity);
  }

  reallocate(operation: string, capacity: number): void {
    this.writable().reallocate(operation, capacity);
  }

  clear(): void {
    this.heap.refill(this.heap, NO_ITEMS, 0);
  }

  clone(): PriorityHeap<T> {
    const copy = new PriorityHeap(this.priority, false, this.sign);
    copy.heap.refill(this.heap, undefined, this.size);
    return copy;
  }

  private priorityOf(operation: string, item: T): number {
    const { heap, priority: read } = this;
    const { revision } = heap;
    const priority = read(item);
    checkSameRevision(operation, revision, heap.revision);
    checkPriority(operation, priority);
    return this.sign * priority;
  }

  /** Behind `readonly`, an edit goes to a copy. */
  private writable(): NumberHeap<T> {
    return isReadonly(this) ? this.clone().heap : this.heap;
  }
}
