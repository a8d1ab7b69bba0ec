/**
 * The conformance kit for engines, tied to no test runner, and an equality tester for Jest.
 *
 * @module slicekit/testing
 */
export { containerEquality, type EqualityContext } from './container-equality.js';
export { dynamicArrayContract, orderedDynamicArrayContract } from './contracts.js';
export type { ContractCase } from './subject.js';
