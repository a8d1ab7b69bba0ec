// Creates the arrays, views and items on which the contract's cases run. A case asks a `Source` for a `Sample`, so the
// same case can check a fresh array, an edited array and a view.
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { assertItems } from './assertions.js';

/**
 * One test case of a contract. Pass its `name` and `run` to any test runner, as in `test(name, run)`.
 *
 * @category Contracts
 */
export interface ContractCase {
  /** Describes the behaviour that the case checks. Use it as the title of the test. */
  readonly name: string;
  /** Runs the case. If the array breaks the contract, this throws an `Error` that describes the failing call. */
  readonly run: () => void;
}

/** An item of the array under test. If the factory converts its integers to bigints, the cases use bigints too. */
export type Item = number | bigint;

/** One array or view to test, together with a way to check its items. */
export interface Sample<A> {
  readonly array: A;
  /** Asserts that `array` holds `items`. For a view, it also asserts that the rest of the parent is unchanged. */
  expect(label: string, items: readonly Item[]): void;
}

/** One way to obtain an array with given items: straight from the factory, after other edits, or as a view. */
export interface Source<A> {
  /** The start of the name of each case that uses this source, such as 'a view'. */
  readonly name: string;
  sample(items: readonly Item[]): Sample<A>;
}

/** The lengths at which every index and range is tried. */
export const SMALL_LENGTHS: readonly number[] = [0, 1, 2, 3, 5];

/**
 * The engine under test, which wraps the user's factory. The factory is called only while a case runs, and never while
 * the list of cases is being built.
 */
export class Subject<A extends DynamicArray<Item> = DynamicArray<Item>> {
  /** Whether the factory converts integers to bigints. It is `undefined` until the first item is needed. */
  private holdsBigInts: boolean | undefined = undefined;

  constructor(private readonly factory: (items: number[]) => A) {}

  /** Creates an array of the engine under test. */
  make(items: readonly Item[]): A {
    return this.factory(items.map(Number));
  }

  /** Converts an integer to the engine's type of item. */
  item(value: number): Item {
    this.holdsBigInts ??= typeof this.factory([1]).get(0) === 'bigint';
    return this.holdsBigInts ? BigInt(value) : value;
  }

  items(...values: number[]): Item[] {
    return values.map((value) => this.item(value));
  }

  /** Returns `length` items that count up from `first`. After 100, they start again at 1. */
  sequence(length: number, first: number = 1): Item[] {
    return Array.from({ length }, (_, index) => this.item(((first - 1 + index) % 100) + 1));
  }

  /** Two sources: an array as the factory creates it, and an array with spare capacity that was edited at both ends. */
  arrays(): Source<A>[] {
    const sampleOf = (array: A): Sample<A> => ({ array, expect: (label, items) => assertItems(label, array, items) });
    const makeEdited = (items: readonly Item[]): A => {
      // Start without the first item and with an extra last item, and then correct both ends.
      const array = this.make([...items.slice(1), 99]);
      array.reserve(items.length + 3);
      array.pop();
      if (items.length > 0) array.pushFront(items[0]);
      return array;
    };
    return [
      { name: 'a new array', sample: (items) => sampleOf(this.make(items)) },
      { name: 'an edited array', sample: (items) => sampleOf(makeEdited(items)) },
    ];
  }

  /** The sources of `arrays`, followed by a view and a view of a view. */
  arraysAndViews<V extends RandomAccessArray<Item>>(): Source<V>[] {
    return [
      ...this.arrays(),
      this.viewSource('a view', (parent, length) => parent.slice(2, length + 2)),
      this.viewSource('a view of a view', (parent, length) => parent.slice(1).slice(1, length + 1)),
    ] as Source<V>[];
  }

  /**
   * A source of views. The parent has two guard items on each side of the view, which must never change. `takeView`
   * must return the view of the `length` items between the guards.
   */
  private viewSource(name: string, takeView: (parent: A, length: number) => RandomAccessArray<Item>): Source<unknown> {
    const withGuards = (items: readonly Item[]): Item[] => [...this.items(97, 98), ...items, ...this.items(99, 96)];
    const sample = (items: readonly Item[]): Sample<unknown> => {
      const parent = this.make(withGuards(items));
      const view = takeView(parent, items.length);
      const expect = (label: string, expected: readonly Item[]): void => {
        assertItems(label, view, expected);
        assertItems(`${label}, in its parent`, parent, withGuards(expected));
      };
      return { array: view, expect };
    };
    return { name, sample };
  }
}

/** Turns each method of `tests` into a case named `group: method name`. */
export function casesOf(group: string, tests: Record<string, () => void>): ContractCase[] {
  return Object.entries(tests).map(([name, run]) => ({ name: `${group}: ${name}`, run }));
}

/** Calls a method by name, with arguments that its types might not allow. */
export function invoke(target: object, method: string, args: readonly unknown[]): unknown {
  return (target as Record<string, (...args: unknown[]) => unknown>)[method](...args);
}
