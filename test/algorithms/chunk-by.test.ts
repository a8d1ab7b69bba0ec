// `chunkBy`: live views of the runs of equal keys.
import { chunkBy, ConcurrentModificationError, dedupe, SortedArray } from 'slicekit';
import { ALGORITHM_INPUTS } from '../support/engines';
import { Boom, counting, failingAt, integersFrom, seededRandom } from '../support/helpers';

const groupsOf = (views: Iterable<Iterable<unknown>>) => Array.from(views, (view) => [...view]);

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test.each([0, 1, 2, 60])('%i random items are grouped as in the model, with one call of key each', (length) => {
    const below = integersFrom(seededRandom(length + 1));
    const items = counting(length).map(() => below(6));
    const model: number[][] = [];
    items.forEach((item, i) =>
      i > 0 && items[i - 1] >> 1 === item >> 1 ? model.at(-1)!.push(item) : model.push([item]),
    );
    const key = jest.fn((item: number) => item >> 1);
    expect([groupsOf(chunkBy<number>(hold(items), key)), key.mock.calls]).toEqual([model, items.map((item) => [item])]);
  });

  test('the views are live', () => {
    const array = hold([1, 2, 11, 12]);
    for (const view of chunkBy<number>(array, (item) => item > 9)) view.reverse();
    expect([...array]).toEqual([2, 1, 12, 11]);
  });
});

test('keys are equal as in a Set', () => {
  const items = [NaN, NaN, 0, -0, undefined, undefined, {}, {}];
  expect(groupsOf(chunkBy(items, (item) => item)).map(({ length }) => length)).toEqual([2, 2, 2, 1, 1]);
});

test('it is lazy, and takes a sorted container', () => {
  const key = jest.fn((item: number) => item >> 1);
  const groups = chunkBy(new SortedArray(counting(99)), key);
  expect(key).toHaveBeenCalledTimes(0);
  expect([groups.next().value!.toArray(), key.mock.calls.length]).toEqual([[0, 1], 3]);
});

test('it refuses bad arguments at once, and a key that changes the length', () => {
  expect(() => chunkBy([1], 'id' as any)).toThrow("chunkBy: key must be a function, not 'id'");
  expect(() => chunkBy(new Set() as any, Number)).toThrow('chunkBy: items must be');
  const items = [1, 2];
  expect(() => [...chunkBy(items, () => items.pop())]).toThrow(ConcurrentModificationError);
});

test('it ends after its key has thrown', () => {
  const groups = chunkBy([1, 2], failingAt(0, Number));
  expect(() => groups.next()).toThrow(Boom);
  expect(groups.next().done).toBe(true);
});

describe('a list of keys', () => {
  const sizesOf = (groups: Iterable<{ length: number }>) => Array.from(groups, (group) => group.length);

  test('starts a group wherever any key changes, and calls each key once per item', () => {
    const rows = ['a1', 'a1', 'a2', 'b2', 'b2', 'b2', 'a1'];
    const keys = [jest.fn((row) => row[0]), jest.fn((row) => row[1])];
    expect(sizesOf(chunkBy(rows, keys))).toEqual([2, 1, 3, 1]);
    expect(keys.map((key) => key.mock.calls)).toEqual([rows.map((row) => [row]), rows.map((row) => [row])]);
  });

  test('matches two keys exactly when dedupe does', () => {
    const values = [
      undefined,
      null,
      0,
      -0,
      NaN,
      '0',
      0n,
      new Date(0),
      new Date(0),
      new Date(NaN),
      new Date(NaN),
      [],
      [],
    ];
    for (const pair of values.flatMap((a) => values.map((b) => [a, b]))) {
      const groups = [...chunkBy(pair, [(value) => value])].length;
      const unique = [...pair];
      dedupe(unique, [(value) => value]);
      expect([pair, groups]).toEqual([pair, unique.length]);
    }
  });

  test('must hold functions', () => {
    expect(() => chunkBy([1], [])).toThrow('chunkBy: the list of keys is empty');
    expect(() => chunkBy([1], [Number, 'id' as any])).toThrow("chunkBy: key must be a function, not 'id'");
  });
});

test.each<any>([chunkBy, dedupe])('%p refuses an argument after the key, except an index', (run) => {
  const items = [1, 3];
  for (const extra of [String, { keep: 'last' }, 'last', true, [String]]) {
    expect(() => run(items, (item: number) => item % 2, extra)).toThrow(
      new TypeError(`${run.name}: the keys are one argument, such as [first, second], and there are no options`),
    );
  }
  [String].forEach(run.bind(undefined, items));
  expect(items).toEqual([1, 3]);
});
