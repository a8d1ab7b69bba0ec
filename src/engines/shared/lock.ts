// A mutex in one word of shared memory. Whoever comes first takes a free lock, which keeps short steps fast. A waiter
// that this has passed over stakes a claim, which rises each time, and a release offers the lock to the highest claim.
import { LockTimeoutError } from '../../core/errors.js';
import { host } from './host.js';
import { HEADER } from './shared-memory.js';

/** The word is one of these; or `CONTENDED + claim` while held; or `-claim` while on offer. */
const FREE = 0;
const HELD = 1;
/** Held, and another thread may be waiting. */
const CONTENDED = 2;

/** Most steps under the lock take less time than falling asleep does. */
const SPINS = 200;

/** A waiter stakes no claim sooner, as handing over the lock costs a switch of threads. */
const PATIENCE_MILLISECONDS = 1;

/** After this long anyone may take an offer: the thread that claimed it is busy, or gone. */
const OFFER_MILLISECONDS = 10;

/** In Node, waiting on `Atomics` does not keep the process alive, so an asynchronous waiter also wakes by a timer. */
const WAKE_MILLISECONDS = 50;

/** The headers whose locks this thread holds. */
const held: Int32Array[] = [];

/** For each lock, the last in the line of this thread's asynchronous waiters. Only the first competes for it. */
const lastInLine: Map<string, Waiter> = /* @__PURE__ */ new Map();

/** A buffer that has been posted there and back is a new object on the same memory, so only its identity can tell. */
function identityOf(header: Int32Array): string {
  return `${header[HEADER.identity]} ${header[HEADER.identity + 1]}`;
}

function isHeldHere(header: Int32Array): boolean {
  return held.some((other) => other === header || identityOf(other) === identityOf(header));
}

function change(header: Int32Array, from: number, to: number): boolean {
  return Atomics.compareExchange(header, HEADER.lock, from, to) === from;
}

/** One call's wait for a lock. */
class Waiter {
  /** The word to sleep on, after a `tryTake` that failed. */
  word: number = HELD;
  /** Ends an asynchronous sleep. */
  wake: (() => void) | undefined = undefined;
  /** Its neighbours in the line. A `Set` would take longer to find its first member with each that has left. */
  ahead: Waiter | undefined = undefined;
  behind: Waiter | undefined = undefined;
  private readonly start: number = host.performance.now();
  private waited: number = 0;
  private claim: number = 0;
  /** How long it had waited when it first saw the offer that stands. */
  private offerSeen: number = Infinity;

  constructor(
    private readonly operation: string,
    private readonly header: Int32Array,
    private readonly timeout: number,
  ) {}

  /** Takes the lock if it may, and otherwise asks to be woken. On its last try it takes an offer to another too. */
  tryTake(isLastTry: boolean = false): boolean {
    this.waited = host.performance.now() - this.start;
    if (this.waited >= PATIENCE_MILLISECONDS) this.claim++;
    const takesAnyOffer = isLastTry || this.waited >= Math.min(this.timeout, this.offerSeen + OFFER_MILLISECONDS);
    for (;;) {
      const seen = Atomics.load(this.header, HEADER.lock);
      const isOurs = seen <= FREE && (this.claim >= -seen || takesAnyOffer);
      this.word = isOurs ? CONTENDED : seen < FREE ? seen : Math.max(seen, CONTENDED + this.claim);
      if (!change(this.header, seen, this.word)) continue;
      this.offerSeen = seen < FREE ? Math.min(this.offerSeen, this.waited) : Infinity;
      return isOurs;
    }
  }

  /** How long it may sleep. */
  pause(): number {
    const { operation, timeout } = this;
    const left = this.start + timeout - host.performance.now();
    if (left > 0) return this.word < FREE ? Math.min(left, OFFER_MILLISECONDS) : left;
    const cause = this.ahead ? 'an earlier lockAsync of this thread was ahead in line' : 'another thread held the lock';
    throw new LockTimeoutError(`${operation}: ${cause} for all of ${timeout} ms`);
  }

  /** Sleeps until `wake`, the timer or, if it is first in its line, a release. */
  async sleep(): Promise<void> {
    const isFirst = !this.ahead;
    const pause = Math.min(this.pause(), !isFirst ? 2 ** 30 : host.Atomics.waitAsync ? WAKE_MILLISECONDS : 1);
    let timer: unknown;
    await new Promise<void>((resolve) => {
      timer = host.setTimeout((this.wake = resolve), pause);
      const woken = isFirst ? host.Atomics.waitAsync?.(this.header, HEADER.lock, this.word, pause) : undefined;
      if (woken) void Promise.resolve(woken.value).then(() => resolve());
    });
    host.clearTimeout(timer);
  }
}

function waitFor(operation: string, header: Int32Array, timeout: number): void {
  for (let spin = 0; spin < SPINS; spin++) {
    if (Atomics.load(header, HEADER.lock) === FREE && change(header, FREE, HELD)) return;
  }
  for (const waiter = new Waiter(operation, header, timeout); !waiter.tryTake();) {
    const pause = waiter.pause();
    try {
      Atomics.wait(header, HEADER.lock, waiter.word, pause);
    } catch (cause) {
      if (waiter.tryTake(true)) return;
      const advice = "another thread holds the lock, and a browser's main thread may not wait; use lockAsync";
      throw new TypeError(`${operation}: ${advice}`, { cause });
    }
  }
}

/** Takes the lock. Returns false if this thread held it already; the caller must then not release it. */
export function acquire(operation: string, header: Int32Array, timeout: number = Infinity): boolean {
  if (!change(header, FREE, HELD)) {
    if (isHeldHere(header)) return false;
    waitFor(operation, header, timeout);
  }
  held.push(header);
  return true;
}

/** Calls `step` as soon as it has the lock, in the same turn, so that nothing else on this thread runs in between. */
export async function whenAcquired<R>(header: Int32Array, timeout: number, step: (isTaken: boolean) => R): Promise<R> {
  if (isHeldHere(header)) return step(false);
  const identity = identityOf(header);
  const waiter = new Waiter('lockAsync', header, timeout);
  waiter.ahead = lastInLine.get(identity);
  if (waiter.ahead) waiter.ahead.behind = waiter;
  lastInLine.set(identity, waiter);
  try {
    while (waiter.ahead || !waiter.tryTake()) await waiter.sleep();
    held.push(header);
    return step(true);
  } finally {
    leaveLine(identity, waiter);
  }
}

function leaveLine(identity: string, { ahead, behind }: Waiter): void {
  if (ahead) ahead.behind = behind;
  if (behind) behind.ahead = ahead;
  else if (ahead) lastInLine.set(identity, ahead);
  else lastInLine.delete(identity);
  if (!ahead) behind?.wake?.();
}

export function release(header: Int32Array): void {
  held.pop();
  if (change(header, HELD, FREE)) return;
  let seen: number;
  do seen = Atomics.load(header, HEADER.lock);
  while (!change(header, seen, CONTENDED - seen));
  // All are woken: a single one might be an asynchronous waiter whose thread is itself asleep on this lock. If there
  // are none, the waiter has given up, and the offer is withdrawn.
  if (Atomics.notify(header, HEADER.lock) === 0) change(header, CONTENDED - seen, FREE);
}
