// The maximum length, mocked with a small value so that the checks run quickly (a benchmark reaches the real one).
import { inspect } from 'node:util';
import { counting } from '../support/helpers';

let kit!: typeof import('slicekit');
let engines!: typeof import('../support/engines');
jest.doMock('../../src/core/limits', () => ({ MAX_LENGTH: 20, MAX_TYPED_LENGTH: 40 }));
jest.isolateModules(() => {
  kit = require('slicekit');
  engines = require('../support/engines');
});
const { ENGINES, GENERAL_ENGINES } = engines;

function* endless() {
  for (;;) yield 1;
}

describe.each(ENGINES)('%s', (name, make) => {
  const limit = name.startsWith('Float') ? 40 : 20;

  test('fills to the limit, and refuses every way past it', () => {
    const array: any = make();
    for (const item of counting(limit)) array.push(item);
    expect(array.cap()).toBe(limit);
    const calls = {
      push: [1],
      pushFront: [1],
      insert: [3, 1],
      append: [[1]],
      insertSequence: [0, [1]],
      replace: [0, 1, [1, 2]],
      extend: [1],
      expand: [0, 1],
      reserve: [limit + 1],
    };
    for (const [method, args] of Object.entries(calls)) {
      expect(() => array[method](...args)).toThrow(
        new kit.CapacityError(`${method}: ${limit + 1} items are past the limit of ${limit}`),
      );
    }
    array.replace(0, 1, [0]);
    expect([...array]).toEqual(counting(limit));
  });

  test('a refused append allocates nothing', () => {
    const array: any = make(counting(limit));
    // This shows the engine's own fields, including the spare slots of its storage.
    const layout = () => inspect(array, { customInspect: false, depth: null });
    const before = layout();
    expect(() => array.append([1])).toThrow('past the limit');
    expect(layout()).toBe(before);
  });

  test('stops reading an endless iterable', () => {
    const array = make();
    expect(() => array.append(endless())).toThrow(`append: ${limit + 1} items are past`);
    array.append(counting(limit).values());
    expect(array.len()).toBe(limit);
  });
});

test.each(GENERAL_ENGINES)('%s cannot start past the limit', (_, make) => {
  expect(() => make(counting(21))).toThrow(kit.CapacityError);
});

test('a typed engine past the native limit sorts, but makes no native array', () => {
  const array = new kit.Int32DynamicArray(counting(30).reverse());
  array.sort();
  expect([...array.view()]).toEqual(counting(30));
  expect(() => array.toArray()).toThrow('toArray: 30 items');
  expect(() => array.map(String)).toThrow('map: 30 items');
  expect(() => kit.Int32DynamicArray.adopt(new Int32Array(41))).toThrow('adopt: 41 items');
  expect(() => array.append(new Int32Array(41))).toThrow('append: 71 items');
});

test('the containers stop at the limit', () => {
  const full = counting(20);
  expect(() => new kit.Stack(full).push(1)).toThrow(kit.CapacityError);
  expect(() => new kit.Queue(full).enqueue(1)).toThrow(kit.CapacityError);
  expect(() => new kit.PriorityQueue(full).enqueue(1)).toThrow('enqueue: 21 items');
  expect(() => new kit.PriorityQueue(full).enqueueAll([1, 2])).toThrow('enqueueAll: 22 items');
  expect(() => new kit.PriorityQueue(full, { priority: Number }).enqueue(1)).toThrow('enqueue: 21 items');
  expect(() => new kit.SortedArray(full).add(1)).toThrow('add: 21 items');
  expect(() => new kit.SortedArray(full).addAll([1, 2])).toThrow('addAll: 22 items');
});

test('the keyed containers and the bulk methods stop at the limit, and a held key still changes', () => {
  const pairs = counting(20).map((key): [number, number] => [key, key]);
  const [map, keyed, set] = [
    new kit.SortedMap(pairs),
    new kit.KeyedPriorityQueue(pairs),
    new kit.SortedSet(counting(20)),
  ];
  const [buffer, queue] = [new kit.CircularBuffer(99), new kit.PriorityQueue(counting(19), { priority: Number })];
  buffer.append(counting(20));
  const refused = [
    () => map.set(20, 0),
    () => keyed.set(20, 0),
    () => set.add(20),
    () => set.union([20]),
    () => buffer.push(20),
    () => buffer.append([20]),
    () => queue.enqueueAll([1, 2]),
  ];
  for (const call of refused) expect(call).toThrow(/21 items are past the limit of 20$/);
  expect([map.set(3, 9).size, keyed.set(3, -1).peek(), keyed.has(20), set.add(3).size, queue.len()]).toEqual([
    20,
    3,
    false,
    20,
    19,
  ]);
});

test('a view of a typed engine past the native limit sorts too', () => {
  const array = new kit.Int32DynamicArray(counting(30).reverse());
  array.slice(1).sort();
  expect([...array.view()]).toEqual([29, ...counting(29)]);
});

test.each(ENGINES)('%s reads a source no further than one item past the limit', (name, make) => {
  const source = counting(100).values();
  expect(() => make().append(source)).toThrow(kit.CapacityError);
  expect(source.next().value).toBe(name.startsWith('Float') ? 41 : 21);
});

test('a heap that refuses an item at the limit is unchanged', () => {
  const full = counting(20);
  const pairs = full.map((key): [number, number] => [key, key]);
  const [byOrder, byNumber] = [new kit.PriorityQueue(full), new kit.PriorityQueue(full, { priority: Number })];
  const [plain, keyed, top] = [new kit.MinQueue(pairs), new kit.KeyedPriorityQueue(pairs), new kit.TopK<number>(99)];
  top.add(0);
  const refused = [
    () => byOrder.enqueue(20),
    () => byNumber.enqueue(20),
    () => plain.enqueue(20, 0),
    () => keyed.set(20, 0),
    () => top.addAll(full),
  ];
  for (const call of refused) expect(call).toThrow(kit.CapacityError);
  expect([byOrder, byNumber, plain, keyed].map((queue) => queue.len())).toEqual([20, 20, 20, 20]);
  expect(top.toArray()).toEqual([0]);
  expect([keyed.set(0, -1).dequeue(), keyed.set(20, -1).dequeue(), keyed.len()]).toEqual([0, 20, 19]);
});
