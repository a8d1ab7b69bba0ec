// Growth policies, and the capacity logic that the engines and structures share. A policy only proposes a capacity. The
// functions here check the proposal, and keep it between what is needed and the length limit.
import type { ArrayOptions, GrowthPolicy } from '../interfaces/options.js';
import { checkCount, checkLimit, checkSameLength, failType } from './checks.js';
import { MAX_LENGTH } from './limits.js';

const FIRST_CAPACITY = 4;

/**
 * Returns a growth policy that multiplies the capacity by `factor` whenever the array is full. Pass the policy as the
 * `growth` option of an array. An array without capacity first grows to 4.
 *
 * Without a policy, an array uses a factor of 2. A smaller factor leaves less memory unused, but copies the items more
 * often.
 *
 * @cost O(1) to create the policy. With any factor, `push` takes amortised O(1) time.
 * @example
 * ```ts
 * const numbers = new SliceDynamicArray([1, 2, 3, 4], { growth: growByFactor(1.5) });
 * numbers.push(5);
 * numbers.cap(); // => 6
 * ```
 * @throws `TypeError` if `factor` is not a number.
 * @throws `RangeError` unless `factor` is finite and greater than 1.
 * @category Growth
 */
export function growByFactor(factor: number): GrowthPolicy {
  if (typeof factor !== 'number') failType('growByFactor', 'factor', factor, 'a number');
  if (!(factor > 1 && factor < Infinity)) {
    throw new RangeError(`growByFactor: factor must be finite and above 1, not ${factor}`);
  }
  return (capacity) => (capacity === 0 ? FIRST_CAPACITY : capacity * factor);
}

/**
 * Returns a growth policy that adds `step` to the capacity whenever the array is full. Pass the policy as the `growth`
 * option of an array.
 *
 * Growing leaves fewer than `step` slots unused. In return, the items are copied often.
 *
 * @cost O(1) to create the policy. With this policy, n pushes take O(n² / step) time in total.
 * @example
 * ```ts
 * const numbers = new SliceDynamicArray([1, 2], { growth: growByStep(10) });
 * numbers.push(3);
 * numbers.cap(); // => 12
 * ```
 * @throws `TypeError` if `step` is not a number.
 * @throws `RangeError` unless `step` is a positive integer.
 * @category Growth
 */
export function growByStep(step: number): GrowthPolicy {
  checkCount('growByStep', 'step', step, 1);
  return (capacity) => capacity + step;
}

/**
 * Returns the capacity to grow to when `needed` items do not fit. That is the answer of `policy`, or by default double
 * the capacity, as an integer within `[needed, limit]`.
 */
export function nextCapacity(
  operation: string,
  capacity: number,
  needed: number,
  limit: number = MAX_LENGTH,
  policy?: GrowthPolicy,
): number {
  checkLimit(operation, needed, limit);
  const wanted = policy === undefined ? 2 * capacity || FIRST_CAPACITY : checkedAnswer(policy(capacity, needed));
  return Math.min(Math.max(wanted, needed), limit);
}

function checkedAnswer(answer: number): number {
  if (typeof answer !== 'number' || Number.isNaN(answer)) failType('growth', 'the new capacity', answer, 'a number');
  return Math.ceil(answer);
}

/** An engine or a structure whose capacity follows a caller's options. */
export interface Growable {
  readonly arrayOptions: ArrayOptions<unknown>;
  len(): number;
  cap(): number;
  /** Makes the capacity exactly `capacity`, which is at least the length. */
  reallocate(capacity: number): void;
}

/** Grows `owner` by its growth policy if `needed` items do not fit. */
export function makeRoom(operation: string, owner: Growable, needed: number, limit?: number): void {
  const capacity = owner.cap();
  if (needed <= capacity) return;
  const { growth } = owner.arrayOptions;
  if (growth === undefined) {
    owner.reallocate(nextCapacity(operation, capacity, needed, limit));
    return;
  }
  // The policy is user code, so it may edit the array or call `reserve` on it.
  const length = owner.len();
  const next = nextCapacity(operation, capacity, needed, limit, growth);
  checkSameLength(operation, length, owner.len());
  if (next > owner.cap()) owner.reallocate(next);
}

/** Implements `reserve`: grows `owner` to exactly `capacity`, unless it is already that large. No policy is used. */
export function reserveFor(operation: string, owner: Growable, capacity: number, limit: number = MAX_LENGTH): void {
  checkCount(operation, 'capacity', capacity, -Infinity);
  if (capacity <= owner.cap()) return;
  checkLimit(operation, capacity, limit);
  owner.reallocate(capacity);
}
