// Arguments that work as on native arrays, and the errors for code that treats a collection as an array-like.
import lodash from 'lodash';
import * as kit from 'slicekit';
import { CONTAINER_FACTORIES, CONTAINERS } from '../support/containers';
import { ENGINES, ALGORITHM_INPUTS, ORDERED_ENGINES, TYPED_KINDS } from '../support/engines';
import { sharedOf } from '../support/shared-arrays';

describe('arguments that native arrays take', () => {
  test.each(ALGORITHM_INPUTS.slice(0, -2))('fill takes a checked range on %s', (_, hold) => {
    const array = hold([1, 2, 3]);
    array.fill(0, 1, 2);
    array.fill(9, 2);
    for (const range of [[-1], [2, 1], [0, 4], [0.5]])
      expect(() => array.fill(7, ...range)).toThrow(kit.IndexOutOfRangeError);
    expect(array.toArray()).toEqual([1, 0, 9]);
  });

  test.each(ORDERED_ENGINES)('the ordered methods of %s take a comparator', (_, make) => {
    const descending = (a: any, b: any) => Number(b - a);
    for (const array of [make([1, 3, 2]), make([1, 3, 2, 9]).slice(0, 3)]) {
      array.sort(descending);
      expect([
        array.map(Number),
        array.isSorted(descending),
        Number(array.min(descending)),
        Number(array.max(descending)),
      ]).toEqual([[3, 2, 1], true, 3, 1]);
      expect(array.binarySearch(array.back(), descending)).toEqual({ index: 2, found: true });
      expect(() => array.sort('desc' as any)).toThrow("sort: compare must be a function, not 'desc'");
    }
  });

  test('from takes a map, and can itself be one', () => {
    const general: any[] = [kit.SliceDynamicArray, kit.RingDynamicArray, kit.ChunkedDynamicArray].map((Engine) => ({
      Engine,
      item: Number,
    }));
    for (const { Engine, item } of [...general, ...TYPED_KINDS]) {
      expect(Engine.from([{ v: 1 }, { v: 5 }], (row: any, index: number) => item(row.v + index)).map(Number)).toEqual([
        1, 6,
      ]);
      expect([[item(1)], [item(2)]].map(Engine.from).map(String)).toEqual(['1', '2']);
    }
  });
});

test('code that indexes a container is told to use get', () => {
  for (const ours of [
    kit.Uint8DynamicArray.of(104, 105),
    kit.wrapSlice([1]).slice(),
    new kit.Queue([1]),
    new kit.SortedSet([1]),
  ] as any[]) {
    for (const use of [
      () => Buffer.from(ours),
      () => new Uint8Array(2).set(ours),
      () => lodash.mean(ours),
      () => ours[0] + 1,
      () => `${ours[0]}`,
      () => (ours[0] = 1),
    ])
      expect(use).toThrow(/use get\(index\), or toArray\(\)/);
    expect([Object.keys(ours).includes('0'), Array.from(ours)]).toEqual([false, ours.toArray()]);
  }
});

const KINDS: [string, (items: number[]) => any][] = [...CONTAINER_FACTORIES, ...ENGINES];

test.each(KINDS)('the callback methods of a %s pass thisArg, as the native ones do', (_, create) => {
  const container = create([1]);
  for (const method of ['forEach', 'map', 'some', 'every', 'find', 'findIndex'].filter((name) => name in container)) {
    const [seen, context] = [[] as unknown[], {}];
    for (const thisArg of [context, undefined]) {
      container[method](function (this: unknown) {
        seen.push(this);
      }, thisArg);
    }
    expect([seen[0] === context, seen[1]]).toEqual([true, undefined]);
  }
});

test.each<[string, (items: number[]) => any]>([
  ...ENGINES,
  ...CONTAINERS.filter(({ name }) => name !== 'SortedMap').map(({ name, create }): any => [name, create]),
  ['a view', (items) => kit.wrapSlice(items).slice()],
  ['SharedDynamicArray', sharedOf],
])('code that reads %s as an array-like is refused', (_, make) => {
  const ours = make([1, 2]);
  const reads = [() => lodash.includes(ours, 2), () => lodash.indexOf(ours, 2), () => [].slice.call(ours)];
  for (const read of [...reads, () => lodash.sum(ours), () => ours[0], () => (ours[0] = 1)])
    expect(read).toThrow(new TypeError('[index] is not an item: use get(index), or toArray()'));
});
