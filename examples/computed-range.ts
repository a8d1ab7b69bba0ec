import { AbstractReadonlyArray } from 'slicekit';

/**
 * The results of a function for each integer from `begin` up to, but not including, `end`. It stores nothing, and
 * computes an item each time that the item is read.
 *
 * For example, `lowerBound(new ComputedRange(0, 1e9, (n) => n * n), 2e12)` finds a square root in about 30 calls.
 */
export class ComputedRange<T> extends AbstractReadonlyArray<T> {
  constructor(
    private readonly begin: number,
    private readonly end: number,
    private readonly compute: (integer: number) => T,
  ) {
    super();
    if (!Number.isInteger(begin) || !Number.isInteger(end)) throw new RangeError('begin and end must be integers');
  }

  len(): number {
    return Math.max(this.end - this.begin, 0);
  }

  protected readItem(index: number): T {
    return this.compute(this.begin + index);
  }
}
