// The mutex of a shared array. Its whole shared state is one 32-bit word, the lock word, in the header of the buffer.
// A thread can wait for the lock by blocking (`acquire`) or asynchronously (`whenAcquired`).
//
// The states of the lock word:
//
//   Value              State      Meaning
//   0                  free       Any thread may take the lock.
//   1                  held       No waiter has announced itself, so the release need not wake any thread.
//   2 + claim          contended  Held, and other threads may be waiting. `claim` is their highest claim, 0 or more.
//   -claim (below 0)   offered    Not held, but reserved for a waiter whose own claim is at least `claim`.
//
// Fairness. The first thread to find the lock free takes it, even if other threads have been waiting. That keeps short
// operations fast, because the running thread need not wait for a sleeping thread to wake. But a busy thread could
// then keep a waiter out for ever. Claims and offers prevent that:
//
// 1. A waiter's claim starts at 0. Once the waiter has waited for `PATIENCE_MILLISECONDS`, its claim rises by 1 on each
//    attempt to take the lock. So the waiter that has been passed over most often has the highest claim.
// 2. A waiter that finds the lock held writes its claim to the lock word, unless a higher claim is there, and sleeps.
// 3. The release turns that claim into an offer, and wakes every waiter. If the claim is 0, the lock becomes free.
// 4. A waiter whose claim is high enough takes the offer, which resets the claim in the lock word to 0. The other
//    waiters write their claims again on their next attempt.
// 5. The waiter that made the claim may have timed out, or its thread may be busy or terminated. So the release
//    withdraws the offer if it woke no waiter, and any waiter may take an offer after seeing it for
//    `OFFER_MILLISECONDS`.
//
// Threads with different copies of slicekit may share a buffer. If you change these rules, change the version in
// `FORMAT_MARK` in shared-memory.ts.
import { LockTimeoutError } from '../../core/errors.js';
import { host } from './host.js';
import { HEADER } from './shared-memory.js';

const FREE = 0;
const HELD = 1;
/** The contended state with a claim of 0. */
const CONTENDED = 2;

/** How many times `acquire` polls before it sleeps. Most operations under the lock are quicker than going to sleep. */
const SPIN_COUNT = 200;

/** A waiter makes no claim until it has waited this long, because handing the lock over costs a thread switch. */
const PATIENCE_MILLISECONDS = 1;

/** After this long, any waiter may take an offer. The thread that made the claim must be busy or terminated. */
const OFFER_MILLISECONDS = 10;

/** In Node, `Atomics.waitAsync` does not keep the process alive, so an asynchronous waiter also sets this timer. */
const KEEP_ALIVE_MILLISECONDS = 50;

/** How often an asynchronous waiter polls the lock in a runtime that has no `Atomics.waitAsync`. */
const POLL_MILLISECONDS = 1;

/** The longest sleep. A timer whose delay does not fit in a signed 32-bit integer would fire immediately. */
const MAX_TIMER_MILLISECONDS = 2 ** 30;

/** The lock word for a held lock whose highest claim is `claim`. */
function contendedWord(claim: number): number {
  return CONTENDED + claim;
}

/** The lock word that offers the lock to the claim recorded in a contended word. It is `FREE` for a claim of 0. */
function offerFor(contended: number): number {
  return CONTENDED - contended;
}

function isOffer(word: number): boolean {
  return word < FREE;
}

/** The lowest claim that may take an offer. */
function claimNeededFor(offer: number): number {
  return -offer;
}

/** Atomically sets the lock word to `next` if it equals `expected`. Returns whether the word was set. */
function compareAndSet(header: Int32Array, expected: number, next: number): boolean {
  return Atomics.compareExchange(header, HEADER.lock, expected, next) === expected;
}

/**
 * The headers whose locks this thread holds, innermost last. A lock is held only during a synchronous call, so locks
 * are always released in the reverse order of their acquisition.
 */
const heldHeaders: Int32Array[] = [];

/**
 * This thread's asynchronous waiters for one lock form a first-in, first-out queue, and only the first waiter competes
 * for the lock. This map gives the last waiter of each queue by the identity of the lock. An empty queue has no entry.
 */
const lastInQueue: Map<string, Waiter> = /* @__PURE__ */ new Map();

/**
 * A key that identifies the memory behind a header. Comparing objects is not enough: a buffer that is posted to another
 * thread and back arrives as a different object for the same memory.
 */
function identityOf(header: Int32Array): string {
  return `${header[HEADER.identity]} ${header[HEADER.identity + 1]}`;
}

function isHeldByThisThread(header: Int32Array): boolean {
  return heldHeaders.some((other) => other === header || identityOf(other) === identityOf(header));
}

/** The state of one call that is waiting for a lock, by blocking or asynchronously. Times are in milliseconds. */
class Waiter {
  /** The lock word as the latest `tryTake` left it. The waiter goes to sleep only if the word still has this value. */
  expectedWord: number = HELD;
  /** Ends the current asynchronous sleep early. It is `undefined` until the first such sleep. */
  wake: (() => void) | undefined = undefined;
  /**
   * The neighbours in the queue of asynchronous waiters. The first waiter, like a blocking waiter, has none `ahead`.
   * The queue is a linked list because a `Set` takes longer to find its first member after each deletion.
   */
  ahead: Waiter | undefined = undefined;
  behind: Waiter | undefined = undefined;
  private readonly startTime: number = host.performance.now();
  /** The number of attempts made after waiting for `PATIENCE_MILLISECONDS`. It never falls. */
  private claim: number = 0;
  /** How long the waiter had waited when it first saw the current offer. `Infinity` if its latest attempt saw none. */
  private offerSeenAt: number = Infinity;

  constructor(
    private readonly operation: string,
    private readonly header: Int32Array,
    private readonly timeout: number,
  ) {}

  /**
   * Takes the lock if the rules allow it, and returns whether it did. If the lock is held, this marks it as contended,
   * so that the release wakes the waiter. A waiter that is about to give up, because of `isLastTry` or its timeout,
   * also takes an offer that was meant for another waiter.
   */
  tryTake(isLastTry: boolean = false): boolean {
    const waited = host.performance.now() - this.startTime;
    if (waited >= PATIENCE_MILLISECONDS) this.claim++;
    const hasOfferExpired = waited >= this.offerSeenAt + OFFER_MILLISECONDS;
    const takesAnyOffer = isLastTry || waited >= this.timeout || hasOfferExpired;

    // Repeat if another thread changes the lock word between the load and the compare-and-set.
    for (;;) {
      const word = Atomics.load(this.header, HEADER.lock);
      const canTake = isOffer(word) ? takesAnyOffer || this.claim >= claimNeededFor(word) : word === FREE;
      // Choose the next value of the lock word. It is stored in `expectedWord`, because the waiter expects to find that
      // value when it goes to sleep.
      if (canTake) {
        // Not `HELD`, because other waiters may be asleep, and the release must wake them.
        this.expectedWord = CONTENDED;
      } else if (isOffer(word)) {
        // The offer is for another waiter, so leave it in place.
        this.expectedWord = word;
      } else {
        this.expectedWord = Math.max(word, contendedWord(this.claim));
      }
      if (compareAndSet(this.header, word, this.expectedWord)) {
        this.offerSeenAt = isOffer(word) ? Math.min(this.offerSeenAt, waited) : Infinity;
        return canTake;
      }
    }
  }

  /** Returns how long the waiter may sleep before its next attempt. Throws `LockTimeoutError` if its time is up. */
  maxSleepTime(): number {
    const { operation, timeout } = this;
    const timeLeft = this.startTime + timeout - host.performance.now();
    if (timeLeft > 0) {
      // If no waiter takes an offer, no release follows. So wake up in time to take the offer when it expires.
      return isOffer(this.expectedWord) ? Math.min(timeLeft, OFFER_MILLISECONDS) : timeLeft;
    }
    const cause = this.ahead ? 'an earlier lockAsync of this thread was ahead in line' : 'another thread held the lock';
    throw new LockTimeoutError(`${operation}: ${cause} for all of ${timeout} ms`);
  }

  /** Sleeps without blocking until `wake` is called or a timer fires. The first in a queue also wakes on a release. */
  async sleep(): Promise<void> {
    const isFirst = !this.ahead;
    const checkInterval = host.Atomics.waitAsync ? KEEP_ALIVE_MILLISECONDS : POLL_MILLISECONDS;
    const sleepTime = Math.min(this.maxSleepTime(), isFirst ? checkInterval : MAX_TIMER_MILLISECONDS);
    let timer: unknown;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      timer = host.setTimeout(resolve, sleepTime);
      if (!isFirst) return;
      const wait = host.Atomics.waitAsync?.(this.header, HEADER.lock, this.expectedWord, sleepTime);
      // `value` is a promise, or a string if the wait ended immediately.
      if (wait) void Promise.resolve(wait.value).then(() => resolve());
    });
    host.clearTimeout(timer);
  }
}

/** Blocks this thread until it has taken the lock. It spins for a short time, and then sleeps between attempts. */
function takeBlocking(operation: string, header: Int32Array, timeout: number): void {
  for (let spin = 0; spin < SPIN_COUNT; spin++) {
    if (Atomics.load(header, HEADER.lock) === FREE && compareAndSet(header, FREE, HELD)) return;
  }
  const waiter = new Waiter(operation, header, timeout);
  while (!waiter.tryTake()) {
    const sleepTime = waiter.maxSleepTime();
    try {
      Atomics.wait(header, HEADER.lock, waiter.expectedWord, sleepTime);
    } catch (cause) {
      // `Atomics.wait` throws on a thread that is not allowed to block.
      if (waiter.tryTake(/* isLastTry */ true)) return;
      const advice = "another thread holds the lock, and a browser's main thread may not wait; use lockAsync";
      throw new TypeError(`${operation}: ${advice}`, { cause });
    }
  }
}

/**
 * Takes the lock, blocking for up to `timeout` milliseconds, and returns `true`. The caller must then call `release`.
 * Returns `false` if this thread already holds the lock, in which case the caller must not release it.
 */
export function acquire(operation: string, header: Int32Array, timeout: number = Infinity): boolean {
  if (!compareAndSet(header, FREE, HELD)) {
    if (isHeldByThisThread(header)) return false;
    takeBlocking(operation, header, timeout);
  }
  heldHeaders.push(header);
  return true;
}

/**
 * Waits for the lock without blocking, and returns the result of `callback`. The callback is called synchronously once
 * the lock is taken, so no other code on this thread can run in between. Its argument has the same meaning as the
 * result of `acquire`: if `isTaken` is true, the callback must call `release`.
 */
export async function whenAcquired<R>(
  header: Int32Array,
  timeout: number,
  callback: (isTaken: boolean) => R,
): Promise<R> {
  if (isHeldByThisThread(header)) return callback(false);
  const identity = identityOf(header);
  const waiter = new Waiter('lockAsync', header, timeout);
  joinQueue(identity, waiter);
  try {
    while (waiter.ahead || !waiter.tryTake()) await waiter.sleep();
    heldHeaders.push(header);
    return callback(true);
  } finally {
    leaveQueue(identity, waiter);
  }
}

function joinQueue(identity: string, waiter: Waiter): void {
  waiter.ahead = lastInQueue.get(identity);
  if (waiter.ahead) waiter.ahead.behind = waiter;
  lastInQueue.set(identity, waiter);
}

/** Unlinks a waiter from its queue. A waiter that times out can leave from any position. */
function leaveQueue(identity: string, { ahead, behind }: Waiter): void {
  if (ahead) ahead.behind = behind;
  if (behind) behind.ahead = ahead;
  else if (ahead) lastInQueue.set(identity, ahead);
  else lastInQueue.delete(identity);
  // If the first waiter has left, the next waiter starts to compete for the lock.
  if (!ahead) behind?.wake?.();
}

/** Releases the lock of `header`, which must be the lock that this thread took most recently. */
export function release(header: Int32Array): void {
  heldHeaders.pop();
  if (compareAndSet(header, HELD, FREE)) return;

  // The lock is contended. A waiter may raise the claim at any moment, so repeat until the offer matches the claim.
  let word: number;
  do {
    word = Atomics.load(header, HEADER.lock);
  } while (!compareAndSet(header, word, offerFor(word)));

  // Wake every waiter. A single woken waiter could be an asynchronous one that cannot run, because its own thread is
  // blocked on this same lock.
  const wokenCount = Atomics.notify(header, HEADER.lock);
  // If no waiter was asleep, assume that the waiter that made the claim has given up, and withdraw the offer.
  if (wokenCount === 0) compareAndSet(header, offerFor(word), FREE);
}
