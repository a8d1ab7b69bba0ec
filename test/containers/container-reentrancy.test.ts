// Callbacks that edit their own container at random: the call may be refused, but no item is lost or duplicated.
import * as kit from 'slicekit';
import { withTinyChunks } from '../support/engines';
import { ascending, counting } from '../support/helpers';
import { reentrantScenario } from '../support/reentrancy';

describe.each([1, 2, 3])('with random seed %i', (seed) => {
  test.each(['compare', 'stable', 'priority'])('a PriorityQueue with %s keeps each item exactly once', (mode) => {
    const { hooked, adding, removed, hookedIterable, play } = reentrantScenario(seed);
    const queue = new kit.PriorityQueue<number>(
      [],
      mode === 'priority' ? { priority: hooked(Number) } : { compare: hooked(ascending), stable: mode === 'stable' },
    );
    adding(40, (items) => queue.enqueueAll(items));
    const edits = [
      () => adding(1, ([item]) => queue.enqueue(item)),
      () => removed(queue.dequeue()),
      () => adding(4, (items) => queue.enqueueAll(hookedIterable(items))),
      () => adding(1, ([item]) => removed(queue.replaceTop(item))),
      () => removed(...queue.dequeueUpTo(3)),
      () => queue.filter(hooked(() => true)),
    ];
    play(() => queue.toArray(), edits, [...edits, () => queue.shrink(), () => queue.reserve(queue.cap() + 9)]);
  });

  test('a TopK keeps each item exactly once', () => {
    const { hooked, adding, removed, hookedIterable, play } = reentrantScenario(seed);
    const top = new kit.TopK<number>(10_000, { compare: hooked(ascending) });
    const edits = [
      () => adding(1, ([item]) => top.add(item)),
      () => adding(4, (items) => top.addAll(hookedIterable(items))),
      () => top.toSorted(),
    ];
    play(() => top.toArray(), edits, [...edits, () => removed(...top.drain())]);
  });

  test.each(['SortedArray', 'SortedSet', 'SortedMap'])('a %s keeps each item exactly once', (name) => {
    const { hooked, adding, removed, hookedIterable, play } = reentrantScenario(seed);
    const sorted = withTinyChunks(new (kit as any)[name]([], { compare: hooked(ascending) }));
    const keys = () => sorted.toArray().map((entry: any) => entry[0] ?? entry);
    const add = () =>
      adding(1, ([item]) => (sorted.add ? sorted.add(item) : sorted.getOrInsertComputed(item, hooked(Number))));
    counting(30).forEach(add);
    const edits = [
      add,
      add,
      ([, item] = keys()) => sorted.delete(item) && removed(item),
      ([low, high] = keys()) => sorted.deleteBetween(low, high) && removed(low),
      () => (sorted.addAll ? adding(3, (items) => sorted.addAll(hookedIterable(items))) : add()),
      () => [sorted.filter?.(hooked(() => true)), sorted.union?.(hookedIterable([1, 2]))],
    ];
    play(keys, edits, [add, add, () => removed([sorted.pop()].flat()[0]), () => sorted.has(3)]);
    expect(kit.isSorted(keys())).toBe(true);
  });

  test('a Stack, a Queue and a CircularBuffer keep each item exactly once', () => {
    for (const [name, add, addAll, remove] of [
      ['Stack', 'push', 'pushAll', 'pop'],
      ['Queue', 'enqueue', 'enqueueAll', 'dequeue'],
      ['CircularBuffer', 'push', 'append', 'popFront'],
    ]) {
      const { hooked, adding, removed, hookedIterable, play, ledger } = reentrantScenario(seed);
      const evicted: number[] = [];
      const options = {
        growth: hooked((capacity: number) => capacity + 1),
        onEvict: hooked((item: number) => evicted.push(item)),
      };
      const container = new (kit as any)[name](name === 'CircularBuffer' ? 5 : [], options);
      // A callback may remove an item before the call that added the item has returned.
      const taken: number[] = [];
      const edits = [
        () => adding(1, ([item]) => container[add](item)),
        () => adding(3, (items) => container[addAll](hookedIterable(items))),
      ];
      const take = () =>
        container.isEmpty() ||
        (name === 'CircularBuffer' ? taken.push(container[remove]()) : removed(container[remove]()));
      play(() => [...container, ...evicted, ...taken], edits, [...edits, take, () => container.shrink?.()]);
      expect(ledger.size).toBeGreaterThan(50);
    }
  });
});
