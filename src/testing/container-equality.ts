import { CONTENTS } from '../core/interop/jest.js';
import { INSPECT } from '../core/interop/printing.js';

/**
 * The `this` that Jest gives an equality tester.
 *
 * @category Jest
 */
export interface EqualityContext {
  /** Jest's own recursive comparison. */
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

interface Comparable {
  toArray(): unknown[];
  [CONTENTS]?(): unknown;
}

function isContainer(value: unknown): value is Comparable {
  if (typeof value !== 'object' || value === null || !(INSPECT in value)) return false;
  return CONTENTS in value || ('len' in value && 'toArray' in value);
}

/** Jest by itself ignores a trailing `undefined`, so a length goes with the items. */
function contentsOf(container: Comparable): unknown {
  const contents = container[CONTENTS]?.() ?? container.toArray();
  return Array.isArray(contents) ? [contents.length, contents] : contents;
}

/** The pairs being compared. The runner sees only fresh copies of their items, so it cannot notice a cycle. */
const inProgress: [Comparable, Comparable][] = [];

/**
 * An equality tester for Jest and Vitest that compares two containers by their items, and ignores capacity, layout and
 * engine. It has no opinion on other values. Register it with `expect.addEqualityTesters([containerEquality])`. O(n),
 * and O(n log n) for a heap, whose items are compared in the order they would leave. The exception is a
 * `KeyedPriorityQueue` that is not stable: like a `Map`, it is compared by its keys and their priorities.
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
  if (inProgress.some(([left, right]) => left === a && right === b)) return true;
  inProgress.push([a, b]);
  try {
    return this.equals(contentsOf(a), contentsOf(b), testers as never[]);
  } finally {
    inProgress.pop();
  }
}
