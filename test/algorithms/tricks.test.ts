import * as kit from 'slicekit';
import { ENGINES, HOLDERS } from '../support/engines';
import { alsoAt, Boom, counting, failingAt } from '../support/helpers';

const isEven = (item: number) => item % 2 === 0;

describe.each(HOLDERS)('on %s', (_, hold) => {
  test('partition is stable, and a throw changes nothing', () => {
    const held = hold([1, 2, 3, 4, 6, 5]);
    expect(() => kit.partition(held, failingAt(4, isEven))).toThrow(Boom);
    expect([...held]).toEqual([1, 2, 3, 4, 6, 5]);
    expect([kit.partition(held, isEven), [...held]]).toEqual([3, [2, 4, 6, 1, 3, 5]]);
    expect([kit.partition(held, (_, index) => index > 4), [...held], kit.partition(hold([]), isEven)]).toEqual([
      1,
      [5, 2, 4, 6, 1, 3],
      0,
    ]);
  });

  test('permute refuses anything but a permutation', () => {
    const held = hold([7, 8, 9]);
    for (const indices of [
      [0, 1],
      [0, 1, 2, 3],
      [0, 1, 1],
      [0, 1, 3],
      [0, 1, -1],
      [0, 1, 1.5],
      [0, 1, '2'],
      [0, 1, NaN],
      new Array(3),
    ])
      expect(() => kit.permute(held, indices)).toThrow(RangeError);
    expect(() => kit.permute(held, 5 as any)).toThrow('permute: indices must be an array, not 5');
    expect([...held]).toEqual([7, 8, 9]);
    const itself = hold([1, 2, 0]);
    kit.permute(itself, itself);
    expect([...itself]).toEqual([2, 0, 1]);
  });

  test.each([
    [[], 1],
    [[1], 1],
    [[1, 2, 3, 4], 24],
    [[1, 1, 2, 2, 3], 30],
    [[5, 5, 5], 1],
  ])('nextPermutation counts those of %j', (items, count) => {
    const held = hold(items);
    const seen: number[][] = [];
    do seen.push([...held]);
    while (kit.nextPermutation(held));
    expect([seen.length, new Set(seen.map(String)).size, kit.isSorted(seen), [...held]]).toEqual([
      count,
      count,
      true,
      [...items].reverse(),
    ]);
  });
});

describe.each<[string, (items: number[]) => any]>([
  ...HOLDERS,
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
  test('by index', () => {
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

test('a view of a sorted container cannot be written to, and a keyed one is no array', () => {
  const [view] = kit.chunks(new kit.SortedArray([1, 2]), 2) as any;
  for (const write of [
    () => view.set(0, 9),
    () => view.fill(9),
    () => view.reverse(),
    () => kit.sort(view, kit.reverseOrder()),
  ])
    expect(write).toThrow(/can only be read/);
  expect(view.toArray()).toEqual([1, 2]);
  for (const keyed of [new kit.SortedMap([[0, 1]]), new kit.KeyedPriorityQueue([[0, 1]])])
    expect(() => kit.isSorted(keyed as any)).toThrow(/^isSorted: items must be/);
});

test('the extremes take any iterable, and skip missing keys', () => {
  const rows = [{ n: null }, { n: 2, first: true }, { n: 2 }, { n: 1, first: true }, { n: undefined }, { n: 1 }];
  for (const hold of [
    (items: any[]) => items,
    (items: any[]) => items.values(),
    (items: any[]) => new kit.Queue(items),
  ]) {
    expect([
      kit.minBy(hold(rows), (row) => row.n),
      kit.maxBy(hold(rows), (row) => row.n),
      kit.minBy(hold(rows), (row) => row.n, kit.reverseOrder()),
    ]).toEqual([rows[3], rows[1], rows[1]]);
    expect([kit.min(hold([2, 1, 3])), kit.max(hold([2, NaN, 3])), kit.min(hold([undefined]))]).toEqual([
      1,
      3,
      undefined,
    ]);
    for (const run of [() => kit.min(hold([])), () => kit.maxBy(hold(rows), () => null)])
      expect(run).toThrow(kit.EmptyContainerError);
  }
  for (const run of [kit.min, kit.maxBy, kit.toSorted] as any[])
    expect(() => run(5, Math.max)).toThrow(`${run.name}: items must be iterable, not 5`);
});

test.each([...ENGINES, ['a native array', (items: number[]) => [...items]]] as [string, any][])(
  'extract on %s',
  (_, make) => {
    const held = make(counting(6));
    expect([kit.extract(held, 1, 4), kit.extract(held, 3, 3), [...held]]).toEqual([[1, 2, 3], [], [0, 4, 5]]);
    expect(() => kit.extract(held, 2, 4)).toThrow('extract: range [2, 4) is outside [0, 3]');
    expect(() => kit.extract(new Int8Array(1) as any, 0, 1)).toThrow(/needs a dynamic or native array/);
  },
);

test.each<any>([
  kit.partition,
  kit.partitionPoint,
  kit.findLastIndex,
  kit.nextPermutation,
  kit.minBy,
  kit.sortedIndices,
])('%p checks its callback', (run) => {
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
  ).toThrow(`${run.name}: a callback changed the length from 3 to 4`);
  expect(() => run(items, null)).toThrow(/must be a function, not null$/);
});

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
