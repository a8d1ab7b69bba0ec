// Inputs that would be easy to answer wrongly in silence.
import { effect, reactive, readonly } from '@vue/reactivity';
import lodash from 'lodash';
import * as kit from 'slicekit';
import { containerEquality } from 'slicekit/testing';
import { CONTAINERS } from './support/containers';
import { ENGINES, HOLDERS, ORDERED_ENGINES, TYPED_KINDS } from './support/engines';
import { ascending, counting } from './support/helpers';

const byScore = (a: any, b: any) => a.score - b.score;
const scores = (...values: number[]) => values.map((score) => ({ score }));

describe.each(CONTAINERS)('$name', ({ create, add, remove }) => {
  test('a deep clone is equal, independent and whole', () => {
    const original = create(counting(900));
    const items = original.toArray();
    for (const read of [(copy: any) => [...copy], (copy: any) => copy.has?.(5), () => {}]) {
      const copy = lodash.cloneDeep(original);
      read(copy);
      expect(lodash.isEqual(original, copy)).toBe(true);
      const twin = original.clone();
      for (const one of [copy, twin]) add(one, 1000);
      expect([remove(copy), copy.toArray()]).toEqual([remove(twin), twin.toArray()]);
      expect(lodash.isEqual(original, copy)).toBe(false);
      copy.clear();
    }
    expect(original.toArray()).toEqual(items);
  });

  test("it follows Vue's effects, and its readonly", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const [raw, plain] = [create([5, 2, 7]), create([5, 2, 7])];
    const container = reactive(raw);
    let seen: unknown;
    effect(() => (seen = [...container]));
    for (const change of [(one: any) => add(one, 1), remove, (one: any) => add(one, 9), (one: any) => one.clear()]) {
      change(readonly(raw));
      expect([...raw]).toEqual([...plain]);
      change(container);
      change(plain);
      expect(seen).toEqual([...plain]);
    }
    warn.mockRestore();
  });
});

test('a deep clone of a keyed queue knows its cloned keys', () => {
  const copy = lodash.cloneDeep(new kit.KeyedPriorityQueue([[{ id: 1 }, 5]]));
  expect([copy.has(copy.peek()), copy.dequeue(), copy.len()]).toEqual([true, { id: 1 }, 0]);
});

test.each(ENGINES)('no edit of %s passes readonly', (_, make) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const array = make([3, 1, 2], { capacity: 9 });
  const guarded: any = readonly(array);
  const calls = {
    set: [0, 5],
    fill: [5],
    reverse: [],
    swap: [0, 1],
    insert: [0, 5],
    cut: [0, 1],
    removeWithoutOrder: [0],
    shrink: [],
  };
  for (const [method, args] of Object.entries(calls)) guarded[method](...args);
  kit.sort(guarded);
  guarded.slice(1).fill(5);
  expect(array.toArray()).toEqual([3, 1, 2]);
  warn.mockRestore();
});

describe('a target that cannot be compared', () => {
  const LISTS = [scores(1, 2), scores(1), scores(-Infinity, 1), scores(1, Infinity)];

  test.each([{}, 999, { score: NaN }])('%p matches nothing', (target: any) => {
    for (const items of LISTS) {
      const [list, set] = [
        new kit.SortedArray(items, { compare: byScore }),
        new kit.SortedSet(items, { compare: byScore }),
      ];
      const map = new kit.SortedMap(
        items.map((item) => [item, 1] as [any, number]),
        { compare: byScore },
      );
      for (const one of [list, set, map]) {
        expect([one.has(target), one.delete(target), one.indexOf(target)]).toEqual([false, false, -1]);
        expect([one.floor(target), one.ceiling(target), one.lower(target), one.higher(target)].filter(Boolean)).toEqual(
          [],
        );
        expect([
          one.deleteBetween(target, { score: 9 }),
          one.deleteBetween({ score: 0 }, target, { includeHigh: true }),
        ]).toEqual([0, 0]);
        expect(one.toArray()).toHaveLength(items.length);
      }
      expect([list.count(target), list.deleteExact(target), map.get(target)]).toEqual([0, false, undefined]);
      for (const add of [
        () => set.add(target),
        () => map.set(target, 2),
        () => set.union([target]),
        () => new kit.SortedSet([...items, target], { compare: byScore }),
      ])
        expect(add).toThrow(/cannot be compared with the other keys/);
      if (typeof target === 'object' || Number.isFinite(items[0].score)) {
        expect(kit.binarySearch(items, target, byScore).found).toBe(false);
        expect(kit.wrapSliceCompare(items, byScore).binarySearch(target).found).toBe(false);
      }
    }
  });

  test('two infinite scores still tie', () => {
    for (const items of [scores(Infinity), scores(1, Infinity), scores(-Infinity, 1, Infinity)]) {
      const list = new kit.SortedArray(items, { compare: byScore });
      expect([list.count({ score: Infinity }), list.delete({ score: Infinity }), list.len()]).toEqual([
        1,
        true,
        items.length - 1,
      ]);
      expect(new kit.SortedSet([...items, ...scores(Infinity)], { compare: byScore }).size).toBe(items.length);
      expect(kit.binarySearch(items, { score: Infinity }, byScore).found).toBe(true);
      expect(kit.binarySearch(items, Infinity, (item, score) => item.score - score).found).toBe(true);
    }
  });

  test('a comparator that takes only a bare key may still give NaN for a tie', () => {
    const byName = (item: any, key: any) => item.name.localeCompare(key.trim()) || NaN;
    expect(kit.binarySearch([{ name: 'a' }], ' a', byName).found).toBe(true);
  });

  test('a bare key that is missing is not found, and an item that was spoilt while it was held is', () => {
    const byBareKey = (item: any, score: any) => item.score - score;
    expect([undefined, NaN].map((key) => kit.binarySearch(scores(1), key, byBareKey).found)).toEqual([false, false]);
    const [list, stray] = [new kit.SortedArray<any>(scores(1, 2), { compare: byScore }), { score: 3 }];
    list.add(stray);
    stray.score = NaN;
    expect([list.has(stray), list.delete(stray), list.toArray()]).toEqual([true, true, scores(1, 2)]);
  });
});

test.each(ENGINES)('a growth policy that reserves loses nothing on %s', (_, make) => {
  for (const method of ['push', 'pushFront'] as const) {
    const array: kit.DynamicArray<number> = make([1, 2, 3, 4], {
      growth: (capacity) => (array.reserve(100), capacity * 2),
    });
    array[method](5);
    expect([array.toArray(), array.cap()]).toEqual([method === 'push' ? [1, 2, 3, 4, 5] : [5, 1, 2, 3, 4], 100]);
  }
});

describe("a caller's own kind of array", () => {
  test('is read by index, whatever its iterator yields', () => {
    class Odd extends Array<number> {}
    const lying = () => [9, 9, 9].values();
    Odd.prototype[Symbol.iterator] = lying;
    for (const make of [() => Odd.from([3, 1, 2]), () => Object.assign([3, 1, 2], { [Symbol.iterator]: lying })]) {
      const sorts = [
        kit.sort,
        (items: any) => kit.sort(items, ascending),
        (items: any) => kit.sortBy(items, Number),
        (items: any) => kit.permute(items, [1, 2, 0]),
      ];
      for (const run of sorts) {
        const items = make();
        run(items);
        expect([items.join(), kit.wrapSlice(items).toArray(), kit.equal(items, [1, 2, 3])]).toEqual([
          '1,2,3',
          [1, 2, 3],
          true,
        ]);
      }
    }
  });

  test('is sorted only within a chunk, whatever its constructor takes', () => {
    class Samples extends Float64Array {
      constructor(source: any) {
        super(source);
      }
    }
    const samples = new Samples(counting(200).reverse());
    const [, chunk] = kit.chunks(samples, 100);
    kit.sort(chunk);
    chunk.reverse();
    kit.selectNth(chunk.slice(98), 0);
    expect([...samples]).toEqual([...counting(198, 2).reverse(), 0, 1]);
    const array = kit.Float64DynamicArray.adopt(samples);
    array.slice(198).sort(kit.reverseOrder());
    expect([...samples]).toEqual(counting(200).reverse());
  });

  test('keeps its items if its length is not writable', () => {
    const calls = {
      remove: [0],
      pop: [],
      popFront: [],
      removeWithoutOrder: [0],
      cut: [0, 2],
      insert: [0, 9],
      push: [9],
      replace: [1, 3, [7, 8, 9]],
      filter: [() => false],
      clear: [],
    };
    for (const [method, args] of Object.entries(calls)) {
      const items = [1, 1, 3];
      const wrapper: any = kit.wrapSlice(items);
      Object.defineProperty(items, 'length', { writable: false });
      expect(() => wrapper[method](...args)).toThrow(/the length of the wrapped array is not writable$/);
      for (const run of [kit.compact, kit.dedupe, (one: any) => kit.extract(one, 0, 1)] as any[])
        expect(() => run(items)).toThrow(TypeError);
      expect(items).toStrictEqual([1, 1, 3]);
    }
  });

  test('is refused once detached', () => {
    const items = new Float64Array(4);
    structuredClone(items.buffer, { transfer: [items.buffer] });
    const runs: any[] = [
      kit.sort,
      kit.isSorted,
      kit.shuffle,
      kit.min,
      kit.toSorted,
      kit.Float64DynamicArray.adopt,
      (one: any) => kit.sortBy(one, Number),
    ];
    for (const run of runs) expect(() => run(items)).toThrow(/detached/);
    expect(kit.isSorted(new Float64Array(0))).toBe(true);
  });

  test('a Buffer is viewed as plain bytes, and shrink leaves its pool', () => {
    const bytes = kit.Uint8DynamicArray.adopt(Buffer.from('abcd'));
    const head = bytes.view().slice(0, 2);
    expect([bytes.view().constructor, bytes.indexOf(97 + 256)]).toEqual([Uint8Array, -1]);
    bytes.cut(0, 2);
    expect([...head]).toEqual([97, 98]);
    for (const array of [bytes, kit.Uint8DynamicArray.adopt(Buffer.from('cd'))]) {
      array.shrink();
      expect([...new Uint8Array(array.take().buffer)]).toEqual([99, 100]);
    }
  });
});

test.each([{ compare: kit.byKey((job: string) => +job[1]) }, { priority: (job: string) => +job[1] }])(
  'a stable queue keeps its ties through JSON, with %p',
  (order) => {
    const options = { ...order, stable: true };
    const queue = new kit.PriorityQueue(['a1', 'b1', 'c0'], options);
    for (const items of [JSON.parse(JSON.stringify(queue)), queue])
      expect(new kit.PriorityQueue(items, options).dequeueUpTo(3)).toEqual(['c0', 'a1', 'b1']);
  },
);

describe('what is no comparator', () => {
  const USERS = Object.entries<(items: any[], compare: any) => unknown>({
    sort: kit.sort,
    toSorted: kit.toSorted,
    min: kit.min,
    'max of a Set': (items, compare) => kit.max(new Set(items), compare),
    isSorted: kit.isSorted,
    nextPermutation: kit.nextPermutation,
    selectNth: (items, compare) => kit.selectNth(items, 1, compare),
    sortBy: (items, compare) => kit.sortBy(items, (item) => item, compare),
    criteria: (items, compare) => kit.sortBy(items, { key: (item) => item, compare }),
    maxBy: (items, compare) => kit.maxBy(items, (item) => item, compare),
    reverseOrder: (items, compare) => kit.sort(items, kit.reverseOrder(compare)),
    byKey: (items, compare) =>
      kit.sort(
        items,
        kit.byKey((item) => item, compare),
      ),
    wrapSliceCompare: (items, compare) => kit.wrapSliceCompare(items, compare).max(),
    less: (items, compare) => kit.wrapSliceCompare(items, compare).less(1, 0),
    SortedArray: (items, compare) => new kit.SortedArray(items, { compare }),
    SortedSet: (items, compare) => new kit.SortedSet(items, { compare }),
    SortedMap: (items, compare) =>
      new kit.SortedMap(
        items.map((item) => [item, 0] as const),
        { compare },
      ),
    PriorityQueue: (items, compare) => new kit.PriorityQueue(items, { compare }),
    TopK: (items, compare) => new kit.TopK(1, { compare }).addAll(items),
  });

  test.each(USERS)('is refused by %s', (_, run) => {
    const items = scores(0, 9, 1);
    for (const key of [(item: any) => item.score, (item: any) => `x${item.score}`])
      expect(() => run(items, key)).toThrow(/is a key and no comparator; pass byKey/);
    for (const compare of [async (a: any, b: any) => byScore(a, b), () => 'less'])
      expect(() => run(items, compare)).toThrow(/a comparator must return a number/);
    expect(items).toEqual(scores(0, 9, 1));
  });

  test.each(USERS)('an unusual comparator works in %s', (_, run) => {
    const outcome = (compare: unknown, items = scores(2, 9, 2, 1)) => JSON.stringify([run(items, compare), items]);
    const unusual = [
      (a: any, b: any) => byScore(a, b) || undefined,
      (a: any, b: any) => BigInt(byScore(a, b)),
      (a: any, b: any) => `${byScore(a, b)}`,
      (a: any, ...rest: any[]) => byScore(a, rest[0]),
    ];
    for (const compare of unusual) expect(outcome(compare)).toBe(outcome(byScore));
  });

  test('a search may close over its target', () => {
    const near = (item: number) => item - 5;
    expect([
      kit.lowerBound([1, 5, 9], 0, near),
      kit.binarySearch([1, 5], 0, near).found,
      kit.wrapSliceCompare([1, 5], near).binarySearch(0).index,
    ]).toEqual([1, true, 1]);
  });

  test.each<any>([(a: bigint, b: bigint) => a - b, (a: bigint, b: bigint) => Number(a - b), async () => true, Number])(
    '%p is no less',
    (less) => {
      expect(() => kit.wrapSliceLess([1n, 2n], less).min()).toThrow(/^less: /);
      expect(() => kit.wrapSliceLess([2n, 1n], less).sort()).toThrow(/^less: /);
    },
  );
});

describe('arguments that native arrays take', () => {
  test.each(HOLDERS.slice(0, -2))('fill takes a checked range on %s', (_, hold) => {
    const array = hold([1, 2, 3]);
    array.fill(0, 1, 2);
    array.fill(9, 2);
    for (const range of [[-1], [2, 1], [0, 4], [0.5]])
      expect(() => array.fill(7, ...range)).toThrow(kit.IndexOutOfRangeError);
    expect(array.toArray()).toEqual([1, 0, 9]);
  });

  test.each(ORDERED_ENGINES)('the ordered methods of %s take a comparator', (_, make) => {
    const descending = (a: any, b: any) => Number(b - a);
    for (const array of [make([1, 3, 2]), make([1, 3, 2, 9]).slice(0, 3)]) {
      array.sort(descending);
      expect([
        array.map(Number),
        array.isSorted(descending),
        Number(array.min(descending)),
        Number(array.max(descending)),
      ]).toEqual([[3, 2, 1], true, 3, 1]);
      expect(array.binarySearch(array.back(), descending)).toEqual({ index: 2, found: true });
      expect(() => array.sort('desc' as any)).toThrow("sort: compare must be a function, not 'desc'");
    }
  });

  test('from takes a map, and can itself be one', () => {
    const general: any[] = [kit.SliceDynamicArray, kit.RingDynamicArray, kit.ChunkedDynamicArray].map((Engine) => ({
      Engine,
      item: Number,
    }));
    for (const { Engine, item } of [...general, ...TYPED_KINDS]) {
      expect(Engine.from([{ v: 1 }, { v: 5 }], (row: any, index: number) => item(row.v + index)).map(Number)).toEqual([
        1, 6,
      ]);
      expect([[item(1)], [item(2)]].map(Engine.from).map(String)).toEqual(['1', '2']);
    }
  });
});

test('code that indexes a container is told to use get', () => {
  for (const ours of [
    kit.Uint8DynamicArray.of(104, 105),
    kit.wrapSlice([1]).slice(),
    new kit.Queue([1]),
    new kit.SortedSet([1]),
  ] as any[]) {
    for (const use of [
      () => Buffer.from(ours),
      () => new Uint8Array(2).set(ours),
      () => lodash.mean(ours),
      () => ours[0] + 1,
      () => `${ours[0]}`,
      () => (ours[0] = 1),
    ])
      expect(use).toThrow(/use get\(index\), or toArray\(\)/);
    expect([Object.keys(ours).includes('0'), Array.from(ours)]).toEqual([false, ours.toArray()]);
  }
});

describe('containerEquality', () => {
  (expect as any).addEqualityTesters([containerEquality]);

  test('is not misled by the methods of a subclass', () => {
    class Drainable extends kit.SliceDynamicArray<number> {
      drain = () => [];
      replaceTop() {}
    }
    expect(new Drainable([1])).not.toEqual(new Drainable([2]));
  });

  test('ends on an array that holds its owner', () => {
    const ownerOf = (name: string) => {
      const owner = { parts: new kit.SliceDynamicArray<unknown>() };
      owner.parts.append([owner, owner.parts, name]);
      return owner;
    };
    expect(ownerOf('a').parts).toEqual(ownerOf('a').parts);
    expect(ownerOf('a')).not.toEqual(ownerOf('b'));
  });

  test('compares maps and keyed queues by their entries', () => {
    const entries: [string, number][] = [
      ['a', 1],
      ['b', 1],
    ];
    const reversed = [...entries].reverse();
    expect(new kit.SortedMap(entries)).toEqual(new kit.SortedMap(reversed));
    expect(new kit.SortedMap(entries)).not.toEqual(new kit.SortedMap(entries).set('a', 2));
    expect(new kit.KeyedPriorityQueue(entries)).toEqual(new kit.KeyedPriorityQueue(reversed));
    expect(new kit.KeyedPriorityQueue(entries, { stable: true })).not.toEqual(
      new kit.KeyedPriorityQueue(reversed, { stable: true }),
    );
  });
});
