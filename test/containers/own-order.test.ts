import {
  binarySearch,
  isSorted,
  lowerBound,
  min,
  reverseOrder,
  SortedArray,
  SortedMap,
  SortedSet,
  upperBound,
  wrapSliceCompare,
} from 'slicekit';

test.each([SortedArray, SortedSet])(
  'the binary searches use the order of a %p, and other functions do not',
  (Sorted) => {
    for (const Class of [Sorted, class extends (Sorted as any) {} as any]) {
      const sorted = new Class([1, 2, 3], { compare: reverseOrder() });
      expect([binarySearch(sorted, 3), lowerBound(sorted, 1), upperBound(sorted, 3)]).toEqual([
        { index: 0, found: true },
        2,
        1,
      ]);
      expect([isSorted(sorted), min(sorted), lowerBound(sorted, 0, () => -1)]).toEqual([false, 1, 3]);
    }
  },
);

test('the binary searches assume the natural order for an ordered wrapper', () => {
  expect(lowerBound(wrapSliceCompare([1, 2, 3], reverseOrder()), 3)).toBe(2);
});

test('null gives an empty set or map, as for the native ones', () => {
  expect([new SortedSet(null).size, new SortedMap(null).size]).toEqual([0, 0]);
});
