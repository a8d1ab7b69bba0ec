import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { checkThreads, work } from './threads.mjs';

if (isMainThread) {
  const ask = (message) => once(new Worker(new URL(import.meta.url), { workerData: message }), 'message');
  await checkThreads(ask, /^LockTimeoutError/);
} else {
  work(workerData, (answer) => parentPort.postMessage(answer));
}
