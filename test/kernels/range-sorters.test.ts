// Each sorter must order just the range that it is given, and report just its ties: the next key relies on both.
import { naturalOrder } from 'slicekit';
import { numberSorter } from '../../src/kernels/sort/keyed/number-keys';
import { areRepetitive, RANKING_CUTOFF, rankKeys } from '../../src/kernels/sort/keyed/ranks';
import { Records, type RangeSorter } from '../../src/kernels/sort/keyed/records';
import { scaledSorter } from '../../src/kernels/sort/keyed/scaled-keys';
import { STRING_KEY_CUTOFF, stringSorter } from '../../src/kernels/sort/keyed/string-keys';
import { callsIn } from '../support/calls';
import { ascending, counting, scrambled, seededRandom } from '../support/helpers';

type Make = (keys: any[], isDescending: boolean) => RangeSorter;

const NUMBERS: Record<string, (value: number) => number> = {
  integers: (value) => value - 9,
  fractions: (value) => value / 7 - 2,
  'fractions within one integer': (value) => value / 100,
  'neighbouring doubles': (value) => (value % 2 ? 1 : -1) * (1 + value * Number.EPSILON),
  'the least doubles': (value) => value * Number.MIN_VALUE,
  'the greatest doubles': (value) => ((value - 20) / 21) * Number.MAX_VALUE,
  'integers far apart': (value) => (value % 3) * 2 ** 40 + value,
  specials: (value) => [0, -0, NaN, Infinity, -Infinity, 1][value % 6],
  zeros: (value) => [0, -0, 1][value % 3],
  equal: () => 0.5,
};

const STRINGS: Record<string, (value: number) => string> = {
  numerals: String,
  prefixes: (value) => 'ab'.repeat(value).slice(0, value),
  'trailing zero units': (value) => `a${'\0'.repeat(value % 7)}`,
  'a shared start': (value) => `shared start ${value < 2 ? '' : 'and more '}${value}`,
  'wide units': (value) => String.fromCharCode([254, 255, 65_534, 65_535][value % 4], value),
  equal: () => 'same',
};

const byComparing: Make = (keys, isDescending) => (records, begin, end, onTie) =>
  records.sortByComparing(begin, end, (i, j) => (isDescending ? -1 : 1) * naturalOrder(keys[i], keys[j]), onTie);

describe.each<[string, Make, Record<string, (value: number) => unknown>]>([
  ['numberSorter', (keys, isDescending) => numberSorter(Float64Array.from(keys), isDescending), NUMBERS],
  ['scaledSorter', (keys, isDescending) => scaledSorter(Float64Array.from(keys), isDescending), NUMBERS],
  ['stringSorter', stringSorter, STRINGS],
  ['sortByComparing', byComparing, { numerals: String }],
])('%s', (_, make, shapes) => {
  test.each(Object.keys(shapes))('on %s', (shape) => {
    const random = seededRandom(7);
    for (const [length, isDescending] of [2, 7, 20, 60].flatMap((n) => [[n, false] as const, [n, true] as const])) {
      const [begin, end, count] = [30, 30 + length, 33 + length];
      const keys = counting(count).map(() => shapes[shape](Math.floor(random() * Math.min(length, 40))));
      const compare = (i: number, j: number) => (isDescending ? -1 : 1) * naturalOrder(keys[i], keys[j]);
      const records = new Records(count);
      const ties: number[][] = [];
      make(keys, isDescending)(
        records,
        begin,
        end,
        (from, to) => (ties.push([from, to]), records.sortByIndex(from, to)),
      );

      const sorted = counting(length, begin).sort(compare);
      expect([...records.finish()]).toEqual([...counting(begin), ...sorted, ...counting(3, end)]);
      const starts = counting(length).filter((r) => r === 0 || compare(sorted[r - 1], sorted[r]) !== 0);
      const runs = starts.map((start, i) => [begin + start, begin + (starts[i + 1] ?? length)]);
      expect(ties).toEqual(runs.filter(([from, to]) => to - from > 1));
    }
  });
});

test.each([
  ['a few strings', scrambled(STRING_KEY_CUTOFF).map(String), {}],
  ['one more', scrambled(STRING_KEY_CUTOFF + 1).map(String), { sortByWord: 1 }],
  ['equal strings', counting(50).map(() => 'the same'), {}],
])('the radix sorts of %s', (_, keys, calls) => {
  const records = new Records(keys.length + 5);
  const sortKeys = () => stringSorter([...'other', ...keys], false)(records, 5, records.count, records.sortByIndex);
  expect(callsIn(sortKeys, [Records.prototype, 'sortByWord'])).toEqual(calls);
});

test('the last key does not look for its ties, as a stable sort has settled them', () => {
  const [records, compare] = [new Records(50), jest.fn(ascending)];
  records.sortByComparing(0, 50, compare, records.sortByIndex);
  expect(compare).toHaveBeenCalledTimes(49);
});

test.each<[string, unknown[], boolean]>([
  ['too few keys', counting(RANKING_CUTOFF - 1).fill(1), false],
  ['enough equal keys', counting(RANKING_CUTOFF).fill(1), true],
  ['distinct keys', counting(1000), false],
  ['keys that come twice', counting(1000).map((i) => i % 500), false],
  ['ten keys in turn', counting(1000).map((i) => i % 10), true],
  ['ten keys in blocks', counting(1000).map((i) => Math.floor(i / 100)), true],
])('areRepetitive judges %s', (_, keys, expected) => {
  expect(areRepetitive(keys)).toBe(expected);
});

test('keys are ranked by comparing each distinct one, unless most are distinct or one is -0', () => {
  const byTens = (a: number, b: number) => Math.floor(a / 10) - Math.floor(b / 10);
  expect([...rankKeys([30, 0, 30, 5, 0, 0], byTens)!]).toEqual([1, 0, 1, 0, 0, 0]);
  expect([...rankKeys([2, 1, 0, 0], ascending)!]).toEqual([2, 1, 0, 0]);
  expect([rankKeys([3, 2, 1, 0], ascending), rankKeys([0, -0, 0, 0], ascending)]).toEqual([undefined, undefined]);
});
