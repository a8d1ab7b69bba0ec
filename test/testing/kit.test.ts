// The conformance kit passes a correct engine and finds planted bugs.
import { readFileSync } from 'node:fs';
import * as kit from 'slicekit';
import { dynamicArrayContract, orderedDynamicArrayContract } from 'slicekit/testing';
import { GapBuffer } from '../../examples/gap-buffer';
import { firstFailure, planted, type Fault } from '../support/planted-bugs';

describe('the example engine', () => {
  for (const { name, run } of dynamicArrayContract((items) => new GapBuffer(items))) test(name, run);

  test('is under 80 lines', () => {
    expect(readFileSync('examples/gap-buffer.ts', 'utf8').split('\n').length).toBeLessThan(80);
  });
});

test.each<[string, string, Fault, string]>([
  ['an unchecked get', 'get', (array, _, index) => array.at(index), 'get at every small index'],
  [
    'an index that is coerced',
    'remove',
    (_, sound, index) => sound(typeof index === 'string' ? +index : index),
    "remove('0')",
  ],
  [
    'the wrong error',
    'pop',
    (array, sound) => (array.isEmpty() ? array.get(0) : sound()),
    'expected EmptyContainerError, got IndexOutOfRangeError',
  ],
  ['a push that drops arguments', 'push', (_, sound, item) => sound(item), 'a refused call changes nothing'],
  [
    'an ordered removeWithoutOrder',
    'removeWithoutOrder',
    (array, _, index) => array.remove(index),
    'removeWithoutOrder(0) on [1, 2, 3]',
  ],
  ['a slice that copies', 'slice', (_, sound, ...range) => new GapBuffer(sound(...range)), 'in its parent'],
  [
    'an append that is not atomic',
    'append',
    (array, sound, items) => (items.next ? void Array.from(items, (item) => array.push(item)) : sound(items)),
    'a refused call changes nothing',
  ],
  [
    'an append that spreads',
    'append',
    (_, sound, items) => sound(Array.isArray(items) ? Array.of(...items) : items),
    'no argument limit',
  ],
  ['a reserve that does nothing', 'reserve', () => {}, 'cap() >= 50'],
  ['a removeAll that frees', 'removeAll', (array) => array.clear(), 'after removeAll()'],
  ['a clone that shares', 'clone', (array) => array, 'a clone is independent'],
  ['an iterator over a snapshot', 'values', (array) => array.toArray().values(), 'iteration is by position'],
  [
    'a range that stops for any falsy result',
    'range',
    (_, sound, handler) => sound((...args: any[]) => !!handler(...args)),
    'stop only for false',
  ],
  [
    'storage that fails only when long',
    'readItem',
    (_, sound, index) => sound(index === 700 ? 699 : index),
    'long arrays',
  ],
  ['undefined taken for no item', 'pop', (_, sound) => sound() ?? null, 'any value'],
])('the kit finds %s', (_, method, fault, expected) => {
  expect(firstFailure(dynamicArrayContract((items) => planted(new GapBuffer(items), method, fault)))).toContain(
    expected,
  );
});

test.each<[string, string, Fault, string]>([
  ['a sort as text', 'sort', (array) => array.replace(0, array.len(), array.toArray().sort()), 'sort() on [3, 10]'],
  [
    'a search for the rightmost match',
    'binarySearch',
    (array, sound, item) => ({ ...sound(item), index: kit.upperBound(array, item) }),
    'expected { index: 0, found: true }, got { index: 1, found: true }',
  ],
  ['a search with no result', 'binarySearch', () => undefined, 'got undefined'],
  [
    'an insert before equals',
    'insertSorted',
    (array, sound, item) => Math.min(array.binarySearch(item).index, sound(item)),
    'insertSorted(3) on [3]',
  ],
  ['a compare that is not a sign', 'compare', (array, _, i, j) => array.get(i) - array.get(j), 'compare(0, 2)'],
])('the ordered kit finds %s', (_, method, fault, expected) => {
  const factory = (items: number[]) => planted(kit.wrapFloatSlice(items), method, fault);
  const orderedOnly = orderedDynamicArrayContract(factory).slice(dynamicArrayContract(factory).length);
  expect(firstFailure(orderedOnly)).toContain(expected);
});

test('the kit has unique names, and calls the factory only when a case runs', () => {
  const factory = jest.fn(kit.wrapFloatSlice);
  const names = orderedDynamicArrayContract(factory).map(({ name }) => name);
  expect([new Set(names).size, factory.mock.calls]).toEqual([names.length, []]);
  expect(() => dynamicArrayContract(undefined as any)).toThrow('dynamicArrayContract: factory must be a function');
  expect(() => orderedDynamicArrayContract(undefined as any)).toThrow(
    'orderedDynamicArrayContract: factory must be a function',
  );
});
