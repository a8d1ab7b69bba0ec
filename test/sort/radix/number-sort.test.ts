// The radix sort of numbers, on both sides of each cutoff.
import fc from 'fast-check';
import { naturalOrder, reverseOrder, sort, sortBy } from 'slicekit';
import { KEYED_SORT_CUTOFF, NARROW_NUMBER_SORT_CUTOFF, WIDE_NUMBER_SORT_CUTOFF } from '../../support/cutoffs';
import { TYPED_KINDS } from '../../support/engines';
import { check, counting, expectSameItems, seededRandom } from '../../support/helpers';
import { sortMuch } from '../../support/kernels';

sortMuch(require('slicekit'));

const KERNEL_LENGTHS = [WIDE_NUMBER_SORT_CUTOFF, NARROW_NUMBER_SORT_CUTOFF].flatMap((cutoff) => [cutoff - 1, cutoff]);
const COUNTING_16_CUTOFF = 2 ** 14;
const IN_PLACE_CUTOFF = 2 ** 15;

const NEGATIVE_NAN = new Float64Array(BigUint64Array.of(0xfff8_0000_0000_0001n).buffer)[0];
const SPECIALS = [
  NaN,
  NEGATIVE_NAN,
  0,
  -0,
  Infinity,
  -Infinity,
  5e-324,
  -5e-324,
  1e-45,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  2 ** 32 + 1,
  -(2 ** 53),
  Number.MAX_VALUE,
];

const around = (cutoff: number) => [cutoff - 1, cutoff, cutoff + 1];

const SHAPES: Record<string, (random: () => number, index: number, length: number) => number> = {
  fractions: (random) => (random() - 0.5) * 1000,
  integers: (random) => Math.floor((random() - 0.5) * 2 ** 32),
  'wide integers': (random) => Math.floor((random() - 0.5) * 2 ** 31) * 2 ** 32 + Math.floor(random() * 2 ** 31),
  timestamps: (random) => 1.7e12 + Math.floor(random() * 3e6),
  specials: (random) => SPECIALS[Math.floor(random() * SPECIALS.length)],
  'few distinct': (random) => (Math.floor(random() * 5) - 2) * 64,
  skewed: (random) => random() ** 20 * 2 ** 32,
  equal: () => 7,
  sorted: (_, index, length) => (index >> 1) - (length >> 2),
  reversed: (_, index, length) => (length >> 2) - (index >> 1),
  'nearly sorted': (random, index, length) => (random() < 0.02 ? Math.floor(random() * length) : index),
  'nearly reversed': (random, index, length) => (random() < 0.02 ? Math.floor(random() * length) : length - index),
  'two runs': (_, index, length) => index % (length >> 1 || 1),
  'sorted but for a NaN': (_, index, length) => (index === length >> 1 ? NaN : index),
};

function generate(shape: string, length: number) {
  const random = seededRandom(length + 1);
  return counting(length).map((index) => SHAPES[shape](random, index, length));
}

/** The built-in sort of a typed array, with NaN moved to the front. It puts -0 before 0. */
function model(items: any) {
  const sorted = [...items.slice().sort()];
  return [...sorted.filter((item) => item !== item), ...sorted.filter((item) => item === item)];
}

/** The zeros may come in either order, but none may change its sign. */
function expectSorted(actual: Iterable<any>, expected: any[]) {
  const zeroless = (items: any[]) => items.map((item) => (item === 0 ? 0 : item));
  const negativeZeros = (items: any[]) => items.filter((item) => Object.is(item, -0)).length;
  expectSameItems(zeroless([...actual]), zeroless(expected));
  expect(negativeZeros([...actual])).toBe(negativeZeros(expected));
}

describe.each(Object.keys(SHAPES))('%s', (shape) => {
  test('in a native array', () => {
    for (const length of [0, 1, 2, ...around(64), ...KERNEL_LENGTHS, 3000]) {
      const [items, descending] = [generate(shape, length), generate(shape, length)];
      const expected = model(Float64Array.from(items));
      sort(items);
      sort(descending, reverseOrder());
      expectSorted(items, expected);
      expectSorted(descending.reverse(), expected);
    }
  });

  test.each(TYPED_KINDS)('in a subarray of $kind', ({ kind, Native, item }) => {
    const convert = kind.startsWith('Big')
      ? (value: number) => BigInt(Number.isFinite(value) ? Math.trunc(value) : -1)
      : Number;
    const large = { Int16: around(COUNTING_16_CUTOFF), Uint16: [COUNTING_16_CUTOFF] }[kind];
    const isLargeTried = ['integers', 'specials'].includes(shape);
    for (const length of [0, 1, 2, 16, ...KERNEL_LENGTHS, 800, ...((isLargeTried && large) || [])]) {
      const whole = Native.from([item(3), ...generate(shape, length).map(convert as any), item(1)]);
      const items = whole.subarray(1, -1);
      const expected = model(items);
      sort(items);
      expectSorted(items, expected);
      expect([whole[0], whole.at(-1)]).toEqual([item(3), item(1)]);
    }
  });

  test('as keys, stably and in both directions', () => {
    for (const length of [0, 1, ...around(KEYED_SORT_CUTOFF), 1500]) {
      const keys = generate(shape, length);
      for (const compare of [naturalOrder, reverseOrder()]) {
        const indices = counting(length);
        sortBy(indices, (index) => keys[index], compare);
        expectSameItems(
          indices,
          counting(length).sort((i, j) => compare(keys[i], keys[j])),
        );
      }
    }
  });
});

test.each(['fractions', 'skewed', 'few distinct', 'timestamps'])('%s, on both sides of the in-place split', (shape) => {
  for (const length of [IN_PLACE_CUTOFF, IN_PLACE_CUTOFF + 1]) {
    const items = new Float64Array(generate(shape, length));
    const expected = items.slice().sort();
    sort(items);
    expectSameItems(items, expected);
  }
});

test('a bucket of the in-place split can itself be split', () => {
  const random = seededRandom(5);
  const items = Float64Array.from({ length: IN_PLACE_CUTOFF + 9 }, (_, i) =>
    i < 2 ? (i - 0.5) * 2 ** 31 : random() * 2 ** 20,
  );
  const expected = items.slice().sort();
  sort(items);
  expectSameItems(items, expected);
});

test('any numbers sort', () => {
  const numbers = fc.oneof(fc.double(), fc.integer(), fc.constantFrom(...SPECIALS));
  check(
    fc.property(fc.array(numbers, { maxLength: 150, size: 'max' }), (items) => {
      const expected = model(Float64Array.from(items));
      sort(items);
      expectSorted(items, expected);
    }),
  );
});

test('one -0 among integers keeps its sign', () => {
  const items = [...generate('integers', 200), -0];
  sort(items);
  expect(items.filter((item) => Object.is(item, -0))).toHaveLength(1);
});
