// The free functions that only read, on every source that can be read by index.
import * as kit from 'slicekit';
import { ComputedRange } from '../../examples/computed-range';
import { ALGORITHM_INPUTS } from '../support/engines';
import { counting } from '../support/helpers';

const isEven = (item: number) => item % 2 === 0;

describe.each<[string, (items: number[]) => any]>([
  ...ALGORITHM_INPUTS,
  ['a read-only wrapper', (items) => kit.wrapReadonly(new kit.ChunkedDynamicArray(items))],
  ['a read-only view of a SortedSet', (items) => kit.wrapReadonly(new kit.SortedSet([-1, ...items])).slice(1)],
  ["a user's read-only array", (items) => new ComputedRange(0, items.length, (index) => items[index])],
  ['a frozen array', (items) => Object.freeze([...items])],
  ['a SortedArray', (items) => new kit.SortedArray(items)],
  ['a SortedSet', (items) => new kit.SortedSet(items, { compare: (a, b) => a - b })],
  [
    'a subclass that overrides get',
    (items) =>
      new (class extends kit.SortedArray<number> {
        override get = (index: number) => super.get(index);
      })(items),
  ],
])('reading %s', (_, hold) => {
  test('gives the expected result in each function that reads by index', () => {
    const held = hold(counting(300));
    expect(counting(5, 297).map((limit) => kit.partitionPoint<number>(held, (item) => item < limit))).toEqual([
      297, 298, 299, 300, 300,
    ]);
    expect([
      kit.findLastIndex(held, isEven),
      kit.findLastIndex(held, (_, index) => index < 1),
      kit.findLastIndex(held, () => false),
    ]).toEqual([298, 0, -1]);
    expect([
      kit.isSorted(held),
      kit.binarySearch(held, 7),
      kit.upperBound(held, 7),
      kit.min(held),
      kit.max(held),
      kit.sortedIndices(held)[9],
    ]).toEqual([true, { index: 7, found: true }, 8, 0, 299, 9]);
    expect([
      kit.minBy<number, number>(held, (item) => -(item % 7)),
      kit.maxBy<number, string>(held, String),
      kit.equal(held, counting(300)),
    ]).toEqual([6, 99, true]);
    expect([[...kit.chunks(held, 149)][2].toArray(), [...kit.windows(held, 299)][1].back()]).toEqual([[298, 299], 299]);
  });
});
