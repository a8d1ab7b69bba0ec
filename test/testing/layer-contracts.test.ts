// The contracts of the smaller interfaces pass every class that they apply to, and find planted bugs.
import * as kit from 'slicekit';
import { arrayContract, readonlyArrayContract, sequenceContract, type ContractCase } from 'slicekit/testing';
import { ComputedRange } from '../../examples/computed-range';
import { LinkedList } from '../../examples/linked-list';
import { MatrixColumn } from '../../examples/matrix-column';
import { firstFailure, planted, type Fault } from '../support/planted-bugs';
import { FIXED_ARRAYS, READABLE } from '../support/readable';

const computed = (items: number[]) => new ComputedRange(7, 7 + items.length, (integer) => items[integer - 7]);
const column = (items: number[]) => new MatrixColumn(Float64Array.from(items.flatMap((item) => [-1, item, -2])), 3, 1);
const list = (items: number[]) => new LinkedList(items);

const passes = (cases: ContractCase[]) => expect(firstFailure(cases)).toBe('none');

describe.each(FIXED_ARRAYS)('%s', (_, make) => {
  test.each([sequenceContract, readonlyArrayContract, arrayContract])('passes %p', (contract) =>
    passes(contract(make)),
  );
});

test.each(READABLE)('a read-only wrapper of %s passes its contract', (_, make) => {
  passes(readonlyArrayContract((items) => kit.wrapReadonly<number>(make(items))));
});

test('the examples pass their contracts', () => {
  passes([...sequenceContract(list), ...readonlyArrayContract(computed), ...arrayContract(column)]);
});

test.each<[string, string, Fault, string]>([
  ['a front that does not throw', 'front', (array) => array.toArray()[0], 'expected EmptyContainerError'],
  [
    'a setBack that sets the front',
    'setBack',
    (array, sound, item) => (array.isEmpty() ? sound(item) : array.setFront(item)),
    'setBack(50) on [1, 2]',
  ],
  [
    'a reverse that fails only when long',
    'reverse',
    (array, sound) => (array.len() < 9 ? sound() : undefined),
    'long arrays',
  ],
  ['a backward that goes forward', 'backward', (array) => array.values(), 'backward()'],
])('sequenceContract finds %s', (_, method, fault, expected) => {
  expect(firstFailure(sequenceContract((items) => planted(list(items), method, fault)))).toContain(expected);
});

test.each<[string, string, Fault, string]>([
  ['an unchecked get', 'get', (array, _, index) => array.at(index), 'get at every small index'],
  [
    'a slice that clamps',
    'slice',
    (array, _, ...range) => computed(array.toArray().slice(...range)),
    'expected IndexOutOfRangeError',
  ],
  ['an indexOf that ignores its start', 'indexOf', (_, sound, item) => sound(item), 'indexOf(1, -1)'],
  [
    'entries that count from 1',
    'entries',
    (array) => array.map((item: number, i: number) => [i + 1, item]),
    'entries()',
  ],
  [
    'items that are wrong only when long',
    'readItem',
    (_, sound, index) => sound(index === 70 ? 69 : index),
    'long arrays',
  ],
])('readonlyArrayContract finds %s', (_, method, fault, expected) => {
  expect(firstFailure(readonlyArrayContract((items) => planted(computed(items), method, fault)))).toContain(expected);
});

test.each<[string, string, Fault, string]>([
  [
    'a write to the wrong row',
    'writeItem',
    (_, sound, index, item) => sound(Math.max(index - 1, 0), item),
    'set(1, 50)',
  ],
  ['a slice that copies', 'slice', (_, sound, ...range) => column(sound(...range).toArray()), 'in its parent'],
  ['a swap that checks one index', 'swap', (_, sound, i, j) => sound(i, j === -1 ? i : j), 'swap(0, -1)'],
])('arrayContract finds %s', (_, method, fault, expected) => {
  expect(firstFailure(arrayContract((items) => planted(column(items), method, fault)))).toContain(expected);
});

test.each([sequenceContract, readonlyArrayContract, arrayContract])(
  '%p has unique names, and checks its factory',
  (contract) => {
    const factory = jest.fn(kit.wrapFloatSlice);
    const names = contract(factory).map(({ name }) => name);
    expect([new Set(names).size, factory.mock.calls]).toEqual([names.length, []]);
    expect(() => contract(undefined as any)).toThrow(`${contract.name}: factory must be a function`);
  },
);
