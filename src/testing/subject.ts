import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { assertItems } from './assertions.js';

/**
 * One test of the contract, for any test runner.
 *
 * @category Contracts
 */
export interface ContractCase {
  /** What the case shows. */
  readonly name: string;
  /** Runs the case, and throws an `Error` that describes the call if the engine breaks the contract. */
  readonly run: () => void;
}

/** Engines of bigints convert the factory's integers, so the contract makes its own items to match. */
export type Item = number | bigint;

/** The array under test, and a check of its items that also looks for damage around it. */
export interface Sample<A> {
  readonly array: A;
  expect(what: string, items: readonly Item[]): void;
}

/** A way to come by an array with given items: directly, after other edits, or as a view. */
export interface Source<A> {
  readonly name: string;
  sample(items: readonly Item[]): Sample<A>;
}

/** The lengths at which every index and range is tried. */
export const SMALL_LENGTHS: readonly number[] = [0, 1, 2, 3, 5];

/** The engine under test. It calls the factory only while a case runs. */
export class Subject<A extends DynamicArray<Item> = DynamicArray<Item>> {
  private holdsBigInts: boolean | undefined = undefined;

  constructor(private readonly factory: (items: number[]) => A) {}

  make(items: readonly Item[]): A {
    return this.factory(items.map(Number));
  }

  item(value: number): Item {
    this.holdsBigInts ??= typeof this.factory([1]).get(0) === 'bigint';
    return this.holdsBigInts ? BigInt(value) : value;
  }

  items(...values: number[]): Item[] {
    return values.map((value) => this.item(value));
  }

  /** `length` items that count up from `first`, and start again after 100. */
  run(length: number, first: number = 1): Item[] {
    return Array.from({ length }, (_, index) => this.item(((first - 1 + index) % 100) + 1));
  }

  /** Arrays as the factory makes them, and with spare capacity after edits at both ends. */
  arrays(): Source<A>[] {
    const sampleOf = (array: A): Sample<A> => ({ array, expect: (what, items) => assertItems(what, array, items) });
    const edited = (items: readonly Item[]): A => {
      const array = this.make([...items.slice(1), 99]);
      array.reserve(items.length + 3);
      array.pop();
      if (items.length > 0) array.pushFront(items[0]);
      return array;
    };
    return [
      { name: 'a new array', sample: (items) => sampleOf(this.make(items)) },
      { name: 'an edited array', sample: (items) => sampleOf(edited(items)) },
    ];
  }

  /** The arrays, then a view and a view of a view, each with items on both sides that must not change. */
  arraysAndViews<V extends RandomAccessArray<Item>>(): Source<V>[] {
    const viewed = (name: string, slice: (parent: A, length: number) => RandomAccessArray<Item>): Source<unknown> => ({
      name,
      sample: (items) => {
        const framed = (inner: readonly Item[]): Item[] => [...this.items(97, 98), ...inner, ...this.items(99, 96)];
        const parent = this.make(framed(items));
        const array = slice(parent, items.length);
        const expect = (what: string, expected: readonly Item[]): void => {
          assertItems(what, array, expected);
          assertItems(`${what}, in its parent`, parent, framed(expected));
        };
        return { array, expect };
      },
    });
    return [
      ...this.arrays(),
      viewed('a view', (parent, length) => parent.slice(2, length + 2)),
      viewed('a view of a view', (parent, length) => parent.slice(1).slice(1, length + 1)),
    ] as Source<V>[];
  }
}

/** Turns `{ name: test }` into cases. */
export function casesOf(group: string, tests: Record<string, () => void>): ContractCase[] {
  return Object.entries(tests).map(([name, run]) => ({ name: `${group}: ${name}`, run }));
}

/** Calls a method by name, with arguments that its types might not allow. */
export function invoke(target: object, method: string, args: readonly unknown[]): unknown {
  return (target as Record<string, (...args: unknown[]) => unknown>)[method](...args);
}
