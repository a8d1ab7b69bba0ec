// SharedDynamicArray with real workers, in any runtime.
import { SharedDynamicArray } from 'slicekit';
import { orderedDynamicArrayContract } from 'slicekit/testing';

const EACH = 30_000;

/** What a worker does with a message. It answers when it has finished, or has the lock. */
export function work({ buffer, first, gate }, answer) {
  const shared = SharedDynamicArray.attach(Float64Array, buffer);
  if (gate) return shared.lock(() => (answer('locked'), Atomics.wait(gate, 0, 0)));
  for (let next = first; next < first + EACH; next += 3) {
    shared.push(next);
    shared.append([next + 1, next + 2]);
    shared.lock((array) => array.set(0, array.get(0) - 1));
  }
  answer('done');
}

export async function errorOf(call) {
  try {
    return `no error, but ${await call()}`;
  } catch (error) {
    return `${error}`;
  }
}

export function print(results) {
  const failures = Object.keys(results).filter((name) => !results[name]);
  console.log(JSON.stringify({ passed: Object.keys(results).length - failures.length, failures }));
}

/** `ask` starts a worker with a message, and resolves at its answer. `whenHeld` matches the error of a blocking wait. */
export async function checkThreads(ask, whenHeld) {
  const shared = new SharedDynamicArray(Float64Array, { maxLength: 200_000 });
  const { buffer } = shared;
  shared.push(0);
  await Promise.all([0, 1, 2, 3].map((id) => ask({ buffer, first: id * EACH })));
  const [counter, ...numbers] = await shared.lockAsync((array) => (array.sort(), array.toArray()));

  const gate = new Int32Array(new SharedArrayBuffer(4));
  await ask({ buffer, gate });
  const blocked = await errorOf(() => shared.lock(String, { timeout: 10 }));
  const timedOut = await errorOf(() => shared.lockAsync(String, { timeout: 10 }));
  const waiting = shared.lockAsync((array) => array.len());
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  const length = await waiting;

  // A clone is an array of the kind that `lock` hands out, and stays usable.
  const empty = new SharedDynamicArray(Int32Array, { maxLength: 400_000 }).lock((array) => array.clone());
  const filled = (items, array = empty.clone()) => (array.append(items), array);
  const contract = await errorOf(() =>
    orderedDynamicArrayContract((items) => filled(items)).forEach(({ run }) => run()),
  );

  print({
    'each number is there once': numbers.length === 4 * EACH && numbers.every((number, i) => number === i),
    'the counter is exact': counter === (-4 * EACH) / 3,
    [`a blocking wait gave ${blocked}`]: whenHeld.test(blocked),
    [`lockAsync gave ${timedOut}`]: timedOut.startsWith('LockTimeoutError'),
    'lockAsync waits': length === 4 * EACH + 1,
    [`the contract gave ${contract}`]: contract.startsWith('no error'),
  });
}
