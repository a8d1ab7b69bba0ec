// Which comparators are recognized as built in, and so allow a radix sort.
import { byKey, naturalOrder, reverseOrder } from 'slicekit';
import { isBuiltInOrder } from '../../src/order/natural-order';

test('only natural order and its reverse let numbers sort by radix', () => {
  expect([naturalOrder, reverseOrder(), reverseOrder(byKey(Number))].map(isBuiltInOrder)).toEqual([true, true, false]);
});
