// Every engine against the conformance kit and against a plain array.
import { dynamicArrayContract, orderedDynamicArrayContract } from 'slicekit/testing';
import { LONG_SUITE_ORDERED_ENGINES, UNORDERED_ENGINES } from '../support/engines';

describe.each(UNORDERED_ENGINES)('%s', (_, make) => {
  for (const { name, run } of dynamicArrayContract((items) => make(items))) test(name, run);
});

describe.each(LONG_SUITE_ORDERED_ENGINES)('%s', (_, make) => {
  for (const { name, run } of orderedDynamicArrayContract((items) => make(items))) test(name, run);
});
