// Measurements that are no race against a peer: memory, scaling, and the length limit. Each cell of a table comes from
// a process of its own, which is this file run with the probe's name and the cell's arguments.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as kit from 'slicekit';
import { median } from './compare.mjs';
import { counting, fractions, integers, seededRandom } from './data.mjs';
import { formatSize } from './report.mjs';
import { pushCounting } from './rows/arrays.mjs';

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

const cells = {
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
      ['Engine', 'As grown', 'After `shrink`', 'Against an exact Array'],
      ...rows.map(([engine, grown, shrunk]) => [
        engine,
        grown.toFixed(2),
        shrunk.toFixed(2),
        `${((100 * shrunk) / native).toFixed(0)}%`,
      ]),
    ];
  },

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
