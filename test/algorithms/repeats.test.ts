// `compact` and `dedupe`, which remove repeated items.
import fc from 'fast-check';
import * as kit from 'slicekit';
import { callsIn } from '../support/calls';
import { RESIZABLE } from '../support/engines';
import { check, counting, expectSameItems } from '../support/helpers';

describe.each(RESIZABLE)('on %s', (_, hold) => {
  test('compact and dedupe', () => {
    check(
      fc.property(fc.array(fc.constantFrom(0, 1, 2, NaN)), (items) => {
        const [compacted, deduped] = [hold(items), hold(items)];
        kit.compact(compacted);
        kit.dedupe(deduped);
        expect([...compacted]).toEqual(items.filter((item, i) => !Object.is(item, items[i - 1])));
        expect([...deduped]).toEqual([...new Set(items)]);
      }),
      25,
    );
    const [near, parities] = [hold([1, 2, 3, 4, 9]), hold([3, 5, 4, 7, 2])];
    kit.compact<number>(near, (kept, item) => item - kept < 2);
    kit.dedupe<number>(parities, (item) => item % 2);
    expect([[...near], [...parities]]).toEqual([
      [1, 3, 9],
      [3, 4],
    ]);
  });
});

describe('bad input', () => {
  test.each([kit.compact, kit.dedupe])('%p refuses a fixed length', (run) => {
    for (const items of [Int8Array.of(1, 1), kit.SliceDynamicArray.of(1, 1).slice()]) {
      expect(() => run(items as any)).toThrow(/needs a dynamic or native array/);
      expect([...items]).toEqual([1, 1]);
    }
  });
});

test.each([kit.compact, kit.dedupe])('%p writes nothing before the first repeat', (removeRepeats) => {
  const array = kit.SliceDynamicArray.of(1, 2, 3, 3, 4);
  const calls = callsIn(() => removeRepeats(array), [kit.SliceDynamicArray.prototype, 'writeItem']);
  expect([calls, array.toArray()]).toEqual([{ writeItem: 1 }, [1, 2, 3, 4]]);
});

test('dedupe keeps the first of many integers and other keys', () => {
  const items = counting(200_000).map((i) => (i % 7 === 0 ? `${i % 100}` : (i * 31) % 150_001));
  const expected = [...new Set(items)];
  kit.dedupe(items);
  expectSameItems(items, expected);
});

test('dedupe tells apart the integers on both sides of those that take a bit each', () => {
  const keys = [-(2 ** 31), -1, 0, 31, 32, 63, 32 * 24 - 1, 32 * 24, 2 ** 31 - 1, 2 ** 32, 0.5, '31'];
  const items = [...keys, ...keys.map((key) => (key === 0 ? -0 : key))];
  kit.dedupe(items);
  expect(items).toEqual(keys);
});

test('dedupe keeps the first of many scattered integers', () => {
  const items = counting(300_000).map((i) => Math.imul(i % 140_000, 2654435761));
  const expected = [...new Set(items)];
  kit.dedupe(items);
  expectSameItems(items, expected);
});
