import { checkCount, checkFunction, checkOptions } from '../core/checks.js';
import type { ArrayOptions } from '../interfaces/options.js';

const DEFAULTS: ArrayOptions<never> = { capacity: undefined, growth: undefined, zero: undefined };

/** Checks the options and copies them, so that the caller may go on changing their object. */
export function checkedArrayOptions<T>(operation: string, options: ArrayOptions<T> | undefined): ArrayOptions<T> {
  if (options === undefined) return DEFAULTS;
  checkOptions(operation, options);
  const { capacity, growth, zero } = options;
  if (capacity !== undefined) checkCount(operation, 'capacity', capacity);
  if (growth !== undefined) checkFunction(operation, 'growth', growth);
  if (zero !== undefined) checkFunction(operation, 'zero', zero);
  return { capacity, growth, zero };
}

/** `new Array(5)` makes room, so that mistake gets its own advice. */
export function checkInitialItems(operation: string, items: unknown): void {
  if (typeof items === 'number') {
    throw new TypeError(
      `${operation}: items must be iterable, not ${items}; for room, pass ([], { capacity: ${items} })`,
    );
  }
}
