import { ConcurrentModificationError, KeyedPriorityQueue, PriorityQueue } from 'slicekit';
import { CONTENTS } from '../../src/core/protocol';
import { Heap } from '../../src/structures/heaps/heap';
import { NumberHeap } from '../../src/structures/heaps/number-heap';
import { KeyIndex } from '../../src/structures/key-index';
import { callsIn, counted } from '../support/calls';
import { pairs } from '../support/containers';
import { ascending, counting, scrambled, seededRandom, integersFrom } from '../support/helpers';

const drained = (queue: any) => counting(queue.len()).map(() => queue.dequeue());

test.each([false, true])('a NumberHeap keeps its order and its indices through every edit; stable: %p', (isStable) => {
  const random = seededRandom(9);
  const below = integersFrom(random);
  const heap = new NumberHeap<number>(isStable, true);
  const model = new Map<number, [priority: number, arrival: number]>();
  for (let step = 0; step < 400; step++) {
    const [index, priority, choice] = [below(heap.size), below(6), heap.size < 30 ? 0 : below(3)];
    const item = choice === 0 ? step : heap.itemAt(index);
    model.set(item, [priority, isStable ? step : 0]);
    if (choice === 0) heap.add('add', item, priority);
    else if (choice === 1) heap.update(index, priority);
    else model.delete(heap.remove('remove', index));
    if (step % 100 === 99) heap.refill(heap, undefined, heap.size);

    const rankAt = (place: number) => model.get(heap.itemAt(place))!.reduce((first, second) => 1000 * first + second);
    const isWrong = (place: number) =>
      heap.indices![heap.ids[place]] !== place || (place > 0 && rankAt(place) < rankAt((place - 1) >> 2));
    expect([step, heap.size, counting(heap.size).filter(isWrong)]).toEqual([step, model.size, []]);
  }
});

test('an unstable NumberHeap picks among four children without asking for arrivals', () => {
  const queue = new PriorityQueue(counting(341), { priority: Number });
  expect(callsIn(() => queue.replaceTop(999), [NumberHeap.prototype, 'firstToLeave'])).toEqual({});
  expect([queue, queue.clone()].map((one: any) => [one.heap.heap.indices, one.heap.heap.arrivals])).toEqual([
    [undefined, undefined],
    [undefined, undefined],
  ]);
});

describe.each([
  ['compare', { compare: ascending }],
  ['compare, stable', { compare: ascending, stable: true }],
  ['priority', { priority: Number }],
])('a PriorityQueue by %s', (_, options) => {
  test('reallocates only when its capacity changes', () => {
    const queue = new PriorityQueue<number>([], options);
    queue.reserve(8);
    const fill = () => [queue.enqueue(1), queue.enqueue(2), queue.enqueueAll([3, 4]), queue.enqueueAll([5, 6, 7, 8])];
    const work = () => [fill(), queue.reserve(8), queue.shrink()];
    expect(callsIn(work, [Heap.prototype, 'reallocate'], [NumberHeap.prototype, 'reallocate'])).toEqual({});
    expect([queue.cap(), drained(queue)]).toEqual([8, counting(8, 1)]);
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

test('delete stops at the first match in an unstable queue', () => {
  const queue = new PriorityQueue(counting(50).fill(1));
  expect(callsIn(() => queue.delete(1), [Heap.prototype, 'itemAt'])).toEqual({ itemAt: 1 });
});

describe('KeyedPriorityQueue', () => {
  test('looks a key up once for each edit', () => {
    const queue = new KeyedPriorityQueue<number>(pairs(counting(5)));
    const edit = () => [queue.set(9, 0.5), queue.set(0, 7), queue.dequeue()];
    expect(callsIn(edit, [KeyIndex.prototype, 'get', 'add', 'delete'])).toEqual({ add: 2, delete: 1 });
  });

  test('a full one changes the priority of its first key without growing', () => {
    const queue: any = new KeyedPriorityQueue(pairs(counting(4)));
    expect([queue.set(0, 9).keyed.heap.capacity, queue.get(0)]).toEqual([4, 9]);
  });

  test('a stable one iterates by arrival, and is compared in the order of leaving', () => {
    const entries = scrambled(20).map((key): [number, number] => [key, key % 3]);
    const queue = new KeyedPriorityQueue(entries, { stable: true });
    expect(queue.toArray()).toEqual(entries);
    expect((queue[CONTENTS]() as number[][]).map(([key]) => key)).toEqual(drained(queue));
  });
});
