import * as kit from 'slicekit';
import { filled } from '../support/containers';
import { ascending, counting, scrambled } from '../support/helpers';

const byScore = (a: any, b: any) => a.score - b.score;
const scored = (values: number[]) => values.map((score) => ({ score }));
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
      // Among items that are all the same infinity, it looks like one more of them.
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

  test('blames the item that is at fault', () => {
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

test('a SortedMap blames the key that came earlier too', () => {
  expect(() => new kit.SortedMap([[NaN, 1]], { compare: ascending }).set(5, 1)).toThrow(
    'set: NaN, which came earlier,',
  );
});

test('a queue whose item was spoilt while it was held can still be emptied', () => {
  const items = scored(counting(9));
  const queue = new kit.PriorityQueue(items, { compare: byScore });
  items[4].score = NaN;
  expect(new Set(queue.dequeueUpTo(9))).toEqual(new Set(items));
});
