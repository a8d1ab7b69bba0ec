import lodash from 'lodash';
import { naturalOrder, SortedArray, SortedMap, SortedSet } from 'slicekit';
import { searchNumbers } from '../../src/structures/tree/node-search';
import { Reader } from '../../src/structures/tree/reader';
import { SortedTree } from '../../src/structures/tree/sorted-tree';
import { scanTree, TieIndex } from '../../src/structures/tree/tie-index';
import { Tree } from '../../src/structures/tree/tree';
import { callsIn, metered } from '../support/calls';
import { pairs } from '../support/containers';
import { withTinyChunks } from '../support/engines';
import { ascending, counting, scrambled } from '../support/helpers';
import { checkTree, heightOf } from '../support/tree-invariants';

const word = (value: number) => `w${100 + value}`;
const comparisonsIn = (work: () => unknown) => callsIn(work, [SortedTree.prototype, 'order']).order ?? 0;

test.each([false, true])('the tree stays sound as it grows and empties; with values: %p', (hasValues) => {
  const tree = withTinyChunks({ tree: new SortedTree<number, string>(naturalOrder, hasValues) }).tree;
  const model: number[] = [];
  for (const key of scrambled(70)) {
    const rank = tree.bound('add', key, true);
    tree.insert('add', rank, key, word(key));
    model.splice(rank, 0, key);
    checkTree({ tree });
  }
  expect(model).toEqual(counting(70));
  for (const key of scrambled(70)) {
    const rank = tree.find('delete', key);
    expect([model.splice(rank, 1), hasValues && tree.valueAt(rank)]).toEqual([[key], hasValues && word(key)]);
    tree.cut(rank, rank + 1);
    checkTree({ tree });
  }
  expect(heightOf({ tree })).toBe(0);
});

test.each([SortedSet, SortedArray])('edits by key keep a %p sound, and descend once', (Sorted) => {
  const sorted = withTinyChunks(new Sorted<number>());
  const heights = new Set<number>();
  const editAll = (method: 'add' | 'delete') => () => {
    for (const key of scrambled(70)) {
      sorted[method](key);
      checkTree(sorted);
      heights.add(heightOf(sorted));
    }
  };
  for (const method of ['add', 'delete'] as const)
    expect(callsIn(editAll(method), [Tree.prototype, 'open'])).toEqual({});
  expect([[...heights], heightOf(sorted)]).toEqual([[0, 1, 2, 3], 0]);
});

test('a deep clone copies a path once, and then owns it', () => {
  const copy = lodash.cloneDeep(withTinyChunks(new SortedMap(pairs(counting(20)))));
  const copiesIn = (edit: () => unknown) => callsIn(edit, [Tree.prototype, 'copyOf']).copyOf ?? 0;
  expect([copiesIn(() => copy.set(3, 0)), copiesIn(() => copy.set(3, 1))]).toEqual([heightOf(copy) + 1, 0]);
});

test.each(['set', 'delete'] as const)('%s survives a comparator that takes snapshots and sets values', (method) => {
  const keys = counting(30).map((key) => 2 * key);
  const target = method === 'set' ? 21 : 20;
  for (const turn of counting(4)) {
    let [countdown, snapshot] = [-1, undefined as unknown as SortedMap<number, number>];
    const compare = (a: number, b: number) => {
      if (countdown-- === 0) [snapshot] = [map.clone(), map.set(22, -1)];
      return a - b;
    };
    const map: SortedMap<number, number> = withTinyChunks(new SortedMap(pairs(keys), { compare }));
    countdown = turn;
    map[method](target, target);
    const model = new Map(pairs(keys)).set(22, -1);
    model[method](target, target);
    expect([[...map], [...snapshot]]).toEqual([[...model].sort(([a], [b]) => a - b), pairs(keys)]);
    checkTree(map);
  }
});

test('the neighbours of a key are found across leaves and branches', () => {
  const set = withTinyChunks(new SortedSet(counting(70), { compare: ascending }));
  const within = (key: number) => (key >= 0 && key < 70 ? key : undefined);
  for (const key of counting(70))
    expect([set.lower(key), set.floor(key - 0.5), set.higher(key), set.ceiling(key + 0.5)]).toEqual(
      [key - 1, key - 1, key + 1, key + 1].map(within),
    );
});

test('edits write to no list that a snapshot shares', () => {
  const set = withTinyChunks(new SortedSet(counting(70)));
  const freeze = (node: any): void => {
    [node.keys, node.counts, node.entries].forEach(Object.freeze);
    node.entries?.forEach(freeze);
  };
  const edits = scrambled(70).flatMap((key) => [() => set.add(key + 0.5), () => set.delete(key)]);
  for (const edit of edits.concat(scrambled(70).map((key) => () => set.delete(key + 0.5)))) {
    const [snapshot, keys] = [set.clone(), set.toArray()];
    freeze((snapshot as any).tree.root);
    edit();
    expect(snapshot.toArray()).toEqual(keys);
  }
  expect(set.size).toBe(0);
});

test('every range of ranks is gathered whole, across leaves', () => {
  const { tree } = withTinyChunks(new SortedMap(counting(14).map((key) => [key, word(key)]))) as any;
  for (let begin = 0; begin <= 14; begin++) {
    for (let end = begin; end <= 14; end++) {
      const keys = counting(end - begin, begin);
      expect([tree.slice(begin, end), tree.values(begin, end)]).toEqual([keys, keys.map(word)]);
    }
  }
});

describe('a reader', () => {
  function reading() {
    const { tree } = withTinyChunks(new SortedMap(counting(12).map((key) => [key, word(key)]))) as any;
    return { tree: tree as SortedTree<number, string>, reader: new Reader<number, string>(tree) };
  }

  test('seeks once a leaf', () => {
    const { tree, reader } = reading();
    const readAll = () => expect(counting(12).map((rank) => reader.keyAt(rank))).toEqual(counting(12));
    expect(callsIn(readAll, [Reader.prototype, 'seek'])).toEqual({ seek: checkTree({ tree }).length });
  });

  test('follows an insert into an earlier leaf', () => {
    const { tree, reader } = reading();
    expect(reader.keyAt(10)).toBe(10);
    tree.insert('add', 0, -1, 'new');
    expect([reader.keyAt(10), reader.valueAt(10)]).toEqual([9, word(9)]);
  });

  test('follows its leaf when that alone is copied', () => {
    const { tree, reader } = reading();
    const snapshot = tree.clone();
    tree.setValue(checkTree({ tree })[0].length, 'beside');
    expect(reader.valueAt(0)).toBe(word(0));
    tree.setValue(0, 'new');
    expect([reader.valueAt(0), snapshot.valueAt(0)]).toEqual(['new', word(0)]);
  });
});

test('NaN comes before every number, and a string is not searched for among tuples', () => {
  const numbers = new SortedSet([1, 2, 3]);
  expect([numbers.lowerBound(NaN), numbers.upperBound(NaN), numbers.has(NaN)]).toEqual([0, 0, false]);
  expect(() => new SortedSet<any>([['a'], ['b']]).has('a')).toThrow('have no natural order');
});

describe.each<[string, (value: number) => any]>([
  ['numbers', Number],
  ['strings', word],
])('%s in natural order', (_, keyOf) => {
  const keys = counting(20).map((value) => keyOf(2 * value));

  function added() {
    const set = new SortedSet<any>([true]);
    set.pop();
    for (const key of keys) set.add(key);
    return set;
  }

  test.each([() => new SortedSet(keys), added])('are found without a comparator', (create) => {
    const set = create();
    const search = () =>
      expect([set.indexOf(keyOf(6)), set.has(keyOf(7)), set.upperBound(keyOf(6)), set.lowerBound(keyOf(6))]).toEqual([
        3,
        false,
        4,
        3,
      ]);
    expect(comparisonsIn(search)).toBe(0);
  });

  test('still refuse a key of another type', () => {
    const other = keyOf === word ? 6 : '6';
    for (const method of ['has', 'lowerBound', 'add'] as const)
      expect(() => new SortedSet(keys)[method](other)).toThrow('have no natural order');
  });
});

test.each([NaN, 3n])('numbers mixed with %p go by the comparator', (odd) => {
  const expected = [1, 5, odd].sort(naturalOrder);
  for (const set of [new SortedSet<any>([1, 5, odd]), new SortedSet<any>([1, 5]).add(odd)]) {
    expect(expected.map((key) => set.indexOf(key))).toEqual([0, 1, 2]);
    expect(comparisonsIn(() => set.has(5))).toBeGreaterThan(0);
  }
});

test('a value is found in one descent, which reads few keys', () => {
  const [map, meter] = [new SortedMap(counting(200).entries()), metered(counting(64))];
  expect(callsIn(() => map.get(7), [SortedTree.prototype, 'search', 'placeAt'])).toEqual({});
  expect([searchNumbers(meter.items, 30.5, false), meter.reads]).toEqual([2 * 31, 11]);
});

test('a probe that ties with several keys finds the first, and its bounds lie round them all', () => {
  const compare = (a: number[], b: number[]) => (a[1] < b[0] ? -1 : +(a[0] > b[1]));
  for (const size of [40, 5000]) {
    const spans = withTinyChunks(new SortedSet(pairs(counting(size)), { compare }));
    for (const low of counting(30)) {
      const probe: any = [low, low + 9];
      expect([spans.lookup(probe), spans.lowerBound(probe), spans.upperBound(probe)]).toEqual([
        [low, low],
        low,
        low + 10,
      ]);
    }
  }
});

test.each([7, NaN])('a scan finds %p only within its range', (item) => {
  const items = counting(14).map((index) => (index % 5 === 1 ? item : 0));
  const { tree } = withTinyChunks(new SortedArray(items, { compare: () => 0 })) as any;
  for (let begin = 0; begin <= items.length; begin++) {
    for (let end = begin; end <= items.length; end++) {
      const expected = items.findIndex((other, index) => index >= begin && index < end && Object.is(other, item));
      expect([begin, end, scanTree(tree, item, begin, end)]).toEqual([begin, end, expected]);
    }
  }
});

test('the first rank is a rank like any other', () => {
  const set = new SortedSet([1, 2]);
  expect([set.isSupersetOf([1]), set.isDisjointFrom([1]), new SortedMap([[1, 'a']]).set(1, 'b').toArray()]).toEqual([
    true,
    false,
    [[1, 'b']],
  ]);
  expect(new SortedArray([NaN], { compare: ascending }).has(NaN)).toBe(true);
});

test('a few items are looked up in a large set, and not merged with it', () => {
  const set = new SortedSet(counting(160), { compare: ascending });
  const searchesFor = (count: number) =>
    callsIn(() => set.isSupersetOf(counting(count)), [SortedTree.prototype, 'find']);
  expect([searchesFor(9), searchesFor(10)]).toEqual([{ find: 9 }, {}]);
});

describe('TieIndex', () => {
  /** Items held once, twice and three times, all tied, and an index that has not been built yet. */
  function tied() {
    const items = [...'abcbdcec'];
    const tree = new SortedTree<string>(() => 0, false);
    tree.reset([...items]);
    const index = tree.followedBy(() => new TieIndex(tree));
    const find = (item: string, begin = 0, end = tree.size) => index.find(item, begin, end);
    const scansIn = (work: () => unknown) => callsIn(work, [SortedTree.prototype, 'runAt']).runAt ?? 0;
    const build = () => scansIn(() => counting(40).forEach(() => find('z')));
    const remove = (rank: number) => tree.cut(rank, rank + 1);
    const append = (item: string) => tree.insert('add', tree.size, item);
    return { items, find, scansIn, build, remove, append };
  }

  test('is built once scans have read each item 32 times', () => {
    expect(tied().build()).toBe(33);
    const { find, scansIn } = tied();
    expect(scansIn(() => counting(200).forEach(() => find('e', 4)))).toBe(129);
  });

  test('finds the first of each item, within the range, as items come and go', () => {
    const { items, find, scansIn, build, remove, append } = tied();
    build();
    expect([find('e', 0, 6), find('a', 1, 8), find('d', 0, 2)]).toEqual([-1, -1, -1]);
    for (const edit of [5, 'b', 2, 1, 'a', 0, 3, 1]) {
      if (typeof edit === 'string') append(items[items.push(edit) - 1]);
      else items.splice((remove(edit), edit), 1);
      const findAll = () =>
        expect([...'abcde'].map((item) => find(item))).toEqual([...'abcde'].map((item) => items.indexOf(item)));
      expect(scansIn(findAll)).toBe(0);
    }
  });

  test.each([
    [7, 0],
    [8, 1],
  ])('after %i edits with no search, a search makes %i scans', (edits, scans) => {
    const { find, scansIn, build, remove, append } = tied();
    build();
    for (const edit of counting(edits)) void (edit % 2 ? append('f') : remove(0));
    expect(scansIn(() => find('c'))).toBe(scans);
  });
});
