// SortedTree used directly, and how often the sorted containers descend their tree.
import { naturalOrder, SortedArray, SortedMap, SortedSet } from 'slicekit';
import { searchNumbers } from '../../../src/structures/tree/node-search';
import { Reader } from '../../../src/structures/tree/reader';
import { SortedTree } from '../../../src/structures/tree/sorted-tree';
import { scanTree } from '../../../src/structures/tree/tie-index';
import { Tree } from '../../../src/structures/tree/tree';
import { boundRank, findRank } from '../../../src/structures/tree/tree-search';
import * as treeSearch from '../../../src/structures/tree/tree-search';
import { callsIn, metered } from '../../support/calls';
import { withTinyChunks } from '../../support/engines';
import { counting, scrambled, word } from '../../support/helpers';
import { checkTree, heightOf } from '../../support/tree-invariants';

const comparisonsIn = (work: () => unknown) => callsIn(work, [SortedTree.prototype, 'compareKeys']).compareKeys ?? 0;

test.each([false, true])('the tree keeps its invariants as it grows and empties; with values: %p', (hasValues) => {
  const tree = withTinyChunks({ tree: new SortedTree<number, string>(naturalOrder, hasValues) }).tree;
  const model: number[] = [];
  for (const key of scrambled(70)) {
    const rank = boundRank('add', tree, key, true);
    tree.insert('add', rank, key, word(key));
    model.splice(rank, 0, key);
    checkTree({ tree });
  }
  expect(model).toEqual(counting(70));
  for (const key of scrambled(70)) {
    const rank = findRank('delete', tree, key);
    expect([model.splice(rank, 1), hasValues && tree.valueAt(rank)]).toEqual([[key], hasValues && word(key)]);
    tree.cut(rank, rank + 1);
    checkTree({ tree });
  }
  expect(heightOf({ tree })).toBe(0);
});

test.each([SortedSet, SortedArray])('edits by key keep the invariants of a %p, and descend once', (Sorted) => {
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
    expect(callsIn(editAll(method), [Tree.prototype, 'openLeaf'])).toEqual({});
  expect([[...heights], heightOf(sorted)]).toEqual([[0, 1, 2, 3], 0]);
});

describe('a reader', () => {
  function reading() {
    const { tree } = withTinyChunks(new SortedMap(counting(12).map((key) => [key, word(key)]))) as any;
    return { tree: tree as SortedTree<number, string>, reader: new Reader<number, string>(tree) };
  }

  test('seeks once per leaf', () => {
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
  expect(callsIn(() => map.get(7), [treeSearch, 'findRank', 'boundRank'], [SortedTree.prototype, 'placeAt'])).toEqual(
    {},
  );
  expect([searchNumbers(meter.items, 30.5, false), meter.reads]).toEqual([2 * 31, 11]);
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
