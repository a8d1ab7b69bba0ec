// The binary searches must not call a comparator for plain numbers.
import * as kit from 'slicekit';
import * as comparators from '../../src/order/comparator-checks';
import { callsIn } from '../support/calls';
import { counting } from '../support/helpers';

test('numbers are searched without a comparator', () => {
  const items = counting(100);
  const search = () => expect([0, 40, 100].map((target) => kit.lowerBound(items, target))).toEqual([0, 40, 100]);
  expect(callsIn(search, [comparators, 'checkedComparison'])).toEqual({});
});
