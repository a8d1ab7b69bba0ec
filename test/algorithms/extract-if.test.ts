// `extractIf` on arrays and containers.
import { reactive } from '@vue/reactivity';
import * as kit from 'slicekit';
import { extractIf } from 'slicekit';
import { CONTAINERS, drained } from '../support/containers';
import { RESIZABLE } from '../support/engines';
import { ascending, Boom, counting, failingAt, scrambled, seededRandom, survivors } from '../support/helpers';
import { watch } from '../support/vue';

const numberOf = (entry: any): number => (Array.isArray(entry) ? entry[0] : entry);
const numbersIn = (entries: Iterable<unknown>) => Array.from(entries, numberOf);
const CONTAINERS_BUT_TOP_K = CONTAINERS.filter(({ name }) => name !== 'TopK');

describe.each([...RESIZABLE, ...CONTAINERS_BUT_TOP_K.map(({ name, create }): any => [name, create])])(
  'on %s',
  (name, create) => {
    const isHeap = /PriorityQueue|MinQueue/.test(name);

    test.each([0, 0.1, 0.5, 1])(
      'a share of %d leaves in the order of iteration, and the rest stay in order',
      (share) => {
        const random = seededRandom(7);
        const container = create(scrambled(300));
        const before = [...container];
        const passes = before.map(() => random() < share);
        const seen: unknown[] = [];
        expect(extractIf(container, (item, index) => (seen.push(item), passes[index]))).toEqual(
          before.filter((_, i) => passes[i]),
        );
        expect(seen).toEqual(before);
        const kept = numbersIn(before.filter((_, i) => !passes[i]));
        expect(isHeap ? drained(container) : numbersIn(container)).toEqual(isHeap ? kept.sort(ascending) : kept);
      },
    );

    test('a test that throws removes nothing', () => {
      const container = create(scrambled(9));
      expect(() =>
        extractIf(
          container,
          failingAt(8, () => true),
        ),
      ).toThrow(Boom);
      expect([...container]).toEqual([...create(scrambled(9))]);
    });
  },
);

describe.each(CONTAINERS_BUT_TOP_K)('on $name', ({ create, add, remove }) => {
  test.each([0, 8])('a test that swaps one item for another at call %i is refused', (call) => {
    const container = create(scrambled(9));
    const edit = (_: unknown, index: number) => index !== call || [remove(container), add(container, 99)];
    expect(() => extractIf(container, edit)).toThrow(kit.ConcurrentModificationError);
    expect(container.len()).toBe(9);
  });

  test('Vue sees the removal', () => {
    const container = reactive(create(counting(5)));
    const seen = watch(() => numbersIn(container).sort());
    extractIf(container, (entry) => numberOf(entry) % 2);
    expect(seen.value).toEqual([0, 2, 4]);
  });
});

test.each<[string, (items: number[]) => any]>([
  ['PriorityQueue', (items) => new kit.PriorityQueue(items, { stable: true, compare: () => 0 })],
  ['PriorityQueue by priority', (items) => new kit.PriorityQueue(items, { stable: true, priority: () => 0 })],
  [
    'MinQueue',
    (items) =>
      new kit.MinQueue(
        items.map((item) => [item, 0]),
        { stable: true },
      ),
  ],
  [
    'KeyedPriorityQueue',
    (items) =>
      new kit.KeyedPriorityQueue(
        items.map((item) => [item, 0]),
        { stable: true },
      ),
  ],
])('a stable %s keeps its order of ties', (_, create) => {
  const queue = create(scrambled(100));
  queue.dequeue();
  extractIf(queue, (entry) => numberOf(entry) % 3 === 0);
  expect(drained(queue)).toEqual(
    scrambled(100)
      .slice(1)
      .filter((item) => item % 3),
  );
});

test.each<any>([Number, String, (id: number) => 1000 * id])(
  'a keyed queue forgets the extracted keys, and finds the rest',
  (keyOf) => {
    const queue = new kit.KeyedPriorityQueue(scrambled(50).map((id) => [keyOf(id), id]));
    extractIf(queue, ([, priority]) => priority % 2);
    expect(counting(50).map((id) => queue.get(keyOf(id)))).toEqual(counting(50).map((id) => (id % 2 ? undefined : id)));
    expect(queue.set(keyOf(7), -1).dequeue()).toBe(keyOf(7));
  },
);

test.each<(items: any[]) => any>([
  (items) => new kit.Stack(items),
  (items) => new kit.Queue(items),
  (items) => new kit.MinQueue(items.map((item) => [item, item.id])),
  (items) => new kit.KeyedPriorityQueue(items.map((item) => [item, item.id])),
])('extracted items can be collected: %s', async (create) => {
  const { ids } = await survivors(6, (items) => {
    const container = create(items);
    extractIf(container, (entry: any) => (entry[0] ?? entry).id % 2);
    return container;
  });
  expect(ids).toEqual([0, 2, 4]);
});

test('what cannot remove items is refused', () => {
  for (const bad of [new kit.TopK(1), new Float64Array(1), kit.wrapSlice([1]).slice(), new Set([1]), null] as any[]) {
    expect(() => extractIf(bad, () => true)).toThrow(/^extractIf: container must be/);
  }
  expect(() => extractIf([1], 1 as any)).toThrow('extractIf: test must be a function, not 1');
  expect(() => extractIf(Object.freeze([1]) as number[], () => true)).toThrow(/^extractIf: .* frozen/);
});

describe.each([2, 300])('a test that edits a container of %d items without changing its length', (size) => {
  const rows = () => counting(size).map((id) => ({ id }));
  const compare = (a: any, b: any) => a.id - b.id;

  // Each container starts with `rows`, and `replace` swaps the row with the given id for one that ties with it.
  test.each<[string, () => any, (container: any, id: number) => unknown]>([
    ['a SortedMap', () => new kit.SortedMap(rows().entries()), (map, id) => map.set(id, { id })],
    ['a SortedSet', () => new kit.SortedSet(rows(), { compare }), (set, id) => set.replace({ id })],
    [
      'a frozen SortedSet',
      () => Object.freeze(new kit.SortedSet(rows(), { compare })),
      (set, id) => set.replace({ id }),
    ],
    [
      'a SortedArray',
      () => new kit.SortedArray(rows(), { compare }),
      (array, id) => array.add({ ...array.remove(id) }),
    ],
    ['a native array', rows, (array, id) => (array[id] = { id })],
    ['an engine', () => new kit.ChunkedDynamicArray(rows()), (array, id) => array.set(id, { id })],
    ['a Stack', () => new kit.Stack(rows()), (stack, id) => stack.push({ ...stack.pop(), id })],
    ['a keyed queue', () => new kit.KeyedPriorityQueue(counting(size).entries()), (queue, id) => queue.set(id, -1)],
  ])('is refused on %s, whichever item it replaces', (_, make, replace) => {
    for (const [when, id] of [
      [1, 0],
      [0, 0],
      [0, size - 1],
      [size - 1, size - 1],
    ]) {
      const container = make();
      const test = (_item: unknown, index: number) => (index === when && replace(container, id), true);
      expect(() => kit.extractIf(container, test)).toThrow(kit.ConcurrentModificationError);
      expect([...container].length).toBe(size);
    }
  });

  test('is refused on a Queue that it rotates', () => {
    const queue = new kit.Queue(counting(size));
    expect(() => kit.extractIf(queue, () => (queue.enqueue(queue.dequeue()), true))).toThrow(
      kit.ConcurrentModificationError,
    );
    expect(kit.toSorted(queue)).toEqual(counting(size));
  });
});

test('a test may change the pair that it receives, and set a key to the value that it has', () => {
  const map = new kit.SortedMap<number, unknown>([
    [1, NaN],
    [2, [2]],
  ]);
  expect(kit.extractIf(map, (pair) => (map.set(1, NaN), pair.pop(), pair[0] === 2))).toEqual([[2]]);
  expect(map.toArray()).toEqual([[1, NaN]]);
});
