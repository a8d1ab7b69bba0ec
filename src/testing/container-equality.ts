import { INSPECT } from '../arrays/printing.js';
import type { Container } from '../interfaces/container.js';

/**
 * The `this` that Jest gives an equality tester.
 *
 * @category Jest
 */
export interface EqualityContext {
  /** Jest's own recursive comparison. */
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

function isContainer(value: unknown): value is Container<unknown> {
  return typeof value === 'object' && value !== null && INSPECT in value && 'len' in value && 'toArray' in value;
}

/** The items of a container. A heap's layout depends on its history, so it gives them in the order they would leave. */
function itemsOf(container: Container<unknown>): unknown[] {
  if ('drain' in container) return (container as unknown as Drainable).clone().drain();
  if (!('replaceTop' in container)) return container.toArray();
  const queue = (container as unknown as Drainable).clone();
  return container.map(() => queue.dequeue());
}

interface Drainable {
  clone(): Drainable;
  drain(): unknown[];
  dequeue(): unknown;
}

/**
 * A Jest equality tester that compares two containers by their items, and ignores capacity, layout and engine. It has
 * no opinion on other values. Register it with `expect.addEqualityTesters([containerEquality])`. O(n), and O(n log n)
 * for a heap, whose items are compared in the order they would leave.
 *
 * @category Jest
 */
export function containerEquality(
  this: EqualityContext,
  a: unknown,
  b: unknown,
  testers?: unknown[],
): boolean | undefined {
  if (!isContainer(a) || !isContainer(b)) return undefined;
  // Jest by itself ignores a trailing `undefined`.
  return a.len() === b.len() && this.equals(itemsOf(a), itemsOf(b), testers as never[]);
}
