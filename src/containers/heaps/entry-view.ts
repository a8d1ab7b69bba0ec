import type { HeapView } from '../../structures/heaps/item-heap.js';
import type { NumberHeap } from '../../structures/heaps/number-heap.js';

/** A heap that holds each priority times `sign`, read as `[item, priority]` pairs. */
export class EntryView<K> implements HeapView<[K, number]> {
  constructor(
    private readonly heap: NumberHeap<K>,
    private readonly sign: number,
  ) {}

  get size(): number {
    return this.heap.size;
  }

  get revision(): number {
    return this.heap.revision;
  }

  itemAt(index: number): [K, number] {
    return [this.heap.itemAt(index), this.sign * this.heap.priorities[index]];
  }

  arrivalAt(index: number): number | undefined {
    return this.heap.arrivalAt(index);
  }
}
