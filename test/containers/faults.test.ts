// The kinds of fault that users have met in other libraries.
import * as kit from 'slicekit';
import { PriorityQueue, Queue, SortedArray, Stack, TopK } from 'slicekit';
import { counted, metered } from '../support/calls';
import { withTinyChunks } from '../support/engines';
import { alsoAt, ascending, counting, expectSameItems, survivors } from '../support/helpers';

function topOf(items: Iterable<any> = [], options?: any) {
  const top = new TopK<any>(1000, options);
  for (const item of items) top.add(item);
  return top;
}

const KINDS = [
  { name: 'Stack', create: (items?: any, options?: any) => new Stack(items, options), add: 'push', remove: 'pop' },
  {
    name: 'Queue',
    create: (items?: any, options?: any) => new Queue(items, options),
    add: 'enqueue',
    remove: 'dequeue',
  },
  {
    name: 'PriorityQueue',
    create: (items?: any, options?: any) => new PriorityQueue(items, options),
    add: 'enqueue',
    remove: 'dequeue',
  },
  {
    name: 'SortedArray',
    create: (items?: any, options?: any) => new SortedArray(items, options),
    add: 'add',
    remove: 'popFront',
  },
  { name: 'TopK', create: topOf, add: 'add', remove: 'drain' },
] as { name: string; create: (items?: any, options?: any) => any; add: string; remove: string }[];

describe.each(KINDS)('$name', ({ create, add, remove }) => {
  test('reading never drains it', () => {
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

  test("it leaves the caller's array alone, and a clone is independent", () => {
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

describe.each(KINDS.slice(2))('$name', ({ create, add, remove }) => {
  test('one NaN hides nothing', () => {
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

  test('a comparator that changes the container is refused, and leaves it sound', () => {
    for (const inner of [[add, 5], ['clear']] as const) {
      let reenter = () => {};
      const container = create(counting(20), { compare: (a: number, b: number) => (reenter(), a - b) });
      reenter = () => ((reenter = () => {}), container[inner[0]](...inner.slice(1)));
      expect(() => container[add](-1)).toThrow(kit.ConcurrentModificationError);
      container[add](50);
      const items = container.toArray().sort(ascending);
      expect([[...counting(20), 50], [...counting(20), 5, 50].sort(ascending), [50]]).toContainEqual(items);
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

test('an empty container says so', () => {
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

describe('Stack and Queue', () => {
  test('removing inside a loop skips nothing', () => {
    const [stack, queue] = [new Stack([1, 2, 3]), new Queue([1, 2, 3])];
    expect(Array.from(stack, (item) => [item, stack.pop()]).flat()).toEqual([3, 3, 2, 2, 1, 1]);
    expect(Array.from(queue, (item) => [item, queue.dequeue()]).flat()).toEqual([1, 1, 2, 2, 3, 3]);
  });

  test('a loop over a queue sees what is enqueued, and not what has left', () => {
    const queue = new Queue([1, 2, 3]);
    expect(Array.from(queue, (item) => (item === 1 && (queue.clear(), queue.enqueue(4)), item))).toEqual([1, 4]);
    queue.forEach((item) => queue.enqueue(item + 1));
    expect(queue.toArray()).toEqual([4, 5]);
  });

  test('draining a queue moves nothing', () => {
    const queue: any = new Queue(counting(1000));
    const meter = metered(queue.items.storage);
    queue.items.storage = meter.items;
    while (!queue.isEmpty()) queue.dequeue();
    expect(meter.writes).toBe(1000);
  });
});

describe('PriorityQueue', () => {
  test('is built in O(n) comparisons', () => {
    const counter = counted(ascending);
    const { compare } = counter;
    expect(new PriorityQueue(counting(2000).reverse(), { compare }).peek()).toBe(0);
    expect(counter.calls).toBeLessThan(2 * 2000);
  });

  test('delete finds NaN, and the earlier of an item held twice', () => {
    expect(new PriorityQueue([1, NaN]).delete(NaN)).toBe(true);
    const queue = new PriorityQueue(['x', 'y', 'z', 'a', 'b', 'a', 'c', 'a'], { compare: () => 0, stable: true });
    for (let i = 0; i < 3; i++) queue.dequeue();
    queue.delete('a');
    expect(counting(4).map(() => queue.dequeue())).toEqual(['b', 'a', 'c', 'a']);
    for (const items of [
      ['a', 'b', 'a'],
      ['b', 'b', 'b', 'a', 'c', 'a', 'c'],
    ]) {
      const other = new PriorityQueue(items, { stable: true, compare: (a, b) => +(a === 'b') - +(b === 'b') });
      other.delete('a');
      expect(other.peek()).toBe(items.length === 3 ? 'a' : 'c');
    }
  });

  test('a clone of a stable queue goes on counting arrivals', () => {
    const copy = new PriorityQueue(['a', 'b'], { compare: () => NaN, stable: true }).clone();
    copy.enqueue('c');
    expect(counting(3).map(() => copy.dequeue())).toEqual(['a', 'b', 'c']);
  });

  test('stable must be a boolean', () => {
    expect(() => new PriorityQueue([], { stable: 'yes' as any })).toThrow(
      "constructor: stable must be a boolean, not 'yes'",
    );
  });
});

describe('TopK', () => {
  test('k may be 0, but must be a count', () => {
    const none = new TopK(0);
    none.add(1);
    expect(none.drain()).toEqual([]);
    for (const k of [-1, 1.5, NaN]) expect(() => new TopK(k)).toThrow(RangeError);
    expect(() => new TopK([1] as any)).toThrow('constructor: k must be a number, not an array');
  });

  test('holds no more than k items', async () => {
    const { ids, kept } = await survivors(50, (items) => {
      const top = new TopK<any>(3, { compare: kit.byKey(({ id }) => id) });
      items.forEach((item) => top.add(item));
      return top;
    });
    expect([ids, kept.len()]).toEqual([[47, 48, 49], 3]);
  });

  test.each(['add', 'drain'])('a comparator that changes a full one during %s is refused', (method) => {
    const top: any = new TopK<number>(3, { compare: (a, b) => (top.len() === 3 && top.clear(), a - b) });
    for (const item of [1, 2, 3]) top.add(item);
    expect(() => top[method](3)).toThrow(kit.ConcurrentModificationError);
  });
});

describe('SortedArray', () => {
  test('finds NaN and the items around it', () => {
    const list = withTinyChunks(new SortedArray([5, NaN, -Infinity, NaN, ...counting(20)]));
    expect([
      list.count(NaN),
      list.has(-Infinity),
      list.count(5),
      list.floor(-1),
      list.delete(NaN),
      list.count(NaN),
    ]).toEqual([2, true, 2, -Infinity, true, 1]);
  });

  test('deletes that very NaN among its ties', () => {
    const list = withTinyChunks(new SortedArray([...counting(9), NaN, 9], { compare: () => 0 }));
    list.delete(NaN);
    expect(list.toArray()).toEqual(counting(10));
  });

  test('keeps 0 and -0 in the order they came', () => {
    const items = counting(200).map((i) => [0, -0, 1, -1][i % 4]);
    expectSameItems(new SortedArray(items), [...items].sort(ascending));
  });

  test('checks its indices', () => {
    const list = new SortedArray([1, 2]);
    expect(() => list.get(2)).toThrow('get: index 2 is outside [0, 2)');
    expect(() => list.remove(-1)).toThrow('remove: index -1 is outside [0, 2)');
    expect([list.at(2), list.at(-3), list.at(0.5)]).toEqual([undefined, undefined, undefined]);
  });

  test('may be given itself', () => {
    const list = new SortedArray([2, 1]);
    list.addAll(list);
    expect([...list]).toEqual([1, 1, 2, 2]);
  });

  test('between and backward notice changes, and addAll of nothing is none', () => {
    const list = new SortedArray([1, 2, 3]);
    const [between, backward] = [list.between(1, 3), list.backward()];
    list.addAll([]);
    expect([between.next().value, backward.next().value]).toEqual([1, 3]);
    list.addAll([0]);
    for (const iterator of [between, backward]) expect(() => iterator.next()).toThrow(kit.ConcurrentModificationError);
  });

  test.each([
    ['has', 1, 0],
    ['addAll', [3, 2], 0],
    ['addAll', [3], 0],
  ])('a comparator that changes it during %s(%p) is refused', (method, argument, when) => {
    const list: any = new SortedArray<number>([1], { compare: alsoAt(when, () => list.clear(), ascending) });
    expect(() => list[method](argument)).toThrow(kit.ConcurrentModificationError);
    expect(list.len()).toBe(0);
  });

  test('compares O(log n) times per item, even among ties, and merges a large batch in O(n)', () => {
    const counter = counted((a: number[], b: number[]) => a[0] - b[0]);
    const { compare } = counter;
    const tied = counting(20_000).map(() => [1]);
    const list = new SortedArray(tied, { compare });
    expect(counter.during(() => list.add([1]))).toBeLessThan(20);
    expect(counter.during(() => list.delete(tied[12_345]))).toBeLessThan(40);
    expect(list.some((item) => item === tied[12_345])).toBe(false);
    expect(counter.during(() => list.addAll([[0], [2]]))).toBeLessThan(40);
    expect(counter.during(() => list.addAll(counting(10_000).map((i) => [i / 5000])))).toBeLessThan(60_000);
  });
});
