import { ClosingIterator, OPERATION } from '../../core/base-iterator.js';
import { checkSameRevision } from '../../core/revision.js';
import { arrivalOrder, type Heap } from '../../structures/heaps/heap.js';

/** Steps through a heap. A change moves its items, so going on after one would skip or repeat some. */
export class HeapIterator<T> extends ClosingIterator<T> {
  [OPERATION]: string;
  private readonly revision: number;
  private readonly order: ArrayLike<number> | undefined;
  private step: number = 0;

  constructor(
    private readonly heap: Heap<unknown>,
    private readonly entryAt: (index: number) => T,
    operation: string = 'values',
  ) {
    super();
    this[OPERATION] = operation;
    this.revision = heap.revision;
    this.order = arrivalOrder(heap);
  }

  next(): IteratorResult<T, undefined> {
    const { heap, order } = this;
    if (!this.isDone) checkSameRevision(this[OPERATION], this.revision, heap.revision);
    const step = this.step++;
    const done = (this.isDone ||= step >= heap.size);
    return { value: done ? undefined : this.entryAt(order?.[step] ?? step), done } as IteratorResult<T, undefined>;
  }
}
