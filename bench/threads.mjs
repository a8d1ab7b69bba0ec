// Two workers deliver 1M numbers to one array in this thread, in batches of 1,000. The workers are running already.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Float64DynamicArray, SharedDynamicArray } from 'slicekit';
import { median } from './compare.mjs';
import { formatRatio } from './report.mjs';

const [TOTAL, BATCH, WORKERS] = [1_000_000, 1000, 2];

/** In a worker, each returns what sends one batch. */
const senders = {
  shared(buffer) {
    const shared = SharedDynamicArray.attach(Float64Array, buffer);
    return (batch) => shared.append(batch);
  },
  native: () => (batch) => parentPort.postMessage(batch),
  transferred: () => (batch) => parentPort.postMessage(batch, [batch.buffer]),
};

if (!isMainThread) {
  parentPort.on('message', ({ way, buffer }) => {
    const send = senders[way](buffer);
    for (let sent = 0; sent < TOTAL / WORKERS; sent += BATCH) {
      const batch = way === 'native' ? new Array(BATCH) : new Float64Array(BATCH);
      for (let i = 0; i < BATCH; i++) batch[i] = sent + i + 0.5;
      send(batch);
    }
    parentPort.postMessage('done');
  });
}

async function deliver(workers, way) {
  const start = performance.now();
  const target =
    way === 'shared' ? new SharedDynamicArray(Float64Array, { maxLength: TOTAL }) : new Float64DynamicArray();
  const finish = (worker) =>
    new Promise((resolve) => {
      worker.on('message', (batch) =>
        batch === 'done' ? resolve(worker.removeAllListeners('message')) : target.append(batch),
      );
      worker.postMessage({ way, buffer: target.buffer });
    });
  await Promise.all(workers.map(finish));
  const milliseconds = performance.now() - start;
  const sum = target.toArray().reduce((total, item) => total + item);
  if (sum !== TOTAL ** 2 / (2 * WORKERS)) throw new Error(`${way}: the numbers are wrong`);
  return milliseconds;
}

function nanosecondsPerPush() {
  const shared = new SharedDynamicArray(Float64Array, { maxLength: TOTAL });
  const start = performance.now();
  for (let i = 0; i < TOTAL; i++) shared.push(i);
  return ((performance.now() - start) * 1e6) / TOTAL;
}

export async function threadTable() {
  const workers = Array.from({ length: WORKERS }, () => new Worker(new URL(import.meta.url)));
  await Promise.all(workers.map((worker) => once(worker, 'online')));
  const times = { shared: [], native: [], transferred: [] };
  for (let turn = 0; turn < 15; turn++) for (const way in times) times[way].push(await deliver(workers, way));
  await Promise.all(workers.map((worker) => worker.terminate()));
  const [shared, native, transferred] = Object.values(times).map(median);
  return [
    ['Way', 'Time', 'SharedDynamicArray is this many times as fast'],
    ['`append` to a SharedDynamicArray', `${shared.toFixed(0)} ms`, ''],
    ['`postMessage` of native arrays', `${native.toFixed(0)} ms`, formatRatio(native / shared)],
    ['`postMessage` of transferred typed arrays', `${transferred.toFixed(0)} ms`, formatRatio(transferred / shared)],
    ['One `push`, with no other thread', `${median(Array.from({ length: 7 }, nanosecondsPerPush)).toFixed(0)} ns`, ''],
  ];
}
