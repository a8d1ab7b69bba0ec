// Functions that are passed as a comparator by mistake, and unusual comparators that are valid.
import * as kit from 'slicekit';
import { SIZES_AROUND_CUTOFFS } from '../support/cutoffs';
import { ascending, byScore, expectSameItems, scores, scrambled } from '../support/helpers';
import { sortMuch } from '../support/kernels';

describe('a function that is not a comparator', () => {
  const USERS = Object.entries<(items: any[], compare: any) => unknown>({
    sort: kit.sort,
    toSorted: kit.toSorted,
    min: kit.min,
    'max of a Set': (items, compare) => kit.max(new Set(items), compare),
    isSorted: kit.isSorted,
    nextPermutation: kit.nextPermutation,
    selectNth: (items, compare) => kit.selectNth(items, 1, compare),
    sortBy: (items, compare) => kit.sortBy(items, (item) => item, compare),
    criteria: (items, compare) => kit.sortBy(items, { key: (item) => item, compare }),
    maxBy: (items, compare) => kit.maxBy(items, (item) => item, compare),
    reverseOrder: (items, compare) => kit.sort(items, kit.reverseOrder(compare)),
    byKey: (items, compare) =>
      kit.sort(
        items,
        kit.byKey((item) => item, compare),
      ),
    wrapSliceCompare: (items, compare) => kit.wrapSliceCompare(items, compare).max(),
    less: (items, compare) => kit.wrapSliceCompare(items, compare).less(1, 0),
    SortedArray: (items, compare) => new kit.SortedArray(items, { compare }),
    SortedSet: (items, compare) => new kit.SortedSet(items, { compare }),
    SortedMap: (items, compare) =>
      new kit.SortedMap(
        items.map((item) => [item, 0] as const),
        { compare },
      ),
    PriorityQueue: (items, compare) => new kit.PriorityQueue(items, { compare }),
    TopK: (items, compare) => new kit.TopK(1, { compare }).addAll(items),
  });

  test.each(USERS)('is refused by %s', (_, run) => {
    const items = scores(0, 9, 1);
    for (const key of [(item: any) => item.score, (item: any) => `x${item.score}`])
      expect(() => run(items, key)).toThrow(/is a key and no comparator; pass byKey/);
    for (const compare of [async (a: any, b: any) => byScore(a, b), () => 'less'])
      expect(() => run(items, compare)).toThrow(/a comparator must return a number/);
    expect(items).toEqual(scores(0, 9, 1));
  });

  test.each(USERS)('an unusual comparator works in %s', (_, run) => {
    const outcome = (compare: unknown, items = scores(2, 9, 2, 1)) => JSON.stringify([run(items, compare), items]);
    const unusual = [
      (a: any, b: any) => byScore(a, b) || undefined,
      (a: any, b: any) => BigInt(byScore(a, b)),
      (a: any, b: any) => `${byScore(a, b)}`,
      (a: any, ...rest: any[]) => byScore(a, rest[0]),
    ];
    for (const compare of unusual) expect(outcome(compare)).toBe(outcome(byScore));
  });

  test('a search may close over its target', () => {
    const near = (item: number) => item - 5;
    expect([
      kit.lowerBound([1, 5, 9], 0, near),
      kit.binarySearch([1, 5], 0, near).found,
      kit.wrapSliceCompare([1, 5], near).binarySearch(0).index,
    ]).toEqual([1, true, 1]);
  });

  test.each<any>([(a: bigint, b: bigint) => a - b, (a: bigint, b: bigint) => Number(a - b), async () => true, Number])(
    '%p is refused as a less function',
    (less) => {
      expect(() => kit.wrapSliceLess([1n, 2n], less).min()).toThrow(/^less: /);
      expect(() => kit.wrapSliceLess([2n, 1n], less).sort()).toThrow(/^less: /);
    },
  );
});

// These tests come last, because the warm-up changes how every later sort in this file runs.
describe('once the kernels are compiled', () => {
  describe.each(SIZES_AROUND_CUTOFFS)('with %i items', (size) => {
    test.each<[string, any]>([
      ['a key', (item: any) => item.length],
      ['a promise', async (a: any, b: any) => ascending(a, b)],
      ['a boolean', (a: any, b: any) => a > b],
      ['a word', () => 'less'],
    ])('%s in place of a comparator is refused, and nothing moves', (_, compare) => {
      sortMuch(kit);
      for (const distinct of [7, size]) {
        const given = scrambled(size).map((value) => `w${value % distinct}`);
        const items = [...given];
        for (const run of [
          () => kit.sort(items, compare),
          () => kit.sortBy(items, { key: String, compare }),
          () => kit.selectNth(items, 1, compare),
          () => new kit.SortedSet(items, { compare }),
          () => new kit.PriorityQueue(items, { compare }),
        ])
          expect(run).toThrow(TypeError);
        expectSameItems(items, given);
      }
    });
  });
});
