import { inspect } from 'node:util';
import lodash from 'lodash';
import * as kit from 'slicekit';
import { SortedArray, SortedMap, SortedSet } from 'slicekit';
import { Tree } from '../../src/structures/tree/tree';
import { counted } from '../support/calls';
import { withTinyChunks } from '../support/engines';
import {
  Boom,
  counting,
  expectSameItems,
  seededRandom,
  survivors,
  integersFrom,
  IS_EXHAUSTIVE,
} from '../support/helpers';
import { checkTree, nodesOf } from '../support/tree-invariants';

afterEach(() => jest.restoreAllMocks());

/** Each makes a key from a small integer. Objects with the same integer tie. */
const ORDERS: Record<string, { keyOf(n: number): any; isNatural: boolean }> = {
  numbers: { keyOf: (n) => n / 2, isNatural: true },
  'numbers and NaN': { keyOf: (n) => (n === 9 ? NaN : n), isNatural: true },
  strings: { keyOf: (n) => `${n}`, isNatural: true },
  objects: { keyOf: (n) => ({ n }), isNatural: false },
};

describe.each(Object.keys(ORDERS))('with %s', (kind) => {
  test.each(['SortedArray', 'SortedSet', 'SortedMap'])('a %s with tiny chunks matches a plain array', (name) => {
    const { keyOf, isNatural } = ORDERS[kind];
    const random = seededRandom(kind.length + name.length);
    const below = integersFrom(random);
    const order = isNatural ? kit.naturalOrder : (a: any, b: any) => a.n - b.n;
    let fuse = Infinity;
    const compare = (a: any, b: any) => {
      if (fuse-- === 0) throw new Boom();
      return order(a, b);
    };
    const isMap = name === 'SortedMap';
    const entryOf = (pair?: any[]) => (isMap ? pair : pair?.[0]);
    const draw = () => keyOf(below(name === 'SortedArray' ? 30 : 150));
    let model: any[][] = [];
    const bound = (key: any, isUpper = false) => model.filter(([other]) => order(other, key) < +isUpper).length;
    const put = (key: any, value: unknown) => {
      if (name === 'SortedArray' || bound(key) === bound(key, true)) model.splice(bound(key, true), 0, [key, value]);
      else model[bound(key)][1] = value;
    };
    const start = counting(90).map((value) => [draw(), value]);
    for (const [key, value] of start) put(key, value);
    const sorted = withTinyChunks(new (kit as any)[name](start.map(entryOf), isNatural ? {} : { compare }));
    const range = (
      low = draw(),
      high = draw(),
      options = { excludeLow: !below(2), includeHigh: !below(2), backward: !below(2) },
    ) => {
      const begin = bound(low, options.excludeLow);
      return { args: [low, high, options], begin, end: Math.max(begin, bound(high, options.includeHigh)), options };
    };

    const add = (key = draw(), value = random()) => (isMap ? sorted.set(key, value) : sorted.add(key), put(key, value));
    const actions = [
      ...new Array(9).fill(add),
      (key = draw(), at = bound(key)) => {
        expect(sorted.delete(key)).toBe(at < bound(key, true));
        model.splice(at, +(at < bound(key, true)));
      },
      () => model.length > 0 && expect(sorted.pop()).toEqual(entryOf(model.pop())),
      () => model.length > 0 && expect(sorted.popFront()).toEqual(entryOf(model.shift())),
      ({ args, begin, end } = range()) =>
        below(3) || expect(sorted.deleteBetween(...args)).toBe(model.splice(begin, end - begin).length),
      (key = draw()) => {
        if (!isMap) return;
        const value = sorted.getOrInsertComputed(key, () => 'made');
        put(key, bound(key) < bound(key, true) ? model[bound(key)][1] : 'made');
        expect(value).toBe(model[bound(key)][1]);
      },
      (at = below(model.length), key = model[at]?.[0]) => {
        if (name !== 'SortedArray' || model.length === 0) return;
        const first = model.findIndex(([other]) => Object.is(other, key));
        expect([sorted.indexOf(key), sorted.deleteExact(key)]).toEqual([first, true]);
        model.splice(first, 1);
        if (!isNatural)
          expect([sorted.indexOf(key), (fuse = Infinity), sorted.deleteExact(key)]).toEqual([-1, Infinity, false]);
      },
      (begin = below(model.length), end = Math.min(model.length, begin + below(7))) =>
        sorted.cut?.length === 2 && !isMap && (sorted.cut(begin, end), model.splice(begin, end - begin)),
      (keep = (_: unknown, index: number) => index % 19 !== 18) =>
        !isMap && (sorted.filter(keep), (model = model.filter(keep))),
    ];

    for (let step = 0; step < (IS_EXHAUSTIVE ? 500 : 150); step++) {
      fuse = random() < 0.2 ? below(5) : Infinity;
      try {
        actions[below(actions.length)]();
      } catch (error) {
        if (!(error instanceof Boom)) throw error;
      }
      fuse = Infinity;
      const entries = model.map(entryOf);
      expectSameItems(
        checkTree(sorted).flat(),
        model.map(([key]) => key),
      );
      const [key, { args, begin, end, options }, rank] = [draw(), range(), below(model.length + 2) - 1];
      const [lower, upper] = [bound(key), bound(key, true)];
      expect([sorted.lowerBound(key), sorted.upperBound(key), sorted.has(key)]).toEqual([lower, upper, lower < upper]);
      expect(['floor', 'ceiling', 'lower', 'higher'].map((side) => sorted[side](key))).toEqual(
        [upper - 1, lower, lower - 1, upper].map((at) => entries[at]),
      );
      expect([sorted.at(rank), sorted.toArray(begin, end)]).toEqual([entries.at(rank), entries.slice(begin, end)]);
      expect([...sorted.between(...args)]).toEqual(
        options.backward ? entries.slice(begin, end).reverse() : entries.slice(begin, end),
      );
      if (name !== 'SortedArray')
        expect([sorted.size, sorted.indexOf(key)]).toEqual([model.length, lower < upper ? lower : -1]);
      if (isMap) expect(sorted.get(key)).toBe(lower < upper ? model[lower][1] : undefined);
    }
    add();
    const entries = model.map(entryOf);
    expect([[...sorted.clone()], [...sorted.backward()].reverse(), sorted.front(), sorted.back()]).toEqual([
      entries,
      entries,
      entries[0],
      entries.at(-1),
    ]);
  });
});

describe('many ties in a SortedArray', () => {
  const tiesOf = (list: any) => list.tree.followedBy(() => undefined);
  const tied = (count: number) => counting(count).map((id) => ({ id, score: 0 }));
  const compare = (a: { score: number }, b: { score: number }) => a.score - b.score;

  test.each(['delete', 'deleteExact'] as const)('%s scans O(n) items in all', (method) => {
    const items = tied(20_000);
    const list = new SortedArray(items, { compare });
    const scan = jest.spyOn(Tree.prototype, 'runAt');
    kit.shuffle(items, seededRandom(1));
    for (const item of items.slice(2000)) list[method](item);
    // A scan takes a leaf of about 48 items at a time.
    expect(scan.mock.calls.length * 48).toBeLessThan(40 * items.length);
    scan.mockRestore();
    expectSameItems(
      list,
      items.slice(0, 2000).sort((a, b) => a.id - b.id),
    );
  });

  test('the index follows adds, repeats and cuts, and goes when it is not used', () => {
    const random = seededRandom(2);
    const below = integersFrom(random);
    const pool = tied(2500).map((item) => ({ ...item, score: +(item.id % 50 === 0) }));
    const model = kit.toSorted(pool, compare);
    const list = new SortedArray(model, { compare });
    const isIndexed = () => tiesOf(list)?.serials !== undefined;
    for (let step = 0; step < 4000; step++) {
      const item = pool[below(below(2) ? 30 : pool.length)];
      const rank = model.indexOf(item);
      expect(list.indexOf(item)).toBe(rank);
      if (step % 2) {
        list.add(item);
        model.splice(kit.upperBound(model, item, compare), 0, item);
      } else if (step % 100 === 0) {
        list.cut(step >> 2, (step >> 2) + 9);
        model.splice(step >> 2, 9);
      } else if (list.deleteExact(item)) model.splice(rank, 1);
    }
    expectSameItems(list, model);
    expect(isIndexed()).toBe(true);
    for (let step = 0; step < 2500; step++) list.add(list.popFront());
    expect(isIndexed()).toBe(false);
  });

  test('few ties build no index, and one that is built keeps no removed item', async () => {
    const { ids, kept } = await survivors(3000, (items) => {
      const few = new SortedArray(items, { compare: (a, b) => (a.id >> 4) - (b.id >> 4) });
      const many = new SortedArray(items, { compare: () => 0 });
      for (const item of items.slice(2000).reverse())
        expect([few.delete(item), many.delete(item)]).toEqual([true, true]);
      return [few, many];
    });
    expect([ids, kept.map((list: any) => tiesOf(list) !== undefined)]).toEqual([counting(2000), [false, true]]);
  });
});

describe('SortedSet', () => {
  test.each([
    [0, 0],
    [0, 5],
    [5, 0],
    [30, 30],
    [200, 3],
    [3, 200],
  ])('the operations on %i and %i items match native sets', (size, otherSize) => {
    const random = seededRandom(size + 2 * otherSize + 1);
    const draw = (count: number) => counting(count).map(() => Math.floor(random() * 60));
    for (const compare of [undefined, kit.reverseOrder<number>()]) {
      const [ours, theirs] = [[...counting(size, 30)], draw(otherSize)];
      const set = new SortedSet(ours, { compare });
      const where = (test: (isOurs: boolean, isTheirs: boolean) => boolean) =>
        kit.toSorted(
          counting(300).filter((item) => test(ours.includes(item), theirs.includes(item))),
          compare,
        );
      for (const other of [theirs, new Set(theirs), new SortedSet(theirs), new SortedSet(theirs, { compare })]) {
        const sets = [set.union(other), set.intersection(other), set.difference(other), set.symmetricDifference(other)];
        expect(sets.map((one) => one.toArray())).toEqual([
          where((a, b) => a || b),
          where((a, b) => a && b),
          where((a, b) => a && !b),
          where((a, b) => a !== b),
        ]);
        expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual(
          [where((a, b) => a && !b), where((a, b) => b && !a), where((a, b) => a && b)].map(
            (items) => items.length === 0,
          ),
        );
        expect(sets[0].add(-1).at(compare ? -1 : 0)).toBe(-1);
      }
    }
  });

  test('two sets in one order merge in linear time, and ties keep our item', () => {
    const compare = jest.fn((a: number[], b: number[]) => a[0] - b[0]);
    const [ours, theirs] = [2, 3].map(
      (step) =>
        new SortedSet(
          counting(1000).map((i) => [i * step, step]),
          { compare },
        ),
    );
    compare.mockClear();
    expect(ours.union(theirs).toArray(0, 3)).toEqual([
      [0, 2],
      [2, 2],
      [3, 3],
    ]);
    expect(compare.mock.calls.length).toBeLessThan(2000);
  });

  test.each([
    ['intersection', (a: boolean, b: boolean) => a && b],
    ['difference', (a: boolean, b: boolean) => a && !b],
    ['union', (a: boolean, b: boolean) => a || b],
    ['symmetricDifference', (a: boolean, b: boolean) => a !== b],
  ] as const)('%s costs by the smaller side, either way round, and ties keep our item', (method, isKept) => {
    const { compare, during } = counted((a: number[], b: number[]) => a[0] - b[0]);
    const setOf = (keys: number[], side: number) =>
      new SortedSet(
        keys.map((key) => [key, side]),
        { compare },
      );
    const [few, many] = [setOf([-2, -1, 0, 47, 47.5, 47.7, 1999, 2500], 0), withTinyChunks(setOf(counting(2000), 1))];
    for (const [ours, theirs] of [
      [few, many],
      [many, few],
    ]) {
      let result!: SortedSet<number[]>;
      expect(during(() => (result = ours[method](theirs)))).toBeLessThan(200);
      expect(lodash.difference(nodesOf(result), nodesOf(many)).length).toBeLessThan(50);
      const all = new SortedSet([...ours, ...theirs], { compare }).toArray();
      expectSameItems(
        checkTree(result).flat(),
        all.filter((item) => isKept(ours.has(item), theirs.has(item))),
      );
    }
    expect([few.size, checkTree(many).flat()]).toEqual([8, counting(2000).map((key) => [key, 1])]);
  });

  test('the tests of one set against another cost by the smaller side too', () => {
    const { compare, during } = counted(kit.naturalOrder<number>);
    const many = new SortedSet(counting(5000), { compare });
    for (const [items, inside] of [
      [[1, 4999], 2],
      [[1, 5000], 1],
      [[0.5], 0],
    ] as [number[], number][]) {
      const few = new SortedSet(items, { compare });
      const ask = () =>
        expect([
          few.isSubsetOf(many),
          many.isSupersetOf(few),
          few.isDisjointFrom(many),
          many.isSubsetOf(few),
          few.isSupersetOf(many),
        ]).toEqual([inside === 2, inside === 2, inside === 0, false, false]);
      expect(during(ask)).toBeLessThan(200);
    }
  });

  test('it has the members of a Set', () => {
    const set = new SortedSet(['b', 'a']);
    const iterator = set.values();
    set.add('a');
    expect([
      [...iterator],
      [...set.keys()],
      [...set.entries()],
      set.map((item, index) => item + index),
      inspect(set),
    ]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
      [
        ['a', 'a'],
        ['b', 'b'],
      ],
      ['a0', 'b1'],
      "SortedSet(2) [ 'a', 'b' ]",
    ]);
    expect(() => set.forEach(() => set.add('c'))).toThrow(kit.ConcurrentModificationError);
    expect(() => (set as any).add('d', 'e')).toThrow('add: takes one item, not 2');
  });
});

describe('SortedMap', () => {
  test('it has the members of a Map, and reads its own JSON', () => {
    const map = new SortedMap([
      [2, 'b'],
      [1, 'a'],
    ]);
    const calls: unknown[] = [];
    map.forEach(function (this: unknown, ...args) {
      calls.push([this, ...args]);
    }, 'this');
    expect(calls).toEqual([
      ['this', 'a', 1, map],
      ['this', 'b', 2, map],
    ]);
    expect([[...map.keys()], [...map.values()], new Map(map), `${map}`, inspect(map)]).toEqual([
      [1, 2],
      ['a', 'b'],
      new Map(map.entries()),
      '1,a,2,b',
      "SortedMap(2) [ [ 1, 'a' ], [ 2, 'b' ] ]",
    ]);
    expect(new SortedMap(JSON.parse(JSON.stringify(map))).toArray()).toEqual([
      [1, 'a'],
      [2, 'b'],
    ]);
  });

  test('an iterator allows a new value, and refuses a new or deleted key', () => {
    const map = new SortedMap([
      [1, 0],
      [2, 0],
    ]);
    expect(Array.from(map, ([, value]) => (map.set(2, 9), map.delete(7), value))).toEqual([0, 9]);
    expect(() => Array.from(map, () => map.set(3, 0))).toThrow(kit.ConcurrentModificationError);
    expect(() => map.forEach(() => map.delete(3))).toThrow(kit.ConcurrentModificationError);
  });

  test('a value of undefined is a value, and make may throw or fill the map', () => {
    const map = new SortedMap<number, number | undefined>([[0, undefined]]);
    expect([map.has(0), map.getOrInsertComputed(0, () => 5)]).toEqual([true, undefined]);
    expect(() =>
      map.getOrInsertComputed(1, () => {
        throw new Boom();
      }),
    ).toThrow(Boom);
    const fibonacci = (n: number): number =>
      map.getOrInsertComputed(n, () => (n < 3 ? 1 : fibonacci(n - 1) + fibonacci(n - 2)))!;
    expect([fibonacci(30), [...map.keys()]]).toEqual([832_040, counting(31)]);
  });

  test('it lets go of removed keys and values', async () => {
    const compare = (a: { id: number }, b: { id: number }) => a.id - b.id;
    const { ids } = await survivors(1000, (items) => {
      const map = new SortedMap(
        items.slice(0, 500).map((key) => [key, items[key.id + 500]] as const),
        { compare },
      );
      for (const key of items.slice(0, 500)) if (key.id % 50) map.delete(key);
      return map;
    });
    expect(ids).toEqual(counting(20).map((i) => i * 50));
  });
});

test('bad input is refused', () => {
  const [map, set, list]: any[] = [new SortedMap(), new SortedSet(), new SortedArray([1])];
  const refusals: [() => unknown, string][] = [
    [() => new SortedMap({ a: 1 } as any), 'constructor: entries must be iterable, not an object'],
    [() => new SortedMap(['ab'] as any), "constructor: an entry must be a pair, not 'ab'"],
    [() => new SortedMap([[{}, 1]]), 'no natural order'],
    [() => new SortedSet([{}]), 'no natural order'],
    [() => map.set(null, 1), 'no natural order'],
    [() => map.getOrInsertComputed(1, 2), 'getOrInsertComputed: make must be a function, not 2'],
    [() => map.toArray(0, 1), 'toArray: range [0, 1) is outside [0, 0]'],
    [() => set.union(5), 'union: items must be iterable, not 5'],
    [() => list.between(0, 1, true), 'between: options must be an object, not true'],
    [() => list.deleteBetween(0, 1, { includeHigh: 1 }), 'deleteBetween: includeHigh must be a boolean, not 1'],
    [() => list.cut(1, 0), 'cut: range [1, 0) runs backwards in [0, 1]'],
    [() => list.filter(() => list.clear()), 'filter: the container must not change'],
    ...['front', 'back', 'pop', 'popFront'].map((method): any => [() => map[method](), `${method}: needs an item`]),
  ];
  for (const [call, message] of refusals) expect(call).toThrow(message);
  expect([map.isEmpty(), set.isEmpty()]).toEqual([true, true]);
});

test('the sorted map and set differ from the native ones as the guide says', () => {
  const [set, map] = [
    new SortedSet([-0, 1, 2]),
    new SortedMap([
      [-0, 'a'],
      [1, 'b'],
    ]),
  ];
  expect([set.front(), map.front()[0], set.has(0)]).toEqual([-0, -0, true]);
  for (const iterator of [set.values(), map.keys()]) {
    const [first] = iterator;
    expect([first, ...iterator]).toEqual([-0]);
  }
  expect(() => map.forEach((_, key) => map.delete(key))).toThrow(kit.ConcurrentModificationError);
  expect(new SortedSet<any>().union(new Map([[1, 2]])).toArray()).toEqual([[1, 2]]);
});
