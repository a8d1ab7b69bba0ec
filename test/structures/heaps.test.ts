import assert from 'node:assert';
import lodash from 'lodash';
import { byKey, ConcurrentModificationError, KeyedPriorityQueue, MinQueue, PriorityQueue, TopK } from 'slicekit';
import { CONTENTS } from '../../src/access/protocol';
import { CACHED_ITEMS } from '../../src/core/limits';
import { KeySlots } from '../../src/structures/hashing/key-slots';
import { LargeMap } from '../../src/structures/hashing/large-map';
import { KeyedHeap } from '../../src/structures/heaps/keyed-heap';
import { NumberHeap, replaceAt } from '../../src/structures/heaps/number-heap';
import { callsIn, counted, metered } from '../support/calls';
import { filled, pairs } from '../support/containers';
import { ascending, Boom, counting, failingAt, scrambled, seededRandom, integersFrom } from '../support/helpers';

const drained = (queue: any) => counting(queue.len()).map(() => queue.dequeue());

test.each([false, true])('a NumberHeap keeps its order and its indices through every edit; stable: %p', (isStable) => {
  const random = seededRandom(9);
  const below = integersFrom(random);
  const heap = Object.assign(new NumberHeap<number>(isStable), { indices: [] as number[] });
  const model = new Map<number, [priority: number, arrival: number]>();
  for (let step = 0; step < 400; step++) {
    const [index, priority, choice] = [below(heap.size), below(6), heap.size < 30 ? 0 : below(3)];
    const item = choice === 0 ? step : heap.items[index];
    model.set(item, [priority, isStable ? step : 0]);
    if (choice === 0) heap.add('add', item, priority);
    else if (choice === 1) replaceAt(heap, index, item, priority);
    else heap.remove('remove', index);
    if (choice === 2) model.delete(item);
    if (step % 100 === 99) heap.shrink();

    const rankAt = (place: number) => model.get(heap.items[place])!.reduce((first, second) => 1000 * first + second);
    const isWrong = (place: number) =>
      heap.indices[heap.items[place]] !== place || (place > 0 && rankAt(place) < rankAt((place - 1) >> 2));
    expect([step, heap.size, counting(heap.size).filter(isWrong)]).toEqual([step, model.size, []]);
  }
});

test('an unstable NumberHeap picks among four children without asking for arrivals', () => {
  const queue = new PriorityQueue(counting(341), { priority: Number });
  expect(callsIn(() => queue.replaceTop(999), [NumberHeap.prototype, 'firstToLeave'])).toEqual({});
});

describe.each([
  ['compare', { compare: ascending }],
  ['compare, stable', { compare: ascending, stable: true }],
  ['priority', { priority: Number }],
])('a PriorityQueue by %s', (_, options) => {
  test('has the capacity that it was given, or that its growth calls for', () => {
    const queue = new PriorityQueue<number>([], options);
    const edits = [
      () => queue.enqueue(1),
      () => queue.reserve(6),
      () => queue.enqueueAll([2, 3, 4]),
      () => queue.enqueueAll([5, 6, 7]),
      () => queue.filter(Boolean),
      () => queue.shrink(),
      () => queue.enqueue(8),
    ];
    expect(edits.map((edit) => (edit(), queue.cap()))).toEqual([4, 6, 6, 12, 12, 7, 14]);
    expect([queue.clone().cap(), drained(queue)]).toEqual([8, counting(8, 1)]);
  });

  test('removeAll writes only over the items, and keeps the room', () => {
    const queue: any = new PriorityQueue(counting(3), options);
    queue.reserve(5000);
    const meter = metered(queue.heap.items);
    queue.heap.items = meter.items;
    queue.removeAll();
    expect([meter.writes, queue.heap.items.length, queue.cap(), queue.len()]).toEqual([3, 5000, 5000, 0]);
  });

  test('refers to no item that has left', () => {
    const queue: any = new PriorityQueue(counting(9, 101), options);
    const held = () => queue.heap.items.filter((item: number) => item > 100).sort(ascending);
    queue.dequeue();
    queue.delete(105);
    expect(held()).toEqual([102, 103, 104, 106, 107, 108, 109]);
    queue.filter((item: number) => item < 104);
    expect(held()).toEqual([102, 103]);
  });

  test('forgets the old order when it is refilled after removeAll', () => {
    const queue = new PriorityQueue(counting(30), options);
    queue.removeAll();
    for (const item of scrambled(12)) queue.enqueue(100 + item);
    expect(drained(queue)).toEqual(counting(12, 100));
  });

  test('gives the least first once it outgrows the cache', () => {
    const queue = new PriorityQueue(scrambled(CACHED_ITEMS + 100), options);
    expect(counting(9).map(() => queue.dequeue())).toEqual(counting(9));
  });

  test('deletes any item, wherever the last one must then go', () => {
    const items = [0, 50, 1, 51, 52, 2, 3, 53, 54, 55, 56, 4];
    for (const item of items) {
      const queue = new PriorityQueue(items, options);
      queue.delete(item);
      expect(drained(queue)).toEqual(items.filter((other) => other !== item).sort(ascending));
    }
  });

  test('ends a loop after a filter or an enqueue, but not after shrink', () => {
    const queue = new PriorityQueue(counting(5), options);
    queue.reserve(9);
    const iterator = queue.values();
    queue.shrink();
    expect(iterator.next().done).toBe(false);
    for (const edit of [() => queue.filter(Boolean), () => queue.enqueue(7)]) {
      const waiting = queue.values();
      edit();
      expect(() => waiting.next()).toThrow(ConcurrentModificationError);
    }
  });
});

test('a heap compares no more than the edit needs', () => {
  const { compare, during: comparisonsIn } = counted(ascending);
  const equals = new PriorityQueue(counting(255).fill(1), { compare });
  const rising = new PriorityQueue(counting(255), { compare });
  expect([
    comparisonsIn(() => equals.dequeue()),
    comparisonsIn(() => equals.enqueue(1)),
    comparisonsIn(() => rising.enqueueAll([300, 301])),
    comparisonsIn(() => rising.delete(301)),
  ]).toEqual([8, 1, 2, 0]);
});

test.each<[string, (queue: PriorityQueue<number>) => unknown]>([
  ['enqueue', (queue) => queue.enqueue(-1)],
  ['enqueueAll', (queue) => queue.enqueueAll([-1])],
  ['dequeue', (queue) => queue.dequeue()],
  ['replaceTop', (queue) => queue.replaceTop(-1)],
  ['filter', (queue) => queue.filter((item) => item > 3)],
  ['clear', (queue) => queue.clear()],
])('a comparator that calls %s in the middle of a batch changes nothing', (_, edit) => {
  let meddle: (() => unknown) | undefined;
  const queue = new PriorityQueue(counting(9), {
    compare: (a, b) => {
      const now = a === 21 || b === 21 ? meddle : undefined;
      if (now) meddle = undefined;
      now?.();
      return a - b;
    },
  });
  meddle = () => edit(queue);
  expect(() => queue.enqueueAll([20, 21, 22])).toThrow(ConcurrentModificationError);
  expect(drained(queue)).toEqual(counting(9));
});

test.each([{ compare: byKey((id: number) => id % 3) }, { priority: (id: number) => id % 3 }])(
  'ties keep their order when the last item rises in place of a deleted one: %o',
  (order) => {
    const ids = counting(40).map((index) => 3 * index + (index > 0 && index < 30 ? 1 + (index % 2) : 0));
    for (const gone of ids) {
      const queue = new PriorityQueue<number>([], { ...order, stable: true });
      for (const id of ids) queue.enqueue(id);
      queue.delete(gone);
      expect(drained(queue)).toEqual(ids.filter((id) => id !== gone).sort((a, b) => (a % 3) - (b % 3)));
    }
  },
);

test('ties keep their order when a comparator throws in the middle of dequeueUpTo', () => {
  for (const failing of counting(12)) {
    let compare = () => 0;
    const queue = new PriorityQueue(counting(15), { compare: () => compare(), stable: true });
    compare = failingAt(failing + 1, () => 0);
    expect(() => queue.dequeueUpTo(9)).toThrow(Boom);
    compare = () => 0;
    expect(drained(queue)).toEqual(counting(15));
  }
});

test('a tie that comes after a large batch leaves after all of it', () => {
  const queue = new PriorityQueue<number>([], { compare: () => 0, stable: true });
  queue.enqueueAll(counting(5));
  queue.enqueue(5);
  expect(drained(queue)).toEqual(counting(6));
});

test('replaceTop refuses an item that cannot be compared', () => {
  const queue = new PriorityQueue(counting(5), { compare: ascending });
  expect(() => queue.replaceTop(NaN)).toThrow(TypeError);
  expect(drained(queue)).toEqual(counting(5));
});

test('delete stops at the first match in an unstable queue', () => {
  const queue = new PriorityQueue(counting(50).fill(1));
  const meter = metered((queue as any).heap.items);
  (queue as any).heap.items = meter.items;
  expect([queue.delete(1), meter.reads < 25]).toEqual([true, true]);
});

describe('KeyedPriorityQueue', () => {
  test.each<[string, (id: number) => unknown, object]>([
    ['a sparse integer once', (id) => 1000 * (id + 1), { add: 1, release: 1, find: 3 }],
    ['a dense integer never', Number, {}],
  ])('for each edit it looks up %s', (_, keyOf, calls) => {
    const queue = new KeyedPriorityQueue(counting(5).map((id): [unknown, number] => [keyOf(id), id]));
    const edit = () => [queue.set(keyOf(6), 0.5), queue.set(keyOf(0), 7), queue.dequeue(), queue.has(keyOf(1))];
    expect(callsIn(edit, [KeySlots.prototype, 'find', 'add', 'release'])).toEqual(calls);
  });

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
    ['a few integers among many strings', [...counting(32).map(String), 16], [0, 33]],
  ])('the span and the slots of %s', (_, keys, expected) => {
    const queue: any = new KeyedPriorityQueue(keys.map((key, i): [unknown, number] => [key, i]));
    expect([queue.keyed.span, queue.keyed.slots?.keys.length ?? 0]).toEqual(expected);
    expect([keys.map((key) => queue.get(key)), drained(queue)]).toEqual([counting(keys.length), keys]);
  });

  test('-0 is kept as 0, as its own id or in a slot', () => {
    for (const others of [[], [1000, 2000, 3000]])
      expect(new KeyedPriorityQueue(pairs(others)).set(-0, -1).peek()).toBe(0);
  });

  test('a new priority for a key never looks at the density', () => {
    const queue = new KeyedPriorityQueue(pairs([1000, 2000, 3000, 4000]));
    expect(callsIn(() => queue.set(1000, 1).set(4000, 2), [KeyedHeap.prototype, 'tryWidenSpan'])).toEqual({});
  });

  test('a deep clone takes no free slot for a key', () => {
    const queue = new KeyedPriorityQueue<unknown>([0, 'a', {}, {}].map((key, i) => [key, i]));
    queue.delete('a');
    const copy = lodash.cloneDeep(queue);
    expect([copy.has({}), copy.has(-1), copy.toArray().map(([key]) => copy.get(key))]).toEqual([
      false,
      false,
      [0, 3, 2],
    ]);
  });

  test('a clone of scattered integers copies their table, and is independent', () => {
    const keys = counting(100).map((i) => 15 * i);
    const queue = new KeyedPriorityQueue(pairs(keys));
    let copy = queue;
    expect(callsIn(() => (copy = queue.clone()), [KeySlots.prototype, 'add'])).toEqual({});
    expect([drained(copy), keys.map((key) => queue.get(key))]).toEqual([keys, keys]);
  });

  test('a clone of the last few of many keys is small', () => {
    const queue: any = new KeyedPriorityQueue(pairs(counting(500)));
    while (queue.len() > 3) queue.dequeue();
    expect([queue.clone().keyed.heap.indices.length, drained(queue.clone())]).toEqual([3, [497, 498, 499]]);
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

  test.each([false, true])('a deep clone knows its cloned keys, and no others; frozen: %p', (isFrozen) => {
    const [first, second] = [{ id: 1 }, { id: 2 }];
    const copy: any = lodash.cloneDeep(
      new KeyedPriorityQueue<unknown>([
        [first, 5],
        [second, 4],
        [7, 6],
      ]),
    );
    if (isFrozen) Object.freeze(copy.keyed.slots);
    expect([copy.get(copy.peek()), copy.has(first), copy.get(7), copy.clone().has(copy.peek())]).toEqual([
      4,
      false,
      6,
      true,
    ]);
  });

  test('a deep clone indexes its keys again only once', () => {
    const queue = new KeyedPriorityQueue(counting(3).map((id): [object, number] => [{ id }, id]));
    const addsIn = (keyed: typeof queue) =>
      callsIn(() => [keyed.has(keyed.peek()), keyed.has(keyed.peek())], [LargeMap.prototype, 'add']);
    expect([addsIn(queue), addsIn(lodash.cloneDeep(queue))]).toEqual([{}, { add: 3 }]);
  });

  test('a clone holds no key that has left', () => {
    const queue = new KeyedPriorityQueue<unknown>(pairs(counting(6)));
    queue.dequeue();
    const copy = queue.clone();
    expect([copy.has(0), copy.has(undefined), drained(copy)]).toEqual([false, false, counting(5, 1)]);
  });

  test('a stable one iterates by arrival, and is compared in the order of leaving', () => {
    const entries = scrambled(20).map((key): [number, number] => [key, key % 3]);
    const queue = new KeyedPriorityQueue(entries, { stable: true });
    expect(queue.toArray()).toEqual(entries);
    expect((queue[CONTENTS]() as number[][]).map(([key]) => key)).toEqual(drained(queue));
  });
});

describe.each([false, true])('stable: %p', (stable) => {
  test.each<[string, (items: number[]) => any]>([
    ['PriorityQueue', (items) => new PriorityQueue(items, { stable })],
    ['PriorityQueue by priority', (items) => new PriorityQueue(items, { stable, priority: Number })],
    ['MinQueue', (items) => new MinQueue(pairs(items), { stable })],
    ['KeyedPriorityQueue', (items) => new KeyedPriorityQueue(pairs(items), { stable })],
    [
      'KeyedPriorityQueue of sparse keys',
      (items) => new KeyedPriorityQueue(pairs(items.map((i) => 99 * i)), { stable }),
    ],
    ['TopK', (items) => filled(new TopK<number>(9), (top) => items.forEach((item) => top.add(item)))],
  ])('a deep clone of a %s is strictly equal to it at every size', (_, create) => {
    for (const size of [...counting(7), 200]) {
      const heap = create(scrambled(size));
      for (const one of [heap, heap.clone()]) assert.deepStrictEqual(lodash.cloneDeep(one), one);
    }
  });

  test('a small batch keeps the reserved storage of a PriorityQueue, and writes few slots', () => {
    const queue: any = new PriorityQueue<number>([], { stable });
    queue.reserve(5000);
    const meter = metered(queue.heap.items);
    queue.heap.items = meter.items;
    queue.enqueueAll([2, 1, 3]);
    queue.filter((item: number) => item < 3);
    expect([queue.heap.items === meter.items, meter.writes < 10, queue.cap()]).toEqual([true, true, 5000]);
    expect(drained(queue)).toEqual([1, 2]);
  });
});
