// Ranges, cursors and snapshots of the sorted containers, many of which stay in use during edits.
import * as kit from 'slicekit';
import { SortedArray, SortedMap, SortedSet } from 'slicekit';
import { counted } from '../../support/calls';
import { pairs } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import {
  ascending,
  Boom,
  counting,
  expectSameItems,
  failingAt,
  integersFrom,
  IS_EXHAUSTIVE,
  seededRandom,
  survivors,
} from '../../support/helpers';
import { checkTree } from '../../support/tree-invariants';

const STEPS = IS_EXHAUSTIVE ? 6000 : 1500;

const isWithin = (key: number, { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity }: any) =>
  key > gt && key >= gte && key < lt && key <= lte;

describe.each([{}, { compare: ascending }])('with the options %p', (options) => {
  test.each(['SortedMap', 'SortedSet', 'SortedArray'])(
    'a %s, its snapshots, cursors and scans match a model',
    (name) => {
      const below = integersFrom(seededRandom(name.length));
      const [isMap, isList] = [name === 'SortedMap', name === 'SortedArray'];
      const pick = <T>(choices: T[]) => choices[below(choices.length)];
      const entryOf = (pair: number[]) => (isMap ? pair : pair[0]);
      const drawRange = () => ({
        [pick(['gt', 'gte'])]: pick([below(120), undefined]),
        [pick(['lt', 'lte'])]: below(130),
        backward: !below(2),
      });
      const start = pairs(counting(50).map((key) => 2 * key));
      const first: any = withTinyChunks(new (kit as any)[name](start.map(entryOf), options));
      // A cursor's model is its key, or an infinity.
      const sides = [{ real: first, model: start as number[][], cursors: [] as any[], scans: [] as any[] }];

      for (let step = 0; step < STEPS; step++) {
        const side = pick(sides);
        const { real, model, cursors, scans } = side;
        const [key, range] = [below(120), drawRange()];
        const rankOf = (wanted: number) => model.findIndex(([other]) => other === wanted);
        const keep = (test: (pair: number[]) => unknown) => (side.model = model.filter(test));
        const add = () => {
          const [held, rank] = [model[rankOf(key)], model.filter(([other]) => other <= key).length];
          if (isList) expect(real.insertSorted(key)).toBe(rank);
          else if (!isMap) expect(real.replace(key)).toBe(held?.[0]);
          else if (below(2)) expect(real.getOrInsert(key, step)).toBe(held?.[1] ?? step);
          else if (real.set(key, step) && held) model[rank - 1] = [key, step];
          if (isList || !held) model.splice(rank, 0, [key, isMap ? step : key]);
        };
        const useCursor = (one = pick(cursors)) => {
          if (one === undefined) return;
          const moves: Record<string, () => number> = {
            moveNext: () => model.find(([other]) => other > one.at)?.[0] ?? Infinity,
            movePrevious: () => model.filter(([other]) => other < one.at).at(-1)?.[0] ?? -Infinity,
            seek: () => model.find(([other]) => other >= key)?.[0] ?? Infinity,
            isValid: () => one.at,
          };
          const move = pick(['moveNext', 'movePrevious', ...Object.keys(moves)]);
          const rank = rankOf((one.at = moves[move]()));
          expect(one.real[move](key)).toBe(rank >= 0);
          if (rank < 0) expect(() => one.real[pick(['key', 'value', 'rank'])]()).toThrow(kit.EmptyContainerError);
          else expect([one.real.key(), one.real.value(), one.real.rank()]).toEqual([...model[rank], rank]);
          if (!below(6)) cursors[Math.min(below(8), cursors.length)] = { real: one.real.clone(), at: one.at };
          if (!below(6)) expect([one.real.delete(), keep(([other]) => other !== one.at)][0]).toBe(rank >= 0);
        };
        const useScan = (one = pick(scans)) => {
          if (one === undefined) return;
          const left = one.isDone
            ? []
            : model.filter(([other]) => isWithin(other, one.range) && isWithin(other, one.past));
          const next = left.at(one.range.backward ? -1 : 0);
          expect(one.real.next()).toEqual({ value: next && entryOf(next), done: !next });
          Object.assign(one, { isDone: !next, past: { [one.range.backward ? 'lt' : 'gt']: next?.[0] } });
        };
        pick([
          ...new Array(8).fill(add),
          ...new Array(4).fill(useCursor),
          ...new Array(4).fill(useScan),
          () =>
            isList ||
            (cursors[Math.min(below(8), cursors.length)] = {
              real: real.cursor(key),
              at: model.find(([other]) => other >= key)?.[0] ?? Infinity,
            }),
          () => isList || (scans[Math.min(below(4), scans.length)] = { real: real.within(range), range, past: {} }),
          () =>
            (sides[Math.min(below(5), sides.length)] = {
              real: real.clone(),
              model: [...model],
              cursors: [],
              scans: [],
            }),
          (rank = below(model.length)) =>
            model.length > 0 && expect(real.remove(rank)).toEqual(entryOf(model.splice(rank, 1)[0])),
          (few = { gte: key, lt: key + 6 }) =>
            expect(real.deleteWithin(few)).toBe(model.length - keep(([other]) => !isWithin(other, few)).length),
          () => [real.filter((...args: number[]) => args[+isMap] % 40 !== key), keep(([other]) => other % 40 !== key)],
          () => {
            const inside = model.filter(([other]) => isWithin(other, range)).map(entryOf);
            expect([real.countWithin(range), [...real.within(range)]]).toEqual([
              inside.length,
              range.backward ? inside.reverse() : inside,
            ]);
            expect(real.partitionPoint((other: number) => other < key)).toBe(
              model.filter(([other]) => other < key).length,
            );
          },
        ])();
        const checked = pick(sides);
        expectSameItems(
          checkTree(checked.real).flat(),
          checked.model.map(([other]) => other),
        );
        if (isMap)
          expectSameItems(
            checked.real.values(),
            checked.model.map(([, value]) => value),
          );
      }
    },
  );
});

describe('a range', () => {
  test('with a prefix matches the strings or tuples that start with it', () => {
    const words = withTinyChunks(new SortedSet(['', 'a', 'ab', 'ab\uffff', 'ab\uffffz', 'abc', 'ac', 'b']));
    expect([...words.within({ prefix: 'ab' })]).toEqual(['ab', 'abc', 'ab\uffff', 'ab\uffffz']);
    expect([...words.within({ prefix: 'ab', gt: 'ab', lt: 'ab\uffffz', backward: true })]).toEqual(['ab\uffff', 'abc']);
    expect(['', 'z', 'aa'].map((prefix) => words.countWithin({ prefix }))).toEqual([8, 0, 0]);
    const index = new SortedMap<(string | number)[], number>(
      [['users'], ['users', 4], ['users', 42], ['users', 42, 'name'], ['users', 43], ['zoo']].map((key, i) => [key, i]),
    );
    const prefix = ['users', 42];
    const scan = index.within({ prefix });
    prefix.pop();
    index.set(['users', 42, 'age'], 9);
    expect([...scan].map(([, value]) => value)).toEqual([2, 9, 3]);
    expect([index.deleteWithin({ prefix }), index.len()]).toEqual([6, 1]);
  });

  test.each<[any, string]>([
    [{ gt: 1, gte: 1 }, 'give gt or gte, not both'],
    [{ lt: 1, lte: 1 }, 'give lte or lt, not both'],
    [{ gt: 1, reverse: true }, "a field of a range must be one of gt, gte, lt, lte, prefix, backward, not 'reverse'"],
    [{ prefix: 1 }, 'prefix must be a string or an array, not 1'],
    [{ prefix: 'a' }, 'a prefix needs the natural order; use bounds'],
    [{ gt: 1, backward: 1 }, 'backward must be a boolean, not 1'],
    [[1, 2], 'options must be an object, not an array'],
  ])('of %j is refused', (range, message) => {
    const set = new SortedSet([1, 2], { compare: ascending });
    for (const method of ['within', 'countWithin', 'deleteWithin'] as const)
      expect(() => set[method](range)).toThrow(new TypeError(`${method}: ${message}`));
    expect(set.size).toBe(2);
  });

  test('that is open points to the right method', () => {
    const set: any = new SortedSet([1, 2]);
    for (const range of [undefined, {}, { gt: undefined, backward: true }])
      expect(() => set.deleteWithin(range)).toThrow('use clear');
    for (const method of ['between', 'deleteBetween']) expect(() => set[method](1)).toThrow('use within');
    expect(() => set.between(1, undefined)).toThrow('have no natural order');
    expect(() => set.forEach(() => set.pop())).toThrow('within carries on');
  });

  test('whose bound cannot be compared is empty', () => {
    const set = new SortedSet([1, 2], { compare: ascending });
    expect(['gt', 'gte', 'lt', 'lte'].map((bound) => set.countWithin({ [bound]: NaN }))).toEqual([0, 0, 0, 0]);
    expect(set.cursor(NaN).isValid()).toBe(false);
  });

  test('goes on after a loop has left it, and on a SortedArray until an edit', () => {
    const list = new SortedArray([1, 1, 2, 3]);
    const scan = list.within();
    const [[first], [second]] = [scan, scan];
    list.add(0);
    expect([first, second]).toEqual([1, 1]);
    expect(() => scan.next()).toThrow(kit.ConcurrentModificationError);
  });
});

test('steps make no comparison until an edit, and lookup and replace make one search', () => {
  const { compare, during } = counted(ascending);
  const set = new SortedSet(counting(4096), { compare });
  const [cursor, scan] = [set.cursor(5), set.within({ gt: 5 })];
  const step = () => counting(900).forEach(() => [cursor.moveNext(), cursor.value(), scan.next()]);
  expect([during(step), during(() => set.remove(0))]).toEqual([0, 0]);
  expect(during(step)).toBeLessThan(30);
  for (const method of ['lookup', 'replace'] as const)
    expect(during(() => set[method](77))).toBe(during(() => set.has(77)));
});

test('a callback that throws leaves the container and its cursor as they were', () => {
  let compare = ascending;
  const map = new SortedMap(pairs(counting(9)), { compare: (a, b) => compare(a, b) });
  const [cursor, scan] = [map.cursor(4), map.within({ gt: 4 })];
  map.delete(4);
  for (const call of [
    () => cursor.moveNext(),
    () => cursor.seek(0),
    () => scan.next(),
    () => map.deleteWithin({ gt: 1 }),
  ]) {
    compare = failingAt(1, ascending);
    expect(call).toThrow(Boom);
  }
  expect(() => map.filter(failingAt(3, () => false))).toThrow(Boom);
  expect([cursor.moveNext(), cursor.key(), scan.next().value, map.size]).toEqual([true, 5, [5, 5], 8]);
  for (const method of ['filter', 'partitionPoint'] as const)
    expect(() => map[method](() => map.pop())).toThrow(kit.ConcurrentModificationError);
});

test('a map is not accepted as an array, and a set accepts a set-like object', () => {
  const map: any = new SortedMap([
    [5, 'a'],
    [3, 'b'],
  ]);
  expect([kit.min(map), kit.toSorted(map), map.len()]).toEqual([[3, 'b'], [...map], 2]);
  for (const call of [() => kit.isSorted(map), () => kit.equal(map, map)]) expect(call).toThrow('items must be');
  const keys = [2, 9].values();
  const setLike = {
    size: 2,
    has: (item: number) => item === 2 || item === 9,
    keys: () => ({ next: () => keys.next() }),
  };
  expect(new SortedSet([1, 2]).symmetricDifference(setLike).toArray()).toEqual([1, 9]);
});

test('replace stores the given item itself, whatever its type', () => {
  const set = new SortedSet<number | bigint>([0, 1, 2]);
  expect([set.replace(-0), set.replace(2n), set.lookup(2), set.lookup(0), set.lookup(7)]).toEqual([
    0,
    2,
    2n,
    -0,
    undefined,
  ]);
});

test('removed and replaced items are collected, except in the leaf of a paused cursor', async () => {
  const { ids } = await survivors(60, (items) => {
    const set = withTinyChunks(new SortedSet(items, { compare: kit.byKey(({ id }) => id) }));
    const [cursor, scan, copy] = [set.cursor(items[30]), set.within(), set.clone()];
    scan.next();
    for (const one of [set, copy]) {
      one.deleteWithin({ gt: { id: 2 }, lt: { id: 50 } });
      for (const id of counting(9, 51)) one.replace({ id });
    }
    return [cursor, scan, copy];
  });
  expect(ids).toEqual([0, 1, 2, 30, 31, 32, 50]);
});
