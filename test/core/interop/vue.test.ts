// Collections inside Vue's `reactive` and `readonly` proxies.
import { effect, reactive, readonly } from '@vue/reactivity';
import * as kit from 'slicekit';
import { SortedSet } from 'slicekit';
import { CONTAINERS } from '../../support/containers';
import { ENGINES, TYPED_KINDS } from '../../support/engines';
import { Boom, counting } from '../../support/helpers';
import { watch } from '../../support/vue';

describe.each(CONTAINERS)('$name', ({ create, add, remove }) => {
  test('edits rerun effects, and readonly blocks them', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const [raw, plain] = [create([5, 2, 7]), create([5, 2, 7])];
    const container = reactive(raw);
    let seen: unknown;
    effect(() => (seen = [...container]));
    for (const change of [(one: any) => add(one, 1), remove, (one: any) => add(one, 9), (one: any) => one.clear()]) {
      change(readonly(raw));
      expect([...raw]).toEqual([...plain]);
      change(container);
      change(plain);
      expect(seen).toEqual([...plain]);
    }
    warn.mockRestore();
  });
});

test.each(ENGINES)('readonly blocks every edit of %s', (_, make) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const array = make([3, 1, 2], { capacity: 9 });
  const guarded: any = readonly(array);
  const calls = {
    set: [0, 5],
    fill: [5],
    reverse: [],
    swap: [0, 1],
    insert: [0, 5],
    cut: [0, 1],
    removeWithoutOrder: [0],
    shrink: [],
  };
  for (const [method, args] of Object.entries(calls)) guarded[method](...args);
  kit.sort(guarded);
  guarded.slice(1).fill(5);
  expect(array.toArray()).toEqual([3, 1, 2]);
  warn.mockRestore();
});

describe.each(ENGINES)('%s under Vue', (_, make) => {
  test('an effect reruns after push, set and cut', () => {
    const array: kit.DynamicArray<number> = reactive(make([1, 2]));
    const view = array.slice(0, 1);
    const watchers = [() => array.toArray(), () => [...array], () => array.map((item) => item)].map(watch);
    const [length, first, viewed] = [() => array.len(), () => array.get(0), () => view.get(0)].map(watch);
    const expectSeen = (items: number[]) => {
      for (const watcher of watchers) expect(watcher.value).toEqual(items);
      expect([length.value, first.value, viewed.value]).toEqual([items.length, items[0], items[0]]);
    };
    array.push(3);
    expectSeen([1, 2, 3]);
    array.set(0, 9);
    expectSeen([9, 2, 3]);
    array.cut(0, 2);
    expectSeen([3]);
    array.replace(0, 1, [7]);
    expectSeen([7]);
  });

  test('an effect reruns after an algorithm', () => {
    const array: kit.DynamicArray<number> = reactive(make([3, 1, 2]));
    const seen = watch(() => array.toArray());
    kit.sort(array);
    expect(seen.value).toEqual([1, 2, 3]);
    kit.sort(array.slice(1), kit.reverseOrder());
    expect(seen.value).toEqual([1, 3, 2]);
    kit.selectNth(array, 1);
    expect(seen.value).toEqual([1, 2, 3]);
  });

  test('reading triggers nothing', () => {
    const array = reactive(make(counting(2000)));
    const first = watch(() => array.get(0));
    expect([array.get(1999), [...array].length, first.runs]).toEqual([1999, 2000, 1]);
  });
});

test.each(TYPED_KINDS)('an effect reruns after set on $kind', ({ Engine, item }) => {
  const array = reactive(Engine.of(item(1)));
  const first = watch(() => array.get(0));
  array.set(0, item(2));
  expect(first.value).toBe(item(2));
});

test.each<[string, () => any, string, string]>([
  ['Stack', () => new kit.Stack([5]), 'push', 'pop'],
  ['Queue', () => new kit.Queue([5]), 'enqueue', 'dequeue'],
  ['PriorityQueue', () => new kit.PriorityQueue([5]), 'enqueue', 'dequeue'],
  ['TopK', () => new kit.TopK(2), 'add', 'drain'],
  ['SortedArray', () => new kit.SortedArray([5]), 'add', 'pop'],
])('an effect follows a %s', (_, create, add, remove) => {
  const [container, plain] = [reactive(create()), create()];
  const seen = watch(() => container.toArray());
  for (const [method, ...args] of [[add, 3], [add, 8], [remove], [add, 1], ['clear']]) {
    expect(container[method](...args)).toEqual(plain[method](...args));
    expect(seen.value).toEqual(plain.toArray());
  }
});

test('an effect that searches a SortedArray reruns', () => {
  const list = reactive(new kit.SortedArray([1]));
  const [has, rank] = [watch(() => list.has(2)), watch(() => list.upperBound(2))];
  list.add(2);
  expect([has.value, rank.value]).toEqual([true, 2]);
});

test.each([{}, { stable: true }, { priority: Number }])(
  'an effect may take from a queue with %p during a batch',
  (options) => {
    const [queue, taken] = [reactive(new kit.PriorityQueue(counting(9, 10), options)), [] as number[]];
    effect(() => queue.len() > 9 && taken.push(queue.dequeue()));
    queue.enqueueAll([1, 2]);
    expect([taken, queue.dequeueUpTo(3)]).toEqual([
      [1, 2],
      [10, 11, 12],
    ]);
  },
);

test.each([{}, { priority: Number }])('the bulk methods of a readonly queue with %p change nothing', (options) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const queue = new kit.PriorityQueue([3, 1, 2], options);
  const guarded: any = readonly(queue);
  for (const [method, argument] of [
    ['enqueueAll', [0]],
    ['enqueueAll', counting(9)],
    ['dequeueUpTo', 2],
    ['filter', () => false],
    ['removeAll'],
    ['replaceTop', 9],
  ] as any)
    guarded[method](argument);
  warn.mockRestore();
  expect(queue.dequeueUpTo(9)).toEqual([1, 2, 3]);
});

test('effects follow ranges and cursors, and readonly blocks their edits', () => {
  const set: any = reactive(new SortedSet([1, 2, 3]));
  const [cursor, seen] = [reactive(set.cursor(2)), [] as unknown[]];
  effect(() => (seen[0] = [...set.within({ gt: 1 })]));
  effect(() => (seen[1] = cursor.isValid() && cursor.key()));
  effect(() => (seen[2] = set.lookup(3)));
  cursor.delete();
  expect(seen).toEqual([[3], false, 3]);
  cursor.moveNext();
  set.replace(3n);
  expect(seen).toEqual([[3n], 3n, 3n]);
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const frozen: any = readonly(set);
  for (const edit of [
    () => frozen.cursor().delete(),
    () => frozen.replace(1n),
    () => frozen.filter(() => false),
    () => frozen.deleteWithin({ gt: 0 }),
  ])
    edit();
  warn.mockRestore();
  expect(set.toArray()).toEqual([1, 3n]);
});

test.each([{}, { stable: true }, { priority: Number }])(
  'dequeueUpTo stops when an effect empties a PriorityQueue with %p',
  (options) => {
    const queue = reactive(new kit.PriorityQueue<number>([1, 2, 3, 4, 5], options));
    effect(() => queue.len() === 3 && queue.clear());
    expect([queue.dequeueUpTo(4), queue.len()]).toEqual([[1, 2], 0]);
  },
);

test('a batch that fails after an effect has edited the PriorityQueue leaves a valid queue', () => {
  const compare = (a: number, b: number) => {
    if (a === 99 || b === 99) throw new Boom();
    return a - b;
  };
  const queue = reactive(new kit.PriorityQueue<number>([1, 2, 3, 4, 5], { compare }));
  effect(() => queue.len() === 6 && queue.clear());
  expect(() => queue.enqueueAll([0, 7, 99])).toThrow(Boom);
  expect([queue.len(), queue.toArray()]).toEqual([1, [7]]);
});
