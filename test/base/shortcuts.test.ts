// Item by item, these operations would give the same results many times slower. So the tests count the steps.
import * as kit from 'slicekit';
import * as nativeArrays from '../../src/core/native-array';
import * as typedArrays from '../../src/core/typed-array';
import {
  FRACTION_LANE,
  FRACTION_WRAPPER_LANE,
  LANE_COUNT,
  NATIVE_LANE,
  TYPED_KINDS,
  typedLane,
  WRAPPER_LANE,
} from '../../src/core/lanes';
import { LANE } from '../../src/core/protocol';
import * as edits from '../../src/base/edits';
import { slotOf } from '../../src/kernels/runs';
import { findSource } from '../../src/operations/sources';
import { ChunkTree } from '../../src/structures/tree/chunk-tree';
import { callsIn, metered } from '../support/calls';
import { filled } from '../support/containers';
import { ENGINES } from '../support/engines';
import { counting, expectSameItems } from '../support/helpers';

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
    expect(singleSteps(array, () => work(array, items))).toBeLessThan(5);
  });

  test.each(BULK_WORK)("a view's %s does too", (_, work) => {
    const parent = make(items);
    expect(singleSteps(parent, () => work(parent.slice(50, LENGTH - 1), items.slice(50, -1)))).toBeLessThan(5);
  });
});

test('the array inside a lock works on whole runs', () => {
  new kit.SharedDynamicArray(Int32Array, { maxLength: LENGTH }).lock((array) => {
    array.append(counting(LENGTH));
    for (const [, work] of BULK_WORK) expect(singleSteps(array, () => work(array, counting(LENGTH)))).toBeLessThan(5);
  });
});

test('the free functions read a sorted collection by its chunks', () => {
  const list = new kit.SortedArray(counting(LENGTH));
  const read = () => expect([kit.max(list), kit.isSorted(list)]).toEqual([LENGTH - 1, true]);
  expect(callsIn(read, [Object.getPrototypeOf((list as any).tree), 'get']).get ?? 0).toBeLessThan(3);
});

test('a typed engine copies a typed array, or another typed engine, without iterating it', () => {
  const array = new kit.Float64DynamicArray();
  for (const source of [Int8Array.of(1, 2), kit.Int32DynamicArray.of(3, 4)]) {
    Object.defineProperty(source, Symbol.iterator, { value: () => [].values() });
    array.append(source);
  }
  expect(array.toArray()).toEqual([1, 2, 3, 4]);
});

test.each(ENGINES)('%s pushes and pops without a batch, and asks for room only when it is full', (_, make) => {
  const array = make(counting(8), { capacity: 10 });
  const pushAndPop = () => [array.push(8), array.push(9), array.pop(), array.pop()];
  const watched = Object.getPrototypeOf(array);
  expect(callsIn(pushAndPop, [watched, 'replaceItems', 'reallocate'], [edits, 'makeRoom'])).toEqual({});
  expect(callsIn(() => array.insertSequence(0, [1, 2]), [watched, 'reallocate'], [edits, 'makeRoom'])).toEqual({});
  expect(callsIn(() => array.truncate(10), [watched, 'replaceItems'])).toEqual({});
});

test.each(ENGINES)('%s removes without order by moving one item, or none at the back', (_, make) => {
  const array = make(counting(9));
  const remove = (index: number) =>
    callsIn(
      () => array.removeWithoutOrder(index),
      [Object.getPrototypeOf(array), 'writeItem'],
      [nativeArrays, 'overwrite', 'spliceItems', 'resized'],
      [typedArrays, 'spliceTyped'],
    );
  expect(remove(8)).toEqual({});
  expect([{}, { writeItem: 1 }]).toContainEqual(remove(0));
  expect(array.toArray()).toEqual([7, 1, 2, 3, 4, 5, 6]);
});

test('a wrapper cuts its back without a splice', () => {
  const array = kit.wrapSlice(counting(9));
  const cut = () => [array.remove(8), array.truncate(4)];
  expect([callsIn(cut, [nativeArrays, 'spliceItems', 'resized']), array.toArray()]).toEqual([
    { resized: 1 },
    counting(4),
  ]);
});

test.each([
  [2, 4, 2, {}],
  [6, 8, 1, {}],
  [2, 4, 1, { copyWithin: 1 }],
])('a typed engine that replaces [%i, %i) by %i moves its tail only if it must', (begin, end, count, calls) => {
  const array = new kit.Int32DynamicArray(counting(8));
  const replace = () => array.replace(begin, end, counting(count));
  expect(callsIn(replace, [Object.getPrototypeOf(Int32Array.prototype), 'copyWithin'])).toEqual(calls);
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

test.each<[string, () => any, boolean]>([
  ['a whole native array', () => kit.wrapSlice(counting(20)), true],
  ['a whole typed engine', () => new kit.Int32DynamicArray(counting(20)), true],
  ['a long typed view', () => new kit.Int32DynamicArray(counting(200)).slice(100, 165), true],
  ['a short typed view', () => new kit.Int32DynamicArray(counting(200)).slice(100, 164), false],
  ['a long native view', () => kit.wrapSlice(counting(200)).slice(100, 190), false],
])('the built-in reverses %s: %p', (_, create, isBuiltIn) => {
  const array = create();
  const expected = array.toArray().reverse();
  const prototypes = [Array.prototype, Object.getPrototypeOf(Int32Array.prototype)];
  const calls = callsIn(() => array.reverse(), ...prototypes.map((owner): [object, string] => [owner, 'reverse']));
  expect([calls, array.toArray()]).toEqual([isBuiltIn ? { reverse: 1 } : {}, expected]);
});

test.each([
  [400, 684, true],
  [400, 683, false],
  [0, 1000, true],
  [0, 10, false],
])('a search of [%i, %i) in 1,000 slots may run past the end, if that is cheap: %p', (begin, end, runsPast) => {
  const items = counting(1000);
  const indexOf = jest.spyOn(items, 'indexOf');
  expect([slotOf(items, begin, end, end), indexOf.mock.calls.length]).toEqual([-1, +runsPast]);
});

test('numbers are sorted and selected where they lie', () => {
  const items = counting(LENGTH).reverse();
  const array = new kit.SliceDynamicArray(items);
  const { storage } = array as any;
  const work = () => [kit.selectNth(array, 9), kit.sort(array), kit.selectNth(items, 9), kit.sort(items)];
  expect(callsIn(work, [nativeArrays, 'joined', 'resized'], [storage, 'slice'])).toEqual({});
  expectSameItems(array, counting(LENGTH));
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
  const { seek } = callsIn(() => counting(1500).forEach((i) => array.swap(i, 2999 - i)), [ChunkTree.prototype, 'seek']);
  expect([seek < 10, array.front()]).toEqual([true, 2999]);
});

test('a long list of items never meets the stack', () => {
  const many = counting(200_000);
  for (const array of [kit.wrapSlice(counting(300)), new kit.SliceDynamicArray(counting(300))]) {
    array.insertSequence(1, many);
    expect([array.len(), array.get(200_000), array.back()]).toEqual([200_300, 199_999, 299]);
  }
});
