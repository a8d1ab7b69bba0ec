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
