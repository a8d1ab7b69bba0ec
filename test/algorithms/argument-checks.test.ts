// How the free functions treat bad arguments, unusual arrays and callbacks that change the length.
import { runInNewContext } from 'node:vm';
import * as kit from 'slicekit';
import { RESIZABLE } from '../support/engines';
import { alsoAt, counting } from '../support/helpers';

const CALLBACK_USERS = Object.entries<(items: any, callback: any) => unknown>({
  sort: kit.sort,
  sortBy: kit.sortBy,
  isSorted: kit.isSorted,
  min: kit.min,
  max: kit.max,
  binarySearch: (items, compare) => kit.binarySearch(items, 1, compare),
  lowerBound: (items, compare) => kit.lowerBound(items, 1, compare),
  upperBound: (items, compare) => kit.upperBound(items, 1, compare),
  selectNth: (items, compare) => kit.selectNth(items, 1, compare),
  shuffle: kit.shuffle,
  mapInPlace: kit.mapInPlace,
  compact: kit.compact,
  dedupe: kit.dedupe,
  equal: (items, isEqual) => kit.equal(items, [...(items ?? [])], isEqual),
});

describe.each(RESIZABLE)('on %s', (_, hold) => {
  test.each(CALLBACK_USERS)('%s notices a callback that changes the length, and loses nothing', (name, run) => {
    for (const length of [2, 40]) {
      const held = hold(counting(length));
      const callback = alsoAt(
        0,
        () => held.push(length),
        () => 0.5,
      );
      expect(() => run(held, callback)).toThrow(
        new kit.ConcurrentModificationError(`${name}: a callback changed the length from ${length} to ${length + 1}`),
      );
      expect([...held]).toEqual(counting(length + 1));
    }
  });
});

test('a change of length is also noticed after the first call of the callback', () => {
  const runs: [number, (items: number[], compare: any) => unknown][] = [
    [6, (items, compare) => kit.binarySearch(items, 0, compare)],
    [30, (items, compare) => kit.selectNth(items, 5, compare)],
    [0, (items, compare) => kit.equal(counting(40), items, compare)],
    [0, (items, compare) => kit.sortIndexed({ len: () => items.length, less: compare, swap() {} })],
  ];
  for (const [when, run] of runs) {
    const items = counting(40);
    expect(() =>
      run(
        items,
        alsoAt(
          when,
          () => items.pop(),
          (a: number, b: number) => Math.max(a - b, 0),
        ),
      ),
    ).toThrow(kit.ConcurrentModificationError);
  }
});

describe('bad input', () => {
  test.each(CALLBACK_USERS)('%s needs a function', (name, run) => {
    expect(() => run([], null)).toThrow(new RegExp(`^${name}: \\w+ must be a function, not null$`));
  });

  test.each([
    ...CALLBACK_USERS.filter(([name]) => name !== 'min' && name !== 'max'),
    ...['rotate', 'chunks', 'windows'].map((name): any => [name, (items: any) => (kit as any)[name](items, 1)]),
  ])('%s needs an array', (name, run) => {
    for (const items of [undefined, null, 'abc', new Set([1]), new Map()]) {
      expect(() => run(items, Number)).toThrow(
        `${name}: items must be a native array, a typed array or a slicekit array, not`,
      );
    }
  });

  test('a DataView and a SortedArray cannot be sorted', () => {
    for (const items of [new DataView(new ArrayBuffer(4)), new kit.SortedArray([1])])
      expect(() => kit.sort(items as any)).toThrow(/^sort: items must be/);
  });

  test.each(CALLBACK_USERS.slice(2, 8))('%s refuses a boolean comparator', (_, run) => {
    expect(() => run([1, 2], () => true)).toThrow(TypeError);
  });

  test('a frozen array can be read, and a refused edit changes nothing', () => {
    const frozen: any = Object.freeze([3, 1, 1]);
    for (const run of [kit.sort, kit.compact, kit.dedupe, kit.shuffle] as any[])
      expect(() => run(frozen)).toThrow(TypeError);
    expect([kit.min(frozen), frozen]).toEqual([1, [3, 1, 1]]);
  });
});

test('undefined is an item like any other', () => {
  const items = [undefined, undefined, null, undefined];
  kit.compact(items);
  expect(items).toStrictEqual([undefined, null, undefined]);
  expect([kit.equal([undefined], []), kit.min([undefined])]).toEqual([false, undefined]);
});

test.each(['[3, 10, 2]', 'Float64Array.of(3, 10, 2)'])('%s from another realm works', (code) => {
  const items = runInNewContext(code);
  kit.sort(items);
  kit.rotate(items, 1);
  expect([new kit.SliceDynamicArray(items).toArray(), kit.max(items)]).toStrictEqual([[3, 10, 2], 10]);
});

test('a view of a sorted container is read-only, and a keyed container is not accepted as an array', () => {
  const [view] = kit.chunks(new kit.SortedArray([1, 2]), 2) as any;
  expect(['set', 'fill', 'reverse'].filter((name) => name in view)).toEqual([]);
  expect(() => kit.sort(view, kit.reverseOrder())).toThrow(/can only be read/);
  expect(view.toArray()).toEqual([1, 2]);
  for (const keyed of [new kit.SortedMap([[0, 1]]), new kit.KeyedPriorityQueue([[0, 1]])])
    expect(() => kit.isSorted(keyed as any)).toThrow(/^isSorted: items must be/);
});

test.each(['partition', 'partitionPoint', 'findLastIndex', 'nextPermutation', 'minBy', 'sortedIndices'])(
  '%s checks its callback',
  (name) => {
    const run = (kit as any)[name];
    const items = [1, 2, 3];
    expect(() =>
      run(
        items,
        alsoAt(
          0,
          () => items.push(4),
          () => 0,
        ),
      ),
    ).toThrow(`${name}: a callback changed the length from 3 to 4`);
    expect(() => run(items, null)).toThrow(/must be a function, not null$/);
  },
);

test('a sort refuses a callback that replaces an item, and allows one that only reallocates', () => {
  const items = kit.SliceDynamicArray.of(3, NaN, 2);
  const compare = (change: () => unknown) => alsoAt(0, change, kit.naturalOrder);
  expect(() =>
    kit.sort(
      items,
      compare(() => items.set(2, 9)),
    ),
  ).toThrow(new kit.ConcurrentModificationError('sort: a callback replaced an item'));
  kit.sort(
    items,
    compare(() => items.reserve(50)),
  );
  expect(items.toArray()).toEqual([NaN, 3, 9]);
});
