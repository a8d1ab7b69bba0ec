// `selectNth`, which moves the item of a given rank into place.
import fc from 'fast-check';
import * as kit from 'slicekit';
import { selectNth, sort } from 'slicekit';
import { ascending, check, counting, expectSameItems } from '../../support/helpers';

// slicekit's merge sort replaces the built-in sort only after this many items have been sorted.
sort(counting(2 ** 18), ascending);

test('selectNth finds any rank among any numbers', () => {
  const numbers = (values: fc.Arbitrary<number>) => fc.array(values, { minLength: 1, maxLength: 300, size: 'max' });
  const lists = fc.oneof(
    numbers(fc.nat(4)),
    numbers(fc.double({ noNaN: true })),
    numbers(fc.constantFrom(NaN, -0, 0, 1, -Infinity)),
  );
  check(
    fc.property(lists, fc.nat(), fc.boolean(), (items, seed, isGeneric) => {
      const n = seed % items.length;
      const expected = [...items].sort(kit.naturalOrder);
      const nth = selectNth(items, n, isGeneric ? (a, b) => kit.naturalOrder(a, b) : undefined);
      expect(kit.naturalOrder(nth, expected[n])).toBe(0);
      expect(items.filter((item, i) => kit.naturalOrder(item, nth) === (i < n ? 1 : -1))).toEqual([]);
      expectSameItems(
        items.sort(kit.naturalOrder).map((item) => item + 0),
        expected.map((item) => item + 0),
      );
    }),
    300,
  );
});

test.each([-1, 3, 0.5, NaN, '1', undefined])('selectNth refuses n = %p', (n) => {
  const items = [3, 2, 1];
  expect(() => selectNth(items, n as any)).toThrow(kit.IndexOutOfRangeError);
  expect(items).toEqual([3, 2, 1]);
});

test.each([8, 60])('selectNth moves none of %i tuples if two of them cannot be compared', (length) => {
  // The last two tuples compare with every other tuple, so they fail only when they meet each other.
  const middle = length / 2;
  const tuples: unknown[][] = counting(length).map((i) => [(i * 37) % length, 0]);
  const items = [...tuples.filter(([first]) => first !== middle), [middle, 'a'], [middle, 1]];
  const before = [...items];
  expect(() => selectNth(items, middle)).toThrow('have no natural order');
  expectSameItems(items, before);
});
