// How many comparisons sorting and selection make on ordered, random and adversarial input.
import { isSorted, naturalOrder, selectNth, sort, sortBy, sortIndexed, wrapSliceLess } from 'slicekit';
import { counted } from '../../support/calls';
import { ascending, counting, expectSameItems, expectSelected, scrambled } from '../../support/helpers';
import { kitWithoutKernels, sortMuch } from '../../support/kernels';

// slicekit's merge sort replaces the built-in sort only after this many items have been sorted.
sort(counting(2 ** 18), ascending);

const N = 4096;
const N_LOG_N = N * Math.log2(N);

const PATTERNS = Object.entries<(index: number) => number>({
  sorted: (index) => index,
  reversed: (index) => N - index,
  'organ pipe': (index) => Math.min(index, N - index),
  'all equal': () => 1,
  sawtooth: (index) => index % 64,
  scrambled: (index) => (index * 2654435761) % 4099,
});

/** McIlroy's adversary gives items their values as late as it can, so that every pivot turns out to be small. */
function adversary() {
  const undecided = N;
  const values = new Array<number>(N).fill(undecided);
  // The first two items are fixed out of order, so that the input is not taken for sorted input.
  values.splice(0, 2, 1, 0);
  let settled = 2;
  let candidate = 0;
  const counter = counted<number>((a, b) => {
    if (values[a] === undecided && values[b] === undecided) values[a === candidate ? a : b] = settled++;
    if (values[a] === undecided) candidate = a;
    else if (values[b] === undecided) candidate = b;
    return values[a] - values[b];
  });
  return { values, counter };
}

describe.each(PATTERNS)('on %s input', (_, pattern) => {
  const expected = counting(N).map(pattern).sort(ascending);

  test('sortIndexed makes under 1.5 n log n comparisons', () => {
    const items = counting(N).map(pattern);
    const counter = counted(ascending);
    const array = wrapSliceLess(items, (a, b) => a < b);
    sortIndexed({
      len: () => N,
      less: (i, j) => counter.compare(items[i], items[j]) < 0,
      swap: (i, j) => array.swap(i, j),
    });
    expectSameItems(items, expected);
    expect(counter.calls).toBeLessThan(1.5 * N_LOG_N);
  });

  test.each([0, N / 10, N / 2, N - 1].map(Math.floor))('selectNth(%i) makes under 3n comparisons', (n) => {
    const items = counting(N).map(pattern);
    const counter = counted(ascending);
    expect(selectNth(items, n, counter.compare)).toBe(expected[n]);
    expectSelected(items, n);
    expect(counter.calls).toBeLessThan(3 * N);
  });

  test('sort makes under n log n comparisons', () => {
    const items = counting(N).map(pattern);
    const counter = counted(ascending);
    sort(items, counter.compare);
    expectSameItems(items, expected);
    expect(counter.calls).toBeLessThan(N_LOG_N);
  });
});

test.each([
  ['sorted', counting(N), N - 1],
  ['reversed', counting(N).reverse(), N - 1],
  ['rotated', [...counting(N / 2, N / 2), ...counting(N / 2)], N + 50],
  ['sorted but for its last item', [...counting(N - 1), 5], N + 50],
])('sort is linear on %s input', (_, items, most) => {
  const counter = counted(ascending);
  sort(items, counter.compare);
  expect(counter.calls).toBeLessThanOrEqual(most);
});

describe("against McIlroy's adversary", () => {
  test('sortIndexed stays O(n log n)', () => {
    const { values, counter } = adversary();
    const items = counting(N);
    sortIndexed({
      len: () => N,
      less: (i, j) => counter.compare(items[i], items[j]) < 0,
      swap: (i, j) => ([items[i], items[j]] = [items[j], items[i]]),
    });
    expectSameItems(
      items.map((item) => values[item]),
      [...values].sort(ascending),
    );
    // The lower bound shows that the adversary did spoil the pivots.
    expect(counter.calls).toBeGreaterThan(2 * N_LOG_N);
    expect(counter.calls).toBeLessThan(5 * N_LOG_N);
  });

  test.each([N / 2, N - 1])('selectNth(%i) stays O(n log n)', (n) => {
    const { values, counter } = adversary();
    const items = counting(N);
    selectNth(items, n, counter.compare);
    expectSelected(
      items.map((item) => values[item]),
      n,
    );
    expect(counter.calls).toBeLessThan(2 * N_LOG_N);
  });
});

const blocksOf = (size: number, turn: number) => counting(N).filter((value) => Math.floor(value / size) % 2 === turn);

test.each([
  ['take turns in long blocks', [...blocksOf(256, 1), ...blocksOf(256, 0)], N + 400],
  ['take turns item by item', [...blocksOf(1, 1), ...blocksOf(1, 0)], 2 * N + 10],
  ['meet in many ties', [...counting(N / 2).fill(1), 0, ...counting(N / 2 - 1).fill(1)], N + 60],
])('sort gallops as it merges two runs that %s', (_, items, most) => {
  const counter = counted(ascending);
  sort(items, counter.compare);
  expect(isSorted(items)).toBe(true);
  expect(counter.calls).toBeLessThanOrEqual(most);
});

test('sort of random items comes within a twentieth of the fewest comparisons possible', () => {
  const counter = counted(ascending);
  sort(scrambled(N), counter.compare);
  const fewest = counting(N, 1).reduce((bits, item) => bits + Math.log2(item), 0);
  expect(counter.calls).toBeLessThan(1.05 * fewest);
});

describe('sortBy with a comparator of keys', () => {
  // With the kernels, a sort first compares a sample of the keys. An exact count therefore needs a sort without them.
  const kit = kitWithoutKernels();

  function workOf(keys: number[][]) {
    const counter = counted(ascending);
    const key = jest.fn((row: number[], level: number) => row[level]);
    const expected = [...keys].sort(naturalOrder);
    kit.sortBy(
      keys,
      keys[0].map((_, level) => ({ key: (row: number[]) => key(row, level), compare: counter.compare })),
    );
    expectSameItems(keys, expected);
    return { comparisons: counter.calls, reads: key.mock.calls.length };
  }

  test.each([
    ['sorted', counting(100)],
    ['reversed', counting(100).reverse()],
    ['short and sorted', counting(10)],
    ['short and reversed', counting(10).reverse()],
  ])('takes one pass over a %s table, and reads no second key', (_, values) => {
    const rows = values.map((value) => [value, 0]);
    expect(workOf(rows)).toEqual({ comparisons: rows.length - 1, reads: rows.length });
  });

  test('takes one pass over each range of ties that is in order', () => {
    const rows = counting(120).map((i) => [i % 3, i]);
    const second = counted(ascending);
    sortMuch(require('slicekit'));
    sortBy(rows, [(row) => row[0], { key: (row) => row[1], compare: second.compare }]);
    expect(second.calls).toBe(3 * 39);
  });

  test('reads each key once, and a later one only for ties', () => {
    const rows = scrambled(100).map((value) => [Math.max(value, 9), value, 0]);
    expect(workOf(rows).reads).toBe(110);
  });
});
