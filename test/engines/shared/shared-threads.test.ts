// SharedDynamicArray with real worker threads.
import { readFileSync } from 'node:fs';
import { LockTimeoutError, SharedDynamicArray } from 'slicekit';
import { counting, expectSameItems } from '../../support/helpers';
import { workersFor } from '../../support/workers';

const { start, runProgram, dispose } = workersFor('engines/shared/shared-dynamic-array.js');
afterAll(dispose);

const newFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** Runs `body` in `count` workers, which begin together. */
async function race(count: number, shared: SharedDynamicArray<number>, body: (shared: any, id: number) => unknown) {
  const data = { buffer: shared.buffer, arrived: newFlag(), count, body: `${body}` };
  const run = (kit: any, { buffer, arrived, count, body }: typeof data) => {
    const shared = kit.SharedDynamicArray.attach(Float64Array, buffer);
    const id = Atomics.add(arrived, 0, 1);
    while (Atomics.load(arrived, 0) < count) Atomics.wait(arrived, 0, id + 1, 1);
    return (0, eval)(body)(shared, id);
  };
  return Promise.all(counting(count).map(() => start(run, data).result));
}

/** Starts a worker that holds the lock until the flag is 2, and pushes 1 before and 2 after. */
async function holdLock(shared: SharedDynamicArray<number>) {
  const flag = newFlag();
  const hold = (kit: any, [buffer, flag]: any[]) =>
    kit.SharedDynamicArray.attach(Float64Array, buffer).lock((array: any) => {
      array.push(1);
      Atomics.store(flag, 0, 1);
      Atomics.wait(flag, 0, 1);
      array.push(2);
    });
  const { worker } = start(hold, [shared.buffer, flag]);
  while (Atomics.load(flag, 0) === 0) await new Promise((resolve) => setTimeout(resolve, 5));
  return { worker, letGo: () => (Atomics.store(flag, 0, 2), Atomics.notify(flag, 0)) };
}

const create = (maxLength = 1_000_000) => new SharedDynamicArray(Float64Array, { maxLength });

test('four workers push and append while it grows, and each number is there once', async () => {
  const shared = create();
  await race(4, shared, (array, id) => {
    for (let next = id * 100_000; next < (id + 1) * 100_000; next += 4) {
      array.push(next);
      array.append([next + 1, next + 2, next + 3]);
    }
  });
  shared.lock((array) => array.sort());
  expectSameItems(shared.toArray(), counting(400_000));
});

test('a counter raised under lock is exact', async () => {
  const shared = create();
  shared.push(0);
  await race(4, shared, (array) => {
    for (let i = 0; i < 50_000; i++) array.lock((items: any) => items.set(0, items.get(0) + 1));
  });
  expect(shared.toArray()).toEqual([200_000]);
});

test('a reader never sees half an append', async () => {
  const results = await race(3, create(), (array, id) => {
    // Each batch is 500 copies of one number, and the writers keep emptying the array to write over old batches.
    let [reads, torn] = [0, 0];
    for (let turn = 0; turn < 6000; turn++) {
      if (id > 0) {
        array.append(new Float64Array(500).fill(id * 1e6 + turn));
        if (turn % 3 === 0) array.lock((items: any) => items.removeAll());
      } else {
        const items = array.toArray();
        reads++;
        torn += +(items.length % 500 !== 0 || items.some((item: number, i: number) => item !== items[i - (i % 500)]));
      }
    }
    return [reads, torn];
  });
  expect(results.sort().at(-1)).toEqual([6000, 0]);
});

test('a held lock times another thread out, and lockAsync waits for it without blocking', async () => {
  const shared = create();
  const { letGo } = await holdLock(shared);
  const never = jest.fn();
  expect(() => shared.lock(never, { timeout: 20 })).toThrow(
    new LockTimeoutError('lock: another thread held the lock for all of 20 ms'),
  );
  await expect(shared.lockAsync(never, { timeout: 20 })).rejects.toMatchObject({ code: 'ERR_LOCK_TIMEOUT' });
  expect([never.mock.calls, require('node:util').inspect(shared)]).toEqual([[], 'SharedDynamicArray <locked>']);
  const waiting = shared.lockAsync((array) => array.toArray());
  letGo();
  // This thread now also waits by blocking, and must be woken although its asynchronous wait came first.
  expect([shared.len(), await waiting]).toEqual([2, [1, 2]]);
});

test('where a thread may not wait, it is told to use lockAsync, which needs no waitAsync', async () => {
  const shared = create();
  const { letGo } = await holdLock(shared);
  const { wait, waitAsync } = Atomics as any;
  Object.assign(Atomics, { wait: () => (0 as any)(), waitAsync: undefined });
  try {
    expect(() => shared.push(3)).toThrow(/^push: another thread holds the lock, .* use lockAsync$/);
    setTimeout(letGo, 20);
    expect(await shared.lockAsync((array) => array.toArray())).toEqual([1, 2]);
  } finally {
    Object.assign(Atomics, { wait, waitAsync });
  }
});

test('a worker that is terminated with the lock leaves the others to their timeout', async () => {
  const shared = create();
  await (await holdLock(shared)).worker.terminate();
  expect(() => shared.lock(String, { timeout: 10 })).toThrow(LockTimeoutError);
});

test('the recipe for workers prints what it says', () => {
  const recipes = readFileSync('docs/recipes.md', 'utf8');
  const files = [...recipes.matchAll(/```js\n\/\/ (\S+)\n([^`]*)```/g)];
  const [, expected] = /\/\/ prints (.*)/.exec(recipes)!;
  expect(runProgram(files.map(([, name, code]) => [name, code]))).toBe(`${expected}\n`);
});

test.each([1, 3])(
  'a waiter gets its turn within a few releases, while %i workers keep taking the lock',
  async (hogs) => {
    const [shared, stop, releases] = [create(), newFlag(), newFlag()];
    const hog = (kit: any, [buffer, stop, releases]: [unknown, Int32Array, Int32Array]) => {
      const shared = kit.SharedDynamicArray.attach(Float64Array, buffer);
      while (Atomics.load(stop, 0) === 0) shared.lock(() => [Atomics.wait(stop, 0, 0, 2), Atomics.add(releases, 0, 1)]);
    };
    const workers = counting(hogs).map(() => start(hog, [shared.buffer, stop, releases]).result);
    const missed: number[] = [];
    try {
      for (const method of counting(20).map((turn) => (turn % 2 ? 'lock' : 'lockAsync'))) {
        const seen = Atomics.load(releases, 0);
        while (Atomics.load(releases, 0) < seen + 3) await new Promise((resolve) => setTimeout(resolve, 3));
        const before = Atomics.load(releases, 0);
        missed.push(await shared[method](() => Atomics.load(releases, 0) - before, { timeout: 20_000 }));
      }
    } finally {
      Atomics.store(stop, 0, 1);
      await Promise.all(workers);
    }
    // A busy machine may hold up this thread now and then, so the test checks the typical wait and not the longest.
    expect(missed.sort((a, b) => a - b)[14]).toBeLessThan(6 + 4 * hogs);
  },
);
