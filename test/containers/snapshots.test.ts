// What the clone of a container shares with the original, and how clones behave when frozen or compared.
import lodash from 'lodash';
import * as kit from 'slicekit';
import { callsIn } from '../support/calls';
import { CONTAINERS, pairs, TREES } from '../support/containers';
import { withTinyChunks } from '../support/engines';
import { deepFreeze, reachable } from '../support/freezing';
import { counting, scrambled } from '../support/helpers';
import { checkTree, heightOf, nodesOf } from '../support/tree-invariants';

const READS: [string, ...unknown[]][] = [
  ...['len', 'toArray', 'toJSON', 'toString', 'front', 'back', 'peek', 'peekPriority', 'toSorted'].map((name): any => [
    name,
  ]),
  ...['values', 'keys', 'entries', 'backward', 'within'].map((name): any => [name]),
  ...['get', 'at', 'has', 'indexOf', 'includes', 'count', 'floor', 'higher', 'lookup'].flatMap((name): any => [
    [name, 2],
    [name, 900],
  ]),
  ['union', [1]],
  ['countWithin', { gt: 1 }],
];

function readAll(container: any) {
  const results = READS.filter(([name, index]) => container[name] && !(Number(index) >= container.len())).map(
    ([name, ...args]) => container[name](...args),
  );
  return [
    ...results.map((result) => (result?.[Symbol.iterator] ? [...result] : result)),
    container.cursor?.().moveNext(),
    kit.max(container),
  ];
}

describe.each([3, 1500])('with %i items', (size) => {
  describe.each(CONTAINERS.filter(({ name }) => name !== 'Int32DynamicArray'))('$name', ({ create, add, remove }) => {
    test.each([false, true])('can be read and cloned while deeply frozen; read before: %p', (wasRead) => {
      const [frozen, plain] = [create(scrambled(size)), create(scrambled(size))];
      if (wasRead) readAll(frozen);
      expect(readAll(deepFreeze(frozen))).toEqual(readAll(plain));
      const copy = frozen.clone();
      for (const one of [copy, plain]) add(one, -1);
      expect([remove(copy), copy.toArray()]).toEqual([remove(plain), plain.toArray()]);
      expect(frozen.toArray()).toEqual(create(scrambled(size)).toArray());
    });

    test('stays writable when its snapshot is frozen', () => {
      const [original, plain] = [create(scrambled(size)), create(scrambled(size))];
      const [snapshot, items] = [deepFreeze(original.clone()), original.toArray()];
      for (const one of [original, plain]) {
        for (const item of counting(100, size)) add(one, item);
        while (one.len() > 2) remove(one);
      }
      expect([original.toArray(), snapshot.toArray()]).toEqual([plain.toArray(), items]);
    });
  });

  test.each(TREES)('a clone of a $name is equal to it, whatever was edited or read', ({ create, add, remove }) => {
    let original = create(scrambled(size));
    const steps = [
      readAll,
      (one: any) => add(one, 0.5),
      remove,
      (one: any) => (original = one.clone()),
      remove,
      deepFreeze,
    ];
    for (const step of steps) {
      step(original);
      const copy = original.clone();
      for (const read of [() => {}, readAll]) {
        read(copy);
        expect(copy).toStrictEqual(original);
        expect(lodash.isEqual(copy, original)).toBe(true);
      }
    }
  });

  test.each(TREES.slice(1))('reading a $name writes only to its cached leaf positions', ({ create }) => {
    const sorted = create(scrambled(size));
    // A large union shares nodes as a clone does, so the tree replaces its ownership token once.
    sorted.clone();
    const fieldsOf = (object: any) => Reflect.ownKeys(object).filter((key) => key !== 'fingers');
    const objects = [...reachable(sorted)];
    const state = () => objects.map((object) => fieldsOf(object).map((key) => object[key]));
    const before = state().flat();
    readAll(sorted);
    expect(
      lodash.isEqualWith(state().flat(), before, (a, b, index) => (index === undefined ? undefined : a === b)),
    ).toBe(true);
  });
});

test('a frozen list of many ties still builds its index', () => {
  const items = counting(2000).map((id) => ({ id }));
  const list = deepFreeze(new kit.SortedArray(items, { compare: () => 0 }));
  expect(items.map((item) => list.indexOf(item))).toEqual(counting(2000));
});

test.each(TREES)('a clone of a $name shares every node, and a write copies only its path', ({ create, add }) => {
  const original = create(counting(40_000));
  const copy = original.clone();
  expect(nodesOf(copy)[0]).toBe(nodesOf(original)[0]);
  add(copy, 7.5);
  expect(heightOf(copy)).toBeGreaterThan(1);
  expect(lodash.difference(nodesOf(copy), nodesOf(original))).toHaveLength(heightOf(copy) + 1);
  expect([checkTree(copy).flat().length, checkTree(original).flat().length]).toEqual([40_001, 40_000]);
});

test.each(CONTAINERS)('making, filling and cloning a small $name defines no property', ({ create, add }) => {
  expect(callsIn(() => add(create([2, 1]).clone(), 3), [Object, 'defineProperty'])).toEqual({});
});

test('an iterator and a cursor see a value that was set after a snapshot', () => {
  const map = withTinyChunks(new kit.SortedMap(pairs(counting(20))));
  const [values, cursor] = [map.values(), map.cursor(1)];
  values.next();
  const snapshot = map.clone();
  map.set(1, -1);
  expect([values.next().value, cursor.value(), snapshot.get(1)]).toEqual([-1, -1, 1]);
});

test('every paused iterator sees a value that is set after a snapshot', () => {
  const map = new kit.SortedMap(pairs(counting(200)));
  const iterators = counting(100).map(() => map.values());
  for (const iterator of iterators) iterator.next();
  map.clone();
  map.set(1, -1);
  expect(new Set(iterators.map((iterator) => iterator.next().value))).toEqual(new Set([-1]));
});
