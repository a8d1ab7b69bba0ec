import { LANE, LENGTH, RUN, type Run, type Source } from '../../access/protocol.js';
import { ADVANCE, type Walk } from '../../base/walk.js';
import { ConcurrentModificationError } from '../../core/errors.js';
import type { Ring } from '../../structures/ring.js';

/**
 * A circular buffer, or a view of one, for one loop. Dropping the oldest item moves all the others and keeps the length,
 * so nothing else would tell the loop, which asks for the length before each step.
 */
export class EvictionGuard<T> implements Source<T>, Walk<T> {
  readonly [LANE]: number;
  /** The ring's count of dropped items at the first step, or -1 before it. */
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

  [ADVANCE](index: number, operation: string): boolean {
    return index < this[LENGTH](operation);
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
