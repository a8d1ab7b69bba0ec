// SortedArray, including lists with many tied items.
import * as kit from 'slicekit';
import { SortedArray } from 'slicekit';
import { counted } from '../../support/calls';
import { withTinyChunks } from '../../support/engines';
import {
  alsoAt,
  ascending,
  counting,
  expectSameItems,
  integersFrom,
  seededRandom,
  survivors,
} from '../../support/helpers';
import { byEntryKey, type Entry, throwingModel } from '../../support/throwing-model';
import { checkTree } from '../../support/tree-invariants';

describe('SortedArray', () => {
  test('finds NaN and the items around it', () => {
    const list = withTinyChunks(new SortedArray([5, NaN, -Infinity, NaN, ...counting(20)]));
    expect([
      list.count(NaN),
      list.has(-Infinity),
      list.count(5),
      list.floor(-1),
      list.delete(NaN),
      list.count(NaN),
    ]).toEqual([2, true, 2, -Infinity, true, 1]);
  });

  test('deletes the exact item among ties, even if the item is NaN', () => {
    const list = withTinyChunks(new SortedArray([...counting(9), NaN, 9], { compare: () => 0 }));
    list.delete(NaN);
    expect(list.toArray()).toEqual(counting(10));
  });

  test('keeps 0 and -0 in the order they came', () => {
    const items = counting(200).map((i) => [0, -0, 1, -1][i % 4]);
    expectSameItems(new SortedArray(items), [...items].sort(ascending));
  });

  test('checks its indices', () => {
    const list = new SortedArray([1, 2]);
    expect(() => list.get(2)).toThrow('get: index 2 is outside [0, 2)');
    expect(() => list.remove(-1)).toThrow('remove: index -1 is outside [0, 2)');
    expect([list.at(2), list.at(-3), list.at(0.5)]).toEqual([undefined, undefined, undefined]);
  });

  test('can add its own items', () => {
    const list = new SortedArray([2, 1]);
    list.addAll(list);
    expect([...list]).toEqual([1, 1, 2, 2]);
  });

  test('between and backward notice changes, and an empty addAll is not a change', () => {
    const list = new SortedArray([1, 2, 3]);
    const [between, backward] = [list.between(1, 3), list.backward()];
    list.addAll([]);
    expect([between.next().value, backward.next().value]).toEqual([1, 3]);
    list.addAll([0]);
    for (const iterator of [between, backward]) expect(() => iterator.next()).toThrow(kit.ConcurrentModificationError);
  });

  test.each([
    ['has', 1, 0],
    ['addAll', [3, 2], 0],
    ['addAll', [3], 0],
  ])('a comparator that changes it during %s(%p) is refused', (method, argument, when) => {
    const list: any = new SortedArray<number>([1], { compare: alsoAt(when, () => list.clear(), ascending) });
    expect(() => list[method](argument)).toThrow(kit.ConcurrentModificationError);
    expect(list.len()).toBe(0);
  });

  test('compares O(log n) times per item, even among ties, and merges a large batch in O(n)', () => {
    const counter = counted((a: number[], b: number[]) => a[0] - b[0]);
    const { compare } = counter;
    const tied = counting(20_000).map(() => [1]);
    const list = new SortedArray(tied, { compare });
    expect(counter.during(() => list.add([1]))).toBeLessThan(20);
    expect(counter.during(() => list.delete(tied[12_345]))).toBeLessThan(40);
    expect(list.some((item) => item === tied[12_345])).toBe(false);
    expect(counter.during(() => list.addAll([[0], [2]]))).toBeLessThan(40);
    expect(counter.during(() => list.addAll(counting(10_000).map((i) => [i / 5000])))).toBeLessThan(60_000);
  });
});

describe.each([1, 2, 3])('with random seed %i', (seed) => {
  test('a SortedArray matches a plain array while its comparator throws at random', () => {
    const { below, entry, entries, compare, run } = throwingModel(seed);
    const model = entries(60);
    const list = withTinyChunks(new SortedArray(model, { compare }));
    model.sort(byEntryKey);
    const countBelow = (key: number) => model.filter((item) => item.key < key).length;
    const addAll = (items: Entry[]) => (list.addAll(items), model.push(...items));
    const ifAny = (action: (index: number) => unknown) => () => model.length > 0 && action(below(model.length));
    const actions = [
      (item = entry()) => (list.add(item), model.push(item)),
      () => addAll(entries(below(4))),
      () => addAll(entries(below(12))),
      ifAny((index) => (expect(list.delete(model[index])).toBe(true), model.splice(index, 1))),
      (stranger = entry()) => {
        const first = model.findIndex(({ key }) => key === stranger.key);
        expect(list.delete(stranger)).toBe(first >= 0);
        if (first >= 0) model.splice(first, 1);
      },
      ifAny((index) => expect(list.remove(index)).toBe(model.splice(index, 1)[0])),
      ifAny(() => expect(list.pop()).toBe(model.pop())),
      ifAny(() => expect(list.popFront()).toBe(model.shift())),
      ifAny((index) =>
        expect([list.get(index), list.at(-index), list.front(), list.back()]).toEqual([
          model[index],
          model.at(-index),
          model[0],
          model.at(-1),
        ]),
      ),
    ];
    const throws = run(list, actions, () => {
      expectSameItems(checkTree(list).flat(), model.sort(byEntryKey));
      const [target, high] = [{ key: below(28) / 2 - 1, id: -1 }, entry()];
      const [lower, upper] = [countBelow(target.key), countBelow(target.key + 0.1)];
      expect([list.lowerBound(target), list.upperBound(target), list.count(target), list.has(target)]).toEqual([
        lower,
        upper,
        upper - lower,
        upper > lower,
      ]);
      expect([list.floor(target), list.ceiling(target)]).toEqual([model[upper - 1], model[lower]]);
      expectSameItems(list.between(target, high), model.slice(lower, countBelow(high.key)));
    });
    expect(throws).toBeGreaterThan(10);
    expectSameItems(list.backward(), [...list.clone()].reverse());
  });
});

afterEach(() => jest.restoreAllMocks());

describe('many ties in a SortedArray', () => {
  const tiesOf = (list: any) => list.tree.tieIndex(() => undefined);
  const tied = (count: number) => counting(count).map((id) => ({ id, score: 0 }));
  const compare = (a: { score: number }, b: { score: number }) => a.score - b.score;

  test('the tie index follows additions, duplicates and cuts, and is dropped when unused', () => {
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
