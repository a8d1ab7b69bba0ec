// `equal`, which compares two sequences item by item.
import * as kit from 'slicekit';
import { ALGORITHM_INPUTS } from '../support/engines';

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test('equal', () => {
    for (const [, other] of ALGORITHM_INPUTS) {
      const results = [
        [1, NaN, -0],
        [1, NaN, 2],
        [1, NaN],
        [1, NaN, 0, 0],
      ].map((items) => kit.equal(hold([1, NaN, 0]), other(items)));
      expect(results).toEqual([true, false, false, false]);
    }
    expect(kit.equal<number, string>(hold([1, 2]), ['1', '2'], (a, b) => `${a}` === b)).toBe(true);
  });
});

test('equal takes containers', () => {
  expect(kit.equal(new kit.SortedArray([2, 1]), new kit.Stack([2, 1]))).toBe(true);
});

test('equal tells NaN from a number on either side, and stops at the first difference', () => {
  const isSame = jest.fn((a: number, b: number) => a === b);
  expect([kit.equal([NaN], [1]), kit.equal([1], [NaN]), kit.equal([1, 2, 3], [1, 5, 3], isSame)]).toEqual([
    false,
    false,
    false,
  ]);
  expect(isSame).toHaveBeenCalledTimes(2);
});
