import * as kit from 'slicekit';
import { naturalOrder, orderOf } from 'slicekit';
import { TYPED_KINDS } from '../support/engines';
import { freshKit } from '../support/kernels';

const descending = (a: number, b: number) => b - a;

const ORDERED = Object.entries<(compare: kit.Comparator<number>, from?: typeof kit) => any>({
  wrapOrdered: (compare, from = kit) => from.wrapOrdered(from.RingDynamicArray.of(1), compare),
  'wrapOrdered on a typed array': (compare, from = kit) => from.wrapOrdered(Int8Array.of(1), compare),
  wrapSliceCompare: (compare, from = kit) => from.wrapSliceCompare([1], compare),
  'a view': (compare, from = kit) => from.wrapSliceCompare([1], compare).slice().slice(),
  'a chunk': (compare, from = kit) => from.chunks(from.wrapOrdered([1], compare), 1).next().value,
  'a clone': (compare, from = kit) => from.wrapOrdered([1], compare).clone(),
  SortedArray: (compare, from = kit) => new from.SortedArray([1], { compare }),
  SortedSet: (compare, from = kit) => new from.SortedSet([1], { compare }),
  SortedMap: (compare, from = kit) => new from.SortedMap([[1, 'a']], { compare }),
});

test.each(ORDERED)('%s gives the function that it was given', (_, make) => {
  // A comparator that declares one parameter is stored inside a guard.
  const oneParameter = (a: number, ...rest: number[]) => a - rest[0];
  expect(orderOf(make(descending))).toBe(descending);
  expect(orderOf(make(oneParameter))).toBe(oneParameter);
  expect(orderOf(make(descending, freshKit()))).toBe(descending);
});

test('the arrays with a built-in order give naturalOrder', () => {
  const typed = TYPED_KINDS.flatMap(({ Engine }) => [new Engine(), new Engine().slice()]);
  const others = [
    kit.wrapFloatSlice([]),
    kit.wrapTransitiveOrderedSlice([1]),
    kit.wrapOrdered([1]),
    new kit.SortedSet<number>(),
  ];
  expect(new Set([...typed, ...others].map((array) => orderOf(array)))).toEqual(new Set([naturalOrder]));
  expect(new kit.SharedDynamicArray(Int32Array, { maxLength: 1 }).lock(orderOf)).toBe(naturalOrder);
});

test('wrapSliceLess gives a comparator that is made from its test', () => {
  expect(kit.toSorted([1, 3, 2], orderOf(kit.wrapSliceLess<number>([], (a, b) => a > b)))).toEqual([3, 2, 1]);
});

test('anything without a known comparator is refused', () => {
  const plain = kit.SliceDynamicArray.of(1);
  for (const bad of [[1], Int8Array.of(1), plain, plain.slice(), new kit.PriorityQueue([1]), null, undefined, 5]) {
    expect(() => orderOf(bad as any)).toThrow(/^orderOf: array must be one of slicekit's ordered arrays or sorted/);
  }
});
