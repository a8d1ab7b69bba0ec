// `wrapOrdered` around every engine, and around arrays of fixed length.
import { inspect } from 'node:util';
import { reactive } from '@vue/reactivity';
import * as kit from 'slicekit';
import { wrapOrdered } from 'slicekit';
import { orderedDynamicArrayContract } from 'slicekit/testing';
import { GapBuffer } from '../../examples/gap-buffer';
import { callsIn } from '../support/calls';
import { filled } from '../support/containers';
import { ALGORITHM_INPUTS, ENGINE_CLASSES, ENGINES } from '../support/engines';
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

test.each(ALGORITHM_INPUTS)('wrapping and slicing %s in turn builds no chain', (_, hold) => {
  const array = hold(counting(20_002));
  let rest = array;
  for (let round = 0; round < 20_000; round++) rest = wrapOrdered<number>(rest, kit.reverseOrder()).slice(1);
  rest.sort();
  expect([rest.toArray(), [...array].slice(-3)]).toEqual([
    [20_001, 20_000],
    [19_999, 20_001, 20_000],
  ]);
});

describe.each([...ENGINE_CLASSES, GapBuffer])('around a subclass of %p', (Engine) => {
  /** A wrapped array whose class overrides the methods `names`, and the calls that those methods receive. */
  function watching(...names: string[]) {
    class Watched extends Engine {}
    const calls: unknown[][] = [];
    const array: any = new (Watched as any)(counting(9));
    for (const name of names) {
      Watched.prototype[name] = function (...args: unknown[]) {
        calls.push([name, ...args]);
        return Engine.prototype[name].apply(this, args);
      };
    }
    return { ordered: wrapOrdered<number>(array) as any, calls };
  }

  test.each(
    [
      ['push', 1],
      ['pop'],
      ['pop', 'extra'],
      ['pushFront', 1],
      ['popFront'],
      ['popFront', 'extra'],
      ['insert', 1, 2],
      ['remove', 1],
      ['removeWithoutOrder', 1],
      ['removeWithoutOrder', 1, 'extra'],
      ['append', [1]],
      ['insertSequence', 1, [2]],
      ['replace', 1, 2, [3]],
      ['cut', 1, 2],
      ['cutWithoutOrder', 1, 2],
      ['truncate', 1],
      ['extend', 1],
      ['extend', 1, undefined],
      ['expand', 1, 2],
      ['filter', Boolean],
      ['cap'],
      ['reserve', 20],
      ['shrink'],
      ['clear'],
      ['removeAll'],
      ['get', 1],
      ['set', 1, 2],
    ].map((call) => [call]),
  )('%j reaches the override with the same arguments', ([name, ...args]: any[]) => {
    const { ordered, calls } = watching(name);
    ordered[name](...args);
    expect(calls).toStrictEqual([[name, ...args]]);
  });

  test('every read and write of an item goes through an overridden get or set', () => {
    const { ordered, calls } = watching('get', 'set');
    ordered.swap(0, 1);
    ordered.setBack(ordered.at(2));
    ordered.values().next();
    expect(calls.join(' ')).toBe('get,0 get,1 set,0,1 set,1,0 get,2 set,8,2 get,0');
  });

  test('if get and set are not overridden, a call goes straight to the method of the same name', () => {
    const { ordered, calls } = watching('at', 'values', 'forEach');
    ordered.at(2);
    ordered.forEach(Number);
    expect([[...ordered], calls.map(([name]) => name)]).toEqual([counting(9), ['at', 'forEach', 'values']]);
  });
});

test('around a hand-written array with only the basic methods, the wrapper supplies the others', () => {
  const basic = ['len', 'get', 'set', 'swap', 'slice'];
  const inner: any = kit.wrapSlice([3, 1, 2]);
  const ordered = wrapOrdered<number>(Object.fromEntries(basic.map((name) => [name, inner[name].bind(inner)])) as any);
  ordered.sort();
  expect([[...ordered], ordered.at(-1), ordered.map(String)]).toEqual([[1, 2, 3], 3, ['1', '2', '3']]);
  expect(() => ordered.swap(0, 3)).toThrow('swap: index 3 is outside [0, 3)');
});

test('wrappers of different engines print under one name', () => {
  const printed = ENGINES.map(([, make]) => inspect(wrapOrdered(make([1]))));
  expect(new Set(printed)).toEqual(new Set(['OrderedDynamicWrapper(1) [ 1 ]']));
});
