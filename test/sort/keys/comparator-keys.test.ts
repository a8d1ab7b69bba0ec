// A sort reads the keys that a comparator from `byKey` or `byKeys` carries. The order and the errors must be those that
// calling the comparator gives.
import type * as Kit from 'slicekit';
import { KEYED_SORT_CUTOFF, MAX_COMPARED_DIRECTLY, SIZES_AROUND_CUTOFFS } from '../../support/cutoffs';
import { Boom, counting, failingAt, integersFrom, scrambled, seededRandom, word } from '../../support/helpers';
import { freshKit, kitWithKernels, kitWithoutKernels } from '../../support/kernels';

type Below = (limit: number) => number;
type Compare = (a: any, b: any) => number;

const CUTOFFS = [KEYED_SORT_CUTOFF, ...Object.values(MAX_COMPARED_DIRECTLY)];
const SIZES = [0, 1, ...CUTOFFS.flatMap((cutoff) => counting(3, cutoff - 1)), ...SIZES_AROUND_CUTOFFS];

/** The same order, in a form that no sort can recognise. */
const opaque =
  (compare: Compare): Compare =>
  (a, b) =>
    compare(a, b);

/** The ids of the sorted rows, or the error. */
function outcomeOf(sorted: () => { id: number }[]) {
  try {
    return sorted()
      .map((row) => row.id)
      .join();
  } catch (error) {
    return String(error);
  }
}

const COLUMNS = Object.entries<(below: Below, index: number) => unknown>({
  fractions: (below) => below(1e6) / 7,
  'few numbers': (below) => [NaN, -0, 0, 1, Infinity, -Infinity][below(6)],
  'few words': (below) => word(below(9)),
  'one word': () => 'same',
  'distinct words': (below) => 'aÅäb'[below(4)] + word(below(1e5)),
  dates: (below) => new Date(below(9) ? below(50) : NaN),
  'bigints and numbers': (below) => (below(2) ? BigInt(below(50)) : below(50)),
  tuples: (below) => [below(3), word(below(3))],
  'nearly rising': (below, index) => (below(40) ? index : below(50)),
  'falling, then random': (below, index) => (index < 150 ? -index : below(50)),
  'with gaps': (below) => [null, undefined, below(9), below(9)][below(4)],
  'only gaps': () => null,
  'one gap': (below, index) => (index === 17 ? undefined : below(1e6)),
  'a few of another type': (below) => (below(30) ? below(9) : word(below(99))),
});

const first = (row: any) => row.first;
const second = (row: any) => row.second;
const byText = (a: any, b: any) => String(a).localeCompare(String(b), 'en');

function comparatorsOf({ byKey, byKeys, reverseOrder, localeOrder }: typeof Kit) {
  const forward: Record<string, Compare> = {
    'one key': byKey(first),
    'one descending key': byKey(first, reverseOrder()),
    'one key by locale': byKey(first, localeOrder('sv')),
    'a comparator that needs strings': byKey(first, (a, b) => a.charCodeAt(1) - b.charCodeAt(1)),
    'a comparator that returns booleans': byKey(first, (a, b): any => a > b),
    'two keys': byKeys([first, { key: second, descending: true }]),
    'missing keys first': byKeys([
      { key: second, missing: 'first' },
      { key: first, compare: reverseOrder() },
    ]),
    'a later key by locale': byKeys([second, { key: first, compare: localeOrder('sv'), descending: true }]),
    'a later key that can throw': byKeys([second, (row: any) => row.first.valueOf()]),
    'a comparator that never reports a tie': byKeys([
      { key: (row: any) => String(row.first), compare: (a, b) => (a > b ? 1 : -1) },
      second,
    ]),
    'no keys': byKeys([]),
  };
  const reversed = Object.entries(forward).map(([name, compare]) => [`${name}, reversed`, reverseOrder(compare)]);
  const twice = ['two keys, reversed twice', reverseOrder(reverseOrder(forward['two keys']))];
  return [...Object.entries(forward), ...reversed, twice] as [string, Compare][];
}

describe.each([
  ['with', kitWithKernels().kit],
  ['without', kitWithoutKernels()],
])('%s the kernels', (_, kit) => {
  // The built-in sort and the merge sort meet a faulty pair at different times. After this, only the latter is used.
  beforeAll(() => kit.sort(counting(2 ** 18), (a, b) => a - b));

  test.each(comparatorsOf(kit))('%s: the same order or error as the comparator', (_, compare) => {
    const below = integersFrom(seededRandom(36));
    for (const [name, draw] of COLUMNS) {
      for (const size of SIZES.filter((size) => size <= 5000)) {
        const rows = counting(size).map((id) => ({ id, first: draw(below, id), second: below(5) || null }));
        const [actual, expected] = [compare, opaque(compare)].map((one) => outcomeOf(() => kit.toSorted(rows, one)));
        expect({ name, size, isSame: actual === expected }).toEqual({ name, size, isSame: true });
      }
    }
  });

  test('words that repeat, on both sides of the size from which they are ranked', () => {
    for (const size of [2 ** 15 - 1, 2 ** 15]) {
      const rows = scrambled(size).map((value, id) => ({ id, first: word(value % 50), second: value % 7 }));
      const compare = kit.reverseOrder(kit.byKeys([first, { key: second, compare: byText }]));
      const [actual, expected] = [compare, opaque(compare)].map((one) => outcomeOf(() => kit.toSorted(rows, one)));
      expect(actual === expected).toBe(true);
    }
  });

  const SORTS = Object.entries<(rows: any[], compare: Compare) => Iterable<any>>({
    sort: (rows, compare) => (kit.sort(rows, compare), rows),
    toSorted: (rows, compare) => kit.toSorted(rows, compare),
    wrapSliceCompare: (rows, compare) => (kit.wrapSliceCompare(rows, compare).sort(), rows),
    wrapOrdered(rows, compare) {
      const array = new kit.ChunkedDynamicArray(rows);
      kit.wrapOrdered(array, compare).sort();
      return array;
    },
    'a view': (rows, compare) => (kit.wrapOrdered(rows, compare).slice().sort(), rows),
    SortedArray: (rows, compare) => new kit.SortedArray(rows, { compare }),
    'SortedArray.addAll'(rows, compare) {
      const array = new kit.SortedArray<any>([], { compare });
      array.addAll(rows);
      return array;
    },
  });

  test.each(SORTS)('%s reads each key about once, and passes no index', (name, sorted) => {
    const argumentCounts: number[] = [];
    const key = (...args: any[]) => (argumentCounts.push(args.length), args[0].id);
    const rows = scrambled(1000).map((id) => ({ id }));
    const ids = Array.from(sorted(rows, kit.reverseOrder(kit.byKeys([key, failingAt(0, first)]))), (row) => row.id);
    expect([ids, new Set(argumentCounts)]).toEqual([counting(1000).reverse(), new Set([1])]);
    // `addAll` also checks the sorted batch as it merges it.
    expect(argumentCounts.length).toBeLessThanOrEqual(name.endsWith('addAll') ? 3000 : 1000);
  });

  test('SortedSet reads each key once to sort, and twice more to drop the ties', () => {
    let calls = 0;
    const set = new kit.SortedSet(scrambled(1000), { compare: kit.byKey((item: number) => (calls++, item >> 1)) });
    expect([set.size, calls]).toEqual([500, 1000 + 2 * 999]);
  });

  test.each([2, 500])('a key function that throws once leaves %d rows unchanged', (size) => {
    const rows = scrambled(size);
    expect(() => kit.sort(rows, kit.byKey(failingAt(1, Number)))).toThrow(Boom);
    expect(rows).toEqual(scrambled(size));
  });

  test('a single item has no key read', () => {
    const compare = kit.byKeys(failingAt(0, Number));
    expect([kit.toSorted([1], compare), new kit.SortedArray([1], { compare }).toArray()]).toEqual([[1], [1]]);
  });

  test('a comparator from another copy of the package, or with copied properties, is simply called', () => {
    const other = freshKit();
    const foreign = kit.reverseOrder(other.byKeys<number>({ key: Number, descending: true }));
    expect(kit.toSorted(scrambled(200), foreign)).toEqual(counting(200));
    const imitation = Object.assign((a: number, b: number) => b - a, kit.byKey(Number));
    expect(kit.toSorted(scrambled(200), imitation)).toEqual(counting(200).reverse());
  });
});

test('the kernels sort by the keys', () => {
  const { kit, kernelsIn } = kitWithKernels();
  const compare = kit.byKeys<number>([(item) => item % 7, (item) => item]);
  expect(kernelsIn(() => kit.wrapSliceCompare(scrambled(500), compare).sort())).toBe('refine refine');
});
