import { runInNewContext } from 'node:vm';
import { byKeys, localeOrder, mixedOrder, naturalOrder, reverseOrder, toSorted, toSortedBy } from 'slicekit';
import { counted } from '../support/calls';
import { SIZES_AROUND_CUTOFFS } from '../support/cutoffs';
import { counting, expectSameItems, scrambled, word } from '../support/helpers';
import { kitWithKernels } from '../support/kernels';

/** Groups of values that tie, in ascending order. */
const ASCENDING: unknown[][] = [
  [NaN],
  [-Infinity],
  [-0, 0, 0n],
  [1.5],
  [2n, 2],
  [2n ** 80n],
  [Infinity],
  [new Date(NaN)],
  [new Date(0), runInNewContext('new Date(0)')],
  [new Date(5)],
  [''],
  ['10'],
  ['9'],
  ['n/a'],
  [false],
  [true],
  [null, undefined],
];

test('every pair compares as documented', () => {
  const values = ASCENDING.flatMap((ties, rank) => ties.map((value) => ({ value, rank })));
  for (const a of values) {
    for (const b of values) expect([a, b, mixedOrder()(a.value, b.value)]).toEqual([a, b, Math.sign(a.rank - b.rank)]);
  }
});

test('compareText receives only the strings', () => {
  const text = counted<string>((a, b) => b.length - a.length);
  expect(toSorted(['a', 3, 'ccc', null, 1], mixedOrder(text.compare))).toEqual([1, 3, 'ccc', 'a', null]);
  expect(text.during(() => toSorted(['a', 3, null, 1], mixedOrder(text.compare)))).toBe(0);
});

test.each([[{}], [[1]], [Symbol()], [Number]])('%p is refused beside any value', (bad) => {
  for (const other of [1, 'a', null, bad]) {
    expect(() => mixedOrder()<unknown>(bad, other)).toThrow(/^mixedOrder: each value must be a number, /);
    expect(() => mixedOrder()<unknown>(other, bad)).toThrow(TypeError);
  }
});

test('a compareText that is not a comparator is refused', () => {
  expect(() => mixedOrder('en' as any)).toThrow("mixedOrder: compare must be a function, not 'en'");
  expect(() => mixedOrder((text) => text.length)('a', 'b')).toThrow('mixedOrder: compare is a key');
});

test.each(SIZES_AROUND_CUTOFFS)('%d cells sort as the comparator says, also by locale', (size) => {
  const { kit } = kitWithKernels();
  const cells = scrambled(size).map((value) => (value % 5 ? 'åZa'[value % 3] + word(value) : [value, null][value % 2]));
  const ascending = kit.mixedOrder(kit.localeOrder('sv'));
  for (const compare of [ascending, kit.reverseOrder(ascending)]) {
    expectSameItems(kit.toSorted(cells, compare), [...cells].sort(compare));
  }
});

test('it passes on the presort of a locale', () => {
  const { kit, kernelsIn } = kitWithKernels();
  const cells = [...scrambled(1000).map(word), ...counting(9)];
  expect(kernelsIn(() => kit.toSorted(cells, kit.mixedOrder(kit.localeOrder('en'))))).toBe('refine');
});

test('as the comparator of a key, it leaves missing keys to the criterion', () => {
  const criterion = { key: (cell: unknown) => cell, compare: mixedOrder(localeOrder('en')), descending: true };
  expect(toSortedBy([null, 1, 'a'], criterion)).toEqual(['a', 1, null]);
  expect(toSorted<unknown>([null, 1, 'a'], reverseOrder(byKeys(criterion)))).toEqual([null, 1, 'a']);
});

test('naturalOrder names it only for a pair that it can compare', () => {
  expect(() => naturalOrder<unknown>(1, '')).toThrow(/pass a comparator; mixedOrder\(\) can compare them$/);
  expect(() => naturalOrder<unknown>(null, 1)).toThrow(/or use sortBy or byKeys; mixedOrder\(\) can compare them$/);
  expect(() => naturalOrder<unknown>(1, {})).toThrow(/pass a comparator$/);
  expect(() => naturalOrder<unknown>(null, [])).toThrow(/or use sortBy or byKeys$/);
});
