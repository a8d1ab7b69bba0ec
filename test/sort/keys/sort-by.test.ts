// Sorting by keys and by lists of criteria.
import * as kit from 'slicekit';
import { byKeys, naturalOrder, reverseOrder, sort, sortBy, sortedIndices, toSorted, toSortedBy } from 'slicekit';
import { ALGORITHM_INPUTS } from '../../support/engines';
import {
  Boom,
  counting,
  expectSameItems,
  failingAt,
  integersFrom,
  IS_EXHAUSTIVE,
  seededRandom,
} from '../../support/helpers';
import { sortMuch } from '../../support/kernels';

// On both sides of the cut-offs for insertion, the kernels and ranking.
const LENGTHS = [0, 1, 2, 16, 17, 31, 32, 33, 127, 128, ...(IS_EXHAUSTIVE ? [1500] : [400])];

sortMuch(kit);

type Draw = (below: (limit: number) => number) => unknown;
const oneOf =
  (...choices: unknown[]): Draw =>
  (below) =>
    choices[below(choices.length)];
const textOf =
  (units: string, longest: number, prefix = ''): Draw =>
  (below) =>
    prefix +
    counting(below(longest + 1))
      .map(() => units[below(units.length)])
      .join('');

const KEYS: Record<string, Draw> = {
  'small integers': (below) => below(40) - 9,
  fractions: (below) => (below(1e6) - 5e5) / 7,
  'clusters of fractions': (below) => below(3) * 1e9 + below(50) * 2 ** -20,
  'integers near 2^53': (below) => (2 ** 53 - below(60)) * (below(9) ? 1 : -1),
  'tiny and huge numbers': oneOf(0, -0, 5e-324, -5e-324, 1e-320, Number.MAX_VALUE, -Number.MAX_VALUE, Infinity),
  'numbers and NaN': oneOf(NaN, -Infinity, -1, -0, 0, 0.5, 0.5 + 2 ** -40, Infinity),
  dates: (below) => new Date(below(20) ? 1.7e12 + below(1000) * 1e8 + below(2) : NaN),
  booleans: oneOf(true, false),
  bigints: (below) => BigInt(below(50) - 25),
  'bigints past 2^53': (below) => 2n ** 53n + BigInt(below(9)),
  'numbers and bigints': (below) => (below(9) ? below(30) : BigInt(below(30))),
  tuples: (below) => [below(4), 'ab'[below(2)]].slice(0, below(3)),
  'few strings': oneOf('', 'a', 'a\0', 'b', 'B', 'ab'),
  'ASCII with \\0': textOf('\0ab', 12),
  'Latin-1': textOf('a\xfe\xff\x80', 9),
  'all code units': textOf('\0a\u0100\ud800\udfff\ufffe', 7),
  'the last code unit': textOf('\0\uffff\u7fff\u8000', 9),
  'a common prefix': textOf('abc', 9, 'https://example.com/'),
  'prefixes of each other': (below) => 'a'.repeat(below(900)),
};

/** The expected order, from a simple stable sort. */
function modelOrder(criteria: any[]) {
  return (a: any, b: any) => {
    for (const { key, descending, missing, compare = naturalOrder } of criteria) {
      const [x, y] = [key(a), key(b)];
      const order =
        x == null || y == null
          ? (+(x == null) - +(y == null)) * (missing === 'first' ? -1 : 1)
          : compare(x, y) * (descending ? -1 : 1);
      if (order) return order;
    }
    return 0;
  };
}

/** A comparator under which different keys can tie. */
const roughly = (a: unknown, b: unknown) => naturalOrder(`${a}`.length >> 1, `${b}`.length >> 1);

describe.each(Object.keys(KEYS))('keys that are %s', (name) => {
  const random = seededRandom(name.length);
  const below = integersFrom(random);

  test('sort as items, in both directions and from any start', () => {
    for (const length of LENGTHS) {
      for (const compare of [naturalOrder, reverseOrder(), roughly]) {
        const items = counting(length)
          .map(() => KEYS[name](below))
          .filter((item) => !Object.is(item, -0));
        const ordered = [...items].sort(compare);
        for (const start of [items, ordered, [...ordered].reverse()]) {
          const [copy, expected] = [[...start], [...start].sort(compare)];
          sort(copy, compare);
          expectSameItems(copy, expected);
          expectSameItems(toSorted(new kit.RingDynamicArray(start), compare), expected);
        }
      }
    }
  });

  test('sort in each mix of direction, missing keys and comparator, first or later', () => {
    for (const length of LENGTHS) {
      for (let mix = 0; mix < 18; mix++) {
        const missing = [undefined, 'first', 'last'][mix % 3];
        const rows = counting(length).map(() => [
          missing && !below(5) ? [null, undefined][below(2)] : KEYS[name](below),
          below(8) ? below(3) : below(1e6),
        ]);
        const tested = {
          key: (row: any) => row[0],
          missing,
          descending: mix % 2 === 1,
          compare: [undefined, reverseOrder(), roughly][Math.floor(mix / 6)],
        };
        const other = { key: (row: any) => row[1] };
        const criteria: any[] = [[tested], [tested, other], [other, tested]][below(3)];
        if (!below(4)) rows.sort(modelOrder(criteria.slice(0, 1)));
        if (!below(2)) rows.reverse();
        const expected = [...rows].sort(modelOrder(criteria));
        expectSameItems(toSortedBy(rows, criteria), expected);
        if (length < 30) expectSameItems([...rows].sort(byKeys(criteria)), expected);
      }
    }
  });
});

test.each(ALGORITHM_INPUTS)('the keyed sorts work on %s', (_, hold) => {
  const items = counting(90).map((i) => (i * 37) % 101);
  const criteria = [(item: number) => item % 3, { key: (item: number) => `${item}`, descending: true }];
  const expected = [...items].sort(byKeys(criteria));
  const [sorted, permuted] = [hold(items), hold(items)];
  const order = sortedIndices<number, unknown>(permuted, criteria);
  expect([order.constructor, toSortedBy(sorted, criteria), [...sorted]]).toEqual([Uint32Array, expected, items]);
  sortBy<number, unknown>(sorted, criteria);
  kit.permute(permuted, order);
  expect([[...sorted], [...permuted]]).toEqual([expected, expected]);
});

describe.each([10, 300])('on %i items', (length) => {
  const items = Object.freeze(counting(length).map((i) => (i * 7) % length));

  test('a key runs at most once per item, and a later one only on ties', () => {
    const keys = [jest.fn((item: number) => Math.max(item, 3)), jest.fn((item: number) => item >> 1), jest.fn(Number)];
    expect(toSortedBy(items, keys)).toEqual(counting(length));
    expect(keys.map(({ mock }) => mock.calls.length)).toEqual([length, 4, 4]);
    expect(keys[0].mock.calls[1]).toEqual([7]);
  });

  test('sortedIndices gives keys the index, and takes the items as keys by default', () => {
    expect([...sortedIndices(items, (_, index) => -index)]).toEqual(counting(length).reverse());
    expect([...sortedIndices(items)].map((index) => items[index])).toEqual(counting(length));
    expect([[...sortedIndices(items, [])], toSortedBy(items, [])]).toEqual([counting(length), items]);
  });

  test("the form with a comparator puts missing keys last, unless it is the caller's", () => {
    const key = (item: number) => (item === 5 ? null : item);
    const sortedBy = (compare: any, copy = [...items]) => (sortBy(copy, key, compare), copy);
    const nullFirst = (a: number | null, b: number | null) => (a ?? -1) - (b ?? -1);
    expect([sortedBy(undefined).at(-1), sortedBy(reverseOrder()).at(-1), sortedBy(nullFirst)[0]]).toEqual([5, 5, 5]);
  });

  test('a failure changes nothing', () => {
    const copy = [...items];
    expect(() => sortBy(copy, [() => 0, failingAt(5, Number)])).toThrow(Boom);
    for (const key of [
      () => ({}),
      (item: number) => (item % 2 ? item : 'a'),
      (item: number) => (item % 2 ? new Date(item) : item),
      () => Symbol(),
    ])
      expect(() => sortBy<number, unknown>(copy, [() => 0, key])).toThrow(/no natural order/);
    expect(copy).toEqual(items);
  });
});

test.each<[unknown, string]>([
  ['name', "key must be a function, not 'name'"],
  [[Number, null], 'key must be a function, not null'],
  [[[Number]], 'key must be a function, not an array'],
  [{ descending: true }, 'key must be a function, not undefined'],
  [{ key: Number, descending: 'desc' }, "descending must be a boolean, not 'desc'"],
  [{ key: Number, missing: 'top' }, "missing must be 'first' or 'last', not 'top'"],
  [{ key: Number, compare: 1 }, 'compare must be a function, not 1'],
])('the criteria %p are refused', (criteria: any, message) => {
  for (const run of [sortBy, toSortedBy, sortedIndices] as any[])
    expect(() => run([], criteria)).toThrow(new TypeError(`${run.name}: ${message}`));
  expect(() => byKeys(criteria)).toThrow(`byKeys: ${message}`);
});

test('keys that repeat are compared once each, and a comparator can tell 0 from -0', () => {
  const random = seededRandom(1);
  const names = counting(20_000).map(() => `name ${Math.floor(random() * 100)}`);
  const compare = jest.fn(new Intl.Collator('en').compare);
  sortBy([...names], { key: String, compare });
  sort(names, compare);
  expect(compare.mock.calls.length).toBeLessThan(2000);
  const zeros = counting(300).map(() => (random() < 0.5 ? 0 : -0));
  const bySign = (a: number, b: number) => Math.sign(1 / a) - Math.sign(1 / b);
  expectSameItems(toSortedBy(zeros, { key: Number, compare: bySign }), [...zeros].sort(bySign));
});

test('10,000 strings that are each a prefix of the next are read in proportion to their text at most', () => {
  const chain = counting(10_000).map((length) => 'ab'.repeat(5000).slice(0, length));
  const items = [...chain];
  kit.shuffle(items, seededRandom(1));
  const { charCodeAt } = String.prototype;
  let reads = 0;
  String.prototype.charCodeAt = function (index) {
    reads++;
    return charCodeAt.call(this, index);
  };
  try {
    sort(items);
  } finally {
    String.prototype.charCodeAt = charCodeAt;
  }
  expectSameItems(items, chain);
  expect(reads).toBeLessThan(30 * 10_000);
});

test('many keys sort stably past the in-place split', () => {
  const random = seededRandom(8);
  const rows = counting(70_000).map(() => [Math.floor(random() * 5), Math.floor(random() * 9000) / 3]);
  for (const criteria of [[{ key: (row: any) => row[0] }], [{ key: (row: any) => row[1], descending: true }]])
    expectSameItems(toSortedBy(rows, criteria), [...rows].sort(modelOrder(criteria)));
});
