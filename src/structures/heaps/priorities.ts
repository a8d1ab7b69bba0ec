import { failKind } from '../../core/checks.js';

export function checkPriority(operation: string, priority: number): void {
  if (typeof priority !== 'number' || priority !== priority) failKind(operation, 'a priority', priority, 'a number');
}

/**
 * The index of the least of four priorities. It is a tournament by arithmetic, as branches would be mispredicted every
 * other time, and no load waits for a comparison.
 */
export const leastOfFour = (priorities: ArrayLike<number>, first: number): number => {
  const a = priorities[first];
  const b = priorities[(first + 1) | 0];
  const c = priorities[(first + 2) | 0];
  const d = priorities[(first + 3) | 0];
  const takesRight = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const left = +(b < a);
  return (first + left + ((2 + +(d < c) - left) & (0 - takesRight))) | 0;
};
