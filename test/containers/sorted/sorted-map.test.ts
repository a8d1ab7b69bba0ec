// SortedMap: its compatibility with Map, its iterators and its values.
import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { SortedMap } from 'slicekit';
import { Boom, counting, survivors } from '../../support/helpers';

afterEach(() => jest.restoreAllMocks());

describe('SortedMap', () => {
  test('has the members of a Map, and reads its own JSON', () => {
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

  test('lets removed keys and values be collected', async () => {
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
