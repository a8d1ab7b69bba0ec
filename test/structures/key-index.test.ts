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

describe('where a key is kept', () => {
  function indexOf(keys: unknown[], expected?: number) {
    const index: any = new KeyIndex(expected);
    keys.forEach((key, i) => index.add(key, i));
    expectSameItems(
      keys.map((key) => index.get(key)),
      counting(keys.length),
    );
    return index;
  }

  test.each<[string, unknown[], object]>([
    ['dense integers', counting(100), { direct: 128, hashed: 0, mapped: 0 }],
    ['integers with small gaps', counting(4).map((i) => 30 * i), { direct: 128, hashed: 0, mapped: 0 }],
    ['sparse integers', counting(100).map((i) => 1000 * i), { direct: 4, hashed: 99, mapped: 0 }],
    ['negative integers', counting(100, -100), { direct: 4, hashed: 100, mapped: 0 }],
    ['other keys', [0.5, '1', 2 ** 31, 1n], { direct: 0, hashed: 0, mapped: 4 }],
  ])('%s', (_, keys, places) => {
    const { direct, integers, maps } = indexOf(keys);
    expect({ direct: direct.length, hashed: integers, mapped: maps?.[0].size ?? 0 }).toEqual(places);
  });

  test('a huge table is a typed array', () => {
    const index = indexOf([-1, 40]);
    index.widenTo(2 ** 22);
    expect([index.direct.constructor, index.direct.length]).toEqual([Int32Array, 2 ** 23]);
  });

  test('the table starts at the expected size, and does not grow as keys come and go', () => {
    const index = indexOf([-1], 64);
    for (const key of counting(500, 1e6)) index.delete((index.add(key, 0), key));
    expect(index.table).toHaveLength(256);
  });
});
