// Run by Vitest, whose printer calls Node's hook with other arguments than Node does.
/* global expect, test */
import * as kit from 'slicekit';
import { containerEquality } from 'slicekit/testing';

expect.addEqualityTesters([containerEquality]);

const makers = [
  (item) => kit.SliceDynamicArray.of(item),
  (item) => kit.Int8DynamicArray.of(item).slice(),
  (item) => new kit.PriorityQueue([item]),
  (item) => new kit.SortedMap([[item, 0]]),
];

test.each(makers)('container %# can be found, compared and printed', (make) => {
  const container = make(73);
  expect([container]).toContain(container);
  expect(container).toEqual(make(73));
  expect(container).not.toEqual(make(74));
  expect(() => expect(container).toBe(1)).toThrow(/73/);
  expect(() => expect([container]).toHaveLength(2)).toThrow(/to have a length of 2/);
});
