import { checkCount, checkFunction, checkOptions } from '../core/checks.js';
import type { ArrayOptions } from '../interfaces/options.js';

const DEFAULTS: ArrayOptions<never> = { capacity: undefined, growth: undefined, zero: undefined };

/** Checks the options and copies them, so that later changes to the caller's object have no effect. */
export function checkedArrayOptions<T>(operation: string, options: ArrayOptions<T> | undefined): ArrayOptions<T> {
  if (options === undefined) return DEFAULTS;
  checkOptions(operation, options);
  const { capacity, growth, zero } = options;
  if (capacity !== undefined) checkCount(operation, 'capacity', capacity);
  if (growth !== undefined) checkFunction(operation, 'growth', growth);
  if (zero !== undefined) checkFunction(operation, 'zero', zero);
  return { capacity, growth, zero };
}

/** Refuses a number in place of the items. The error gives advice, as the caller probably expects `new Array(5)`. */
export function checkInitialItems(operation: string, items: unknown): void {
  if (typeof items === 'number') {
    throw new TypeError(
      `${operation}: items must be iterable, not ${items}; for room, pass ([], { capacity: ${items} })`,
    );
  }
}
