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
 * Returns the test cases that every implementation of {@link slicekit!DynamicArray} must pass. Together they run in
 * about a second. The cases:
 *
 * - call each method with every index and range of several short arrays, and of views of those arrays;
 * - check slicekit's guarantees, for example that a rejected call changes nothing;
 * - make random edits, from fixed seeds, and compare the results with those of a native array.
 *
 * @param factory - Creates the array to test from the given items, which are integers from 0 to 100. Each call receives
 * a fresh native array. The factory may convert the items to bigints. If it sets the `zero` option, the zero value must
 * be 0.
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
 * Returns the test cases that every implementation of {@link slicekit!OrderedDynamicArray} must pass. These are the
 * cases of {@link dynamicArrayContract}, followed by cases for the methods that compare items, such as `sort`, `min`
 * and `binarySearch`.
 *
 * @param factory - Creates the array to test, as for {@link dynamicArrayContract}. The array's order must be
 * ascending numeric order.
 * @throws `TypeError` if `factory` is not a function.
 * @category Contracts
 */
export function orderedDynamicArrayContract<T extends number | bigint>(
  factory: (items: number[]) => OrderedDynamicArray<T>,
): ContractCase[] {
  checkFunction('orderedDynamicArrayContract', 'factory', factory);
  return [...dynamicArrayContract(factory), ...orderedCases(new Subject<OrderedDynamicArray<Item>>(factory))];
}
