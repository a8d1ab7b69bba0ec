import { CONTENTS } from '../core/interop/jest.js';
import { INSPECT } from '../core/interop/printing.js';

/**
 * The object that Jest and Vitest pass as `this` to an equality tester such as {@link containerEquality}.
 *
 * @category Jest
 */
export interface EqualityContext {
  /** The test runner's own deep comparison. It applies the custom `testers` to nested values. */
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

interface Comparable {
  toArray(): unknown[];
  /** What to compare, for a container such as a heap or a map, where `toArray()` is not suitable. */
  [CONTENTS]?(): unknown;
}

/** Recognises slicekit's containers by their methods, so that those from another copy of slicekit count too. */
function isContainer(value: unknown): value is Comparable {
  if (typeof value !== 'object' || value === null || !(INSPECT in value)) return false;
  return CONTENTS in value || ('len' in value && 'toArray' in value);
}

/** The value to compare for a container. It includes the length, because Jest may ignore a trailing `undefined`. */
function contentsOf(container: Comparable): unknown {
  const contents = container[CONTENTS]?.() ?? container.toArray();
  return Array.isArray(contents) ? [contents.length, contents] : contents;
}

/**
 * The pairs of containers that are being compared, outermost first. The test runner sees only fresh copies of their
 * items, so it cannot detect that a container contains itself. A pair that is reached again counts as equal.
 */
const inProgress: [Comparable, Comparable][] = [];

/**
 * An equality tester for Jest and Vitest that compares two containers by their items. It ignores their capacity, their
 * internal layout and their engine. Register it with `expect.addEqualityTesters([containerEquality])`.
 *
 * The items of a heap are compared in the order in which they would be removed. The exception is a `KeyedPriorityQueue`
 * that is not stable: like a `Map`, it is compared by its keys and their priorities, in any order.
 *
 * @cost O(n).
 * @cost On a heap whose items are compared in the order of removal: O(n log n).
 * @returns Whether the containers are equal. If either value is not a container, it returns `undefined`, which leaves
 * the comparison to the test runner.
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
