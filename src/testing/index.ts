/**
 * Helpers for tests. The contracts are ready-made test cases that check your own implementation of an interface, from
 * `Sequence` to `OrderedDynamicArray`, and they work with any test runner. `containerEquality` lets Jest and Vitest
 * compare containers by their items.
 *
 * @module slicekit/testing
 */
export { containerEquality, type EqualityContext } from './container-equality.js';
export {
  arrayContract,
  dynamicArrayContract,
  orderedDynamicArrayContract,
  readonlyArrayContract,
  sequenceContract,
} from './contracts.js';
export type { ContractCase } from './subject.js';
