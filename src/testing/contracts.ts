import { checkFunction } from '../core/checks.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { OrderedDynamicArray } from '../interfaces/ordered-dynamic-array.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { Sequence } from '../interfaces/sequence.js';
import { guaranteeCases } from './guarantee-cases.js';
import { ACCESSES, EDITS, READS, SEQUENCE_ACCESSES, type Operation } from './model.js';
import { exhaustiveCases, randomCases } from './operation-cases.js';
import { orderedCases } from './ordered-cases.js';
import { arrayReadingCases, sequenceReadingCases } from './reading-cases.js';
import { resizingCases } from './resizing-cases.js';
import { dynamicArrays, newArrays, newArraysWithinCapacity, newSequences, views } from './sources.js';
import { Subject, type ContractCase, type Item } from './subject.js';

/**
 * Returns the test cases that every implementation of {@link slicekit!Sequence} must pass. They call each method on
 * short and long sequences, and compare the results with those of a native array.
 *
 * @param factory - Creates the sequence to test from the given items, which are integers from 0 to 100. Each call
 * receives a fresh native array. The factory may convert the items to bigints.
 * @throws `TypeError` if `factory` is not a function.
 * @example
 * ```ts
 * const cases = sequenceContract((items) => new RingDynamicArray(items));
 * // With a test runner: for (const { name, run } of cases) test(name, run);
 * cases[0].run();
 * ```
 * @category Contracts
 */
export function sequenceContract<T extends number | bigint>(factory: (items: number[]) => Sequence<T>): ContractCase[] {
  checkFunction('sequenceContract', 'factory', factory);
  const subject = new Subject<Sequence<Item>>(factory);
  const source = newSequences(subject);
  return [
    ...sequenceReadingCases(subject, source),
    ...exhaustiveCases(subject, [source], SEQUENCE_ACCESSES),
    ...randomCases(subject, source, SEQUENCE_ACCESSES),
  ];
}

/**
 * Returns the test cases that every implementation of {@link slicekit!ReadonlyRandomAccessArray} must pass. They call
 * each method with every index and range of several short arrays and of their views, and also read a long array. They
 * never write, so a writable array passes them too.
 *
 * @param factory - Creates the array to test, as for {@link sequenceContract}. The array must show exactly the given
 * items.
 * @throws `TypeError` if `factory` is not a function.
 * @example
 * ```ts
 * for (const { run } of readonlyArrayContract((items) => wrapReadonly(items))) run();
 * ```
 * @category Contracts
 */
export function readonlyArrayContract<T extends number | bigint>(
  factory: (items: number[]) => ReadonlyRandomAccessArray<T>,
): ContractCase[] {
  checkFunction('readonlyArrayContract', 'factory', factory);
  return fixedLengthCases(new Subject<ReadonlyRandomAccessArray<Item>>(factory), READS);
}

/**
 * Returns the test cases that every implementation of {@link slicekit!RandomAccessArray} must pass. They cover all that
 * {@link sequenceContract} and {@link readonlyArrayContract} do, and also write by index, directly and through views.
 * They never change the length.
 *
 * @param factory - Creates the array to test, as for {@link sequenceContract}.
 * @throws `TypeError` if `factory` is not a function.
 * @example
 * ```ts
 * for (const { run } of arrayContract((items) => wrapSlice(items).slice())) run();
 * ```
 * @category Contracts
 */
export function arrayContract<T extends number | bigint>(
  factory: (items: number[]) => RandomAccessArray<T>,
): ContractCase[] {
  checkFunction('arrayContract', 'factory', factory);
  return fixedLengthCases(new Subject<ReadonlyRandomAccessArray<Item>>(factory), ACCESSES);
}

/**
 * Returns the test cases that every implementation of {@link slicekit!DynamicArray} must pass. Together they run in
 * about a second. The cases:
 *
 * - call each method with every index and range of several short arrays, and of views of those arrays;
 * - check slicekit's guarantees, for example that a rejected call changes nothing;
 * - make random edits, from fixed seeds, and compare the results with those of a native array.
 *
 * @param factory - Creates the array to test from the given items, which are integers from 0 to 100. Each call receives
 * a fresh native array. The factory may convert the items to bigints. The cases expect `extend` and `expand` to add
 * zeros by default, so the factory must not pass a `zero` option that returns another value.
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
  const arraysAndViews = [...dynamicArrays(subject), ...views(subject)];
  return [
    ...arraysAndViews.flatMap((source) => arrayReadingCases(subject, source)),
    ...exhaustiveCases(subject, arraysAndViews, ACCESSES),
    ...exhaustiveCases(subject, dynamicArrays(subject), EDITS),
    ...randomCases(subject, newArraysWithinCapacity(subject), [...ACCESSES, ...EDITS]),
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

/** The cases that read an array and its views, and apply `operations`, none of which may change the length. */
function fixedLengthCases(
  subject: Subject<ReadonlyRandomAccessArray<Item>>,
  operations: readonly Operation[],
): ContractCase[] {
  const sources = [newArrays(subject), ...views(subject)];
  return [
    ...sources.flatMap((source) => arrayReadingCases(subject, source)),
    ...exhaustiveCases(subject, sources, operations),
    ...randomCases(subject, newArrays(subject), operations),
  ];
}
