// What `compact` and `equal` accept as an equality test.
import { compact, equal, naturalOrder, Queue, reverseOrder } from 'slicekit';
import { ENGINES } from '../support/engines';
import { ascending, counting } from '../support/helpers';

const MISTAKES: [string, any][] = [
  ['a key', (item: number) => item],
  ['a comparator', ascending],
  ['a descending comparator', (a: number, b: number) => b - a],
  ['a comparator of bigints', (a: number, b: number) => BigInt(a - b)],
  ['naturalOrder', naturalOrder],
  ['reverseOrder()', reverseOrder()],
  ['an async test', async (a: number, b: number) => a === b],
];

describe.each(MISTAKES)('%s', (_, mistake) => {
  test.each([...ENGINES, ['a native array', (items: number[]) => items] as any])(
    'is refused by compact on %s, which removes nothing',
    (_, make) => {
      for (const items of [
        [1, 1, 2, 3],
        [3, 2, 2],
        [1, 0],
      ]) {
        const array = make([...items]);
        expect(() => compact(array, mistake)).toThrow(/^compact: equal must return a boolean/);
        expect([...array]).toEqual(items);
      }
    },
  );

  test('is refused by equal, whether or not the items are equal', () => {
    for (const other of [[1, 2, 1], [3, 2, 1], [1, 2, 0], new Queue([1, 2, 1])]) {
      expect(() => equal([1, 2, 1], other, mistake)).toThrow(TypeError);
    }
  });
});

test.each<any>([
  (a: number, b: number) => +(a === b),
  (a: number, b: number) => (a === b ? 'same' : ''),
  (a: number, b: number) => (a === b ? {} : null),
  (a: number, ...rest: number[]) => +(a === rest[0]),
])('a valid equality test may return any truthy or falsy value: %s', (isEqual) => {
  const items = [1, 1, NaN, NaN, 2, 2];
  compact(items, isEqual);
  expect(items).toEqual([1, NaN, NaN, 2]);
  expect(
    [
      [1, 2],
      [1, 3],
      [NaN, 2],
    ].map((one) => equal(one, [one[0], 2], isEqual)),
  ).toEqual([true, false, false]);
});

test('a test between two types of item may throw when it is asked the other way around', () => {
  const hasName: any = (row: { name: string }, name: string) => +(row.name.toLowerCase() === name);
  expect(['ann', 'bo'].map((name) => equal([{ name: 'Ann' }], [name], hasName))).toEqual([true, false]);
});

test('equal stops at the first difference when the test returns 0 or 1', () => {
  const isEqual = jest.fn((a, b) => +(a === b));
  expect([equal(counting(99), counting(99, 1), isEqual as any), isEqual.mock.calls.length]).toEqual([false, 2]);
});

test.each([Symbol('match'), Object.create(null), new Date(-1), [-1]])('a test may return %p for a match', (match) => {
  const isEqual: any = (a: number, b: number) => a === b && match;
  const numbers = [1, 1, 2];
  compact(numbers, isEqual);
  expect([numbers, equal([1, 2], [1, 2], isEqual)]).toEqual([[1, 2], true]);
});

test.each<[string, any[], any[]]>([
  ['bigints', [3n, 1n, 4n], [3n, 4n]],
  ['negative bigints', [-2n, -4n, 1n], [-2n, 1n]],
  ['numbers with bit 31 set', [0x8000_0001, 0x8000_0002, 2], [0x8000_0001, 2]],
  ['numbers with every bit set', [-1, -1, 0], [-1, 0]],
])('a test of bit masks works on %s', (_, masks, compacted) => {
  const overlap: any = (a: any, b: any) => a & b;
  const items = [...masks];
  compact(items, overlap);
  expect(items).toEqual(compacted);
  expect([
    equal(masks.slice(0, 2), masks.slice(0, 2).reverse(), overlap),
    equal(masks, [...masks].reverse(), overlap),
  ]).toEqual([true, false]);
});

test('a test of bit masks may take two types of item', () => {
  const hasFlag: any = (row: { flags: number }, flag: number) => row.flags & flag;
  expect(equal([{ flags: 1 << 31 }], [1 << 31], hasFlag)).toBe(true);
});

test.each<any>([(a: number, b: number) => (a < b ? -1 : 1), (a: number, b: number) => (a > b ? 1 : -1)])(
  'a comparator that never reports a tie is refused too: %s',
  (compare) => {
    for (const items of [
      [1, 2, 3],
      [3, 2, 1],
    ]) {
      expect(() => compact(items, compare)).toThrow(TypeError);
      expect(items).toHaveLength(3);
    }
  },
);
