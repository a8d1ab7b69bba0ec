import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { CircularBuffer, KeyedPriorityQueue, PriorityQueue, Queue, Stack, TopK } from 'slicekit';
import {
  ascending,
  Boom,
  counting,
  expectSameItems,
  failingAt,
  seededRandom,
  survivors,
  integersFrom,
} from '../support/helpers';

type Job = { id: number; due: number };
const byDue = (a: Job, b: Job) => a.due - b.due;

describe.each([true, false])('stable: %p', (stable) => {
  test.each(['compare', 'priority'])('the bulk methods of a PriorityQueue with %s match a plain array', (mode) => {
    const random = seededRandom(mode.length);
    const below = integersFrom(random);
    let [nextId, fuse, throws] = [0, Infinity, 0];
    const burn = () => {
      if (fuse-- === 0) throw new Boom();
    };
    const jobs = (count: number) => counting(count).map(() => ({ id: nextId++, due: below(15) }));
    const order =
      mode === 'compare'
        ? { compare: (a: Job, b: Job) => (burn(), byDue(a, b)) }
        : { priority: (job: Job) => (burn(), job.due) };
    let model = jobs(30);
    let queue = new PriorityQueue(model, { ...order, stable });
    const took = (taken: Job[], count: number) => {
      const least = [...model].sort(byDue).slice(0, count);
      expect(stable ? taken : taken.map(({ due }) => due)).toEqual(stable ? least : least.map(({ due }) => due));
      model = model.filter((job) => !taken.includes(job));
    };
    const actions = [
      (added = jobs(below(below(9) ? 14 : 80))) => (queue.enqueueAll(added), model.push(...added)),
      ([job] = jobs(1)) => (queue.enqueue(job), model.push(job)),
      (count = below(7)) => took(queue.dequeueUpTo(count), count),
      ([job] = jobs(1)) => model.length > 0 && (took([queue.replaceTop(job)], 1), model.push(job)),
      (index = below(model.length)) => queue.delete(model[index]) && model.splice(index, 1),
      (due = below(30)) => (
        queue.filter((job) => (burn(), job.due !== due)),
        (model = model.filter((job) => job.due !== due))
      ),
      () => [() => queue.shrink(), () => queue.reserve(200), () => (queue = queue.clone())][below(3)](),
    ];
    for (let step = 0; step < 700; step++) {
      const before = queue.toArray();
      fuse = random() < 0.3 ? below(random() < 0.7 ? 12 : 150) : Infinity;
      try {
        actions[below(actions.length)]();
      } catch (error) {
        if (!(error instanceof Boom)) throw error;
        throws++;
        expectSameItems(queue, before);
      }
      fuse = Infinity;
      expectSameItems(stable ? queue : kit.toSortedBy(queue, (job) => job.id), model);
    }
    expect(throws).toBeGreaterThan(10);
    took(queue.dequeueUpTo(Infinity), Infinity);
  });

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

test('a priority is read once, and must be a number', () => {
  const priority = jest.fn((job: any) => job.due);
  const [job, keyed] = [{ due: 1 }, new KeyedPriorityQueue([['a', 1]])];
  const queue = new PriorityQueue<any>([{ due: 2 }, job], { priority });
  job.due = 9;
  expect([queue.clone().dequeue(), priority.mock.calls.length]).toEqual([job, 2]);
  for (const due of [NaN, '1', undefined, 1n] as any[]) {
    const calls = [
      () => queue.enqueue({ due }),
      () => queue.enqueueAll([job, { due }]),
      () => queue.replaceTop({ due }),
      () => keyed.set('a', due),
      () => new KeyedPriorityQueue([['a', due]]),
    ];
    for (const call of calls) expect(call).toThrow(/^\w+: a priority must be a number, not /);
  }
  expect([queue.len(), keyed.toArray(), inspect(keyed)]).toEqual([
    2,
    [['a', 1]],
    "KeyedPriorityQueue(1) [ [ 'a', 1 ] ]",
  ]);
  expect(() => new PriorityQueue([], { priority, compare: ascending })).toThrow(
    'constructor: give either compare or priority, not both',
  );
  expect(() => new PriorityQueue([], { priority: 'due' as any })).toThrow(
    "constructor: priority must be a function, not 'due'",
  );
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

describe.each<[string, (items?: any[]) => any, string]>([
  ['Stack', (items) => new Stack(items), 'pushAll'],
  ['Queue', (items) => new Queue(items), 'enqueueAll'],
  ['PriorityQueue', (items) => new PriorityQueue(items), 'enqueueAll'],
  ['a stable PriorityQueue', (items) => new PriorityQueue(items, { stable: true }), 'enqueueAll'],
  ['PriorityQueue by priority', (items) => new PriorityQueue(items, { priority: Number }), 'enqueueAll'],
])('%s', (_, create, addAll) => {
  test('has real capacity', () => {
    const container = create([3, 1, 2]);
    const capacities = ['reserve 100', 'reserve 5', 'shrink', 'removeAll', 'clear'].map(
      (call) => (container[call.split(' ')[0]](+call.split(' ')[1]), [container.len(), container.cap()]),
    );
    expect(capacities).toEqual([
      [3, 100],
      [3, 100],
      [3, 3],
      [0, 3],
      [0, 0],
    ]);
    expect(() => container.reserve(1.5)).toThrow(RangeError);
    expect(() => container.reserve(2 ** 40)).toThrow(kit.CapacityError);
  });

  test('adds all or none, and may be given itself', () => {
    const container = create([1]);
    expect(() => container[addAll](5)).toThrow(`${addAll}: items must be iterable, not 5`);
    expect(() =>
      container[addAll]({ [Symbol.iterator]: () => ({ next: failingAt(2, () => ({ value: 9 })) }) }),
    ).toThrow(Boom);
    container[addAll]([2, 3]);
    expect(container.toArray()).toEqual(create([1, 2, 3]).toArray());
    container[addAll](container);
    expect(container.toArray().sort()).toEqual([1, 1, 2, 2, 3, 3]);
  });
});

test.each<any>([Queue, PriorityQueue])('%p gives out up to a count', (Class) => {
  const queue = new Class(counting(5));
  for (const count of [-1, 1.5, NaN]) expect(() => queue.dequeueUpTo(count)).toThrow(RangeError);
  expect([0, 2, 9, 1].map((count) => queue.dequeueUpTo(count))).toEqual([[], [0, 1], [2, 3, 4], []]);
});

test('a loop over a queue skips what dequeueUpTo and removeAll take', () => {
  const queue = new Queue(counting(6));
  expect(
    Array.from(
      queue,
      (item) => (item === 0 ? queue.dequeueUpTo(3) : item === 3 && (queue.removeAll(), queue.enqueue(9)), item),
    ),
  ).toEqual([0, 3, 9]);
});

test('TopK adds all or none, and toSorted keeps its items', () => {
  const top = new TopK<Job>(2, { compare: byDue });
  const jobs = [1, 5, 5, 5].map((due, id) => ({ id, due }));
  top.addAll(jobs.values());
  expect(() => top.addAll([{ id: 9, due: 9 }, undefined as any])).toThrow(TypeError);
  expect([top.k, top.toSorted(), top.drain(), top.len()]).toEqual([2, jobs.slice(1, 3), jobs.slice(1, 3), 0]);
});

describe('CircularBuffer', () => {
  test.each([1, 3, 100])('of %i matches a plain array', (limit) => {
    const random = seededRandom(limit);
    const [model, evicted, dropped]: number[][] = [[], [], []];
    const onEvict = (item: number) => (expect(buffer.isFull()).toBe(true), evicted.push(item));
    let buffer = new CircularBuffer(limit, { onEvict });
    for (let step = 0; step < 900; step++) {
      const items = counting(random() < 0.9 ? 1 : Math.floor(random() * 1.5 * limit), step * 1000);
      if (step % 300 > 170 && model.length > 0)
        expect(step % 2 ? buffer.pop() : buffer.popFront()).toBe(step % 2 ? model.pop() : model.shift());
      else if (items.length === 1 && step % 5) [buffer.push(items[0]), model.push(...items)].join();
      else [buffer.append(items), model.push(...items)].join();
      dropped.push(...model.splice(0, Math.max(0, model.length - limit)));
      if (step % 200 === 0) buffer = buffer.clone();
      expect([`${buffer}`, buffer.isFull(), buffer.limit]).toEqual([`${model}`, model.length === limit, limit]);
      expect((buffer as any).ring.cap()).toBeLessThanOrEqual(Math.min(limit, Math.max(64, 4 * model.length + 3)));
    }
    expectSameItems(evicted, dropped);
  });

  test('is whole when onEvict throws, and reports every dropped item', () => {
    const evicted: number[] = [];
    const buffer = new CircularBuffer<number>(2, {
      onEvict: (item) => {
        evicted.push(item);
        throw new Boom();
      },
    });
    expect(() => buffer.append([1, 2, 3, 4])).toThrow(Boom);
    expect(() => buffer.push(5)).toThrow(Boom);
    expect([evicted, JSON.stringify(buffer), inspect(buffer)]).toEqual([
      [1, 2, 3],
      '[4,5]',
      'CircularBuffer(2) [ 4, 5 ]',
    ]);
  });

  test('checks its arguments, and a huge limit costs nothing', () => {
    for (const limit of [0, 1.5, Infinity]) expect(() => new CircularBuffer(limit)).toThrow(RangeError);
    expect(() => new CircularBuffer(1, { onEvict: 1 as any })).toThrow(
      'constructor: onEvict must be a function, not 1',
    );
    const buffer: any = new CircularBuffer(2 ** 50);
    expect(() => buffer.pop()).toThrow(kit.EmptyContainerError);
    expect(() => buffer.push(1, 2)).toThrow('push: takes one item, not 2');
    buffer.push(1);
    expect(buffer.ring.cap()).toBe(4);
  });
});

test('the new containers let removed items be collected', async () => {
  const { ids } = await survivors(300, (items) => {
    const byPriority = new PriorityQueue(items, { priority: ({ id }) => id });
    const keyed = new KeyedPriorityQueue(items.map((item) => [item, item.id] as const));
    const [buffer, queue] = [new CircularBuffer(10), new Queue(items)];
    for (const item of items) buffer.push(item);
    for (const one of [byPriority, queue]) one.dequeueUpTo(290);
    while (keyed.len() > 10) keyed.dequeue();
    return [byPriority, keyed, buffer, queue];
  });
  expect(ids).toEqual(counting(10, 290));
});

test('a CircularBuffer gives memory back once it is under a quarter full, unless it is small', () => {
  const capacitiesOf = (limit: number) => {
    const buffer: any = new kit.CircularBuffer(limit);
    buffer.append(counting(limit));
    return [...new Set(counting(limit).map(() => (buffer.pop(), buffer.ring.cap())))];
  };
  expect([capacitiesOf(400), capacitiesOf(64)]).toEqual([[400, 99, 23], [64]]);
});

test('a cleared CircularBuffer is empty, and evicts nothing', () => {
  const onEvict = jest.fn();
  const buffer = new kit.CircularBuffer(2, { onEvict });
  buffer.append([1, 2]);
  buffer.clear();
  expect([buffer.toArray(), onEvict.mock.calls]).toEqual([[], []]);
});
