// Behaviour that SortedArray, SortedSet and SortedMap have in common.
import * as kit from 'slicekit';
import { SortedArray, SortedMap, SortedSet } from 'slicekit';
import { SORTED_FROM_KEYS } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { Boom, counting, expectSameItems, integersFrom, IS_EXHAUSTIVE, seededRandom } from '../../support/helpers';
import { checkTree } from '../../support/tree-invariants';

test('null gives an empty set or map, as for the native ones', () => {
  expect([new SortedSet(null).size, new SortedMap(null).size]).toEqual([0, 0]);
});

describe.each(SORTED_FROM_KEYS)('%s', (_, create) => {
  test.each([{ lt: 'b' }, { gt: undefined }, { gte: 'a', limit: 1 }, { prefix: 'a' }])('clear refuses %p', (range) => {
    const sorted = create(['a', 'b']);
    expect(() => sorted.clear(range)).toThrow(
      new TypeError('clear: takes no range, and would remove everything; use deleteWithin'),
    );
    expect(sorted.len()).toBe(2);
  });

  test.each([new Event('reset'), { type: 'reset' }, null, 'lt', 0, [1]])('clear ignores %p', (...[argument]) => {
    const sorted = create(['a', 'b']);
    sorted.clear(argument);
    expect(sorted.len()).toBe(0);
  });
});

afterEach(() => jest.restoreAllMocks());

/** Each order makes a key from a small integer. Objects with the same integer tie. */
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
