import { PriorityQueue, SortedArray, TopK } from 'slicekit';
import { fractions, records } from '../data.mjs';
import { BTree, FlatQueue, MnemonistHeap, sdsl, TinyQueue } from '../peers.mjs';

const MEDIAN_STEPS = 10_000;
const byKeyField = (a, b) => a.key - b.key;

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

function throughOurs(queue, items) {
  for (const item of items) queue.enqueue(item);
  return items.map(() => queue.dequeue());
}

const peerHeap = (create) => ({
  run(items) {
    const heap = create();
    for (const item of items) heap.push(item);
    return items.map(() => heap.pop());
  },
});

export const containerRows = [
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
  {
    name: 'PriorityQueue: records in and out',
    target: 1,
    sizes: [1000, 200_000],
    input: records,
    ours: { run: (items) => throughOurs(new PriorityQueue([], { compare: byKeyField }), items) },
    peers: {
      tinyqueue: peerHeap(() => new TinyQueue([], byKeyField)),
      'js-sdsl': peerHeap(() => new sdsl.PriorityQueue([], byKeyField)),
      mnemonist: peerHeap(() => new MnemonistHeap(byKeyField)),
    },
  },
  {
    name: 'PriorityQueue: number keys in and out',
    sizes: [1000, 200_000],
    input: fractions,
    ours: { run: (keys) => throughOurs(new PriorityQueue(), keys) },
    peers: {
      flatqueue: {
        run(keys) {
          const queue = new FlatQueue();
          for (let id = 0; id < keys.length; id++) queue.push(id, keys[id]);
          return keys.map(() => keys[queue.pop()]);
        },
      },
    },
  },
  {
    name: 'TopK: the best 100',
    target: 10,
    input: fractions,
    ours: {
      run(numbers) {
        const top = new TopK(100);
        for (const number of numbers) top.add(number);
        return top.drain();
      },
    },
    peers: {
      'sort, then slice': {
        prepare: (numbers) => numbers.slice(),
        run: (numbers) => numbers.sort((a, b) => b - a).slice(0, 100),
      },
    },
  },
];
