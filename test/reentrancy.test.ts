// Every callback of the API gets a turn at calling back into its own container. The call may then be refused, but no
// item may be lost or doubled. All items are distinct, and a ledger says which should be held.
import * as kit from 'slicekit';
import { ENGINES, withTinyChunks } from './support/engines';
import { ascending, counting, seededRandom, integersFrom } from './support/helpers';

function scene(seed: number) {
  const random = seededRandom(seed);
  const below = integersFrom(random);
  const ledger = new Set<number>();
  let nextItem = 1;
  let fuse = -1;
  let meddle = () => {};
  let turns = 0;
  const fresh = () => (nextItem++ * 7919) % 100_003;
  /** `fn`, which meddles when the fuse has burnt down. */
  const hooked =
    <A extends unknown[], R>(fn: (...args: A) => R) =>
    (...args: A): R => {
      if (fuse-- === 0) meddle();
      return fn(...args);
    };
  /** Runs `action` on a batch of new items, which count as held only if it succeeds. */
  const adding = (count: number, action: (items: number[]) => unknown) => {
    const items = counting(count).map(fresh);
    action(items);
    for (const item of items) ledger.add(item);
  };
  const removed = (...items: number[]) => items.forEach((item) => expect(ledger.delete(item)).toBe(true));
  function* source<T>(items: T[]) {
    for (const item of items) yield hooked(() => item)();
  }

  function play(read: () => number[], actions: (() => unknown)[], meddlers: (() => unknown)[]) {
    for (let step = 0; step < 150; step++) {
      fuse = random() < 0.7 ? 0 : below(12);
      meddle = () => (turns++, meddlers[below(meddlers.length)]());
      try {
        actions[step % actions.length]();
      } catch (error) {
        if (!(error instanceof kit.ConcurrentModificationError || error instanceof kit.EmptyContainerError))
          throw error;
      }
      fuse = -1;
      expect(`${read().sort(ascending)}`).toBe(`${[...ledger].sort(ascending)}`);
    }
    expect(turns).toBeGreaterThan(30);
  }
  return { below, fresh, hooked, adding, removed, source, play, ledger };
}

describe.each([1, 2, 3])('seed %i', (seed) => {
  test.each(ENGINES)('%s', (_, make) => {
    const { below, fresh, hooked, adding, removed, source, play } = scene(seed);
    let zeros: number[] = [];
    const array = make([], { growth: hooked((capacity) => capacity + 1), zero: hooked(() => zeros.pop()) });
    const compare = hooked(ascending);
    const key = hooked((item: number) => item % 10);
    adding(60, (items) => array.append(items));
    const push = () => adding(1, ([item]) => array.push(item));
    const actions = [
      () => (array.shrink(), push()),
      () => (array.shrink(), adding(1, ([item]) => array.pushFront(item))),
      () => adding(3, (items) => array.insertSequence(below(array.len()), source(items))),
      () => adding(2, (items) => ((zeros = [...items]), array.expand(below(array.len()), 2))),
      () => array.filter(hooked(() => true)),
      () => array.forEach(key),
      () => kit.sort(array, compare),
      () => kit.sortBy(array, [key, { key: Number, compare }]),
      () => kit.sortedIndices(array, key),
      () => kit.selectNth(array, 0, compare),
      () => kit.partition(array, key),
      () => kit.nextPermutation(array, compare),
      () =>
        kit.shuffle(
          array,
          hooked(() => below(100) / 100),
        ),
      () =>
        kit.compact(
          array,
          hooked(() => false),
        ),
      () => kit.dedupe(array, hooked(fresh)),
      () => [kit.min(array, compare), kit.maxBy(array, key), kit.lowerBound(array, 5, compare)],
    ];
    play(() => array.toArray(), actions, [
      push,
      () => removed(array.pop()),
      () => (removed(array.popFront()), push()),
      () => array.push(array.popFront()),
      () => array.reverse(),
      () => array.reserve(array.len() + 50),
      () => array.shrink(),
    ]);
  });

  test.each(['compare', 'stable', 'priority'])('a PriorityQueue with %s', (mode) => {
    const { hooked, adding, removed, source, play } = scene(seed);
    const queue = new kit.PriorityQueue<number>(
      [],
      mode === 'priority' ? { priority: hooked(Number) } : { compare: hooked(ascending), stable: mode === 'stable' },
    );
    adding(40, (items) => queue.enqueueAll(items));
    const edits = [
      () => adding(1, ([item]) => queue.enqueue(item)),
      () => removed(queue.dequeue()),
      () => adding(4, (items) => queue.enqueueAll(source(items))),
      () => adding(1, ([item]) => removed(queue.replaceTop(item))),
      () => removed(...queue.dequeueUpTo(3)),
      () => queue.filter(hooked(() => true)),
    ];
    play(() => queue.toArray(), edits, [...edits, () => queue.shrink(), () => queue.reserve(queue.cap() + 9)]);
  });

  test('a TopK', () => {
    const { hooked, adding, removed, source, play } = scene(seed);
    const top = new kit.TopK<number>(10_000, { compare: hooked(ascending) });
    const edits = [
      () => adding(1, ([item]) => top.add(item)),
      () => adding(4, (items) => top.addAll(source(items))),
      () => top.toSorted(),
    ];
    play(() => top.toArray(), edits, [...edits, () => removed(...top.drain())]);
  });

  test.each(['SortedArray', 'SortedSet', 'SortedMap'])('a %s', (name) => {
    const { hooked, adding, removed, source, play } = scene(seed);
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
      () => (sorted.addAll ? adding(3, (items) => sorted.addAll(source(items))) : add()),
      () => [sorted.filter?.(hooked(() => true)), sorted.union?.(source([1, 2]))],
    ];
    play(keys, edits, [add, add, () => removed([sorted.pop()].flat()[0]), () => sorted.has(3)]);
    expect(kit.isSorted(keys())).toBe(true);
  });

  test('a Stack, a Queue and a CircularBuffer', () => {
    for (const [name, add, addAll, remove] of [
      ['Stack', 'push', 'pushAll', 'pop'],
      ['Queue', 'enqueue', 'enqueueAll', 'dequeue'],
      ['CircularBuffer', 'push', 'append', 'popFront'],
    ]) {
      const { hooked, adding, removed, source, play, ledger } = scene(seed);
      const evicted: number[] = [];
      const options = {
        growth: hooked((capacity: number) => capacity + 1),
        onEvict: hooked((item: number) => evicted.push(item)),
      };
      const container = new (kit as any)[name](name === 'CircularBuffer' ? 5 : [], options);
      // A meddler may take an item out before the call that added it has returned.
      const taken: number[] = [];
      const edits = [
        () => adding(1, ([item]) => container[add](item)),
        () => adding(3, (items) => container[addAll](source(items))),
      ];
      const take = () =>
        container.isEmpty() ||
        (name === 'CircularBuffer' ? taken.push(container[remove]()) : removed(container[remove]()));
      play(() => [...container, ...evicted, ...taken], edits, [...edits, take, () => container.shrink?.()]);
      expect(ledger.size).toBeGreaterThan(50);
    }
  });
});
