// Bulk operations must not fall back to slow item-by-item access, so these tests count the steps.
import * as kit from 'slicekit';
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

test.each(['SliceDynamicArray', 'RingDynamicArray'] as const)(
  '%s replaces a range by the same number of items in place',
  (name) => {
    const array: any = new kit[name](counting(100));
    const meter = metered(array.storage);
    array.storage = meter.items;
    array.replace(40, 42, [-1, -2]);
    expect([meter.reads, meter.writes]).toEqual([0, 2]);
  },
);

test('shrink keeps typed storage that already fits', () => {
  const array = kit.Int32DynamicArray.of(1, 2);
  const { buffer } = array.view();
  array.shrink();
  expect(array.view().buffer).toBe(buffer);
});

test('a search of a short range does not scan the rest of a long array', () => {
  const meter = metered(counting(5000));
  expect([kit.wrapSlice(meter.items).slice(0, 10).indexOf(10), meter.reads < 100]).toEqual([-1, true]);
});

test('inserting 200,000 items does not overflow the call stack', () => {
  const many = counting(200_000);
  for (const array of [kit.wrapSlice(counting(300)), new kit.SliceDynamicArray(counting(300))]) {
    array.insertSequence(1, many);
    expect([array.len(), array.get(200_000), array.back()]).toEqual([200_300, 199_999, 299]);
  }
});
