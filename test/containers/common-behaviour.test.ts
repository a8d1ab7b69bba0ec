// Rules that hold for several containers alike, chosen from bugs that users have met in other libraries.
import * as kit from 'slicekit';
import { CircularBuffer, KeyedPriorityQueue, PriorityQueue, Queue, SortedArray, Stack } from 'slicekit';
import { counted } from '../support/calls';
import { ascending, Boom, counting, failingAt, survivors } from '../support/helpers';
import { ITEM_CONTAINERS } from '../support/item-containers';

describe.each(ITEM_CONTAINERS)('$name', ({ create, add, remove }) => {
  test('reading removes no item', () => {
    const container: kit.Container<number> = create([2, 3, 1]);
    const items = [...container];
    const seen: number[] = [];
    container.range((item, index) => seen.push(item) && index < 1);
    container.forEach((item) => seen.push(item));
    expect(seen).toEqual([...items.slice(0, 2), ...items]);
    expect(container.map((item, index) => [index, item])).toEqual([...items.entries()]);
    expect([
      container.reduce((most, item) => Math.max(most, item), 0),
      container.find((item) => item > 2),
      container.some((item) => item > 3),
      container.every((item) => item > 0),
    ]).toEqual([3, 3, false, true]);
    expect([JSON.stringify(container), `${container}`, container.length]).toEqual([
      JSON.stringify(items),
      `${items}`,
      3,
    ]);
    expect(container.toArray().sort()).toEqual([1, 2, 3]);
  });

  test("does not change the caller's array, and a clone is independent", () => {
    const source = [3, 1, 2];
    const container = create(source);
    const copy = container.clone();
    expect(copy.toArray()).toEqual(container.toArray());
    container[remove]();
    copy[add](0);
    container.clear();
    expect([source, container.isEmpty(), copy.toArray().sort()]).toEqual([[3, 1, 2], true, [0, 1, 2, 3]]);
  });

  test.each([0, undefined, null, '', NaN])('%p is an item, not "empty"', (item) => {
    const container = create([item], { compare: () => 0 });
    container[add](item);
    expect(container.toArray()).toStrictEqual([item, item]);
    expect([container[remove]()].flat()[0]).toBe(item);
  });

  test('a second argument is refused, not dropped', () => {
    const container = create();
    expect(() => container[add](1, 2)).toThrow(`${add}: takes one item, not 2`);
    expect(container.len()).toBe(0);
  });

  test.each([remove, 'clear'])('%s lets items be collected', async (method) => {
    const { ids, kept } = await survivors(600, (items) => {
      const container = create(items, { compare: (a: any, b: any) => a.id - b.id });
      for (let i = 0; i < 400; i++) container[method]();
      return container;
    });
    expect(ids.length).toBeLessThanOrEqual(200);
    expect(new Set(ids)).toEqual(new Set(kept.map(({ id }: any) => id)));
  });
});

const ORDERED_CONTAINERS = ITEM_CONTAINERS.filter(({ name }) => name !== 'Stack' && name !== 'Queue');

describe.each(ORDERED_CONTAINERS)('$name', ({ create, add, remove }) => {
  test('NaN items do not disturb the order of the other items', () => {
    const container = create([3, NaN, 1]);
    for (const item of [NaN, 2, 0]) container[add](item);
    const drained = remove === 'drain' ? container.drain().reverse() : counting(6).map(() => container[remove]());
    expect(drained).toEqual([NaN, NaN, 0, 1, 2, 3]);
  });

  test.each([[add, 9], [remove], ['clear']])('%s inside a loop throws instead of skipping', (method, ...args) => {
    for (const items of [[1], [1, 2, 3]]) {
      const [looped, visited, waiting] = counting(3).map(() => create(items));
      expect(() => Array.from(looped, () => looped[method](...args))).toThrow(kit.ConcurrentModificationError);
      expect(() => visited.forEach(() => visited[method](...args))).toThrow(kit.ConcurrentModificationError);
      const iterator = waiting.values();
      waiting[method](...args);
      expect(() => iterator.next()).toThrow(/^values: the container must not change while/);
    }
  });

  test('a comparator that changes the container is refused, and the container stays valid', () => {
    for (const inner of [[add, 5], ['clear']] as const) {
      let reenter = () => {};
      const container = create(counting(20), { compare: (a: number, b: number) => (reenter(), a - b) });
      reenter = () => ((reenter = () => {}), container[inner[0]](...inner.slice(1)));
      expect(() => container[add](-1)).toThrow(kit.ConcurrentModificationError);
      container[add](50);
      const items = container.toArray().sort(ascending);
      // The outer edit is refused, and the inner edit stands.
      expect(items).toEqual(inner[0] === 'clear' ? [50] : [...counting(20), 5, 50].sort(ascending));
    }
  });

  test('bad orders and options are refused', () => {
    const container = create([1]);
    expect(() => container[add]('a')).toThrow(/pass a comparator/);
    expect(container.toArray()).toEqual([1]);
    expect(() => create([1, 2], { compare: (a: number, b: number) => a > b })).toThrow(/must return a number/);
    expect(() => create([], { compare: 1 })).toThrow('constructor: compare must be a function, not 1');
    expect(() => create([], ascending)).toThrow('constructor: options must be an object, not a function');
  });

  test('filling and draining take O(n log n) comparisons', () => {
    const counter = counted(ascending);
    const { compare } = counter;
    const container = create([], { compare });
    for (const index of counting(1000)) container[add]((index * 7919) % 1009);
    while (!container.isEmpty()) container[remove]();
    expect(counter.calls).toBeLessThan(1.5 * 1000 * Math.log2(1000));
  });
});

test('an empty container reports that it is empty', () => {
  const calls: [any, string[]][] = [
    [new Stack(), ['pop', 'peek']],
    [new Queue(), ['dequeue', 'peek']],
    [new PriorityQueue(), ['dequeue', 'peek', 'replaceTop']],
    [new SortedArray(), ['front', 'back', 'pop', 'popFront']],
  ];
  for (const [container, methods] of calls) {
    for (const method of methods) {
      expect(() => container[method](1)).toThrow(
        new kit.EmptyContainerError(`${method}: needs an item, but the container is empty`),
      );
    }
  }
});

describe.each<[string, (items?: any[]) => any, string]>([
  ['Stack', (items) => new Stack(items), 'pushAll'],
  ['Queue', (items) => new Queue(items), 'enqueueAll'],
  ['PriorityQueue', (items) => new PriorityQueue(items), 'enqueueAll'],
  ['a stable PriorityQueue', (items) => new PriorityQueue(items, { stable: true }), 'enqueueAll'],
  ['PriorityQueue by priority', (items) => new PriorityQueue(items, { priority: Number }), 'enqueueAll'],
])('%s', (_, create, addAll) => {
  test('reports the capacity that results from reserve, shrink, removeAll and clear', () => {
    const container = create([3, 1, 2]);
    const calls = [['reserve', 100], ['reserve', 5], ['shrink'], ['removeAll'], ['clear']];
    const capacities = calls.map(([method, ...args]) => {
      container[method](...args);
      return [container.len(), container.cap()];
    });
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

test.each<any>([Queue, PriorityQueue])('%p removes and returns up to a given number of items', (Class) => {
  const queue = new Class(counting(5));
  for (const count of [-1, 1.5, NaN]) expect(() => queue.dequeueUpTo(count)).toThrow(RangeError);
  expect([0, 2, 9, 1].map((count) => queue.dequeueUpTo(count))).toEqual([[], [0, 1], [2, 3, 4], []]);
});

test('queues and circular buffers let removed items be collected', async () => {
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
