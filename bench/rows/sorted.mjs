import { SortedArray, SortedMap, SortedSet } from 'slicekit';
import { build, fractions, records, text } from '../data.mjs';
import { BTree, sdsl, sortedContainers } from '../peers.mjs';

const MEDIAN_STEPS = 10_000;
const ascending = (a, b) => a - b;
const byCodeUnit = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function addFindDelete(numbers, add, has, remove) {
  let found = 0;
  for (const number of numbers) add(number);
  for (const number of numbers) if (has(number)) found++;
  for (const number of numbers) if (remove(number)) found++;
  return found;
}

function lowerBound(sorted, target) {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

function mapRow(title, input, compare, rest) {
  const nativeLike = (create) => ({
    run(keys) {
      const map = create();
      return addFindDelete(
        keys,
        (key) => map.set(key, 1),
        (key) => map.get(key),
        (key) => map.delete(key),
      );
    },
  });
  const sdslMap = {
    run(keys) {
      const map = new sdsl.OrderedMap([], compare);
      return addFindDelete(
        keys,
        (key) => map.setElement(key, 1),
        (key) => map.getElementByKey(key),
        (key) => map.eraseElementByKey(key),
      );
    },
  };
  return {
    name: `SortedMap: set, get, delete, ${title}`,
    sizes: [1000, 200_000],
    input,
    ours: nativeLike(() => new SortedMap()),
    peers: {
      'sorted-containers': nativeLike(() => new sortedContainers.SortedMap([], { comparator: compare })),
      'sorted-btree': nativeLike(() => new BTree(undefined, compare)),
      'js-sdsl OrderedMap': sdslMap,
    },
    ...rest,
  };
}

const entriesOf = (size) => build(size, (key) => [key, key]);

/** A store that takes a snapshot, and then writes. */
const snapshots = (prepare, clone, turns) => ({
  prepare,
  run: (map) => build(turns, (turn) => [clone(map), map.set(97 * turn, 0)][0].size),
});
const snapshotRow = (peer, Peer, clone, turns, target) => ({
  name: `SortedMap: \`clone\` and one write, against ${peer}`,
  target,
  sizes: [200_000],
  isReadOnly: true,
  input: entriesOf,
  ours: snapshots(
    (entries) => new SortedMap(entries),
    (map) => map.clone(),
    turns,
  ),
  peers: { [peer]: snapshots((entries) => new Peer(entries), clone, turns) },
});
const snapshotRows = [
  snapshotRow('a Map', Map, (map) => new Map(map), 1, 100),
  snapshotRow('sorted-btree', BTree, (map) => map.clone(), 2000, 0.7),
];

function sumOfValues(entries) {
  let sum = 0;
  for (const entry of entries) sum = (sum + entry[1]) | 0;
  return sum;
}

const walkRow = (name, run, bySdsl) => ({
  name: `SortedMap: walk by ${name}`,
  target: 1,
  sizes: [200_000],
  isReadOnly: true,
  input: entriesOf,
  ours: { prepare: (entries) => new SortedMap(entries), run },
  peers: {
    'js-sdsl': { prepare: (entries) => new sdsl.OrderedMap(entries), run: bySdsl },
    'sorted-btree': { prepare: (entries) => new BTree(entries), run: (map) => sumOfValues(map.entries(0)) },
  },
});
const walkRows = [
  walkRow('`within`', (map) => sumOfValues(map.within({ gte: 0 })), sumOfValues),
  walkRow(
    'a cursor',
    (map) => {
      let sum = 0;
      for (const cursor = map.cursor(); cursor.isValid(); cursor.moveNext()) sum = (sum + cursor.value()) | 0;
      return sum;
    },
    (map) => {
      let sum = 0;
      for (const at = map.begin(), end = map.end(); !at.equals(end); at.next()) sum = (sum + at.pointer[1]) | 0;
      return sum;
    },
  ),
];

const byKeyField = (a, b) => a.key - b.key;
const allocatorRow = {
  name: 'SortedSet of records: add, `higher`, delete',
  target: 1,
  sizes: [1000],
  input: records,
  ours: {
    run(items) {
      const set = new SortedSet([], { compare: byKeyField });
      return addFindDelete(
        items,
        (x) => set.add(x),
        (x) => set.higher(x),
        (x) => set.delete(x),
      );
    },
  },
  peers: {
    'js-sdsl': {
      run(items) {
        const set = new sdsl.OrderedSet([], byKeyField);
        const end = set.end();
        return addFindDelete(
          items,
          (x) => set.insert(x),
          (x) => !set.upperBound(x).equals(end),
          (x) => set.eraseElementByKey(x),
        );
      },
    },
  },
};

const intersections = (intersect) => ({
  prepare: (items) => ({
    many: new SortedSet(items),
    fews: build(1000, (i) => new SortedSet([items[i], items[2 * i + 1], -1])),
  }),
  run: ({ many, fews }) => fews.map((few) => intersect(few, many).back()),
});

const intersectionRow = {
  name: 'SortedSet: `intersection` of a tiny set and a large one',
  sizes: [200_000],
  isReadOnly: true,
  input: fractions,
  ours: intersections((few, many) => few.intersection(many)),
  peers: {
    'a loop over `has`': intersections((few, many) => new SortedSet([...few].filter((item) => many.has(item)))),
  },
};

export const sortedRows = [
  {
    name: 'SortedArray: add, find, delete',
    target: 1.2,
    sizes: [1000, 200_000],
    input: fractions,
    ours: {
      run(numbers) {
        const list = new SortedArray();
        return addFindDelete(
          numbers,
          (x) => list.add(x),
          (x) => list.has(x),
          (x) => list.delete(x),
        );
      },
    },
    peers: {
      'sorted-containers': {
        run(numbers) {
          const list = new sortedContainers.SortedArray([], { comparator: ascending });
          return addFindDelete(
            numbers,
            (x) => list.add(x),
            (x) => list.includes(x),
            (x) => list.delete(x),
          );
        },
      },
      'sorted-btree': {
        run(numbers) {
          const tree = new BTree(undefined, (a, b) => a - b);
          return addFindDelete(
            numbers,
            (x) => tree.set(x, undefined),
            (x) => tree.has(x),
            (x) => tree.delete(x),
          );
        },
      },
      'js-sdsl OrderedSet': {
        run(numbers) {
          const set = new sdsl.OrderedSet([], (a, b) => a - b);
          const end = set.end();
          return addFindDelete(
            numbers,
            (x) => set.insert(x),
            (x) => !set.find(x).equals(end),
            (x) => set.eraseElementByKey(x),
          );
        },
      },
    },
  },
  {
    name: 'SortedArray: sliding median, 10,000 steps',
    target: 3,
    sizes: [1000, 100_000],
    isUnbatched: true,
    input: (size, random) => ({ size, stream: fractions(size + MEDIAN_STEPS, random) }),
    ours: {
      prepare: ({ size, stream }) => ({ size, stream, window: new SortedArray(stream.slice(0, size)) }),
      run({ size, stream, window }) {
        const medians = [];
        for (let i = 0; i < MEDIAN_STEPS; i++) {
          window.delete(stream[i]);
          window.add(stream[size + i]);
          medians.push(window.get(size >> 1));
        }
        return medians;
      },
    },
    peers: {
      'binary search and `splice`': {
        prepare: ({ size, stream }) => ({ size, stream, window: stream.slice(0, size).sort((a, b) => a - b) }),
        run({ size, stream, window }) {
          const medians = [];
          for (let i = 0; i < MEDIAN_STEPS; i++) {
            window.splice(lowerBound(window, stream[i]), 1);
            window.splice(lowerBound(window, stream[size + i]), 0, stream[size + i]);
            medians.push(window[size >> 1]);
          }
          return medians;
        },
      },
    },
  },
  mapRow('number keys', fractions, ascending, { target: 1.2 }),
  mapRow('string keys', (size, random) => build(size, () => text(12, random)), byCodeUnit, { floor: 1 }),
  ...snapshotRows,
  ...walkRows,
  intersectionRow,
  allocatorRow,
  {
    name: 'SortedArray: delete tied objects',
    sizes: [1000, 100_000],
    input: (size, random) => records(size, random),
    ours: {
      prepare: (items) => ({
        list: new SortedArray(items, { compare: () => 0 }),
        order: items.toSorted((a, b) => a.key - b.key),
      }),
      run: ({ list, order }) => order.filter((item) => list.deleteExact(item)),
    },
    peers: {
      '`indexOf` and `splice`': {
        prepare: (items) => ({ list: items.slice(), order: items.toSorted((a, b) => a.key - b.key) }),
        run: ({ list, order }) => order.filter((item) => list.splice(list.indexOf(item), 1)),
      },
    },
  },
];
