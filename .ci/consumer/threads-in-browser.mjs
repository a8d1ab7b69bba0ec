// The script of both the page and its workers.
import { SharedDynamicArray } from 'slicekit';
import { checkThreads, errorOf, print, work } from './threads.mjs';

function ask(message) {
  const worker = new globalThis.Worker(import.meta.url, { type: 'module' });
  worker.postMessage(message);
  return new Promise((resolve, reject) => Object.assign(worker, { onmessage: resolve, onerror: reject }));
}

if (!globalThis.document) {
  globalThis.onmessage = ({ data }) => work(data, (answer) => globalThis.postMessage(answer));
} else if (globalThis.crossOriginIsolated) {
  await checkThreads(ask, /^TypeError: .* use lockAsync$/);
} else {
  const error = await errorOf(() => new SharedDynamicArray(Int8Array, { maxLength: 1 }));
  print({ [`the constructor gave ${error}`]: /not cross-origin isolated; serve it with/.test(error) });
}
