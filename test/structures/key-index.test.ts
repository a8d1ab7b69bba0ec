import * as kit from 'slicekit';
import { KeyIndex } from '../../src/structures/key-index';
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
  const [index, model] = [new KeyIndex<unknown>(0, 2), new Map<unknown, number>()];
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
