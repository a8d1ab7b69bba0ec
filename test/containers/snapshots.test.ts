// What a clone shares, and what freezing or comparing one may find.
import lodash from 'lodash';
import * as kit from 'slicekit';
import { Reader } from '../../src/structures/tree/reader';
import { Tree } from '../../src/structures/tree/tree';
import { callsIn } from '../support/calls';
import { CONTAINERS, pairs } from '../support/containers';
import { withTinyChunks } from '../support/engines';
import { ascending, counting, scrambled } from '../support/helpers';
import { checkTree, heightOf, nodesOf } from '../support/tree-invariants';

/** Every object that own properties lead to, hidden ones included. */
function reachable(value: any, found = new Set<any>()) {
  if (typeof value !== 'object' || value === null || found.has(value)) return found;
  found.add(value);
  for (const key of Reflect.ownKeys(value)) reachable(value[key], found);
  return found;
}

function deepFrozen<T>(value: T) {
  for (const object of reachable(value)) Object.freeze(object);
  return value;
}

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

const TREES = CONTAINERS.filter(({ name }) => /Sorted|Chunked/.test(name));

describe.each([3, 1500])('with %i items', (size) => {
  describe.each(CONTAINERS.filter(({ name }) => name !== 'Int32DynamicArray'))('$name', ({ create, add, remove }) => {
    test.each([false, true])('can be read and cloned while deeply frozen; read before: %p', (wasRead) => {
      const [frozen, plain] = [create(scrambled(size)), create(scrambled(size))];
      if (wasRead) readAll(frozen);
      expect(readAll(deepFrozen(frozen))).toEqual(readAll(plain));
      const copy = frozen.clone();
      for (const one of [copy, plain]) add(one, -1);
      expect([remove(copy), copy.toArray()]).toEqual([remove(plain), plain.toArray()]);
      expect(frozen.toArray()).toEqual(create(scrambled(size)).toArray());
    });

    test('stays writable when its snapshot is frozen', () => {
      const [original, plain] = [create(scrambled(size)), create(scrambled(size))];
      const [snapshot, items] = [deepFrozen(original.clone()), original.toArray()];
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
      deepFrozen,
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

  test.each(TREES.slice(1))('a read of a $name writes only to its fingers', ({ create }) => {
    const sorted = create(scrambled(size));
    // A large union shares nodes as a clone does, for which the tree takes a new token once.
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
  const list = deepFrozen(new kit.SortedArray(items, { compare: () => 0 }));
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

test('any number of cursors each seek once a leaf', () => {
  const set = new kit.SortedSet(counting(4800), { compare: ascending });
  const cursors = counting(9).map((index) => set.cursor(480 * index));
  const walk = () => counting(480).forEach(() => cursors.forEach((cursor) => cursor.moveNext()));
  expect(callsIn(walk, [Reader.prototype, 'seek'])).toEqual({ seek: 90 });
});

test.each(TREES)('reading a $name by rank, in order or at one rank, searches once a leaf', ({ create }) => {
  const sorted = create(counting(5000));
  const read = () => counting(5000).forEach((rank) => [sorted.at(rank), sorted.at(2500)]);
  expect(callsIn(read, [Tree.prototype, 'placeAt']).placeAt).toBeLessThan(2 * checkTree(sorted).length + 16);
});

test('every paused iterator sees a value that is set after a snapshot', () => {
  const map = new kit.SortedMap(pairs(counting(200)));
  const iterators = counting(100).map(() => map.values());
  for (const iterator of iterators) iterator.next();
  map.clone();
  map.set(1, -1);
  expect(new Set(iterators.map((iterator) => iterator.next().value))).toEqual(new Set([-1]));
});

test.each(TREES)('deep clones of a frozen $name and of its clone are independent', ({ create, add, remove }) => {
  const frozen = deepFrozen(create(counting(900)));
  const [thawed, other] = lodash.cloneDeep([frozen, frozen.clone()]);
  thawed.set?.(1, thawed.get(0));
  add(thawed, 0.5);
  remove(thawed);
  expect(other.toArray()).toEqual(frozen.toArray());
});
