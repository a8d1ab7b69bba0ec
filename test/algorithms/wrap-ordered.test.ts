// `wrapOrdered` around every engine, and around arrays of fixed length.
import { reactive } from '@vue/reactivity';
import * as kit from 'slicekit';
import { wrapOrdered } from 'slicekit';
import { orderedDynamicArrayContract } from 'slicekit/testing';
import { GapBuffer } from '../../examples/gap-buffer';
import { callsIn } from '../support/calls';
import { filled } from '../support/containers';
import { ENGINES, ALGORITHM_INPUTS } from '../support/engines';
import { ascending, byScore, counting, scores, scrambled } from '../support/helpers';
import { watch } from '../support/vue';

describe.each<[string, (items: number[]) => any]>([...ENGINES, ["a user's engine", (items) => new GapBuffer(items)]])(
  'around %s',
  (_, make) => {
    for (const { name, run } of orderedDynamicArrayContract((items) => wrapOrdered<number>(make(items))))
      test(name, run);

    test('edits show both ways, and a clone is independent and keeps the order', () => {
      const array = make([3, 1]);
      const ordered = wrapOrdered<number>(array, kit.reverseOrder());
      array.push(0);
      expect([ordered.insertSorted(2), ordered.min(), array.toArray()]).toEqual([1, 3, [3, 2, 1, 0]]);
      const copy = ordered.clone();
      copy.push(9);
      copy.sort();
      expect([copy.toArray(), array.len()]).toEqual([[9, 3, 2, 1, 0], 4]);
    });
  },
);

test.each(ALGORITHM_INPUTS)('it sorts, searches and rearranges %s in the given order', (_, hold) => {
  const array = hold(scrambled(200));
  const ordered = wrapOrdered<number>(array, (a, b) => b - a);
  ordered.sort();
  expect([[...array], ordered.isSorted(), ordered.binarySearch(190)]).toEqual([
    counting(200).reverse(),
    true,
    { index: 9, found: true },
  ]);
  kit.rotate(ordered, 1);
  kit.move(ordered, 199, 0);
  ordered.slice(0, 3).sort(ascending);
  expect([[...array].slice(0, 4), ordered.less(1, 0)]).toEqual([[197, 198, 199, 196], true]);
});

test('an array of fixed length gets no method that resizes', () => {
  const arrays = [kit.wrapSlice([1]).slice(), Float64Array.of(1), new kit.CircularBuffer<number>(1)];
  expect(arrays.map((array) => 'push' in wrapOrdered(array))).toEqual([false, false, false]);
});

test('it reports a stale view, and an item that a circular buffer drops during a loop', () => {
  const array = kit.SliceDynamicArray.of(1, 2);
  const ordered = wrapOrdered(array.slice());
  array.pop();
  expect(() => ordered.min()).toThrow(kit.StaleViewError);
  const buffer = filled(new kit.CircularBuffer<number>(2), (one) => one.append([1, 2]));
  expect(() => wrapOrdered(buffer).forEach((item) => buffer.push(item))).toThrow(kit.ConcurrentModificationError);
});

test('a typed engine orders the converted item, also under a second wrapper', () => {
  expect(wrapOrdered(wrapOrdered(kit.Uint8DynamicArray.of(1, 100))).insertSorted(300)).toBe(1);
});

test('it sorts the storage as the free function does, without going item by item', () => {
  const array = new kit.SliceDynamicArray(scrambled(500));
  const { readItem } = callsIn(() => wrapOrdered(array).sort(), [kit.SliceDynamicArray.prototype, 'readItem']);
  expect([readItem, kit.isSorted(array)]).toEqual([1, true]);
});

test('Vue sees a sort of records through it', () => {
  const array: any = reactive(new kit.ChunkedDynamicArray(scores(2, 1)));
  const seen = watch(() => array.toArray());
  wrapOrdered(array, byScore).sort();
  expect(seen.value).toEqual(scores(1, 2));
});

test('bad arguments are refused', () => {
  for (const bad of [new kit.SortedArray(), new kit.Stack(), 'abc', null] as any[]) {
    expect(() => wrapOrdered(bad)).toThrow(/^wrapOrdered: items must be/);
  }
  expect(() => wrapOrdered([1], 'desc' as any)).toThrow("wrapOrdered: compare must be a function, not 'desc'");
});
