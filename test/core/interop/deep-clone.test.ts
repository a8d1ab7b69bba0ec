// Copies of collections that are made by a generic deep cloner, such as lodash's `cloneDeep`.
import assert from 'node:assert';
import { cloneDeep } from 'es-toolkit';
import lodash from 'lodash';
import * as kit from 'slicekit';
import { KeyedPriorityQueue, MinQueue, PriorityQueue, SharedDynamicArray, SortedMap, TopK } from 'slicekit';
import { CONTAINERS, drained, filled, KEY_KINDS, pairs, TREES } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { deepFreeze } from '../../support/freezing';
import { counting, scrambled } from '../../support/helpers';

describe.each(CONTAINERS)('$name', ({ create, add, remove }) => {
  test('a deep clone is equal to the original, independent of it and fully usable', () => {
    const original = create(counting(900));
    const items = original.toArray();
    for (const read of [(copy: any) => [...copy], (copy: any) => copy.has?.(5), () => {}]) {
      const copy = lodash.cloneDeep(original);
      read(copy);
      expect(lodash.isEqual(original, copy)).toBe(true);
      const twin = original.clone();
      for (const one of [copy, twin]) add(one, 1000);
      expect([remove(copy), copy.toArray()]).toEqual([remove(twin), twin.toArray()]);
      expect(lodash.isEqual(original, copy)).toBe(false);
      copy.clear();
    }
    expect(original.toArray()).toEqual(items);
  });
});

test('a deep clone of a keyed queue knows its cloned keys', () => {
  const copy = lodash.cloneDeep(new kit.KeyedPriorityQueue([[{ id: 1 }, 5]]));
  expect([copy.has(copy.peek()), copy.dequeue(), copy.len()]).toEqual([true, { id: 1 }, 0]);
});

describe('KeyedPriorityQueue', () => {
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

  test.each([false, true])('a deep clone knows its cloned keys, and no others; frozen: %p', (isFrozen) => {
    const [first, second] = [{ id: 1 }, { id: 2 }];
    const copy = lodash.cloneDeep(
      new KeyedPriorityQueue<unknown>([
        [first, 5],
        [second, 4],
        [7, 6],
      ]),
    );
    if (isFrozen) deepFreeze(copy);
    expect([copy.get(copy.peek()), copy.has(first), copy.get(7), copy.clone().has(copy.peek())]).toEqual([
      4,
      false,
      6,
      true,
    ]);
  });
});

describe.each(KEY_KINDS)('a KeyedPriorityQueue of %s', (_, keyOf) => {
  const keys = counting(600).map(keyOf);
  const create = () => new KeyedPriorityQueue(keys.map((key, i): [unknown, number] => [key, i]));
  const stateOf = (queue: any) => [keys.map((key) => queue.get(key)), drained(queue.clone())];

  /** Like many small cloners, it knows only arrays, maps and ordinary objects. */
  function simpleClone(value: any): any {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(simpleClone);
    if (value instanceof Map) return new Map(value);
    const fields = Object.entries(value).map(([name, field]) => [name, simpleClone(field)]);
    return Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(fields));
  }

  test.each<[string, (queue: any) => unknown]>([
    ['get', (queue) => queue.get(keys[9])],
    ['set', (queue) => queue.set(keys[9], -1).len()],
    ['delete', (queue) => queue.delete(keys[9])],
    ['dequeue', (queue) => queue.dequeue()],
    ['clear', (queue) => queue.clear()],
    ['clone', (queue) => queue.clone().get(keys[9])],
    ['extractIf', (queue) => kit.extractIf(queue, ([, priority]: any) => priority % 3 === 0)],
  ])('a deep clone whose first call is %s behaves as its original does, and stays equal to it', (_, call) => {
    for (const clone of [lodash.cloneDeep, simpleClone]) {
      const original = create();
      original.delete(keys[5]);
      const copy = clone(original);
      expect([call(copy), stateOf(copy)]).toEqual([call(original), stateOf(original)]);
      expect(lodash.isEqual(copy, original)).toBe(true);
    }
  });

  test('a frozen deep clone can be read and cloned, and refuses an edit', () => {
    const copy = deepFreeze(lodash.cloneDeep(create()));
    expect(() => copy.delete(keys[9])).toThrow(TypeError);
    expect(stateOf(copy)).toEqual([counting(600), keys]);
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
});

describe('a snapshot of a chunked array', () => {
  const WRITES = Object.entries<(array: any) => unknown>({
    ...Object.fromEntries(
      Object.entries({
        set: [5, -1],
        swap: [0, 30],
        push: [1],
        pop: [],
        popFront: [],
        insert: [9, 1],
        cut: [3, 20],
        fill: [0, 2, 30],
        reverse: [],
        removeWithoutOrder: [2],
        cutWithoutOrder: [2, 5],
        append: [[1, 2]],
        shrink: [],
        clear: [],
        filter: [(item: number) => item % 2],
      }).map(([method, args]) => [method, (array: any) => array[method](...args)]),
    ),
    sort: (array) => kit.sort(array, kit.reverseOrder()),
    'sort within a chunk': (array) => kit.sort(array.slice(0, 2), kit.reverseOrder()),
    'fill through a view': (array) => array.slice(1).slice(3).fill(0),
    sortBy: (array) => kit.sortBy(array, (item: number) => -item),
    selectNth: (array) => kit.selectNth(array, 3, kit.reverseOrder()),
    rotate: (array) => kit.rotate(array, 7),
    permute: (array) => kit.permute(array, counting(40).reverse()),
    mapInPlace: (array) => kit.mapInPlace(array, String as any),
    nextPermutation: kit.nextPermutation,
  });

  test.each(WRITES)('is independent under %s, and so is a deep clone of both', (_, write) => {
    const plain = kit.wrapSlice(counting(40));
    write(plain);
    for (const shape of [withTinyChunks, (array: any) => array]) {
      for (const [copyAll, side] of [
        [lodash.identity, 0],
        [lodash.identity, 1],
        [lodash.cloneDeep, 0],
      ] as any) {
        const original = shape(new kit.ChunkedDynamicArray(counting(40)));
        const both = copyAll([original, original.clone()]);
        write(both[side]);
        expect([both[side].toArray(), both[1 - side].toArray()]).toEqual([plain.toArray(), counting(40)]);
      }
    }
  });
});

test('deep clones of both sides of a sorted snapshot are independent', () => {
  const map = withTinyChunks(new SortedMap(pairs(counting(20))));
  const [one, other] = lodash.cloneDeep([map, map.clone()]);
  one.set(3, -1).delete(9);
  expect([other.toArray(), map.toArray()]).toEqual([pairs(counting(20)), pairs(counting(20))]);
});

test.each(TREES)('deep clones of a frozen $name and of its clone are independent', ({ create, add, remove }) => {
  const frozen = deepFreeze(create(counting(900)));
  const [thawed, other] = lodash.cloneDeep([frozen, frozen.clone()]);
  thawed.set?.(1, thawed.get(0));
  add(thawed, 0.5);
  remove(thawed);
  expect(other.toArray()).toEqual(frozen.toArray());
});

test.each([lodash.cloneDeep, cloneDeep])(
  'a deep clone is another handle on the same memory, before and after it grows',
  (clone) => {
    const array = new SharedDynamicArray(Float64Array, { maxLength: 99 });
    array.append([1, 2, 3]);
    const handle = clone(array);
    handle.set(1, 98);
    expect(array.toArray()).toEqual([1, 98, 3]);
    handle.append(Array(9).fill(4));
    handle.set(0, 99);
    expect([array.toArray(), array.get(0), array.len()]).toEqual([handle.toArray(), 99, 12]);
  },
);
