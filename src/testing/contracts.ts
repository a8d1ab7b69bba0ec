import { checkFunction } from '../core/checks.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { OrderedDynamicArray } from '../interfaces/ordered-dynamic-array.js';
import { guaranteeCases } from './guarantee-cases.js';
import { operationCases } from './operation-cases.js';
import { orderedCases } from './ordered-cases.js';
import { readingCases } from './reading-cases.js';
import { resizingCases } from './resizing-cases.js';
import { Subject, type ContractCase, type Item } from './subject.js';

/**
 * Returns the cases that every {@link slicekit!DynamicArray} must pass: each method at every small index and range, on
 * arrays and their views, the guarantees, and seeded random edits against a plain array. They run in about a second.
 *
 * @param factory - Makes an array from a fresh native array of integers from 0 to 100. It may convert them to bigints.
 * If it sets the `zero` option, that must give 0.
 * @throws `TypeError` if `factory` is not a function.
 * @example
 * ```ts
 * const cases = dynamicArrayContract((items) => new RingDynamicArray(items));
 * // With a test runner: for (const { name, run } of cases) test(name, run);
 * cases[0].run();
 * ```
 * @category Contracts
 */
export function dynamicArrayContract<T extends number | bigint>(
  factory: (items: number[]) => DynamicArray<T>,
): ContractCase[] {
  checkFunction('dynamicArrayContract', 'factory', factory);
  const subject = new Subject<DynamicArray<Item>>(factory);
  return [
    ...subject.arraysAndViews().flatMap((source) => readingCases(subject, source)),
    ...operationCases(subject),
    ...resizingCases(subject),
    ...guaranteeCases(subject),
  ];
}

/**
 * Returns the cases of {@link dynamicArrayContract}, and those of the ordered methods.
 *
 * @param factory - As for {@link dynamicArrayContract}. Its arrays must order the integers from least to greatest.
 * @throws `TypeError` if `factory` is not a function.
 * @category Contracts
 */
export function orderedDynamicArrayContract<T extends number | bigint>(
  factory: (items: number[]) => OrderedDynamicArray<T>,
): ContractCase[] {
  checkFunction('orderedDynamicArrayContract', 'factory', factory);
  return [...dynamicArrayContract(factory), ...orderedCases(new Subject<OrderedDynamicArray<Item>>(factory))];
}
