// Every engine against the conformance kit and against a plain array.
import { dynamicArrayContract, orderedDynamicArrayContract } from 'slicekit/testing';
import { SWEPT_ORDERED_ENGINES, UNORDERED_ENGINES } from '../support/engines';

describe.each(UNORDERED_ENGINES)('%s', (_, make) => {
  for (const { name, run } of dynamicArrayContract((items) => make(items))) test(name, run);
});

describe.each(SWEPT_ORDERED_ENGINES)('%s', (_, make) => {
  for (const { name, run } of orderedDynamicArrayContract((items) => make(items))) test(name, run);
});
