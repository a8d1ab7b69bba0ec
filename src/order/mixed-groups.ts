// The groups into which `mixedOrder` puts values. `naturalOrder` uses them to suggest `mixedOrder` in its error.
import { isDate, isNumeric } from '../core/values.js';

// The groups, in their order.
const NUMBERS = 0;
const DATES = 1;
export const STRINGS = 2;
const BOOLEANS = 3;
export const MISSING = 4;

/** Returns the group of `value`, or `undefined` if `mixedOrder` cannot compare such a value. */
export function mixedGroupOf(value: unknown): number | undefined {
  if (isNumeric(value)) return NUMBERS;
  if (typeof value === 'string') return STRINGS;
  if (typeof value === 'boolean') return BOOLEANS;
  if (value === null || value === undefined) return MISSING;
  return isDate(value) ? DATES : undefined;
}
