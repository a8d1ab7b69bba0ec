// Sorting gives the same results with the WebAssembly kernels, without them, and with a plain comparator.
import { TYPED_KINDS } from '../../support/engines';
import { counting, expectSameItems, integersFrom, IS_EXHAUSTIVE, seededRandom } from '../../support/helpers';
import { kitWithKernels, kitWithoutKernels, refuse } from '../../support/kernels';

const LENGTHS = [2, 33, 97, 300, IS_EXHAUSTIVE ? 5000 : 1200];

/** Past the length at which 8-byte numbers are split in place, and 16-bit numbers use a counting sort. */
const LONG = 40_000;

const byValue = (a: any, b: any) => (a < b ? -1 : a > b ? 1 : +(a === a) - +(b === b));

type Draw = (below: (limit: number) => number, index: number, length: number) => any;

const BYTES = Object.entries<Draw>({
  'random bits': (below) => below(256),
  'few distinct bits': (below) => [0, 0x80, 0xff, 0x7f][below(4)],
  'mostly zeros': (below) => (below(12) === 0 ? below(256) : 0),
});

const NUMBERS = Object.entries<Draw>({
  fractions: (below) => below(2 ** 30) / 7 - 1e7,
  integers: (below) => below(2 ** 32) - 2 ** 31,
  'every magnitude': (below) => (below(2) - 0.5) * 2 ** (below(2000) - 1000),
  'close together': (below) => 1 + below(5000) * Number.EPSILON,
  specials: (below) => [NaN, -0, 0, Infinity, -Infinity, 5e-324, -1][below(7)],
  falling: (_, index) => -index,
  'nearly rising': (below, index, length) => (below(50) ? index : below(length)) / 3,
});

const from =
  (units: string[], most: number): Draw =>
  (below) =>
    counting(below(most + 1))
      .map(() => units[below(units.length)])
      .join('');

const TEXTS = Object.entries<Draw>({
  words: from([...'abc'], 20),
  'with \\0': from(['a', '\0', '\x01'], 10),
  'Latin-1': from([...'z\x7f\x80éÿ'], 9),
  'pairs beside U+E000 to U+FFFF': from(
    ['\ud7ff', '\ue000', '\uffff', '\ufffd', '\uefff', '😀', '\u{10000}', '\u{10ffff}', 'a'],
    6,
  ),
  'lone surrogates beside them': from(['\ud800', '\udc00', '\udfff', '\ue000', '\uffff', '\ufffd', 'a'], 4),
  'a long common prefix': (below) => 'p'.repeat(120 + below(3) * 4) + from(['a', '😀', '\uffff'], 9)(below, 0, 0),
  'a few with one': (below) => 'p'.repeat(below(15) ? 0 : 124 + below(6)) + from(['a', '😀'], 4)(below, 0, 0),
  hashes: (below) => from([...'0f'], 30)(below, 0, 0).padEnd(64, '0') + below(3),
  'URLs of several hosts': (below) => `https://${'abc'[below(3)]}.example.com/some/longer/path/to/item/${below(9999)}`,
  'URLs that are not all ASCII': (below) =>
    `https://${'abc'[below(3)]}.example.com/some/longer/path/to/item/${below(900) ? below(9999) : 'é\0'[below(2)]}`,
  'one without the common prefix': (below, index) => (index === 1 ? 'p' : 'p'.repeat(60) + below(9999)),
  'each side of one byte': from([...'\x7e\x7f\x80\u3ffe\u3fff\u4000\ufffe\uffff'], 5),
  'each a prefix of the next': (below) => 'a'.repeat(below(300)),
  'one huge among small': (below, index) => (index === 1 ? 'b'.repeat(3_000_000) : from([...'ab'], 12)(below, 0, 0)),
});

describe.each([
  ['the kernels', kitWithKernels().kit],
  ['the built-in sorts', kitWithoutKernels()],
])('by %s', (_, kit) => {
  const below = integersFrom(seededRandom(19));
  const drawn = (draw: Draw, length: number) => counting(length).map((index) => draw(below, index, length));

  test.each(TYPED_KINDS)('$kind arrays sort within their range', ({ Native }) => {
    for (const [name, draw] of BYTES) {
      for (const length of name === 'random bits' || IS_EXHAUSTIVE ? [...LENGTHS, LONG] : LENGTHS) {
        const whole = new Native(Uint8Array.from(drawn(draw, (length + 2) * Native.BYTES_PER_ELEMENT)).buffer);
        const [first, ...rest] = whole;
        const [last, expected] = [rest.pop(), rest.sort(byValue)];
        kit.sort(whole.subarray(1, -1));
        // A number sort may reorder 0 and -0.
        const tied = (items: any[]) => items.map((item) => (item === 0 ? 0 : item));
        expectSameItems(tied([...whole]), tied([first, ...expected, last]));
        expect(whole.filter((item) => Object.is(item, -0)).length).toBe(
          [first, last, ...rest].filter((item) => Object.is(item, -0)).length,
        );
      }
    }
  });

  test.each([...NUMBERS, ...TEXTS])('%s sort as items, and stably as keys', (name, draw) => {
    for (const length of name === 'every magnitude' ? [...LENGTHS, LONG] : LENGTHS) {
      const keys = drawn(draw, length);
      for (const sign of [1, -1]) {
        const expected = counting(length).sort((i, j) => sign * byValue(keys[i], keys[j]));
        expectSameItems(kit.sortedIndices(keys, { key: (key) => key, descending: sign < 0 }), expected);
        const sorted = kit.toSorted(keys, sign < 0 ? kit.reverseOrder() : undefined);
        expect(expected.findIndex((index, at) => byValue(keys[index], sorted[at]) !== 0)).toBe(-1);
      }
    }
  });

  test('any keys break the ties of any others, with missing ones among them', () => {
    const others: Draw[] = [
      () => new Date(below(9)),
      () => below(2) > 0,
      () => BigInt(below(9)),
      () => [below(3)],
      () => null,
    ];
    const draws = [...[...NUMBERS, ...TEXTS.slice(0, -1)].map(([, draw]) => draw), ...others];
    for (let round = 0; round < (IS_EXHAUSTIVE ? 300 : 60); round++) {
      const length = [40, 200, 700][below(3)];
      const criteria = counting(3).map(() => {
        const choices = [
          ...drawn(draws[below(draws.length)], [2, 9, 300][below(3)]),
          ...(below(3) ? [] : [null, undefined]),
        ];
        const column = counting(length).map(() => choices[below(choices.length)]);
        return {
          key: (row: number) => column[row],
          descending: below(2) > 0,
          missing: (['first', 'last'] as const)[below(2)],
          compare: below(4) ? undefined : byValue,
        };
      });
      const model = (i: number, j: number) => {
        for (const { key, descending, missing } of criteria) {
          const [a, b] = [key(i), key(j)];
          const lacking = +(a == null) - +(b == null);
          const order = lacking
            ? missing === 'last'
              ? lacking
              : -lacking
            : a == null
              ? 0
              : descending
                ? byValue(b, a)
                : byValue(a, b);
          if (order) return order;
        }
        return 0;
      };
      expectSameItems(kit.toSortedBy(counting(length), criteria), counting(length).sort(model));
    }
  });

  test.each([40, 400, 4000])(
    'among %i rows, a comparator sees only pairs of keys from rows that tie so far',
    (length) => {
      const rows = drawn((below, id) => ({ id, group: below(2), price: 1 + below(2) }), length);
      const byPrice = (spoilt: (price: number) => any, compare: (a: any, b: any) => number) =>
        kit.toSortedBy(rows, [
          (row) => row.group,
          { key: (row) => (row.group ? row.price : spoilt(row.price)), compare },
        ]);
      expectSameItems(
        byPrice(
          () => NaN,
          (a, b) => a - b,
        ),
        [...rows].sort((a, b) => a.group - b.group || a.group * (a.price - b.price)),
      );
      expectSameItems(
        byPrice(
          (price) => price - 9,
          (a, b) => (a * b < 0 ? refuse() : a - b),
        ),
        [...rows].sort((a, b) => a.group - b.group || a.price - b.price),
      );
    },
  );

  test('keys of two types are refused only if they are compared, and then nothing has moved', () => {
    const rows = drawn((below) => below(1000), 400);
    const before = [...rows];
    const mixed = (row: number) => (row % 2 ? row : `${row}`);
    expect(() => kit.sortBy(rows, mixed)).toThrow('have no natural order');
    expectSameItems(rows, before);
    expectSameItems(
      kit.toSortedBy(rows, [(row) => row % 2, mixed]),
      before.sort((a, b) => (a % 2) - (b % 2) || byValue(mixed(a), mixed(b))),
    );
  });
});
