// KeyedPriorityQueue, and how it stores integer keys and other keys.
import * as kit from 'slicekit';
import { KeyedPriorityQueue } from 'slicekit';
import { drained, KEY_KINDS, pairs } from '../../support/containers';
import { ascending, counting, integersFrom, seededRandom } from '../../support/helpers';

describe('KeyedPriorityQueue', () => {
  test('reuses the slots of keys that have left', () => {
    const queue: any = new KeyedPriorityQueue(pairs(counting(4, 1000)));
    for (const key of counting(100, 1004)) queue.set(key, key).dequeue();
    expect([queue.keyed.slots.keys.length, drained(queue)]).toEqual([5, counting(4, 1100)]);
  });

  test.each<[string, unknown[], number[]]>([
    ['integers that count up', counting(100), [128, 0]],
    ['integers that count down', counting(100).reverse(), [128, 0]],
    ['integers among other keys', ['a', -1, 0.5, ...counting(60)], [64, 3]],
    ['integers just too sparse', counting(40, 1).map((i) => 4 * i), [0, 40]],
    ['integers just dense enough', counting(17, 1).map((i) => 4 * i - 1), [128, 0]],
    ['a few integers with gaps', [10, 20, 30, 40], [0, 4]],
    ['a few integers out of order', [20, 10, 15], [32, 0]],
    ['many sparse integers', counting(600, 1).map((i) => 15 * i), [0, 600]],
    ['a few integers among many strings', [...counting(32).map(String), 16], [0, 33]],
  ])('the range of direct ids and the number of slots for %s', (_, keys, expected) => {
    const queue: any = new KeyedPriorityQueue(keys.map((key, i): [unknown, number] => [key, i]));
    expect([queue.keyed.span, queue.keyed.slots?.keys.length ?? 0]).toEqual(expected);
    expect([keys.map((key) => queue.get(key)), drained(queue)]).toEqual([counting(keys.length), keys]);
  });

  test('-0 is kept as 0, as its own id or in a slot', () => {
    for (const others of [[], [1000, 2000, 3000]])
      expect(new KeyedPriorityQueue(pairs(others)).set(-0, -1).peek()).toBe(0);
  });

  test('a clone of the last few of many keys is small', () => {
    const queue: any = new KeyedPriorityQueue(pairs(counting(500)));
    while (queue.len() > 3) queue.dequeue();
    expect([queue.clone().keyed.heap.indices.length, drained(queue.clone())]).toEqual([4, [497, 498, 499]]);
  });

  test.each(counting(12))('matches a Map while its keys become their own ids; seed %i', (seed) => {
    const below = integersFrom(seededRandom(seed + 1));
    const others = ['a', -3, 0.5, NaN, -0, {}, 2 ** 31].slice(0, seed % 8);
    let queue = new KeyedPriorityQueue<unknown>([], { stable: seed % 2 === 0 });
    const model = new Map<unknown, number>();
    for (let step = 0; step < 500; step++) {
      const key = below(9) === 0 ? others[below(7)] : below(20 + step * (seed % 4));
      const choice = below(10);
      if (choice < 7) queue.set(key, model.set(key, below(50)).get(key)!);
      else if (choice < 9) expect(queue.delete(key)).toBe(model.delete(key));
      else if (step % 5 === 0) queue = queue.clone();
      else if (model.size > 0) {
        expect(model.get(queue.peek())).toBe(Math.min(...model.values()));
        model.delete(queue.dequeue());
      }
    }
    expect(new Map(queue)).toEqual(model);
    expect([...model.keys()].map((key) => queue.get(key))).toEqual([...model.values()]);
  });

  test.each(KEY_KINDS)('matches a Map through thousands of edits of %s', (_, keyOf) => {
    const below = integersFrom(seededRandom(3));
    let queue = new KeyedPriorityQueue<unknown>();
    const model = new Map<unknown, number>();
    for (let step = 0; step < 6000; step++) {
      const key = keyOf(below(1 + (step >> 2)));
      if (below(5) > 0) queue.set(key, model.set(key, below(50)).get(key)!);
      else expect(queue.delete(key)).toBe(model.delete(key));
      if (step % 1000 === 400) queue = queue.clone();
      if (step % 1000 === 900)
        for (const [removed] of kit.extractIf(queue, ([, priority]) => priority < 3)) model.delete(removed);
    }
    const keys = counting(1500).map(keyOf);
    expect(keys.map((key) => queue.get(key))).toEqual(keys.map((key) => model.get(key)));
    expect(drained(queue).map((key) => model.get(key))).toEqual([...model.values()].sort(ascending));
  });

  test('a clone holds no key that has left', () => {
    const queue = new KeyedPriorityQueue<unknown>(pairs(counting(6)));
    queue.dequeue();
    const copy = queue.clone();
    expect([copy.has(0), copy.has(undefined), drained(copy)]).toEqual([false, false, counting(5, 1)]);
  });
});

describe.each([true, false])('stable: %p', (stable) => {
  test('a KeyedPriorityQueue matches a Map', () => {
    const random = seededRandom(5);
    const below = integersFrom(random);
    const keys = [...counting(120), 2 ** 31 - 1, -1, 0.5, NaN, '1', {}, undefined, 1n];
    const priorities = [...counting(9), -Infinity, Infinity, 0.5];
    const model = new Map<unknown, number>();
    let queue = new KeyedPriorityQueue<unknown>([], { stable });
    for (let step = 0; step < 3000; step++) {
      const [key, priority, action] = [
        keys[below(keys.length)],
        priorities[below(priorities.length)],
        below(step % 1000 < 700 ? 9 : 3),
      ];
      if (action === 0) {
        expect(queue.delete(key)).toBe(model.delete(key));
      } else if (action === 1 && model.size > 0) {
        const [first, least] = kit.minBy(model, ([, value]) => value);
        const peeked = queue.peek();
        expect([queue.peekPriority(), model.get(peeked), queue.dequeue()]).toEqual([
          least,
          least,
          stable ? first : peeked,
        ]);
        model.delete(peeked);
      } else if (action > 2) {
        queue.set(key, priority);
        model.delete(key);
        model.set(key, priority);
      }
      if (step % 97 === 0) queue = step % 2 ? queue.clone() : new KeyedPriorityQueue(queue, { stable });
      expect([queue.len(), queue.has(key), queue.get(key)]).toEqual([model.size, model.has(key), model.get(key)]);
      if (step % 50 === 0) expect(stable ? [...queue] : new Map(queue)).toEqual(stable ? [...model] : model);
    }
  });
});

test('a keyed queue takes little memory for a huge key, and guards its iterators and its ends', () => {
  const before = process.memoryUsage().arrayBuffers;
  const queue = new KeyedPriorityQueue([
    [2 ** 31 - 1, 1],
    [-0, 2],
  ]);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(100_000);
  expect(() => queue.forEach(([key]) => queue.set(key, 0))).toThrow(kit.ConcurrentModificationError);
  expect([queue.dequeue(), queue.dequeue()]).toEqual([2 ** 31 - 1, 0]);
  for (const method of ['peek', 'peekPriority', 'dequeue'] as const)
    expect(() => queue[method]()).toThrow(`${method}: needs an item`);
});

describe('descending', () => {
  const rank = (item: number) => item >> 1;
  const expected = [6, 7, 4, 5, 2, 3, 0, 1];

  test('a keyed queue keeps its ties in order, and returns the priorities that it was given', () => {
    const entries = counting(8).map((key): [number, number] => [key, rank(key)]);
    const queue = new kit.KeyedPriorityQueue(entries, { descending: true, stable: true }).clone();
    expect([queue.toArray(), [...queue.keys()], queue.get(0), queue.peekPriority()]).toEqual([
      entries,
      counting(8),
      0,
      3,
    ]);
    expect(expected.map(() => queue.dequeue())).toEqual(expected);
    expect(() => new kit.KeyedPriorityQueue(pairs([1]), { descending: 'yes' as any })).toThrow('must be a boolean');
  });
});
