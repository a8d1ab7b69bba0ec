// The hash tables that map keys to slots.
import { KeySlots } from '../../../src/structures/hashing/key-slots';
import { LargeMap } from '../../../src/structures/hashing/large-map';
import { SlotChains } from '../../../src/structures/hashing/slot-chains';
import { callsIn } from '../../support/calls';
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

test.each([1, 8, 15, 1000, 2 ** 16])('integers that are %i apart make short chains', (step) => {
  const slots = new KeySlots<number>();
  const keys = counting(4000).map((i) => i * step);
  for (const key of keys) slots.add(key);
  const { next = 0 } = callsIn(() => keys.forEach((key) => slots.find(key)), [SlotChains.prototype, 'next']);
  expect(next).toBeLessThan(2 * keys.length);
});

test('reusing a slot never rebuilds the hash table', () => {
  const slots = new KeySlots<string>();
  for (const key of counting(17)) slots.add(String(key));
  expect(callsIn(() => slots.add(slots.release(16)), [KeySlots.prototype, 'rehash'])).toEqual({});
});

test('integers are hashed, and other keys are mapped', () => {
  const slots = new KeySlots();
  const addAll = () => [...counting(100, -50), 0.5, '1', 2 ** 31, 1n].forEach((key) => slots.add(key));
  expect(callsIn(addAll, [LargeMap.prototype, 'add'])).toEqual({ add: 4 });
});
