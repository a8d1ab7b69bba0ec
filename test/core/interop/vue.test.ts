import { effect, reactive, readonly } from '@vue/reactivity';
import * as kit from 'slicekit';
import { EDITS, payloadOf, pickPlace } from '../../src/testing/model';
import { ENGINES, GENERAL_ENGINES, TYPED_KINDS } from '../support/engines';
import { counting, seededRandom } from '../support/helpers';

/** The latest result of `read`, kept up to date by Vue. */
function watch<T>(read: () => T) {
  const latest = { value: undefined as T, runs: 0 };
  effect(() => {
    latest.value = read();
    latest.runs++;
  });
  return latest;
}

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

test.each(GENERAL_ENGINES)('an effect that runs in the middle of an edit of %s meets only real items', (_, make) => {
  const random = seededRandom(3);
  const model = counting(30, 1);
  const array: any = reactive(make(model));
  const seen = watch(() => array.map((item: number) => item || expect(item).toBeGreaterThan(0)));
  for (const { method, place, payload, model: apply } of [...EDITS, ...EDITS, ...EDITS]) {
    const args = [...pickPlace(place, model.length, random(), random())!, ...payloadOf(payload, 50, [60, 61, 62])];
    array[method](...args);
    apply(model, ...(args as never[]));
    expect(seen.value).toEqual(model);
  }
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
