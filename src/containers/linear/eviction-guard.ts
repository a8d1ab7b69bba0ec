import { LANE, LENGTH, RUN, type Run, type Source } from '../../access/protocol.js';
import { ConcurrentModificationError } from '../../core/errors.js';
import type { Ring } from '../../structures/ring.js';

/**
 * Wraps a circular buffer, or a view of one, for the duration of one loop, and throws if the buffer drops an item
 * during that loop.
 *
 * Dropping the oldest item shifts the index of every other item but keeps the length, so the loop could not notice the
 * drop by itself. A loop asks for the length before each step, so the check is made there.
 */
export class EvictionGuard<T> implements Source<T> {
  readonly [LANE]: number;
  /** The value of `ring.departed` at the loop's first step, or -1 before that step. */
  private departed: number = -1;

  constructor(
    private readonly source: Source<T>,
    private readonly ring: Ring<T>,
  ) {
    this[LANE] = source[LANE];
  }

  [LENGTH](operation: string): number {
    if (this.departed !== this.ring.departed) {
      if (this.departed >= 0) failEvicted(operation);
      this.departed = this.ring.departed;
    }
    return this.source[LENGTH](operation);
  }

  [RUN](index: number): Run<T> | undefined {
    return this.source[RUN](index);
  }

  readItem(index: number): T {
    return this.source.readItem(index);
  }

  writeItem(index: number, item: T): void {
    this.source.writeItem(index, item);
  }

  swap(i: number, j: number): void {
    this.source.swap(i, j);
  }
}

function failEvicted(operation: string): never {
  throw new ConcurrentModificationError(
    `${operation}: the buffer dropped an item meanwhile; loop over toArray() instead`,
  );
}
