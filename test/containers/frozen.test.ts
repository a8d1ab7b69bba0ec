// `Object.freeze` is shallow, so an edit of a frozen container may succeed or be refused, but never stops halfway.
import * as kit from 'slicekit';
import { CONTAINER_FACTORIES, CONTAINERS, KEY_KINDS } from '../support/containers';
import { ENGINES } from '../support/engines';
import { deepFreeze } from '../support/freezing';
import { counting, scrambled } from '../support/helpers';

const CALLS: [string, ...unknown[]][] = [
  ...['pop', 'popFront', 'dequeue', 'shrink', 'clear', 'removeAll', 'reverse', 'sort', 'drain'].map((name): any => [
    name,
  ]),
  ...['push', 'pushFront', 'enqueue', 'add', 'insertSorted', 'fill', 'replaceTop'].map((name): any => [name, 0.5]),
  ...['remove', 'removeWithoutOrder', 'truncate', 'delete', 'deleteExact', 'resize'].map((name): any => [name, 1]),
  ...['append', 'enqueueAll', 'addAll', 'pushAll'].map((name): any => [name, counting(9, -9)]),
  ...['set', 'insert', 'swap', 'cut', 'cutWithoutOrder', 'enqueue', 'extend'].map((name): any => [name, 1, 2]),
  ['set', 'new key', 2],
  ['replace', 0, 2, [8, 9]],
  ['replace', 0, 1, [8, 9]],
  ['filter', (item: number) => item > 1],
  ['reserve', 5000],
  ['deleteWithin', { lt: 2 }],
];

function stateOf(container: any) {
  const byKey = container instanceof kit.KeyedPriorityQueue && container.get('new key');
  return [container.toArray(), container.cap?.(), container.limit, byKey];
}

function succeeds(edit: () => unknown) {
  try {
    edit();
    return true;
  } catch {
    return false;
  }
}

const KINDS: [string, (items: number[]) => any][] = [
  ...CONTAINER_FACTORIES,
  ...ENGINES.flatMap(([name, make]): any => [
    [name, make],
    [`${name} with spare capacity`, (items: number[]) => make(items, { capacity: 999 })],
  ]),
];

// The next test skips a call that a container does not offer, so a misspelt name would otherwise go unnoticed.
test('each of the calls works on at least one container', () => {
  const worksNowhere = ([method, ...args]: (typeof CALLS)[number]) =>
    !KINDS.some(([, create]) => succeeds(() => create(scrambled(3))[method](...args)));
  expect(CALLS.filter(worksNowhere)).toEqual([]);
});

describe.each([Object.freeze, deepFreeze])('after %p', (freeze) => {
  test.each(KINDS)('an edit of a %s succeeds or changes nothing', (_, create) => {
    for (const [method, ...args] of CALLS) {
      for (const size of [3, 700]) {
        const [plain, frozen] = [create(scrambled(size)), freeze(create(scrambled(size)))];
        const before = stateOf(frozen);
        if (!succeeds(() => plain[method](...args))) continue;
        const expected = succeeds(() => frozen[method](...args)) ? stateOf(plain) : before;
        expect([method, JSON.stringify(stateOf(frozen))]).toEqual([method, JSON.stringify(expected)]);
      }
    }
  });
});

test.each(CONTAINERS.filter(({ name }) => !name.includes('DynamicArray')))(
  'a frozen $name can be edited, as a frozen native Set can',
  ({ create, add, remove }) => {
    const [plain, frozen] = [create([2, 1]), Object.freeze(create([2, 1]))];
    const edit = (container: any) => [counting(9, 3).forEach((item) => add(container, item)), remove(container)];
    expect([edit(frozen), frozen.toArray()]).toEqual([edit(plain), plain.toArray()]);
    frozen.clear();
    expect(frozen.len()).toBe(0);
  },
);

test.each(KEY_KINDS)('a refused edit of a deeply frozen keyed queue of %s leaves its lookups alone', (_, keyOf) => {
  const edits: ((queue: kit.KeyedPriorityQueue<unknown>) => unknown)[] = [
    ...[0, 512, 550, 5000].map((number) => (queue: any) => queue.set(keyOf(number), 0.5)),
    (queue) => queue.delete(keyOf(7)),
    (queue) => queue.dequeue(),
    (queue) => queue.clear(),
    (queue) => kit.extractIf(queue, ([, priority]) => priority > 9),
    (queue) => kit.extractIf(queue, () => true),
  ];
  // With 512 keys, the next key outside the range of direct ids makes the queue check whether to widen that range.
  const queue = deepFreeze(new kit.KeyedPriorityQueue(counting(512).map((i): [unknown, number] => [keyOf(i), i])));
  for (const edit of edits) expect(() => edit(queue)).toThrow(/read only|not extensible/);
  expect(counting(600).map((i) => queue.get(keyOf(i)))).toEqual([...counting(512), ...new Array(88)]);
});

test('a refused edit of a deeply frozen SortedArray leaves its index of ties alone', () => {
  const items = counting(2000).map((id) => ({ id }));
  const list = deepFreeze(new kit.SortedArray(items, { compare: () => 0 }));
  for (const item of items) list.indexOf(item);
  expect(() => list.remove(5)).toThrow(TypeError);
  expect(items.map((item) => list.indexOf(item))).toEqual(counting(2000));
});

test.each([kit.SliceDynamicArray, kit.RingDynamicArray, kit.ChunkedDynamicArray, kit.Int32DynamicArray])(
  'where a frozen %p says that it is frozen, it names the method that was called',
  (Engine: any) => {
    const calls = {
      push: [1],
      pushFront: [1],
      insert: [1, 1],
      append: [[1]],
      extend: [1],
      pop: [],
      popFront: [],
      remove: [0],
      removeWithoutOrder: [0],
      cut: [0, 1],
      cutWithoutOrder: [0, 1],
      truncate: [1],
      filter: [Boolean],
      removeAll: [],
      clear: [],
      reserve: [99],
      shrink: [],
    };
    const named: string[] = [];
    for (const [method, args] of Object.entries(calls)) {
      for (const capacity of [3, 9]) {
        const array: any = Object.freeze(new Engine([1, 2, 3], { capacity }));
        try {
          array[method](...args);
        } catch (error) {
          const name = /^(\w+): the container is frozen/.exec((error as Error).message)?.[1];
          expect([name ?? method, array.toArray()]).toEqual([method, [1, 2, 3]]);
          if (name) named.push(name);
        }
      }
    }
    const expected = { RingDynamicArray: 'reserve', Int32DynamicArray: 'cut' }[Engine.name as string] ?? 'insert';
    expect(named).toContain(expected);
  },
);
