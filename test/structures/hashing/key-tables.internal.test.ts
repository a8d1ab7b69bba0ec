// The hash tables that map keys to slots.
import { KeySlots } from '../../../src/structures/hashing/key-slots';
import { LargeMap } from '../../../src/structures/hashing/large-map';
import { counting, expectSameItems, seededRandom } from '../../support/helpers';

const INTEGERS = [...counting(300, -20), ...counting(50).map((i) => i << 24)];
const OTHERS = [2 ** 31, 0.5, NaN, '1', -0, {}, null, undefined];

test.each([
  ['a few keys', [...OTHERS, 1, 2, 3]],
  ['many integers', [...INTEGERS, ...OTHERS]],
  ['many strings and one integer', [...counting(200).map(String), 5]],
])('KeySlots matches a Map through growth, deletion and cloning, with %s', (_, keys) => {
  const random = seededRandom(4);
  const model = new Map<unknown, number>();
  let slots = new KeySlots<unknown>();
  for (let step = 0; step < 6000; step++) {
    const key = keys[Math.floor(random() * keys.length)];
    if (!model.has(key)) model.set(key, slots.add(key));
    else if (random() < 0.6) {
      expect([slots.release(model.get(key)!)].includes(key)).toBe(true);
      model.delete(key);
    }
    if (step % 100 > 0) continue;
    slots = slots.clone();
    expect(new Set(model.values()).size).toBe(model.size);
    expectSameItems(
      keys.map((one) => slots.find(one)),
      keys.map((one) => model.get(one) ?? -1),
    );
  }
  expect(slots.keys.length).toBeLessThanOrEqual(keys.length);
});

test('a LargeMap outgrows a single Map', () => {
  const maps = [new Map<string, number>()];
  const large = new LargeMap(maps, 2);
  [...'abcde'].forEach((key, index) => large.add(key, index));
  large.delete('c');
  large.add('f', 5);
  expect([...'abcdef'].map((key) => large.get(key))).toEqual([0, 1, -1, 3, 4, 5]);
  expect(maps.map(({ size }) => size)).toEqual([2, 2, 1]);
});
