// The tree behind the sorted containers, searched and edited through those containers.
import { SortedArray, SortedMap, SortedSet } from 'slicekit';
import { pairs } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { ascending, counting, scrambled, word } from '../../support/helpers';
import { checkTree } from '../../support/tree-invariants';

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

  test('still refuse a key of another type', () => {
    const other = keyOf === word ? 6 : '6';
    for (const method of ['has', 'lowerBound', 'add'] as const)
      expect(() => new SortedSet(keys)[method](other)).toThrow('have no natural order');
  });
});

test('a target that ties with several keys finds the first, and its bounds enclose them all', () => {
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

test('a key at rank 0 is not mistaken for a missing key', () => {
  const set = new SortedSet([1, 2]);
  expect([set.isSupersetOf([1]), set.isDisjointFrom([1]), new SortedMap([[1, 'a']]).set(1, 'b').toArray()]).toEqual([
    true,
    false,
    [[1, 'b']],
  ]);
  expect(new SortedArray([NaN], { compare: ascending }).has(NaN)).toBe(true);
});
