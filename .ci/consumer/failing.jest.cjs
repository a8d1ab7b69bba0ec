// Run by Jest, which reads every getter of a value when it prints a difference.
/* global expect, test */
const kit = require('slicekit');

const expect29 = require(process.env.EXPECT_29).expect;

test.each([
  (item) => kit.SliceDynamicArray.of(1, item),
  (item) => kit.Int8DynamicArray.of(1, item).slice(),
  (item) => ({ holds: new kit.PriorityQueue([1, item]) }),
  (item) => [new kit.SortedSet([1, item])],
])('a failing comparison of container %# shows both sides', (make) => {
  for (const check of [expect, expect29]) expect(() => check(make(72)).toEqual(make(73))).toThrow(/73,[^]*72,/);
});
