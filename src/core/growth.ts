import type { GrowthPolicy } from '../interfaces/options.js';
import { checkCount, failKind } from './checks.js';

const FIRST_CAPACITY = 4;

/**
 * Returns a policy that starts at 4 and multiplies the capacity by `factor`. Pushes are amortised O(1). A smaller
 * factor leaves less spare memory and copies more; the default is 2.
 *
 * @throws `RangeError` unless `factor` is finite and above 1, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * const numbers = new SliceDynamicArray([1, 2, 3, 4], { growth: growByFactor(1.5) });
 * numbers.push(5);
 * numbers.cap(); // => 6
 * ```
 * @category Growth
 */
export function growByFactor(factor: number): GrowthPolicy {
  if (typeof factor !== 'number') failKind('growByFactor', 'factor', factor, 'a number');
  if (!(factor > 1 && factor < Infinity)) {
    throw new RangeError(`growByFactor: factor must be finite and above 1, not ${factor}`);
  }
  return (capacity) => (capacity === 0 ? FIRST_CAPACITY : capacity * factor);
}

/**
 * Returns a policy that adds `step` to the capacity. Growing leaves fewer than `step` spare slots, but n pushes cost
 * O(n² / step).
 *
 * @throws `RangeError` unless `step` is a positive integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * const numbers = new SliceDynamicArray([1, 2], { growth: growByStep(10) });
 * numbers.push(3);
 * numbers.cap(); // => 12
 * ```
 * @category Growth
 */
export function growByStep(step: number): GrowthPolicy {
  checkCount('growByStep', 'step', step, 1);
  return (capacity) => capacity + step;
}

const doubling: GrowthPolicy = (capacity) => 2 * capacity || FIRST_CAPACITY;

/** Asks `policy` for a capacity, and makes its answer an integer within `[needed, limit]`. */
export function nextCapacity(
  policy: GrowthPolicy | undefined,
  capacity: number,
  needed: number,
  limit: number,
): number {
  const answer = (policy ?? doubling)(capacity, needed);
  if (typeof answer !== 'number' || answer !== answer) failKind('growth', 'the new capacity', answer, 'a number');
  return Math.min(Math.max(Math.ceil(answer), needed), limit);
}
