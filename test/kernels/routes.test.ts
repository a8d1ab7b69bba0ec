// Every sort gives the same order, so only these tests notice when an input loses its quick one.
import * as kit from 'slicekit';
import * as keyOrder from '../../src/kernels/sort/keyed/key-order';
import { NUMBER_KEY_CUTOFF } from '../../src/kernels/sort/keyed/number-keys';
import * as ranks from '../../src/kernels/sort/keyed/ranks';
import { Records } from '../../src/kernels/sort/keyed/records';
import * as scaledKeys from '../../src/kernels/sort/keyed/scaled-keys';
import * as stringKeys from '../../src/kernels/sort/keyed/string-keys';
import * as merging from '../../src/kernels/sort/merge-sort';
import { NUMBER_INSERTION_CUTOFF } from '../../src/kernels/sort/number-sort';
import { RadixSorter } from '../../src/kernels/sort/radix/radix-sorter';
import * as selection from '../../src/kernels/sort/select';
import { STRING_INSERTION_CUTOFF } from '../../src/kernels/sort/sort-copy';
import * as typedSort from '../../src/kernels/sort/typed-sort';
import { callsIn, type Watched } from '../support/calls';
import { pairs } from '../support/containers';
import { TYPED_KINDS } from '../support/engines';
import { ascending, counting, expectSameItems, scrambled } from '../support/helpers';

const { KEY_RADIX_CUTOFF } = keyOrder;
const { COUNTING_16_CUTOFF, TYPED_RADIX_CUTOFF } = typedSort;

const KERNELS: Watched[] = [
  [merging, 'mergeSort'],
  [ranks, 'rankKeys'],
  [stringKeys, 'stringSorter'],
  [scaledKeys, 'scaledSorter'],
  [Records.prototype, 'sortByWord'],
];

const routeOf = (work: () => unknown, watched = KERNELS) => Object.keys(callsIn(work, ...watched)).join(' ');
const word = (value: number) => `w${1000 + value}`;
const withLastFirst = <T>(items: T[]) => [items.at(-1)!, ...items.slice(0, -1)];
const halves = (length: number) => counting(length).map((value) => value >> 1);
const byText = (a: string, b: string) => kit.naturalOrder(a, b);

test.each<[string, any[], string, kit.Comparator<any>?]>([
  ['sorted strings', halves(200).map(word), ''],
  ['reversed strings', halves(200).reverse().map(word), ''],
  ['equal strings', counting(200).map(() => 'same'), ''],
  ['a few strings', scrambled(STRING_INSERTION_CUTOFF).map(word), ''],
  ['more strings', scrambled(STRING_INSERTION_CUTOFF + 1).map(word), 'mergeSort'],
  ['too few strings for a radix sort', scrambled(KEY_RADIX_CUTOFF - 1).map(word), 'mergeSort'],
  ['enough strings for it', scrambled(KEY_RADIX_CUTOFF).map(word), 'stringSorter sortByWord'],
  ['many distinct strings', scrambled(400).map(word), 'stringSorter sortByWord'],
  ['nearly sorted strings', withLastFirst(halves(200)).map(word), 'mergeSort'],
  ['nearly reversed strings', withLastFirst(counting(200).reverse()).map(word), 'mergeSort'],
  ['repeated strings', scrambled(400).map((value) => word(value % 7)), 'rankKeys mergeSort sortByWord'],
  [
    'repeated strings by a comparator',
    scrambled(400).map((value) => word(value % 7)),
    'rankKeys mergeSort sortByWord',
    byText,
  ],
  ['distinct strings by a comparator', scrambled(400).map(word), 'mergeSort', byText],
  ['repeated numbers by a comparator', scrambled(400).map((value) => value % 7), 'mergeSort', ascending],
  ['dates', scrambled(100).map((value) => new Date(value)), 'sortByWord'],
  ['dates, descending', scrambled(100).map((value) => new Date(value)), 'sortByWord', kit.reverseOrder()],
  ['booleans', scrambled(100).map((value) => value < 50), 'sortByWord'],
  ['small bigints', scrambled(100).map(BigInt), 'sortByWord'],
  ['huge bigints', scrambled(400).map((value) => 2n ** 70n + BigInt(value % 7)), 'mergeSort'],
  ['tuples', scrambled(100).map((value) => [value]), 'mergeSort'],
])('sort of %s', (_, items, route, compare = kit.naturalOrder) => {
  const expected = [...items].sort(compare);
  expect(routeOf(() => kit.sort(items, compare))).toBe(route);
  expectSameItems(items, expected);
});

test.each<[string, any[], string]>([
  ['sorted numbers', counting(100), ''],
  ['reversed numbers', counting(100).reverse(), ''],
  ['reversed numbers with ties', halves(100).reverse(), 'sortByWord'],
  ['reversed strings with ties', halves(100).reverse().map(word), 'sortByWord'],
  ['a few numbers', scrambled(KEY_RADIX_CUTOFF - 1), ''],
  ['enough numbers for a radix sort', scrambled(KEY_RADIX_CUTOFF), 'scaledSorter sortByWord'],
  ['strings', scrambled(100).map(word), 'stringSorter sortByWord'],
  ['dates', scrambled(100).map((value) => new Date(value)), 'scaledSorter sortByWord'],
  ['numbers, then bigints', scrambled(100).map((value, i) => (i < 50 ? value : BigInt(value))), 'mergeSort'],
  ['bigints, then numbers', scrambled(100).map((value, i) => (i < 50 ? BigInt(value) : value)), 'mergeSort'],
])('sortBy of %s', (_, keys, route) => {
  const rows = counting(keys.length);
  expect(routeOf(() => kit.sortBy(rows, (row) => keys[row]))).toBe(route);
  expectSameItems(
    rows,
    counting(keys.length).sort((i, j) => kit.naturalOrder(keys[i], keys[j])),
  );
});

test('a column of numbers is not copied to a list of keys', () => {
  expect(routeOf(() => kit.sortBy(scrambled(100), Number), [[keyOrder, 'keySorter']])).toBe('');
});

test.each<[string, (value: number) => unknown, number]>([
  ['integers', (value) => value, 1],
  ['integers with gaps', (value) => 1e12 + 200 * (value >> 6) + (value >> 7) * 50_000, 1],
  ['even fractions', (value) => value / 7 - 20, 1],
  ['fractions in two clusters', (value) => (value % 2) + value / 1e6, 3],
  ['integers in two clusters', (value) => (value % 2) * 1e6 + (value >> 1), 5],
  ['strings that differ only after a long prefix', (value) => `https://example.org/a/b/${value}`, 1],
  ['short strings', (value) => `${value % 100}`.padStart(3, 'ab'[value % 2]), 1],
  ['wide strings', (value) => String.fromCharCode(0x4e00 + (value >> 4), 0x4e00 + (value & 15)), 1],
])('%s take few radix sorts', (_, key, most) => {
  const { sortByWord } = callsIn(() => kit.sortBy(scrambled(256), key), [Records.prototype, 'sortByWord']);
  expect(sortByWord).toBeGreaterThan(0);
  expect(sortByWord).toBeLessThanOrEqual(most);
});

test.each([
  [NUMBER_KEY_CUTOFF, 1],
  [NUMBER_KEY_CUTOFF + 1, 5],
])('ties of %i rows are settled in %i radix sorts', (size, sorts) => {
  const rows = scrambled(4 * size);
  const sortRows = () => kit.sortBy(rows, [(row) => Math.floor(row / size), Number]);
  expect(callsIn(sortRows, [Records.prototype, 'sortByWord'])).toEqual({ sortByWord: sorts });
  expectSameItems(rows, counting(4 * size));
});

test('strings that a radix sort barely splits are handed to the merge sort', () => {
  const stairs = scrambled(120).map((value) => `${'a'.repeat(value)}b`);
  const expected = [...stairs].sort();
  expect(callsIn(() => kit.sort(stairs), ...KERNELS)).toEqual({ stringSorter: 1, sortByWord: 3, mergeSort: 1 });
  expectSameItems(stairs, expected);
});

test('strings that it splits well are not, however deep they go', () => {
  const paths = scrambled(256).map((value) => [...value.toString(2).padStart(8, '0')].join('/dir/'));
  expect(routeOf(() => kit.sortBy(paths, String))).toBe('stringSorter sortByWord');
  expect(kit.isSorted(paths)).toBe(true);
});

test.each([
  [KEY_RADIX_CUTOFF - 1, 'mergeSort'],
  [KEY_RADIX_CUTOFF, 'sortByWord'],
])('a SortedMap of %i entries is built by %s', (size, route) => {
  const entries = pairs(scrambled(size));
  expect(routeOf(() => new kit.SortedMap(entries))).toBe(route);
});

test.each<[string, number[], string]>([
  ['a few integers', scrambled(NUMBER_INSERTION_CUTOFF), ''],
  ['more integers', scrambled(NUMBER_INSERTION_CUTOFF + 1), 'Int32Array'],
  ['fractions', scrambled(100).map((value) => value / 3), 'Float64Array'],
])('%s in a native array are sorted as %j', (_, items, kind) => {
  const radixSort = jest.spyOn(typedSort, 'radixSortTyped');
  kit.sort(items);
  expect(radixSort.mock.calls.map(([copy]) => copy.constructor.name).join()).toBe(kind);
  radixSort.mockRestore();
});

describe.each(TYPED_KINDS)('$kind', ({ kind, Native, item }) => {
  function typedRouteOf(length: number) {
    const items = Native.from(scrambled(length), item);
    const expected = items.slice().sort();
    const builtIn = callsIn(() => kit.sort(items.slice()), [Object.getPrototypeOf(Native.prototype), 'sort']);
    const radix = callsIn(() => kit.sort(items), [RadixSorter.prototype, 'sort']);
    expectSameItems(items, expected);
    return builtIn.sort ? 'built-in' : radix.sort ? 'radix' : 'counting';
  }

  test('leaves the built-in sort at the cutoff', () => {
    const routes = [TYPED_RADIX_CUTOFF - 1, TYPED_RADIX_CUTOFF].map(typedRouteOf);
    expect(routes).toEqual(['built-in', kind.includes('8') ? 'counting' : 'radix']);
  });

  if (kind.includes('16'))
    test('is counted once it is long', () => {
      expect([COUNTING_16_CUTOFF - 1, COUNTING_16_CUTOFF].map(typedRouteOf)).toEqual(['radix', 'counting']);
    });
});

test.each([0, 40, 500, 960, 999])('selectNth(%i) of numbers needs neither a comparator nor a sort', (n) => {
  for (const items of [scrambled(1000), scrambled(1000).map((value) => value % 3)]) {
    const expected = [...items].sort(ascending)[n];
    const select = () => expect(kit.selectNth(items, n)).toBe(expected);
    expect(
      routeOf(select, [
        [selection, 'select'],
        [typedSort, 'sortTyped'],
      ]),
    ).toBe('');
  }
});
