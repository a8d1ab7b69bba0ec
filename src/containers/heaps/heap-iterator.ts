import { ClosingIterator, OPERATION } from '../../core/base-iterator.js';
import { checkSameRevision } from '../../core/revision.js';
import { indicesByArrival, type Heap } from '../../structures/heaps/heap.js';

/**
 * Iterates over a heap: in the order of arrival if the heap is stable, and otherwise in the order of its storage. An
 * edit moves the heap's items, so continuing would skip or repeat some. The iterator throws instead.
 */
export class HeapIterator<T> extends ClosingIterator<T> {
  [OPERATION]: string;
  /** The heap's revision when the iterator was created. */
  private readonly revision: number;
  /** For a stable heap, the index to visit at each step. Otherwise `undefined`, and the index equals the step. */
  private readonly indicesByArrival: ArrayLike<number> | undefined;
  private step: number = 0;

  constructor(
    private readonly heap: Heap<unknown>,
    private readonly entryAt: (index: number) => T,
    operation: string = 'values',
  ) {
    super();
    this[OPERATION] = operation;
    this.revision = heap.revision;
    this.indicesByArrival = indicesByArrival(heap);
  }

  next(): IteratorResult<T, undefined> {
    const { heap, indicesByArrival } = this;
    if (!this.isDone) checkSameRevision(this[OPERATION], this.revision, heap.revision);
    const step = this.step++;
    this.isDone ||= step >= heap.size;
    const done = this.isDone;
    const value = done ? undefined : this.entryAt(indicesByArrival?.[step] ?? step);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
