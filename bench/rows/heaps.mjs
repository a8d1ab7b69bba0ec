import { KeyedPriorityQueue, MinQueue, PriorityQueue, TopK } from 'slicekit';
import { fractions, integers, records } from '../data.mjs';
import { FastPriorityQueue, FlatQueue, HeapifyQueue, MnemonistHeap, sdsl, TinyQueue } from '../peers.mjs';

const EDGES = 8;
const byKeyField = (a, b) => a.key - b.key;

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

function distancesFromFirst(size) {
  const distances = new Float64Array(size).fill(Number.MAX_SAFE_INTEGER);
  distances[0] = 0;
  return distances;
}

function shortestPaths({ size, targets, weights }) {
  const distances = distancesFromFirst(size);
  const queue = new KeyedPriorityQueue([[0, 0]]);
  while (!queue.isEmpty()) {
    const node = queue.dequeue();
    for (let edge = node * EDGES; edge < (node + 1) * EDGES; edge++) {
      const distance = distances[node] + weights[edge];
      if (distance < distances[targets[edge]]) queue.set(targets[edge], (distances[targets[edge]] = distance));
    }
  }
  return distances;
}

/** These heaps cannot change a priority, so a node enters again, and its older entries are skipped. */
function pathsSkippingStale({ size, targets, weights }, queue, sizeOf, leastOf) {
  const distances = distancesFromFirst(size);
  queue.push(0, 0);
  while (sizeOf(queue) > 0) {
    const least = leastOf(queue);
    const node = queue.pop();
    if (least > distances[node]) continue;
    for (let edge = node * EDGES; edge < (node + 1) * EDGES; edge++) {
      const distance = least + weights[edge];
      if (distance < distances[targets[edge]]) queue.push(targets[edge], (distances[targets[edge]] = distance));
    }
  }
  return distances;
}

/** Each search on a new queue: two entries go in for each that comes out, and then it drains. */
const searches = (create, add, remove) => ({
  run(priorities) {
    const queue = create();
    let sum = 0;
    for (let i = 0; i < priorities.length; i++) {
      add(queue, i, priorities[i]);
      if (i % 2 === 1) sum = (sum * 31 + remove(queue)) | 0;
    }
    while (queue.length > 0) sum = (sum * 31 + remove(queue)) | 0;
    return sum;
  },
});

/** Fills a keyed queue, changes a priority for each key, and drains the queue. The key of id `i` is `i * spacing`. */
const keyedLife = (spacing) => ({
  run(priorities) {
    const queue = new KeyedPriorityQueue();
    const { length } = priorities;
    for (let id = 0; id < length; id++) queue.set(id * spacing, priorities[id]);
    for (let id = 0; id < length; id++) queue.set(Math.floor(priorities[id] * length) * spacing, id / length);
    let sum = 0;
    while (!queue.isEmpty()) sum = (sum * 31 + queue.dequeue() / spacing) | 0;
    return sum;
  },
});

export const heapRows = [
  {
    name: 'MinQueue: a search',
    floor: 1,
    sizes: [400, 400_000],
    input: fractions,
    ours: searches(
      () => new MinQueue(),
      (queue, item, priority) => queue.enqueue(item, priority),
      (queue) => queue.dequeue(),
    ),
    peers: {
      flatqueue: searches(
        () => new FlatQueue(),
        (queue, item, priority) => queue.push(item, priority),
        (queue) => queue.pop(),
      ),
    },
  },
  {
    name: 'PriorityQueue with `compare`: records in and out',
    target: 1,
    sizes: [1000, 200_000],
    input: records,
    ours: { run: (items) => throughOurs(new PriorityQueue([], { compare: byKeyField }), items) },
    peers: {
      tinyqueue: peerHeap(() => new TinyQueue([], byKeyField)),
      'js-sdsl': peerHeap(() => new sdsl.PriorityQueue([], byKeyField)),
      mnemonist: peerHeap(() => new MnemonistHeap(byKeyField)),
      fastpriorityqueue: {
        run(items) {
          const heap = new FastPriorityQueue((a, b) => a.key < b.key);
          for (const item of items) heap.add(item);
          return items.map(() => heap.poll());
        },
      },
    },
  },
  {
    name: 'PriorityQueue with `priority`: records in and out',
    target: 1,
    sizes: [1000, 200_000],
    input: records,
    ours: { run: (items) => throughOurs(new PriorityQueue([], { priority: (item) => item.key }), items) },
    peers: {
      flatqueue: {
        run(items) {
          const queue = new FlatQueue();
          for (const item of items) queue.push(item, item.key);
          return items.map(() => queue.pop());
        },
      },
    },
  },
  {
    name: 'KeyedPriorityQueue: shortest paths, 8 edges a node',
    target: 1,
    sizes: [1000, 200_000],
    input: (size, random) => ({
      size,
      targets: Int32Array.from(integers(size * EDGES, random, size)),
      weights: Float64Array.from(fractions(size * EDGES, random)),
    }),
    ours: { run: shortestPaths },
    peers: {
      'typed flatqueue': {
        run: (graph) =>
          pathsSkippingStale(
            graph,
            new FlatQueue(graph.size * EDGES),
            (queue) => queue.length,
            (queue) => queue.peekValue(),
          ),
      },
      heapify: {
        run(graph) {
          const heap = new HeapifyQueue(graph.size * EDGES, [], [], Uint32Array, Float64Array);
          return pathsSkippingStale(
            graph,
            heap,
            (queue) => queue.size,
            (queue) => queue.peekPriority(),
          );
        },
      },
    },
  },
  {
    // This row justifies the queue's only special lookup: dense integers index a table, and other keys go in a `Map`.
    name: 'KeyedPriorityQueue: fill, update and drain, dense ids',
    target: 1.5,
    sizes: [1000, 200_000],
    input: fractions,
    ours: keyedLife(1),
    peers: { 'the same queue with sparse ids': keyedLife(1000) },
  },
  {
    name: 'PriorityQueue: number keys in and out',
    target: 1,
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
