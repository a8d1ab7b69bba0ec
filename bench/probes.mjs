// Measurements that are no race against a peer: memory, scaling, and the length limit. Each cell of a table comes from
// a process of its own, which is this file run with the probe's name and the cell's arguments.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as kit from 'slicekit';
import { median } from './compare.mjs';
import { counting, fractions, integers, seededRandom } from './data.mjs';
import * as peers from './peers.mjs';
import { formatSize } from './report.mjs';
import { pushCounting } from './rows/arrays.mjs';
import { threadTable } from './threads.mjs';

const create = (engine) => (engine === 'Array' ? [] : engine === 'wrapSlice' ? kit.wrapSlice([]) : new kit[engine]());

function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function bytesInUse() {
  // The second collection waits for the first to release its array buffers.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const CALLS = 10_000;

/** Each makes a container, and returns a function that prepares and then times `CALLS` calls at random places. */
const scaledOperations = {
  'chunked `insert`'(size, random) {
    const array = new kit.ChunkedDynamicArray(counting(size));
    return () => {
      const places = integers(CALLS, random, size);
      const elapsed = millisecondsOf(() => places.forEach((place) => array.insert(place, place)));
      for (const place of places.reverse()) array.remove(place);
      return elapsed;
    };
  },
  'chunked `get`': (size, random) => randomGets(new kit.ChunkedDynamicArray(counting(size)), random),
  'SortedArray `add`'(size, random) {
    const list = new kit.SortedArray(fractions(size, random));
    return () => {
      const numbers = fractions(CALLS, random);
      const elapsed = millisecondsOf(() => numbers.forEach((number) => list.add(number)));
      for (const number of numbers) list.delete(number);
      return elapsed;
    };
  },
  'SortedArray `get`': (size, random) => randomGets(new kit.SortedArray(fractions(size, random)), random),
};

function randomGets(container, random) {
  return () => {
    const places = integers(CALLS, random, container.len());
    return millisecondsOf(() => (globalThis.sink = places.reduce((sum, place) => (sum + container.get(place)) | 0, 0)));
  };
}

/** Edits that should cost the same at any length, each with one that undoes it. */
const nearTheBack = {
  push: (array) => [array.push(1), array.pop()],
  'insert, push': (array) => [array.insert(array.len() - 20, 1), array.push(1), array.truncate(array.len() - 2)],
  'remove, push': (array) => array.push(array.remove(array.len() - 200)),
  'cut, append': (array) => [array.cut(array.len() - 90, array.len() - 40), array.append(counting(50))],
  'expand, cutWithoutOrder': (array) => [array.expand(array.len() - 30, 3, 1), array.cutWithoutOrder(5, 8)],
  'removeWithoutOrder, extend': (array) => [array.removeWithoutOrder(0), array.extend(1, 1)],
  'reserve, indexOf in a view': (array) => [array.reserve(array.len()), array.slice(5, 90).indexOf(-1)],
  'fill, reverse in a view': (array) => [array.fill(1, 5, 50), array.slice(0, 70).reverse()],
};

const filledBy = (container, add) => (keys) => {
  const made = container();
  keys.forEach((key, index) => add(made, key, index));
  return made;
};
const setKey = (map, key, index) => map.set(key, index);
const entryHolders = {
  SortedArray: filledBy(
    () => new kit.SortedArray(),
    (list, key) => list.add(key),
  ),
  SortedSet: filledBy(
    () => new kit.SortedSet(),
    (set, key) => set.add(key),
  ),
  SortedMap: filledBy(() => new kit.SortedMap(), setKey),
  'sorted-btree': filledBy(() => new peers.BTree(), setKey),
  'sorted-containers SortedMap': filledBy(() => new peers.sortedContainers.SortedMap(), setKey),
  'js-sdsl OrderedMap': filledBy(
    () => new peers.sdsl.OrderedMap(),
    (map, key, index) => map.setElement(key, index),
  ),
  Map: filledBy(() => new Map(), setKey),
  PriorityQueue: filledBy(
    () => new kit.PriorityQueue(),
    (queue, key) => queue.enqueue(key),
  ),
  'PriorityQueue with `priority`': filledBy(
    () => new kit.PriorityQueue([], { priority: Number }),
    (queue, key) => queue.enqueue(key),
  ),
  KeyedPriorityQueue: filledBy(
    () => new kit.KeyedPriorityQueue(),
    (queue, key, index) => queue.set(index, key),
  ),
  Queue: filledBy(
    () => new kit.Queue(),
    (queue, key) => queue.enqueue(key),
  ),
  CircularBuffer: filledBy(
    () => new kit.CircularBuffer(200_000),
    (buffer, key) => buffer.push(key),
  ),
};

const cells = {
  bytesPerEntry(name) {
    const keys = (globalThis.keys = Float64Array.from(fractions(200_000, seededRandom())));
    const before = bytesInUse();
    globalThis.sink = entryHolders[name](keys);
    return (bytesInUse() - before) / keys.length;
  },

  /** The pair of edits whose time grows most from 70,000 items to 1.1M, and by how much. */
  steepestPair(engine) {
    const arrays = [70_000, 1_100_000].map((size) => pushCounting(create(engine), size));
    const edits = Object.values(nearTheBack);
    const growths = Object.keys(nearTheBack).flatMap((first, i) =>
      Object.keys(nearTheBack)
        .slice(i)
        .map((second) => {
          const timeOn = (array) =>
            millisecondsOf(() => counting(100).forEach(() => [edits[i](array), nearTheBack[second](array)]));
          const samples = counting(7).map(() => arrays.map(timeOn));
          const [small, large] = [0, 1].map((side) => Math.min(...samples.map((sample) => sample[side])));
          return [`${first}; ${second}`, large / small];
        }),
    );
    return kit.maxBy(growths, ([, growth]) => growth);
  },

  bytesPerItem(engine) {
    const size = 1_000_000;
    const before = bytesInUse();
    let array = create(engine);
    for (let i = 0; i < size; i++) array.push(engine.startsWith('Big') ? BigInt(i) : i);
    const grown = bytesInUse() - before;
    // A native array's best case is an exact copy.
    if (engine === 'Array') array = array.slice();
    else array.shrink();
    const shrunk = bytesInUse() - before;
    return [grown / array.length, shrunk / array.length];
  },

  /** How far a sort of 10M numbers raises the peak of the process, and what it leaves, in megabytes. */
  sortingMemory(holder, isOurs) {
    const random = seededRandom();
    const items = holder === 'number[]' ? new Array(1e7).fill(0.5) : new globalThis[holder](1e7);
    for (let i = 0; i < items.length; i++) items[i] = random() * 2 ** 32;
    const resident = () => (bytesInUse(), process.memoryUsage().rss);
    const before = resident();
    if (isOurs) kit.sort(items);
    else items.sort(holder === 'number[]' ? (a, b) => a - b : undefined);
    globalThis.sink = items;
    return [process.resourceUsage().maxRSS * 1024, resident()].map((bytes) => Math.max(bytes - before, 0) / 1e6);
  },

  nanosecondsPerCall(operation, size) {
    const sample = scaledOperations[operation](size, seededRandom());
    return (median(Array.from({ length: 61 }, sample).slice(20)) / CALLS) * 1e6;
  },

  /** The time to reach each length, per item so far. Linear time makes the figures level. */
  fillToLimit(engine) {
    const array = create(engine);
    const start = performance.now();
    const perItem = [2 ** 24, 2 ** 25, kit.MAX_LENGTH].map((length) => {
      pushCounting(array, length - array.len());
      return ((performance.now() - start) / length) * 1e6;
    });
    assert.throws(() => array.push(0), kit.CapacityError);
    assert.equal(array.len(), kit.MAX_LENGTH);
    const edits = millisecondsOf(() => {
      array.truncate(kit.MAX_LENGTH - 1000);
      array.insert(2 ** 25, -1);
      pushCounting(array, 999);
    });
    assert.deepEqual([array.get(2 ** 25), array.back(), array.len()], [-1, 998, kit.MAX_LENGTH]);
    return [...perItem, edits];
  },
};

function measure(cell, ...args) {
  const command = ['--expose-gc', fileURLToPath(import.meta.url), JSON.stringify([cell, ...args])];
  return JSON.parse(execFileSync(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] }));
}

const GENERAL_ENGINES = ['SliceDynamicArray', 'wrapSlice', 'RingDynamicArray', 'ChunkedDynamicArray'];

/** Each returns a table: its header, then its rows. */
export const probes = {
  'Memory: bytes per item, for 1M pushed integers'() {
    const typed = Object.keys(kit).filter((name) => kit[name].adopt);
    const rows = ['Array', ...GENERAL_ENGINES, ...typed].map((engine) => [engine, ...measure('bytesPerItem', engine)]);
    const native = rows[0][2];
    return [
      ['Engine', 'As grown', 'After `shrink`', 'Relative to Array'],
      ...rows.map(([engine, grown, shrunk]) => [
        engine,
        grown.toFixed(2),
        shrunk.toFixed(2),
        `${((100 * shrunk) / native).toFixed(0)}%`,
      ]),
    ];
  },

  'Memory: bytes per entry, for 200,000 number keys': () => [
    ['Container', 'Bytes'],
    ...Object.keys(entryHolders).map((name) => [name, measure('bytesPerEntry', name).toFixed(1)]),
  ],

  'Memory: sorting 10M numbers': () => [
    ['Array', 'Peak above the array', 'Left afterwards', 'Peak of the built-in'],
    ...['Uint32Array', 'Float64Array', 'number[]'].map((holder) => [
      `\`${holder}\``,
      ...[...measure('sortingMemory', holder, true), measure('sortingMemory', holder, false)[0]].map(
        (size) => `${size.toFixed(0)} MB`,
      ),
    ]),
  ],

  'Threads: two workers deliver 1M numbers in batches of 1,000': threadTable,

  'Loading the package in Node'() {
    const scripts = { require: (name) => `require('${name}')`, import: (name) => `await import('${name}')` };
    const timeOf = (way, name) => {
      const script = `const start = performance.now(); ${scripts[way](name)}; console.log(performance.now() - start)`;
      const flags = way === 'import' ? ['--input-type=module'] : [];
      return `${median(counting(9).map(() => +execFileSync(process.execPath, [...flags, '-e', script]))).toFixed(0)} ms`;
    };
    return [
      ['Package', '`require`', '`import`'],
      ...['slicekit', 'js-sdsl'].map((name) => [name, timeOf('require', name), timeOf('import', name)]),
    ];
  },

  'Cliffs: alternating edits, at 1.1M items against 70,000': () => [
    ['Engine', 'The pair that slows down most', 'Time'],
    ...[...GENERAL_ENGINES, 'Float64DynamicArray'].map((engine) => {
      const [pair, growth] = measure('steepestPair', engine);
      return [engine, pair, `${growth.toFixed(1)}x`];
    }),
  ],

  'Scaling: one call at a random place'() {
    const sizes = [100_000, 1_000_000, 10_000_000];
    const rowOf = (operation) => {
      const times = sizes.map((size) => measure('nanosecondsPerCall', operation, size));
      return [
        operation,
        ...times.map((time, i) => `${time.toFixed(0)} ns${i > 0 ? ` (${(time / times[i - 1]).toFixed(1)}x)` : ''}`),
      ];
    };
    return [['Call', ...sizes.map(formatSize)], ...Object.keys(scaledOperations).map(rowOf)];
  },

  'Filling to the length limit'() {
    const rowOf = (engine) => [
      engine,
      ...measure('fillToLimit', engine).map((time, i) => `${time.toFixed(0)} ${i < 3 ? 'ns' : 'ms'}`),
    ];
    return [
      ['Engine', 'Per push, to 2^24', 'To 2^25', 'To 2^26', 'Then truncate, insert and refill'],
      ...GENERAL_ENGINES.map(rowOf),
    ];
  },
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [cell, ...args] = JSON.parse(process.argv[2]);
  console.log(JSON.stringify(cells[cell](...args)));
}
