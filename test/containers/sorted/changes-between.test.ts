// `changesBetween` on snapshots and on unrelated maps and sets.
import { changesBetween, reverseOrder, SortedArray, SortedMap, SortedSet } from 'slicekit';
import { counted } from '../../support/calls';
import { pairs } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { ascending, counting, integersFrom, seededRandom } from '../../support/helpers';

function modelChanges(before: SortedMap<number, number>, after: SortedMap<number, number>) {
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort(ascending)
    .filter((key) => before.get(key) !== after.get(key))
    .map((key) => {
      const type = !before.has(key) ? 'added' : !after.has(key) ? 'removed' : 'changed';
      return { type, key, before: before.get(key), after: after.get(key) };
    });
}

test.each(counting(8, 1))('any two of a family of snapshots differ as in the model; seed %i', (seed) => {
  const below = integersFrom(seededRandom(seed));
  const size = [0, 3, 40, 300][seed % 4];
  const maps = [
    withTinyChunks(new SortedMap(pairs(counting(size).map((i) => 2 * i)))),
    new SortedMap(pairs(counting(size))),
  ];
  while (maps.length < 12) {
    const map = maps[below(maps.length)].clone();
    for (let edits = 1 + below(9); edits > 0; edits--) {
      const key = below(2 * size + 9);
      const choice = below(9);
      if (choice < 5) map.set(key, below(3));
      else if (choice < 8) map.delete(key);
      else map.deleteBetween(key, key + below(size));
    }
    maps.push(map);
  }
  for (const before of maps)
    for (const after of maps) expect([...changesBetween(before, after)]).toStrictEqual(modelChanges(before, after));
});

test('two snapshots cost by their changes', () => {
  const counter = counted(ascending);
  const before = new SortedMap(pairs(counting(100_000)), { compare: counter.compare });
  const after = before.clone().set(5, -1).set(50_000.5, 0);
  after.delete(99_000);
  const reads = jest.spyOn(Object.getPrototypeOf((before as any).tree), 'keyIn');
  const keys = Array.from(changesBetween(before, after), ({ key }) => key);
  const readCount = reads.mock.calls.length;
  reads.mockRestore();
  expect([keys, readCount > 0 && readCount < 3 * 2 * 64]).toEqual([[5, 50_000.5, 99_000], true]);
});

test('values are compared with Object.is', () => {
  const mapOf = (...values: unknown[]) => new SortedMap(values.entries());
  const changes = changesBetween(mapOf(NaN, 0, {}), mapOf(NaN, -0, {}, undefined));
  expect(Array.from(changes, ({ type, key }) => `${type} ${key}`)).toEqual(['changed 1', 'changed 2', 'added 3']);
});

test('sets differ in their own order', () => {
  const setOf = (...items: number[]) => new SortedSet(items, { compare: reverseOrder() });
  expect([...changesBetween(setOf(1, 2), setOf(2, 3))]).toEqual([
    { type: 'added', key: 3 },
    { type: 'removed', key: 1 },
  ]);
});

test('the loop may apply each change to either map', () => {
  const [before, after] = [counting(200), counting(200, 100)].map((keys) => withTinyChunks(new SortedMap(pairs(keys))));
  for (const change of changesBetween(before, after)) {
    if (change.type === 'removed') before.delete(change.key);
    else before.set(change.key, change.after);
  }
  expect(before.toArray()).toEqual(after.toArray());
});

test.each<[any, any, string]>([
  [new Map(), new SortedMap(), 'before must be a SortedMap or a SortedSet, not an object'],
  [new SortedSet(), new SortedArray(), 'after must be a SortedMap or a SortedSet, not an object'],
  [new SortedSet(), undefined, 'after must be a SortedMap or a SortedSet, not undefined'],
  [new SortedMap(), new SortedSet(), 'needs two maps or two sets'],
  [new SortedSet(), new SortedSet([], { compare: ascending }), 'the two must have the same comparator'],
])('%p and %p are refused at once', (before, after, message) => {
  expect(() => changesBetween(before, after)).toThrow(`changesBetween: ${message}`);
});

test('a comparator that declares one parameter counts as the same comparator in both sets', () => {
  const newComparator =
    () =>
    (a: number, ...rest: number[]) =>
      a - rest[0];
  const compare = newComparator();
  const [before, after] = [new SortedSet([1, 2], { compare }), new SortedSet([2], { compare })];
  expect(Array.from(changesBetween(before, after), ({ type, key }) => [type, key])).toEqual([['removed', 1]]);
  expect(() => changesBetween(before, new SortedSet([2], { compare: newComparator() }))).toThrow('same comparator');
});
