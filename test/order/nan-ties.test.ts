// Comparisons that give NaN: when NaN is a tie, and when it means that an item cannot be compared.
import * as kit from 'slicekit';
import { PriorityQueue, sort } from 'slicekit';
import { drained, filled, SORTED_FROM_KEYS } from '../support/containers';
import { ascending, byScore, counting, scored, scores, scrambled } from '../support/helpers';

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
      // A known limit: beside an infinite score, `binarySearch` cannot tell 999 from a key that its comparator expects.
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

  test('binarySearch treats NaN as a match if the comparator takes an item and a key', () => {
    const byName = (item: any, key: any) => item.name.localeCompare(key.trim()) || NaN;
    expect(kit.binarySearch([{ name: 'a' }], ' a', byName).found).toBe(true);
  });

  test('a key that is undefined or NaN is not found, but a stored item that became incomparable is found', () => {
    const byBareKey = (item: any, score: any) => item.score - score;
    expect([undefined, NaN].map((key) => kit.binarySearch(scores(1), key, byBareKey).found)).toEqual([false, false]);
    const [list, stray] = [new kit.SortedArray<any>(scores(1, 2), { compare: byScore }), { score: 3 }];
    list.add(stray);
    stray.score = NaN;
    expect([list.has(stray), list.delete(stray), list.toArray()]).toEqual([true, true, scores(1, 2)]);
  });
});

const REFUSED = /cannot be compared with the other keys; the comparator gave NaN$/;

const queue = (stable: boolean) => ({
  create: (items: any[], compare: any) => new kit.PriorityQueue(items, { compare, stable }),
  adds: ['enqueue', 'enqueueAll', 'replaceTop'],
});
const top = (k: number) => ({
  create: (items: any[], compare: any) => filled(new kit.TopK(k, { compare }), (one) => one.addAll(items)),
  adds: ['add', 'addAll'],
});

describe.each<[string, { create(items: any[], compare: any): any; adds: string[] }]>([
  ['PriorityQueue', queue(false)],
  ['a stable PriorityQueue', queue(true)],
  ['a full TopK', top(2)],
  ['a TopK with room', top(9999)],
  ['SortedArray', { create: (items, compare) => new kit.SortedArray(items, { compare }), adds: ['add', 'addAll'] }],
  ['SortedSet', { create: (items, compare) => new kit.SortedSet(items, { compare }), adds: ['add'] }],
])('%s', (_, { create, adds }) => {
  const add = (container: any, method: string, item: unknown) =>
    container[method](method.endsWith('All') ? [item] : item);

  test.each([2, 3, 40, 600])('among %i items refuses one that cannot be compared, and changes nothing', (size) => {
    for (const scores of [scrambled(size), [1, ...counting(size - 1).fill(Infinity)]]) {
      const container = create(scored(scores), byScore);
      const before = container.toArray();
      // If every item is the same infinity, an incomparable item cannot be told apart from another such item.
      if (before.every(({ score }: any) => score === Infinity)) continue;
      for (const method of adds) {
        for (const bad of [{ score: NaN }, {}]) expect(() => add(container, method, bad)).toThrow(REFUSED);
      }
      expect(container.toArray()).toEqual(before);
    }
  });

  test.each([2, 7, 300])('refuses it at any place in a batch of %i', (size) => {
    for (const place of new Set([0, 1, size >> 1, size - 1])) {
      const items = scored(scrambled(size).fill(NaN, place, place + 1));
      expect(() => create(items, byScore)).toThrow(REFUSED);
      const [container, addAll] = [create(scored([1, 2, 3]), byScore), adds.find((name) => name.endsWith('All'))];
      if (addAll) expect(() => container[addAll](items)).toThrow(REFUSED);
    }
  });

  test('takes infinite scores, which tie', () => {
    const scores = [Infinity, 5, -Infinity, Infinity, -Infinity, Infinity, 1];
    for (const turn of counting(scores.length)) {
      const items = scored([...scores.slice(turn), ...scores.slice(0, turn)]);
      const container = create(items, byScore);
      for (const item of items) for (const method of adds) add(container, method, { ...item });
      expect(kit.max(container, byScore)).toEqual({ score: Infinity });
    }
  });

  test('names the item that cannot be compared', () => {
    const [add] = adds;
    expect(() => create([5], ascending)[add](NaN)).toThrow(`${add}: NaN cannot be compared`);
    expect(() => create([NaN], ascending)[add](5)).toThrow(`${add}: NaN, which came earlier, cannot be compared`);
    for (const items of [
      [NaN, 5],
      [5, NaN],
    ])
      expect(() => create(items, ascending)).toThrow(/: NaN/);
  });
});

test('a SortedMap also names an earlier key that cannot be compared', () => {
  expect(() => new kit.SortedMap([[NaN, 1]], { compare: ascending }).set(5, 1)).toThrow(
    'set: NaN, which came earlier,',
  );
});

test('a queue can still be emptied after a stored item becomes incomparable', () => {
  const items = scored(counting(9));
  const queue = new kit.PriorityQueue(items, { compare: byScore });
  items[4].score = NaN;
  expect(new Set(queue.dequeueUpTo(9))).toEqual(new Set(items));
});

const withRepeats = (length: number) => counting(length).map((index) => ((index + 1) * 7919) % 101);

test.each([null, undefined, {}, Symbol()])('a tuple with the part %p can be found again', (part) => {
  const map = new kit.SortedMap<unknown[], number>([[['ann', 1], 0]]).set(['bob', part], 1);
  expect([map.get(['bob', part]), map.countWithin({ prefix: ['bob', part] })]).toEqual([1, 1]);
  expect(() => map.set(['bob', 5], 2)).toThrow('have no natural order');
  expect([map.delete(['bob', part]), map.size, kit.naturalOrder([[part], 1], [[part], 2])]).toEqual([true, 1, -1]);
});

describe.each(SORTED_FROM_KEYS)('%s', (_, create) => {
  describe.each<[string, (value: number) => unknown]>([
    ['numbers', Number],
    ['dates', (value) => new Date(value)],
    ['tuples', (value) => ['a', value]],
  ])('of %s', (_, keyOf) => {
    const [keys, bad] = [[NaN, 1, 2].map(keyOf), keyOf(NaN)];

    test('deleteWithin refuses NaN as a lower bound, because NaN is the least key', () => {
      const [rising, falling] = [create(keys), create(keys, { compare: kit.reverseOrder() })];
      for (const range of [{ gt: bad }, { gte: bad }, { gte: bad, lt: keyOf(2) }])
        expect(() => rising.deleteWithin(range)).toThrow(/^deleteWithin: a bound is NaN or an invalid date/);
      expect(() => falling.deleteWithin({ lt: bad })).toThrow(TypeError);
      expect([rising.len(), falling.len(), rising.countWithin({ gt: bad })]).toEqual([3, 3, 2]);
    });

    test('deleteWithin accepts NaN as an upper bound, and deleteBetween as a lower bound', () => {
      const ranges = [{ lte: bad }, { gte: bad, lte: bad }, { lt: bad }];
      expect(ranges.map((range) => create(keys).deleteWithin(range))).toEqual([1, 1, 0]);
      expect(create(keys, { compare: kit.reverseOrder() }).deleteWithin({ gte: bad })).toBe(1);
      expect(create(keys).deleteBetween(bad, keyOf(2))).toBe(2);
    });
  });
});

test('replaceTop refuses an item that cannot be compared', () => {
  const queue = new PriorityQueue(counting(5), { compare: ascending });
  expect(() => queue.replaceTop(NaN)).toThrow(TypeError);
  expect(drained(queue)).toEqual(counting(5));
});

// These tests come last, because the warm-up changes how every later sort in this file runs.
describe('once the merge sort is in use', () => {
  test('a NaN result is a tie', () => {
    // slicekit's merge sort replaces the built-in sort only after this many items have been sorted.
    sort(counting(2 ** 18), ascending);
    const items = withRepeats(50);
    sort(items, () => NaN);
    expect(items).toEqual(withRepeats(50));
  });
});
