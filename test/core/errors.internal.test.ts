// How a value is shown in an error message.
import { describe as describeValue } from '../../src/core/values';

test.each<[unknown, string]>([
  ['1', "'1'"],
  ['x'.repeat(40), `'${'x'.repeat(40)}'`],
  ['x'.repeat(41), `'${'x'.repeat(40)}...'`],
  [1n, '1n'],
  [Symbol('s'), 'Symbol(s)'],
  [Object.create(null), 'an object'],
  [[1], 'an array'],
  [Math.max, 'a function'],
  [null, 'null'],
])('a message shows %p as %s', (value, shown) => {
  expect(describeValue(value)).toBe(shown);
});
