// The assertions that the contract's cases use. They throw plain errors, so the cases need no particular test runner.
// The `label` parameter of an assertion says what was being done, and it starts the failure message.
import { describe } from '../core/values.js';
import type { Container } from '../interfaces/container.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';

const MAX_SHOWN_ITEMS = 30;

/** Formats a value for a failure message. */
function show(value: unknown): string {
  if (typeof value !== 'object' || value === null) return describe(value);
  if (Array.isArray(value)) {
    const shownItems = value.slice(0, MAX_SHOWN_ITEMS).map(show);
    if (value.length > MAX_SHOWN_ITEMS) shownItems.push('...');
    return `[${shownItems.join(', ')}]`;
  }
  const properties = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  return `{ ${properties.join(', ')} }`;
}

/** Deep equality for primitives, arrays and plain objects. The order of an object's properties does not matter. */
function isSame(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== 'object' || expected === null) return Object.is(actual, expected);
  if (!Array.isArray(expected)) return isSame(Object.entries(actual ?? {}).sort(), Object.entries(expected).sort());
  if (!Array.isArray(actual) || actual.length !== expected.length) return false;
  return expected.every((item, index) => isSame(actual[index], item));
}

/** Describes a call and the items of the array before the call, as in `cut(0, 1) on [1, 2, 3]`. */
export function showCall(method: string, args: readonly unknown[], before: readonly unknown[]): string {
  return `${method}(${args.map(show).join(', ')}) on ${show(before)}`;
}

/** Asserts that `actual` is deeply equal to `expected`. */
export function assertSame(label: string, actual: unknown, expected: unknown): void {
  if (!isSame(actual, expected)) throw new Error(`${label}: expected ${show(expected)}, got ${show(actual)}`);
}

/**
 * Asserts that `call` throws an error named `errorName`. It does not use `instanceof`, because the error may come from
 * another copy of slicekit.
 */
export function assertThrows(label: string, errorName: string, call: () => unknown): void {
  let outcome = 'no error';
  try {
    call();
  } catch (error) {
    if ((error as Error).name === errorName) return;
    outcome = String(error);
  }
  throw new Error(`${label}: expected ${errorName}, got ${outcome}`);
}

/** Asserts that `container` holds `expected`. It reads the items in every basic way, as each may have a fast path. */
export function assertContents<T>(label: string, container: Container<T>, expected: readonly T[]): void {
  assertSame(`${label}, then len()`, container.len(), expected.length);
  assertSame(`${label}, then toArray()`, container.toArray(), expected);
  assertSame(`${label}, then iterating`, Array.from(container), expected);
}

/** Like `assertContents`, and also reads each item by its index. */
export function assertItems<T>(label: string, array: ReadonlyRandomAccess<T>, expected: readonly T[]): void {
  assertContents(label, array, expected);
  const itemsByIndex = expected.map((_, index) => array.get(index));
  assertSame(`${label}, then get()`, itemsByIndex, expected);
}

/** The error that a case's own callback or iterator throws on purpose, to check how the engine handles it. */
export class CallbackError extends Error {
  override readonly name = 'CallbackError';
}
