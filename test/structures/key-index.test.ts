import * as kit from 'slicekit';
import { KeyIndex } from '../../src/structures/key-index';
import { callsIn } from '../support/calls';
import { counting, expectSameItems, seededRandom } from '../support/helpers';

test('it matches a Map through growth and deletion, and outgrows a single one', () => {
  const random = seededRandom(4);
  const keys = [
    ...counting(300, -20),
    ...counting(50).map((i) => i << 24),
    2 ** 31,
    0.5,
    NaN,
    '1',
    -0,
    {},
    null,
    undefined,
  ];
  const [index, model] = [new KeyIndex<unknown>(0, 64, 2), new Map<unknown, number>()];
  for (let step = 0; step < 6000; step++) {
    const key = keys[Math.floor(random() * keys.length)];
    if (model.has(key) && random() < 0.6) {
      index.delete(key);
      model.delete(key);
    } else {
      expect(index.add(key, step)).toBe(model.get(key) ?? -1);
      if (!model.has(key)) model.set(key, step);
    }
    if (step % 100 === 0)
      expectSameItems(
        keys.map((one) => index.get(one)),
        keys.map((one) => model.get(one) ?? -1),
      );
  }
  expect((index as any).maps.length).toBeGreaterThan(2);
  expect((index as any).maps.every((map: Map<unknown, number>) => map.size <= 2)).toBe(true);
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

test('dedupe hashes no small integer', () => {
  expect(callsIn(() => kit.dedupe([5, 95, 96]), [KeyIndex.prototype, 'add'])).toEqual({ add: 1 });
});

test('integers are hashed, and other keys are mapped', () => {
  const index: any = new KeyIndex();
  [...counting(100, -50), 0.5, '1', 2 ** 31, 1n].forEach((key, i) => index.add(key, i));
  expect([index.integers, index.maps[0].size]).toEqual([100, 4]);
});

test('a huge table is a typed array', () => {
  const index: any = new KeyIndex();
  index.integers = 2 ** 20 + 1;
  index.grow([7, 0]);
  expect([index.table.constructor, index.table.length, index.get(7)]).toEqual([Int32Array, 2 ** 23, 0]);
});

test('the table starts at the expected size, and does not grow as keys come and go', () => {
  const index: any = new KeyIndex(64);
  for (const key of counting(500, 1e6)) index.delete((index.add(key, 0), key));
  expect(index.table).toHaveLength(256);
});
