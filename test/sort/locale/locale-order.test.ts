// `localeOrder` against a stable built-in sort with the same collator, with and without WebAssembly.
import { localeOrder, SortedSet } from 'slicekit';
import { counting, expectSameItems, integersFrom, seededRandom } from '../../support/helpers';
import { kitWithKernels, kitWithoutKernels } from '../../support/kernels';

const manyHan = counting(300, 0x4e00).map((code) => String.fromCharCode(code));

/** A locale, its options, and the pieces that its strings are made of. */
const CASES: [string, Intl.CollatorOptions, string[]][] = [
  ['en', {}, [...'abcABC -']],
  ['fr', { sensitivity: 'base' }, [...'eéèEÉaàœo', 'e\u0301']],
  ['de-u-co-phonebk', {}, [...'aäesßtuü']],
  ['cs', { caseFirst: 'upper' }, [...'cčhdiC', 'ch']],
  ['sv', {}, [...'azåäöÅ']],
  ['ru', {}, [...'абвеёЕйяЯ']],
  ['en', { numeric: true }, [...'a0019 .', '007', '12345678901234567890', '٣']],
  ['en', { ignorePunctuation: true }, [...'ab-, \0\u200b']],
  ['en', { ignorePunctuation: true }, [...'-, ']],
  ['en', {}, ['😀', '😁', '\ud800', '\uffff', 'a']],
  ['en', {}, ['https://example.com/a/long/common/start/of/every/key/', 'a', 'É']],
  ['en', {}, ['x'.repeat(200), 'a', 'É']],
  ['zh', { numeric: true }, [...manyHan, '1', '20']],
];

function stringsOf(pieces: string[], count: number) {
  const below = integersFrom(seededRandom(count));
  return counting(count).map(() =>
    counting(below(8))
      .map(() => pieces[below(pieces.length)])
      .join(''),
  );
}

const withKernels = kitWithKernels();

describe.each([
  ['with the kernels', withKernels.kit],
  ['without the kernels', kitWithoutKernels()],
])('%s', (_, kit) => {
  describe.each(CASES)('in %s with %j', (locale, options, pieces) => {
    const { compare } = new Intl.Collator(locale, options);
    const order = kit.localeOrder(locale, options);

    test.each([20, 255, 256, 1500])('%i strings sort as the built-in sorts them, in both directions', (count) => {
      const strings = stringsOf(pieces, count);
      expectSameItems(kit.toSorted(strings, order), [...strings].sort(compare));
      const ring = new kit.RingDynamicArray(strings);
      kit.sort(ring, kit.reverseOrder(order));
      expectSameItems(
        ring,
        [...strings].sort((a, b) => compare(b, a)),
      );
    });

    test.each([false, true])('it is a first or a later key, beside missing keys; descending: %p', (descending) => {
      const names = stringsOf(pieces, 1200).map((name, i) => (i % 50 === 7 ? null : name));
      const byName = { key: (i: number) => names[i], compare: order, descending };
      const byGroup = (i: number) => (i < 30 ? i >> 1 : -(i % 3));
      for (const criteria of [
        [byName],
        [byName, byGroup],
        [byGroup, byName],
        [byGroup, byName, (i: number) => -i],
      ] as any[]) {
        expectSameItems(kit.sortedIndices(counting(1200), criteria), counting(1200).sort(kit.byKeys(criteria)));
      }
    });
  });
});

describe('the sorts call the collator about once per item', () => {
  const { kit } = withKernels;
  const below = integersFrom(seededRandom(2));
  const names = counting(3000).map(
    () =>
      counting(9)
        .map(() => 'abcdéfghÏjklmnöp'[below(16)])
        .join('') + below(999),
  );

  test.each(
    Object.entries<(order: any) => unknown>({
      sort: (order) => kit.sort([...names], order),
      'toSorted in reverse': (order) => kit.toSorted(names, kit.reverseOrder(order)),
      sortBy: (order) => kit.sortBy([...names], String, order),
      'toSortedBy, descending': (order) => kit.toSortedBy(names, { key: String, compare: order, descending: true }),
      'sortedIndices, as a later key': (order) =>
        kit.sortedIndices(names, [(_, i) => i % 7, { key: String, compare: order }]),
    }),
  )('%s', (_, sortWith) => {
    const order = kit.localeOrder('en', { numeric: true });
    let calls = 0;
    // The copied properties are what the sorts recognise it by.
    sortWith(Object.assign((a: string, b: string) => (calls++, order(a, b)), order));
    expect([calls > 2900, calls < 3600]).toEqual([true, true]);
  });
});

test('it is an ordinary comparator too', () => {
  const set = new SortedSet(['b', 'É', 'e'], { compare: localeOrder('en', { sensitivity: 'base' }) });
  expect([set.toArray(), localeOrder()('a', 'B'), localeOrder(['sv', 'en'])('ä', 'z')]).toEqual([['b', 'É'], -1, 1]);
  expect(() => localeOrder('not a locale')).toThrow(/locale|language/i);
});
