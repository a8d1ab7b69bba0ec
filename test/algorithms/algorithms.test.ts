import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as kit from 'slicekit';
import { ENGINES, HOLDERS } from '../support/engines';
import { alsoAt, ascending, Boom, check, counting, failingAt } from '../support/helpers';

const lists = fc.array(fc.nat(6), { maxLength: 12 });
const listsOf = (views: Iterable<Iterable<unknown>>) => Array.from(views, (view) => [...view]);

describe.each(HOLDERS)('on %s', (_, hold) => {
  test('isSorted, min and max', () => {
    check(
      fc.property(lists, (items) => {
        const sorted = [...items].sort(ascending);
        expect([kit.isSorted(hold(items)), kit.isSorted(hold(sorted))]).toEqual([`${items}` === `${sorted}`, true]);
        if (items.length > 0) expect([kit.min(hold(items)), kit.max(hold(items))]).toEqual([sorted[0], sorted.at(-1)]);
      }),
      25,
    );
    const byTens = kit.byKey((item: number) => Math.floor(item / 10));
    expect([kit.min(hold([25, 12, 11, 29]), byTens), kit.max(hold([12, 25, 29, 11]), byTens)]).toEqual([12, 25]);
    expect(() => kit.min(hold([]))).toThrow(kit.EmptyContainerError);
  });

  test('binarySearch, lowerBound and upperBound', () => {
    check(
      fc.property(lists, fc.integer({ min: -1, max: 7 }), (items, target) => {
        const held = hold(items.sort(ascending));
        const index = items.filter((item) => item < target).length;
        const byText = (item: number, text: string) => item - Number(text);
        expect(kit.binarySearch(held, target)).toEqual({ index, found: items.includes(target) });
        expect(kit.binarySearch(held, `${target}`, byText)).toEqual(kit.binarySearch(held, target));
        expect(kit.lowerBound(held, target)).toBe(index);
        expect(kit.upperBound(held, target)).toBe(items.filter((item) => item <= target).length);
      }),
      25,
    );
  });

  test('rotate', () => {
    for (const length of [0, 1, 4]) {
      for (const k of [...counting(19, -9), 2 ** 53 - 1]) {
        const held = hold(counting(length));
        kit.rotate(held, k);
        expect([...held]).toEqual(counting(length).map((i) => (i + (k % length) + length) % length));
      }
    }
  });

  test('shuffle gives each permutation of four items once, over all draws', () => {
    const seen = new Set<string>();
    for (const script of counting(24)) {
      const draws = [
        ((script % 4) + 0.5) / 4,
        ((Math.floor(script / 4) % 3) + 0.5) / 3,
        (Math.floor(script / 12) + 0.5) / 2,
      ];
      const held = hold([1, 2, 3, 4]);
      kit.shuffle(held, () => draws.shift()!);
      expect([[...held].sort(), draws]).toEqual([[1, 2, 3, 4], []]);
      seen.add([...held].join());
    }
    expect(seen.size).toBe(24);
  });

  test('mapInPlace', () => {
    const held = hold([1, 2, 3]);
    kit.mapInPlace<number>(held, (item, index) => item * 10 + index);
    expect([...held]).toEqual([10, 21, 32]);
    expect(() =>
      kit.mapInPlace(
        held,
        failingAt(1, () => 0),
      ),
    ).toThrow(Boom);
    expect([...held]).toEqual([0, 21, 32]);
  });

  test('chunks and windows are live views', () => {
    const held = hold([2, 1, 4, 3, 5]);
    expect(listsOf(kit.windows(held, 4))).toEqual([
      [2, 1, 4, 3],
      [1, 4, 3, 5],
    ]);
    expect(
      [5, 6].map((size) => [listsOf(kit.chunks(held, size)).length, listsOf(kit.windows(held, size)).length]),
    ).toEqual([
      [1, 1],
      [1, 0],
    ]);
    expect([...kit.chunks(hold([]), 2), ...kit.windows(hold([]), 1)]).toEqual([]);
    for (const chunk of kit.chunks(held, 2)) kit.sort(chunk);
    expect(listsOf(kit.chunks(held, 2))).toEqual([[1, 2], [3, 4], [5]]);
  });

  test('equal', () => {
    for (const [, other] of HOLDERS) {
      const results = [
        [1, NaN, -0],
        [1, NaN, 2],
        [1, NaN],
        [1, NaN, 0, 0],
      ].map((items) => kit.equal(hold([1, NaN, 0]), other(items)));
      expect(results).toEqual([true, false, false, false]);
    }
    expect(kit.equal<number, string>(hold([1, 2]), ['1', '2'], (a, b) => `${a}` === b)).toBe(true);
  });
});

const RESIZABLE = [...ENGINES, ['a native array', (items: number[] = []) => [...items]]] as [
  string,
  (items: number[]) => any,
][];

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
  test('compact and dedupe', () => {
    check(
      fc.property(fc.array(fc.constantFrom(0, 1, 2, NaN)), (items) => {
        const [compacted, deduped] = [hold(items), hold(items)];
        kit.compact(compacted);
        kit.dedupe(deduped);
        expect([...compacted]).toEqual(items.filter((item, i) => !Object.is(item, items[i - 1])));
        expect([...deduped]).toEqual([...new Set(items)]);
      }),
      25,
    );
    const [near, parities] = [hold([1, 2, 3, 4, 9]), hold([3, 5, 4, 7, 2])];
    kit.compact<number>(near, (kept, item) => item - kept < 2);
    kit.dedupe<number>(parities, (item) => item % 2);
    expect([[...near], [...parities]]).toEqual([
      [1, 3, 9],
      [3, 4],
    ]);
  });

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

test('a change of length in a later call is noticed too', () => {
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

  test.each([kit.compact, kit.dedupe])('%p refuses a fixed length', (run) => {
    for (const items of [Int8Array.of(1, 1), kit.SliceDynamicArray.of(1, 1).slice()]) {
      expect(() => run(items as any)).toThrow(/needs a dynamic or native array/);
      expect([...items]).toEqual([1, 1]);
    }
  });

  test.each([kit.chunks, kit.windows])('%p checks its size at once', (run) => {
    for (const size of [0, -1, 1.5, NaN])
      expect(() => run([1], size)).toThrow(
        new RangeError(`${run.name}: size must be an integer of at least 1, not ${size}`),
      );
    expect(() => run([1], '2' as any)).toThrow(TypeError);
  });

  test('rotate needs an integer', () => {
    expect(() => kit.rotate([], 0.5)).toThrow(new RangeError('rotate: k must be an integer, not 0.5'));
  });

  test.each([1, -0.1, NaN, '0'])('shuffle refuses the draw %p', (draw) => {
    expect(() => kit.shuffle([1, 2], () => draw as any)).toThrow(
      /^shuffle: random must return a number in \[0, 1\), not /,
    );
  });

  test.each(CALLBACK_USERS.slice(2, 8))('%s refuses a boolean comparator', (_, run) => {
    expect(() => run([1, 2], () => true)).toThrow(TypeError);
  });

  test('a frozen array can be read, and is not half changed', () => {
    const frozen: any = Object.freeze([3, 1, 1]);
    for (const run of [kit.sort, kit.compact, kit.dedupe, kit.shuffle] as any[])
      expect(() => run(frozen)).toThrow(TypeError);
    expect([kit.min(frozen), frozen]).toEqual([1, [3, 1, 1]]);
  });
});

test('shuffle draws from Math.random by default', () => {
  const random = jest.spyOn(Math, 'random').mockReturnValue(0);
  const items = [1, 2, 3];
  kit.shuffle(items);
  random.mockRestore();
  expect(items).toEqual([2, 3, 1]);
});

test('undefined is an item like any other', () => {
  const items = [undefined, undefined, null, undefined];
  kit.compact(items);
  expect(items).toStrictEqual([undefined, null, undefined]);
  expect([kit.equal([undefined], []), kit.min([undefined])]).toEqual([false, undefined]);
});

test('equal takes containers', () => {
  expect(kit.equal(new kit.SortedArray([2, 1]), new kit.Stack([2, 1]))).toBe(true);
});

test.each(['[3, 10, 2]', 'Float64Array.of(3, 10, 2)'])('%s from another realm works', (code) => {
  const items = runInNewContext(code);
  kit.sort(items);
  kit.rotate(items, 1);
  expect([new kit.SliceDynamicArray(items).toArray(), kit.max(items)]).toStrictEqual([[3, 10, 2], 10]);
});
