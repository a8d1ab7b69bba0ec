import * as kit from 'slicekit';
import * as comparators from '../../src/order/comparator-checks';
import { callsIn } from '../support/calls';
import { withTinyChunks } from '../support/engines';
import { counting } from '../support/helpers';

test('numbers are searched without a comparator', () => {
  const items = counting(100);
  const search = () => expect([0, 40, 100].map((target) => kit.lowerBound(items, target))).toEqual([0, 40, 100]);
  expect(callsIn(search, [comparators, 'checkedOrder'])).toEqual({});
});

test('whatever is no plain number goes by natural order', () => {
  expect([kit.upperBound([NaN, NaN, 1], NaN), kit.lowerBound<unknown>([1n, 2n, 3n], 2)]).toEqual([2, 1]);
  expect(() => kit.lowerBound<unknown>(['1', '2'], 2)).toThrow('have no natural order');
  expect(() => kit.lowerBound<unknown>([1, 2], '2')).toThrow('have no natural order');
});

test('min and max give the first of 0 and -0', () => {
  expect([kit.min([0, -0]), kit.min([-0, 0]), kit.max([0, -0]), kit.max([-0, 0])]).toEqual([0, -0, 0, -0]);
});

test('isSorted notices a fall at any place, the start of a chunk included', () => {
  for (const place of counting(11, 1)) {
    const items = counting(12, 1).map((item, i) => (i === place ? item - 1.5 : item));
    expect([place, kit.isSorted(withTinyChunks(new kit.ChunkedDynamicArray(items)))]).toEqual([place, false]);
  }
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

test.each([kit.compact, kit.dedupe])('%p writes nothing before the first repeat', (removeRepeats) => {
  const array = kit.SliceDynamicArray.of(1, 2, 3, 3, 4);
  const calls = callsIn(() => removeRepeats(array), [kit.SliceDynamicArray.prototype, 'writeItem']);
  expect([calls, array.toArray()]).toEqual([{ writeItem: 1 }, [1, 2, 3, 4]]);
});
