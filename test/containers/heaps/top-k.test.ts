// TopK, which keeps the k greatest items that were added.
import * as kit from 'slicekit';
import { TopK } from 'slicekit';
import { expectSameItems, survivors } from '../../support/helpers';
import { byEntryKey, type Entry, throwingModel } from '../../support/throwing-model';

describe('TopK', () => {
  test('k may be 0, but must be a count', () => {
    const none = new TopK(0);
    none.add(1);
    expect(none.drain()).toEqual([]);
    for (const k of [-1, 1.5, NaN]) expect(() => new TopK(k)).toThrow(RangeError);
    expect(() => new TopK([1] as any)).toThrow('constructor: k must be a number, not an array');
  });

  test('holds no more than k items', async () => {
    const { ids, kept } = await survivors(50, (items) => {
      const top = new TopK<any>(3, { compare: kit.byKey(({ id }) => id) });
      items.forEach((item) => top.add(item));
      return top;
    });
    expect([ids, kept.len()]).toEqual([[47, 48, 49], 3]);
  });

  test.each(['add', 'drain'])('a comparator that changes a full TopK during %s is refused', (method) => {
    const top: any = new TopK<number>(3, { compare: (a, b) => (top.len() === 3 && top.clear(), a - b) });
    for (const item of [1, 2, 3]) top.add(item);
    expect(() => top[method](3)).toThrow(kit.ConcurrentModificationError);
  });
});

type Job = { id: number; due: number };
const byDue = (a: Job, b: Job) => a.due - b.due;

test('TopK adds all or none, and toSorted keeps its items', () => {
  const top = new TopK<Job>(2, { compare: byDue });
  const jobs = [1, 5, 5, 5].map((due, id) => ({ id, due }));
  top.addAll(jobs.values());
  expect(() => top.addAll([{ id: 9, due: 9 }, undefined as any])).toThrow(TypeError);
  expect([top.k, top.toSorted(), top.drain(), top.len()]).toEqual([2, jobs.slice(1, 3), jobs.slice(1, 3), 0]);
});

describe.each([1, 2, 3])('with random seed %i', (seed) => {
  test.each([1, 7])('a TopK of %i matches a plain array while its comparator throws at random', (k) => {
    const { entry, compare, run } = throwingModel(seed);
    const top = new TopK(k, { compare });
    let offered: Entry[] = [];
    const best = () => [...offered].sort((a, b) => byEntryKey(b, a)).slice(0, k);
    const add = (item = entry()) => (top.add(item), offered.push(item));
    const drain = () => (expectSameItems(top.drain(), best()), (offered = []));
    const throws = run(top, [...new Array(25).fill(add), drain], () => expectSameItems(top.clone().drain(), best()));
    expect(throws).toBeGreaterThan(10);
  });
});
