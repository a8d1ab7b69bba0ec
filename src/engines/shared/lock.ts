import { LockTimeoutError } from '../../core/errors.js';
import { host } from './host.js';
import { HEADER } from './shared-memory.js';

const FREE = 0;
const HELD = 1;
/** Held, and another thread may be waiting. */
const CONTENDED = 2;

/** Most steps under the lock take less time than falling asleep does. */
const SPINS = 200;

/** In Node, waiting on `Atomics` does not keep the process alive, so `acquireAsync` also wakes by a timer. */
const WAKE_MILLISECONDS = 50;

/** The headers whose locks this thread holds. */
const held: Int32Array[] = [];

/** A buffer that has been posted there and back is a new object on the same memory, so only its identity can tell. */
function isHeldHere(header: Int32Array): boolean {
  const { identity } = HEADER;
  return held.some((other) => other[identity] === header[identity] && other[identity + 1] === header[identity + 1]);
}

function tryAcquire(header: Int32Array): boolean {
  return Atomics.compareExchange(header, HEADER.lock, FREE, HELD) === FREE;
}

/** As `tryAcquire`, but if it fails the holder will wake the waiters. */
function tryAcquireOrQueue(header: Int32Array): boolean {
  return Atomics.exchange(header, HEADER.lock, CONTENDED) === FREE;
}

function timeLeft(operation: string, start: number, timeout: number): number {
  const left = start + timeout - host.performance.now();
  if (left <= 0) throw new LockTimeoutError(`${operation}: another thread held the lock for all of ${timeout} ms`);
  return left;
}

function waitFor(operation: string, header: Int32Array, timeout: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(header, HEADER.lock) === FREE && tryAcquire(header)) return;
  for (const start = host.performance.now(); !tryAcquireOrQueue(header);) {
    const left = timeLeft(operation, start, timeout);
    try {
      Atomics.wait(header, HEADER.lock, CONTENDED, left);
    } catch (cause) {
      const advice = "another thread holds the lock, and a browser's main thread may not wait; use lockAsync";
      throw new TypeError(`${operation}: ${advice}`, { cause });
    }
  }
}

/** Takes the lock. Returns false if this thread held it already; the caller must then not release it. */
export function acquire(operation: string, header: Int32Array, timeout: number = Infinity): boolean {
  if (!tryAcquire(header)) {
    if (isHeldHere(header)) return false;
    waitFor(operation, header, timeout);
  }
  held.push(header);
  return true;
}

/** Calls `step` as soon as it has the lock, in the same turn, so that nothing else on this thread runs in between. */
export async function whenAcquired<R>(header: Int32Array, timeout: number, step: (isTaken: boolean) => R): Promise<R> {
  if (isHeldHere(header)) return step(false);
  for (const start = host.performance.now(); !tryAcquireOrQueue(header);) {
    const left = timeLeft('lockAsync', start, timeout);
    const pause = Math.min(left, host.Atomics.waitAsync ? WAKE_MILLISECONDS : 1);
    let timer: unknown;
    await new Promise<unknown>((resolve) => {
      timer = host.setTimeout(() => resolve(undefined), pause);
      const woken = host.Atomics.waitAsync?.(header, HEADER.lock, CONTENDED, pause);
      if (woken) void Promise.resolve(woken.value).then(resolve);
    });
    host.clearTimeout(timer);
  }
  held.push(header);
  return step(true);
}

export function release(header: Int32Array): void {
  held.pop();
  // All are woken: a single one might be an asynchronous waiter whose thread is itself asleep on this lock.
  if (Atomics.exchange(header, HEADER.lock, FREE) === CONTENDED) Atomics.notify(header, HEADER.lock);
}
