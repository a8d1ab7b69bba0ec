// `binarySearch`, `lowerBound` and `upperBound`, and which order they use by default.
import fc from 'fast-check';
import * as kit from 'slicekit';
import {
  binarySearch,
  isSorted,
  lowerBound,
  min,
  reverseOrder,
  SortedArray,
  SortedSet,
  upperBound,
  wrapSliceCompare,
} from 'slicekit';
import { ALGORITHM_INPUTS } from '../support/engines';
import { ascending, check } from '../support/helpers';

const lists = fc.array(fc.nat(6), { maxLength: 12 });

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test('binarySearch, lowerBound and upperBound', () => {
    check(
      fc.property(lists, fc.integer({ min: -1, max: 7 }), (items, target) => {
        const held = hold(items.sort(ascending));
        const index = items.filter((item) => item < target).length;
        const byText = (item: number, text: string) => item - Number(text);
        expect(kit.binarySearch(held, target)).toEqual({ index, found: items.includes(target) });
        expect(kit.binarySearch(held, `${target}`, byText)).toEqual(kit.binarySearch(held, target));
        expect(kit.lowerBound(held, target)).toBe(index);
        expect(kit.upperBound(held, target)).toBe(items.filter((item) => item <= target).length);
      }),
      25,
    );
  });
});

test('a value that is not a plain number is searched by natural order', () => {
  expect([kit.upperBound([NaN, NaN, 1], NaN), kit.lowerBound<unknown>([1n, 2n, 3n], 2)]).toEqual([2, 1]);
  expect(() => kit.lowerBound<unknown>(['1', '2'], 2)).toThrow('have no natural order');
  expect(() => kit.lowerBound<unknown>([1, 2], '2')).toThrow('have no natural order');
});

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
