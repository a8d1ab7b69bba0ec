// The lock of SharedDynamicArray, with the other thread simulated by writing to the header of the buffer.
import { inspect } from 'node:util';
import { LockTimeoutError, SharedDynamicArray } from 'slicekit';
import { HEADER } from '../../../src/engines/shared/shared-memory';
import { callsIn } from '../../support/calls';
import { counting } from '../../support/helpers';
import { sharedWithHeader } from '../../support/shared-arrays';

function heldElsewhere() {
  const { shared, header } = sharedWithHeader();
  header[HEADER.lock] = 1;
  return { shared, header, letGo: () => (Atomics.store(header, HEADER.lock, 0), Atomics.notify(header, HEADER.lock)) };
}

/** Runs `work` with `wait` in the place of `Atomics.wait`. */
function whileWaiting(wait: (...args: any[]) => unknown, work: () => unknown) {
  const spy = jest.spyOn(Atomics, 'wait').mockImplementation(wait as any);
  try {
    work();
    return [...spy.mock.calls] as any[][];
  } finally {
    spy.mockRestore();
  }
}

const timedOut = (operation: string, timeout: number) =>
  new LockTimeoutError(`${operation}: another thread held the lock for all of ${timeout} ms`);

test.each([0, 5])('a wait of %i ms ends in an error, without running fn', async (timeout) => {
  const { shared } = heldElsewhere();
  const fn = jest.fn();
  expect(() => shared.lock(fn, { timeout })).toThrow(timedOut('lock', timeout));
  const refused = shared.lockAsync(fn, { timeout });
  await expect(refused).rejects.toThrow(timedOut('lockAsync', timeout));
  await expect(refused).rejects.toBeInstanceOf(LockTimeoutError);
  expect([fn.mock.calls, inspect(shared)]).toEqual([[], 'SharedDynamicArray <locked>']);
});

test('a waiter sleeps for the time that is left, and takes the lock once it is free', () => {
  const { shared, header, letGo } = heldElsewhere();
  const now = jest.spyOn(performance, 'now').mockReturnValueOnce(1000).mockReturnValue(1030);
  const pop = () => expect(shared.lock((array: any) => array.pop(), { timeout: 100 })).toBe(1);
  const waits = whileWaiting(letGo, pop);
  now.mockRestore();
  expect([waits.map((args) => args.slice(1)), header[HEADER.lock]]).toEqual([[[HEADER.lock, 3, 70]], 0]);
});

test('a lock that is released at once is taken without sleeping', () => {
  const { shared, header } = heldElsewhere();
  const load = jest.spyOn(Atomics, 'load').mockImplementation((() => (header[HEADER.lock] = 0)) as any);
  const calls = callsIn(() => shared.push(2), [Atomics, 'wait', 'notify']);
  load.mockRestore();
  expect([calls, shared.toArray()]).toEqual([{}, [1, 2]]);
});

test('lockAsync waits without blocking, and releases the lock after fn', async () => {
  const { shared, header, letGo } = heldElsewhere();
  const fn = jest.fn((array) => [array.back(), header[HEADER.lock] !== 0]);
  const result = shared.lockAsync(fn);
  await new Promise((resolve) => setTimeout(resolve, 2));
  expect(fn).not.toHaveBeenCalled();
  letGo();
  expect([await result, header[HEADER.lock]]).toEqual([[1, true], 0]);
});

test.each([['len'], ['get', 0], ['set', 0, 1], ['push', 1], ['append', [1]], ['pop'], ['toArray'], ['lock', String]])(
  'where a thread may not wait, %s points to lockAsync',
  (method, ...args) => {
    const { shared } = heldElsewhere();
    const cause = new TypeError('Atomics.wait cannot be called in this context');
    const refuse = () => {
      throw cause;
    };
    const advice = "another thread holds the lock, and a browser's main thread may not wait; use lockAsync";
    expect(() => whileWaiting(refuse, () => shared[method](...args))).toThrow(
      new TypeError(`${method}: ${advice}`, { cause }),
    );
  },
);

test('waiters are woken only if there are any', () => {
  const { shared, header } = sharedWithHeader();
  const notifies = (fn: () => unknown) => callsIn(() => shared.lock(fn), [Atomics, 'notify']);
  expect([notifies(() => 0), notifies(() => (header[HEADER.lock] = 2))]).toEqual([{}, { notify: 1 }]);
});

test.each([0, 1])('holding one lock opens no other, though word %i of their identities is the same', (word) => {
  const [ours, another, theirs] = [sharedWithHeader(), sharedWithHeader(), heldElsewhere()];
  theirs.header[HEADER.identity + word] = ours.header[HEADER.identity + word];
  ours.shared.lock(() =>
    another.shared.lock(() => {
      expect(() => theirs.shared.lock(String, { timeout: 0 })).toThrow(LockTimeoutError);
      expect(ours.shared.lock(String, { timeout: 0 })).toBe('1');
    }),
  );
});

test('lockAsync runs in the order of the calls, through any attachment, past those that fail', async () => {
  const { shared, letGo } = heldElsewhere();
  const other = SharedDynamicArray.attach(Float64Array, structuredClone(shared.buffer));
  const calls = [];
  for (let i = 2; i < 10; i++) {
    const call = [shared, other][i % 2].lockAsync((array: any) => array.push(i) + array.get(i === 6 ? -1 : 0), {
      timeout: i === 4 ? 1 : Infinity,
    });
    calls.push(
      call.then(
        () => 'done',
        (error: Error) => error.name,
      ),
    );
    await new Promise((resolve) => setTimeout(resolve, 12));
  }
  letGo();
  calls.push(shared.lockAsync((array: any) => array.push(10)));
  const outcomes = await Promise.all(calls);
  expect([outcomes[2], outcomes[4]]).toEqual(['LockTimeoutError', 'IndexOutOfRangeError']);
  expect(shared.toArray()).toEqual([1, 2, 3, 5, 6, 7, 8, 9, 10]);
});

test('a call that times out behind a call of its own thread says so, and leaves the queue', async () => {
  const { shared, letGo } = heldElsewhere();
  const push = (item: number, timeout?: number) => shared.lockAsync((array: any) => array.push(item), { timeout });
  const first = push(2);
  letGo();
  const message = 'lockAsync: an earlier lockAsync of this thread was ahead in line for all of 0 ms';
  await Promise.all([expect(push(3, 0)).rejects.toThrow(new LockTimeoutError(message)), first, push(4)]);
  expect(shared.toArray()).toEqual([1, 2, 4]);
});

test('a long queue of calls runs in order, and each call sleeps once', async () => {
  const { shared, letGo } = heldElsewhere();
  const [order, timers] = [[] as number[], jest.spyOn(globalThis, 'setTimeout')];
  const calls = counting(3000).map((call) => shared.lockAsync(() => order.push(call)));
  letGo();
  await Promise.all(calls);
  expect([order, timers.mock.calls.length]).toEqual([counting(3000), 3000]);
  timers.mockRestore();
});

describe('handing the lock to a waiter that has gone', () => {
  function onOffer() {
    const { shared, header } = sharedWithHeader();
    header[HEADER.lock] = -1000;
    return shared;
  }

  test('expires', async () => {
    expect([onOffer().len(), await onOffer().lockAsync(String)]).toEqual([1, '1']);
  });

  test('lets a call that cannot wait take the lock', () => {
    expect(onOffer().lock(String, { timeout: 0 })).toBe('1');
    const refuse = () => {
      throw new TypeError('Atomics.wait cannot be called in this context');
    };
    whileWaiting(refuse, () => expect(onOffer().len()).toBe(1));
  });

  test('does not happen if no thread is sleeping', () => {
    const { shared, header } = sharedWithHeader();
    shared.lock(() => (header[HEADER.lock] = 9));
    expect(header[HEADER.lock]).toBe(0);
  });
});
