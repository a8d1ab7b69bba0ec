/**
 * Helpers for tests. The contracts are ready-made test cases that check your own implementation of `DynamicArray` (an
 * engine), and they work with any test runner. `containerEquality` lets Jest and Vitest compare containers by their
 * items.
 *
 * @module slicekit/testing
 */
export { containerEquality, type EqualityContext } from './container-equality.js';
export { dynamicArrayContract, orderedDynamicArrayContract } from './contracts.js';
export type { ContractCase } from './subject.js';
