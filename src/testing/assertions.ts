import { describe } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';

function show(value: unknown): string {
  if (typeof value !== 'object' || value === null) return describe(value);
  if (Array.isArray(value)) return `[${value.slice(0, 30).map(show).join(', ')}${value.length > 30 ? ', ...' : ''}]`;
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key}: ${show(item)}`)
    .join(', ')} }`;
}

/** Compares primitives, and arrays and plain objects of them. */
function isSame(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== 'object' || expected === null) return Object.is(actual, expected);
  if (!Array.isArray(expected)) return isSame(Object.entries(actual ?? {}).sort(), Object.entries(expected).sort());
  return (
    Array.isArray(actual) && actual.length === expected.length && expected.every((item, i) => isSame(actual[i], item))
  );
}

export function showCall(method: string, args: readonly unknown[], before: readonly unknown[]): string {
  return `${method}(${args.map(show).join(', ')}) on ${show(before)}`;
}

export function assertSame(what: string, actual: unknown, expected: unknown): void {
  if (!isSame(actual, expected)) throw new Error(`${what}: expected ${show(expected)}, got ${show(actual)}`);
}

/** Errors are told by name, because they may come from another copy of the package. */
export function assertThrows(what: string, name: string, call: () => unknown): void {
  let outcome = 'no error';
  try {
    call();
  } catch (error) {
    if ((error as Error).name === name) return;
    outcome = String(error);
  }
  throw new Error(`${what}: expected ${name}, got ${outcome}`);
}

/** Reads the items in every basic way, since an engine may give each a fast path of its own. */
export function assertItems<T>(what: string, array: RandomAccessArray<T>, expected: readonly T[]): void {
  assertSame(`${what}, then len()`, array.len(), expected.length);
  assertSame(`${what}, then toArray()`, array.toArray(), expected);
  assertSame(
    `${what}, then get()`,
    expected.map((_, index) => array.get(index)),
    expected,
  );
  assertSame(`${what}, then iterating`, Array.from(array), expected);
}

/** What a test's own callback throws. */
export class CallbackError extends Error {
  override readonly name = 'CallbackError';
}
