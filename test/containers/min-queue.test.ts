import * as kit from 'slicekit';
import { containerEquality } from 'slicekit/testing';
import { MinQueue } from 'slicekit';
import { pairs } from '../support/containers';
import { Boom, counting, failingAt, integersFrom, scrambled, seededRandom, survivors } from '../support/helpers';

test.each([false, true])('a MinQueue matches a sorted list; stable: %p', (stable) => {
  const below = integersFrom(seededRandom(4));
  let queue = new MinQueue<number>([], { stable, capacity: 6 });
  let model: [number, number][] = [];
  for (let step = 0; step < 4000; step++) {
    const action = below(200);
    if (action < 115 || model.length === 0) {
      const priority = [-Infinity, Infinity, below(9), below(900) / 7][below(4)];
      queue.enqueue(step, priority);
      model.push([step, priority]);
    } else if (action < 194) {
      const [least] = kit.toSortedBy(model, ([, priority]) => priority);
      const [priority, top] = [queue.peekPriority(), queue.peek()];
      const entry = stable ? least : model.find(([item]) => item === top)!;
      expect([queue.dequeue(), priority, entry[1]]).toEqual([entry[0], least[1], least[1]]);
      model = model.filter((other) => other !== entry);
    } else if (action < 199) {
      const entries = queue.toArray();
      expect(stable ? entries : kit.toSorted(entries)).toEqual(model);
      queue = action % 2 ? queue.clone() : new MinQueue(entries, { stable });
    } else {
      queue[below(2) ? 'clear' : 'removeAll']();
      model = [];
    }
  }
});

test('it refuses bad input, and loses nothing', () => {
  const queue: any = new MinQueue([
    ['a', 1],
    ['a', 2],
  ]);
  for (const priority of [NaN, '1', undefined, 1n]) {
    expect(() => queue.enqueue('b', priority)).toThrow(/^enqueue: a priority must be a number/);
    expect(() => new MinQueue([['b', priority as any]])).toThrow(/^constructor: a priority must be a number/);
  }
  for (const options of [{ descending: true }, { compare: Number }, { stable: 1 }, { capacity: '1' }, null])
    expect(() => new MinQueue([], options as any)).toThrow(TypeError);
  expect(() => new MinQueue([], { capacity: 2 ** 40 })).toThrow(kit.CapacityError);
  expect(() => queue.forEach(() => queue.clear())).toThrow(kit.ConcurrentModificationError);
  for (const method of ['peek', 'peekPriority', 'dequeue'])
    expect(() => queue[method]()).toThrow(`${method}: needs an item`);
});

test.each([
  ['dequeue', 19],
  ['removeAll', 0],
  ['clear', 0],
] as const)('%s lets items be collected', async (method, left) => {
  const { ids } = await survivors(20, (items) => {
    const queue = new MinQueue(items.map((item) => [item, -item.id]));
    queue[method]();
    return queue;
  });
  expect(ids).toEqual(counting(left));
});

describe('descending', () => {
  const rank = (item: number) => item >> 1;
  const expected = [6, 7, 4, 5, 2, 3, 0, 1];

  test.each([{ priority: rank }, { compare: kit.byKey(rank) }])(
    'a stable queue with %p keeps its ties in order',
    (order) => {
      const queue = new kit.PriorityQueue(counting(8), { ...order, descending: true, stable: true });
      expect(queue.clone().dequeueUpTo(8)).toEqual(expected);
      expect(new kit.PriorityQueue(scrambled(50), { descending: true }).dequeueUpTo(50)).toEqual(
        counting(50).reverse(),
      );
    },
  );

  test('a keyed queue does too, and gives back the priorities that it was given', () => {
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

test('a circular buffer can be resized, and drops its oldest through onEvict', () => {
  const dropped: number[] = [];
  const buffer = new kit.CircularBuffer<number>(5, { onEvict: failingAt(2, (item) => dropped.push(item)) });
  for (const item of counting(7)) buffer.push(item);
  expect(() => buffer.resize(2)).toThrow(Boom);
  buffer.push(7);
  expect([buffer.toArray(), buffer.limit, dropped]).toEqual([[6, 7], 2, [0, 1, 3, 4, 5]]);
  buffer.resize(4);
  for (const item of [8, 9, 10]) buffer.push(item);
  for (const limit of [0, 1.5]) expect(() => buffer.resize(limit)).toThrow(RangeError);
  expect(buffer.toArray()).toEqual([7, 8, 9, 10]);
  expect(() => buffer.forEach(() => buffer.resize(3))).toThrow(kit.ConcurrentModificationError);
});

test('containerEquality agrees with the order in which tied items leave an unstable MinQueue', () => {
  const context = { equals: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) };
  const entries = counting(5).map((item): [number, number] => [item, item >> 2]);
  const queues: kit.MinQueue<number>[] = [];
  do queues.push(new kit.MinQueue(entries));
  while (kit.nextPermutation(entries));
  const leaving = queues.map((queue) => queue.clone()).map((copy) => String(counting(5).map(() => copy.dequeue())));
  for (const [i, a] of queues.entries()) {
    expect(queues.map((b) => containerEquality.call(context, a, b))).toEqual(
      leaving.map((order) => order === leaving[i]),
    );
  }
});
