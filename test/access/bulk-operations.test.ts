// Item by item, these operations would give the same results many times slower. So the tests count the steps.
import * as kit from 'slicekit';
import { LANE } from '../../src/access/protocol';
import { findSource } from '../../src/access/sources';
import {
  FRACTION_LANE,
  FRACTION_WRAPPER_LANE,
  LANE_COUNT,
  NATIVE_LANE,
  TYPED_KINDS,
  typedLane,
  WRAPPER_LANE,
} from '../../src/core/v8/lanes';
import { ChunkList } from '../../src/structures/tree/chunk-list';
import { Reader } from '../../src/structures/tree/reader';
import { callsIn, metered } from '../support/calls';
import { filled } from '../support/containers';
import { ENGINES } from '../support/engines';
import { counting } from '../support/helpers';

const LENGTH = 600;

class Plain extends kit.SliceDynamicArray<number> {}

/** How many items `work` reads or writes one at a time. */
function singleSteps(array: any, work: () => unknown) {
  // Watching the subclass itself would override its methods.
  const engine = array instanceof Plain ? kit.SliceDynamicArray.prototype : Object.getPrototypeOf(array);
  const { readItem = 0, writeItem = 0 } = callsIn(work, [engine, 'readItem', 'writeItem']);
  return readItem + writeItem;
}

const BULK_WORK = Object.entries<(array: any, ascending: number[]) => unknown>({
  indexOf: (array, items) => expect(array.indexOf(items.at(-1))).toBe(items.length - 1),
  min: (array, items) => expect(kit.min(array)).toBe(items[0]),
  max: (array, items) => expect(kit.max(array)).toBe(items.at(-1)),
  isSorted: (array) => expect(kit.isSorted(array)).toBe(true),
  fill: (array) => array.fill(7),
  reverse: (array) => array.reverse(),
  sort: (array) => kit.sort(array, kit.reverseOrder()),
});

describe.each<[string, (items: number[]) => any]>([
  ...ENGINES.filter(([name]) => !name.includes('tiny')),
  ['a subclass that overrides nothing', (items) => new Plain(items)],
  ['CircularBuffer', (items) => filled(new kit.CircularBuffer<number>(LENGTH), (one) => one.append(items))],
])('%s', (_, make) => {
  const items = [...counting(LENGTH - 2, -300).map((item) => item >> 1), 998, 999];

  test.each(BULK_WORK)('%s works on whole runs', (_, work) => {
    const array = make(items);
    expect(singleSteps(array, () => work(array, items))).toBeLessThan(20);
  });

  test.each(BULK_WORK)("a view's %s does too", (_, work) => {
    const parent = make(items);
    expect(singleSteps(parent, () => work(parent.slice(50, LENGTH - 1), items.slice(50, -1)))).toBeLessThan(20);
  });
});

test('the array inside a lock works on whole runs', () => {
  new kit.SharedDynamicArray(Int32Array, { maxLength: LENGTH }).lock((array) => {
    array.append(counting(LENGTH));
    for (const [, work] of BULK_WORK) expect(singleSteps(array, () => work(array, counting(LENGTH)))).toBeLessThan(20);
  });
});

test('the free functions read a sorted collection by its chunks', () => {
  const list = new kit.SortedArray(counting(LENGTH));
  const read = () => expect([kit.max(list), kit.isSorted(list)]).toEqual([LENGTH - 1, true]);
  expect(callsIn(read, [Reader.prototype, 'keyAt']).keyAt ?? 0).toBeLessThan(LENGTH / 10);
});

test('a typed engine copies a typed array, or another typed engine, without iterating it', () => {
  const array = new kit.Float64DynamicArray();
  for (const source of [Int8Array.of(1, 2), kit.Int32DynamicArray.of(3, 4)]) {
    Object.defineProperty(source, Symbol.iterator, { value: () => [].values() });
    array.append(source);
  }
  expect(array.toArray()).toEqual([1, 2, 3, 4]);
});

test.each(ENGINES)('%s pushes and pops without a batch', (_, make) => {
  const array = make(counting(8), { capacity: 10 });
  const pushAndPop = () => [array.push(8), array.push(9), array.pop(), array.pop()];
  expect(callsIn(pushAndPop, [Object.getPrototypeOf(array), 'replaceItems', 'reallocate'])).toEqual({});
});

test.each(['SliceDynamicArray', 'RingDynamicArray'] as const)('%s replaces as many by as many in place', (name) => {
  const array: any = new kit[name](counting(100));
  const meter = metered(array.storage);
  array.storage = meter.items;
  array.replace(40, 42, [-1, -2]);
  expect([meter.reads, meter.writes]).toEqual([0, 2]);
});

test('shrink keeps typed storage that already fits', () => {
  const array = kit.Int32DynamicArray.of(1, 2);
  const { buffer } = array.view();
  array.shrink();
  expect(array.view().buffer).toBe(buffer);
});

test('a search of a short range does not run on through a long array', () => {
  const meter = metered(counting(5000));
  expect([kit.wrapSlice(meter.items).slice(0, 10).indexOf(10), meter.reads < 100]).toEqual([-1, true]);
});

test.each<[string, Iterable<unknown>, number]>([
  ['integers', [1], NATIVE_LANE],
  ['fractions', [0.5], FRACTION_LANE],
  ['wrapped integers', kit.wrapFloatSlice([1]), WRAPPER_LANE],
  ['wrapped fractions', kit.wrapSliceCompare([0.5], kit.naturalOrder), FRACTION_WRAPPER_LANE],
  ['an empty array of floats', kit.wrapFloatSlice([]), FRACTION_WRAPPER_LANE],
  ['another empty array', kit.wrapTransitiveOrderedSlice([]), WRAPPER_LANE],
  ['sorted numbers', new kit.SortedArray([1]), FRACTION_LANE],
  ['sorted strings', new kit.SortedArray(['a']), NATIVE_LANE],
])('%s keep to their lane', (_, items, lane) => {
  expect(findSource(items)![LANE]).toBe(lane);
});

test('every lane has its place in the tables', () => {
  expect(Math.max(...TYPED_KINDS.map(typedLane))).toBe(LANE_COUNT - 1);
});

test('a chunked array seeks once per chunk, even when it works at two places', () => {
  const array = new kit.ChunkedDynamicArray(counting(3000));
  const { placeAt } = callsIn(
    () => counting(1500).forEach((i) => array.swap(i, 2999 - i)),
    [ChunkList.prototype, 'placeAt'],
  );
  // Up to 16 searches come before the tree has fingers.
  expect([placeAt < 26, array.front()]).toEqual([true, 2999]);
});

test('a long list of items never meets the stack', () => {
  const many = counting(200_000);
  for (const array of [kit.wrapSlice(counting(300)), new kit.SliceDynamicArray(counting(300))]) {
    array.insertSequence(1, many);
    expect([array.len(), array.get(200_000), array.back()]).toEqual([200_300, 199_999, 299]);
  }
});
