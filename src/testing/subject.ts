// Creates the containers and the items on which a contract's cases run. A case asks a `Source` for a `Sample`, so the
// same case can check a fresh array, an edited array and a view. sources.ts has the sources.
import type { Container } from '../interfaces/container.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';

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
 * The class under test, which wraps the user's factory. The factory is called only while a case runs, and never while
 * the list of cases is being built.
 */
export class Subject<A extends Container<Item> = DynamicArray<Item>> {
  /** Whether the factory converts integers to bigints. It is `undefined` until the first item is needed. */
  private holdsBigInts: boolean | undefined = undefined;

  constructor(private readonly factory: (items: number[]) => A) {}

  /** Creates an instance of the class under test. */
  make(items: readonly Item[]): A {
    return this.factory(items.map(Number));
  }

  /** Converts an integer to the class's type of item. */
  item(value: number): Item {
    this.holdsBigInts ??= typeof this.factory([1]).toArray()[0] === 'bigint';
    return this.holdsBigInts ? BigInt(value) : value;
  }

  items(...values: number[]): Item[] {
    return values.map((value) => this.item(value));
  }

  /** Returns `length` items that count up from `first`. After 100, they start again at 1. */
  sequence(length: number, first: number = 1): Item[] {
    return Array.from({ length }, (_, index) => this.item(((first - 1 + index) % 100) + 1));
  }
}

/** Whatever the class under test is, a case can ask its subject for items. */
export type ItemMaker = Pick<Subject, 'item' | 'items' | 'sequence'>;

/** Turns each method of `tests` into a case named `group: method name`. */
export function casesOf(group: string, tests: Record<string, () => void>): ContractCase[] {
  return Object.entries(tests).map(([name, run]) => ({ name: `${group}: ${name}`, run }));
}

/** Calls a method by name, with arguments that its types might not allow. */
export function invoke(target: object, method: string, args: readonly unknown[]): unknown {
  return (target as Record<string, (...args: unknown[]) => unknown>)[method](...args);
}
