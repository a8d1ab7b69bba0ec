// SortedSet and its set operations.
import { inspect } from 'node:util';
import lodash from 'lodash';
import * as kit from 'slicekit';
import { SortedSet } from 'slicekit';
import { counted } from '../../support/calls';
import { withTinyChunks } from '../../support/engines';
import { counting, expectSameItems, seededRandom } from '../../support/helpers';
import { checkTree, nodesOf } from '../../support/tree-invariants';

afterEach(() => jest.restoreAllMocks());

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

  test("two sets with the same order merge in linear time, and ties keep the receiver's item", () => {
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
  ] as const)(
    "the cost of %s depends on the smaller set, on either side, and ties keep the receiver's item",
    (method, isKept) => {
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
    },
  );

  test('the cost of the subset and disjointness tests depends on the smaller set', () => {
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

  test('has the members of a Set', () => {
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
