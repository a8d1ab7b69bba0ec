// `naturalOrder` and the comparators that are built from it.
import { runInNewContext } from 'node:vm';
import { byKey, naturalOrder, reverseOrder } from 'slicekit';

describe('naturalOrder', () => {
  // The values in an inner list tie, and are less than those in the next list.
  test.each<[string, unknown[][]]>([
    [
      'numbers and bigints',
      [
        [NaN],
        [-Infinity],
        [-(10n ** 400n)],
        [-1, -1n],
        [-0, 0, 0n],
        [5e-324],
        [2 ** 53, 2n ** 53n],
        [2n ** 53n + 1n],
        [Infinity],
      ],
    ],
    ['strings', [[''], ['10'], ['9'], ['Z'], ['a'], ['\u{1F600}'], ['\uFFFF']]],
    ['tuples', [[[]], [[NaN]], [[1], [1n]], [[1, '']], [[1, 'a']], [[1, 'a', [false]]], [[1, 'a', [true]]], [[10]]]],
    ['booleans', [[false], [true]]],
    ['dates', [[new Date(NaN)], [new Date(-1)], [new Date(5), runInNewContext('new Date(5)')], [new Date(6)]]],
  ])('orders %s', (_, ranks) => {
    const ranked = ranks.flatMap((ties, rank) => ties.map((value) => ({ value, rank })));
    for (const a of ranked) {
      for (const b of ranked)
        expect([a, b, naturalOrder(a.value, b.value)]).toEqual([a, b, Math.sign(a.rank - b.rank)]);
    }
  });

  test.each<[unknown, unknown]>([
    [{}, {}],
    [1, '1'],
    [1n, '1'],
    [null, null],
    [undefined, 1],
    [true, 1],
    [new Date(0), 0],
    [[1], 1],
    [[1], ['1']],
    [[null], [undefined]],
    [Symbol(), 'a'],
  ])('refuses %p and %p', (a, b) => {
    expect(() => naturalOrder(a, b)).toThrow(TypeError);
    expect(() => naturalOrder(b, a)).toThrow(/^naturalOrder: .+ and .+ have no natural order; pass a comparator/);
  });
});

test.each([null, undefined])('a missing %p points to the functions that order it', (missing) => {
  for (const pair of [
    [missing, 1],
    [1, missing],
  ] as const)
    expect(() => naturalOrder(pair[0], pair[1])).toThrow(/pass a comparator, or use sortBy or byKeys; mixedOrder/);
});

test('reverseOrder and byKey build other orders', () => {
  const length = (word: string) => word.length;
  expect([reverseOrder()(1, 2), reverseOrder()(2, 2), reverseOrder((a: number, b: number) => a - b)(1, 5)]).toEqual([
    1, 0, 4,
  ]);
  expect([byKey(length)('bb', 'c'), byKey(length, reverseOrder())('bb', 'c')]).toEqual([1, -1]);
  expect(() => reverseOrder(1 as any)).toThrow('reverseOrder: compare must be a function, not 1');
  expect(() => byKey('length' as any)).toThrow("byKey: key must be a function, not 'length'");
  expect(() => byKey(length, null as any)).toThrow('byKey: compare must be a function, not null');
});
