// Lanes, which give each kind of storage its own copy of a hot loop.
import * as kit from 'slicekit';
import { LANE } from '../../../src/access/protocol';
import { findSource } from '../../../src/access/sources';
import {
  FRACTION_LANE,
  FRACTION_WRAPPER_LANE,
  LANE_COUNT,
  NATIVE_LANE,
  TYPED_KINDS,
  typedLane,
  WRAPPER_LANE,
} from '../../../src/core/v8/lanes';

test.each<[string, Iterable<unknown>, number]>([
  ['integers', [1], NATIVE_LANE],
  ['fractions', [0.5], FRACTION_LANE],
  ['wrapped integers', kit.wrapFloatSlice([1]), WRAPPER_LANE],
  ['wrapped fractions', kit.wrapSliceCompare([0.5], kit.naturalOrder), FRACTION_WRAPPER_LANE],
  ['an empty array of floats', kit.wrapFloatSlice([]), FRACTION_WRAPPER_LANE],
  ['another empty array', kit.wrapTransitiveOrderedSlice([]), WRAPPER_LANE],
  ['sorted numbers', new kit.SortedArray([1]), FRACTION_LANE],
  ['sorted strings', new kit.SortedArray(['a']), NATIVE_LANE],
])('%s are assigned to the expected lane', (_, items, lane) => {
  expect(findSource(items)![LANE]).toBe(lane);
});

test('LANE_COUNT covers the lane of every typed array', () => {
  expect(Math.max(...TYPED_KINDS.map(typedLane))).toBe(LANE_COUNT - 1);
});
