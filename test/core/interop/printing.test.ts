// How collections print in `util.inspect` and in test frameworks.
import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { counting } from '../../support/helpers';

test.each([
  [kit.SliceDynamicArray.of(1, 2, 3), 'SliceDynamicArray(3) [ 1, 2, 3 ]'],
  [new kit.RingDynamicArray([], { capacity: 8 }), 'RingDynamicArray(0) []'],
  [kit.ChunkedDynamicArray.of<unknown>('a', undefined), "ChunkedDynamicArray(2) [ 'a', undefined ]"],
  [kit.BigInt64DynamicArray.of(1n), 'BigInt64DynamicArray(1) [ 1n ]'],
  [kit.wrapSlice([1, 2]).slice(1), 'ArrayView(1) [ 2 ]'],
  [kit.wrapFloatSlice([0.5]), 'OrderedSliceWrapper(1) [ 0.5 ]'],
  [new kit.Stack([1, 2]), 'Stack(2) [ 2, 1 ]'],
  [new kit.SortedArray([2, 1]), 'SortedArray(2) [ 1, 2 ]'],
])('%p prints as %s', (container, printed) => {
  expect(inspect(container)).toBe(printed);
});

test.each([{}, { maxArrayLength: 3 }, { maxArrayLength: null }])(
  'a long array prints as a native one does, with %j',
  (options) => {
    expect(inspect(new kit.SliceDynamicArray(counting(500)), options)).toBe(
      `SliceDynamicArray(500) ${inspect(counting(500), options)}`,
    );
  },
);

test('printing reads only what it shows', () => {
  const array = new kit.RingDynamicArray(counting(500));
  const read = jest.spyOn(array as any, 'readItem');
  inspect(array, { maxArrayLength: 3 });
  expect(read).toHaveBeenCalledTimes(4);
});

test('printing respects the depth', () => {
  const nested = kit.SliceDynamicArray.of(kit.SliceDynamicArray.of([1]));
  expect(inspect(nested, { depth: 0 })).toBe('SliceDynamicArray(1) [ [SliceDynamicArray] ]');
  expect(inspect(nested, { depth: 1 })).toBe('SliceDynamicArray(1) [ SliceDynamicArray(1) [ [Array] ] ]');
});

test('an array that holds itself prints', () => {
  const array = kit.SliceDynamicArray.of<unknown>(1);
  array.push(array);
  expect(inspect(array, { depth: null })).toBe('SliceDynamicArray(2) [ 1, [Circular] ]');
  expect([`${array}`, `${array}`]).toEqual(['1,', '1,']);
});

test('a stale view prints why', () => {
  const array = kit.SliceDynamicArray.of(1);
  const view = array.slice();
  array.pop();
  expect(inspect(view)).toMatch(/^ArrayView\(1\) <StaleViewError: .+>$/);
});

test('the hook works with the arguments of chai and Vitest, and with none', () => {
  const array: any = kit.SliceDynamicArray.of(1, 2);
  const hook = (...args: unknown[]) => array[inspect.custom](...args);
  expect([hook(2, { inspect: JSON.stringify }), hook(2)]).toEqual([
    'SliceDynamicArray(2) [1,2]',
    'SliceDynamicArray(2) 1,2',
  ]);
});
