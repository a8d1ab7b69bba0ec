// `sort` and `sortIndexed` on every kind of array, with valid, throwing and inconsistent comparators.
import fc from 'fast-check';
import * as kit from 'slicekit';
import { selectNth, sort, sortBy, sortIndexed } from 'slicekit';
import { INTROSORT_CUTOFF, MIN_RUN, SELECT_CUTOFF } from '../support/cutoffs';
import { ALGORITHM_INPUTS, TYPED_KINDS } from '../support/engines';
import { ascending, Boom, check, counting, expectSameItems, failingAt, seededRandom } from '../support/helpers';

const LENGTHS = [
  ...new Set([MIN_RUN, SELECT_CUTOFF, INTROSORT_CUTOFF].flatMap((cutoff) => counting(3, cutoff - 1))),
  0,
  1,
  2,
  41,
  200,
];
// slicekit's merge sort replaces the built-in sort only after this many items have been sorted.
sort(counting(2 ** 18), ascending);

const withRepeats = (length: number) => counting(length).map((index) => ((index + 1) * 7919) % 101);
const byLastDigit = (a: number, b: number) => (a % 10) - (b % 10);

const sortableOf = (items: number[], compare: (a: number, b: number) => number): kit.Sortable => ({
  len: () => items.length,
  less: (i, j) => compare(items[i], items[j]) < 0,
  swap: (i, j) => kit.wrapSlice(items).swap(i, j),
});

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test.each([undefined, kit.reverseOrder<number>(), byLastDigit])('sort, sortBy and selectNth with %p', (compare) => {
    const order = compare ?? ascending;
    for (const items of LENGTHS.map(withRepeats)) {
      const expected = [...items].sort(order);
      const [sorted, keyed, selected] = [hold(items), hold(items), hold(items)];
      sort(sorted, compare);
      expectSameItems(sorted, expected);
      sortBy<number, number>(keyed, (item) => item >> 2, compare);
      expectSameItems(
        keyed,
        [...items].sort((a, b) => order(a >> 2, b >> 2)),
      );

      if (items.length === 0) continue;
      const n = items.length >> 2;
      const nth = selectNth<number>(selected, n, compare);
      const after = [...selected];
      expect([order(nth, expected[n]) + 0, after[n]]).toEqual([0, nth]);
      expect(after.filter((item, i) => (i < n ? order(item, nth) > 0 : order(item, nth) < 0))).toEqual([]);
      expectSameItems(after.sort(ascending), [...items].sort(ascending));
    }
  });

  test('a throwing or boolean comparator changes nothing', () => {
    const items = withRepeats(50);
    const held = hold(items);
    const greater: any = (a: number, b: number) => a > b;
    const greaterInTies: any = (a: number, b: number) => byLastDigit(a, b) || a > b;
    expect(() => sort(held, failingAt(100, ascending))).toThrow(Boom);
    expect(() => sortBy(held, failingAt(40, Number))).toThrow(Boom);
    for (const compare of [greater, greaterInTies, kit.reverseOrder(greater), kit.byKey(Number, greater)]) {
      expect(() => sort(held, compare)).toThrow(
        /^compare: a comparator must return a number, .* not the boolean (true|false)$/,
      );
      expect(() => sortBy(held, Number, compare)).toThrow(TypeError);
      expect(() => selectNth(held, 20, compare)).toThrow(TypeError);
    }
    expectSameItems(held, items);
  });
});

test('sorting a view leaves the rest of a typed engine alone', () => {
  const array = new kit.Int16DynamicArray([9, 8, 7, 6, 5, 4], { capacity: 20 });
  sort(array.slice(1).slice(1, 4));
  expect(array.toArray()).toEqual([9, 8, 5, 6, 7, 4]);
});

test.each(TYPED_KINDS)('$kind sorts with a comparator, by key, and selects', ({ Native, item }) => {
  const [a, b, c] = counting(3).map(() => Native.from([3, 10, 1].map(item)));
  sort(a, (x, y) => y - x);
  sortBy(b, String);
  expect([[...a], [...b], selectNth(c, 2)]).toEqual([[10, 3, 1].map(item), [1, 10, 3].map(item), item(10)]);
});

test('sort is stable on any mix of runs and ties', () => {
  const runs = fc.array(fc.tuple(fc.nat(40), fc.nat(50), fc.constantFrom(-1, 0, 0.3, 1)), {
    maxLength: 25,
    size: 'max',
  });
  check(
    fc.property(runs, (parts) => {
      const items = parts.flatMap(([length, first, step]) =>
        counting(length).map((i) => ({ key: Math.floor(first + i * step) })),
      );
      const expected = [...items].sort((a, b) => a.key - b.key);
      sort(items, (a, b) => a.key - b.key);
      expectSameItems(items, expected);
    }),
  );
});

test.each(LENGTHS)('sortIndexed sorts %i items, and any ordered array', (length) => {
  const [items, wrapped] = [withRepeats(length), withRepeats(length)];
  sortIndexed(sortableOf(items, ascending));
  sortIndexed(kit.wrapFloatSlice(wrapped));
  expect([items, wrapped]).toEqual(counting(2).map(() => withRepeats(length).sort(ascending)));
});

test.each<[unknown[], unknown[]]>([
  [
    ['b', 'B', '10', '9'],
    ['10', '9', 'B', 'b'],
  ],
  [
    [10n, 9, 2n],
    [2n, 9, 10n],
  ],
  [
    [10, 9n, 2],
    [2, 9n, 10],
  ],
  [
    [true, false],
    [false, true],
  ],
  [
    [new Date(9), new Date(1)],
    [new Date(1), new Date(9)],
  ],
])('%p has a natural order', (items, expected) => {
  expect(selectNth([...items], 0)).toEqual(expected[0]);
  sort(items);
  expect(items).toEqual(expected);
});

test('the comparator decides for undefined, and for holes', () => {
  const items = [2, undefined, 1];
  items[4] = 3;
  sort(items, (a, b) => (a ?? 1.5) - (b ?? 1.5));
  expect(items).toStrictEqual([1, undefined, undefined, 2, 3]);
});

test.each([0, 20, 99])('sortBy calls key once per item when the keys change type at index %i', (first) => {
  const items = withRepeats(100);
  let calls = 0;
  sortBy(items, (...args) => (expect(args).toHaveLength(1), calls++ >= first ? BigInt(args[0]) : args[0]));
  expect([items, calls]).toEqual([withRepeats(100).sort(ascending), 100]);
});

test.each([[{}], ['5'], [undefined], [null]])('%p among numbers is refused, with the items unchanged', (intruder) => {
  for (const length of [3, 200]) {
    for (const place of [0, 1, length - 1]) {
      const items: unknown[] = withRepeats(length);
      items[place] = intruder;
      const before = [...items];
      for (const call of [
        () => sort(items),
        () => sort(items, kit.reverseOrder()),
        () => sortBy(items, (item) => [item]),
        () => sortBy(items, (item) => item ?? {}),
        () => selectNth(items, 1),
      ]) {
        expect(call).toThrow(/pass a comparator/);
      }
      expectSameItems(items, before);
    }
  }
});

describe.each<[string, (items: number[], compare: (a: number, b: number) => number) => unknown]>([
  ['sort', (items, compare) => sort(items, compare)],
  ['sortBy', (items, compare) => sortBy(items, Number, compare)],
  ['sortIndexed', (items, compare) => sortIndexed(sortableOf(items, compare))],
  ['selectNth', (items, compare) => selectNth(items, 120, compare)],
])('%s terminates and loses no item', (_, run) => {
  const random = seededRandom(2);

  test.each([() => -1, () => 1, () => random() - 0.5])('with the inconsistent comparator %#', (compare) => {
    const items = counting(300);
    run(items, (a, b) => {
      if (a === undefined || b === undefined) throw new Error('compared something outside the array');
      return compare();
    });
    expectSameItems(items.sort(ascending), counting(300));
  });

  test.each([0, 1, 50, 310, 400])('with a comparator that throws at call %i', (failing) => {
    const items = withRepeats(300);
    expect(() => run(items, failingAt(failing, ascending))).toThrow(Boom);
    expectSameItems(items.sort(ascending), withRepeats(300).sort(ascending));
  });
});

test('sortIndexed refuses what it cannot sort', () => {
  const valid = sortableOf([2, 1], ascending);
  for (const sortable of [
    undefined,
    [1],
    { ...valid, len: 2 },
    { ...valid, less: undefined },
    { ...valid, swap: undefined },
  ]) {
    expect(() => sortIndexed(sortable as any)).toThrow(
      /^sortIndexed: sortable must be an object with the methods len, less and swap/,
    );
  }
  expect(() => sortIndexed({ ...valid, len: () => NaN })).toThrow(
    'sortIndexed: len() must be an integer of at least 0, not NaN',
  );
  expect(() => sortIndexed({ ...valid, less: () => -1 as any })).toThrow(TypeError);
  const items = [2, 1];
  expect(() => sortIndexed({ ...sortableOf(items, ascending), swap: () => items.pop() })).toThrow(
    kit.ConcurrentModificationError,
  );
});

test('a frozen array that is in order needs no write', () => {
  expect(() => sort(Object.freeze([1, 2]) as number[])).not.toThrow();
});
