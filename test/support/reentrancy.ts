// Makes callbacks that edit their own container. All items are distinct, and a ledger records which should be held.
import * as kit from 'slicekit';
import { ascending, counting, integersFrom, seededRandom } from './helpers';

export function reentrantScenario(seed: number) {
  const random = seededRandom(seed);
  const below = integersFrom(random);
  const ledger = new Set<number>();
  let nextItem = 1;
  let callsUntilEdit = -1;
  let editFromCallback = () => {};
  let editsFromCallbacks = 0;
  const fresh = () => (nextItem++ * 7919) % 100_003;
  /** Wraps `fn` so that it edits the container when the countdown `callsUntilEdit` reaches 0. */
  const hooked =
    <A extends unknown[], R>(fn: (...args: A) => R) =>
    (...args: A): R => {
      if (callsUntilEdit-- === 0) editFromCallback();
      return fn(...args);
    };
  /** Runs `action` on a batch of new items, which count as held only if it succeeds. */
  const adding = (count: number, action: (items: number[]) => unknown) => {
    const items = counting(count).map(fresh);
    action(items);
    for (const item of items) ledger.add(item);
  };
  const removed = (...items: number[]) => items.forEach((item) => expect(ledger.delete(item)).toBe(true));
  /** Yields `items`. Each step counts as a callback, and so may edit the container. */
  function* hookedIterable<T>(items: T[]) {
    for (const item of items) yield hooked(() => item)();
  }

  /**
   * Runs the `actions` in turn. During most of them, one callback makes one of the `innerEdits`. After each action,
   * `read` must return exactly the items in the ledger.
   */
  function play(read: () => number[], actions: (() => unknown)[], innerEdits: (() => unknown)[]) {
    for (let step = 0; step < 150; step++) {
      callsUntilEdit = random() < 0.7 ? 0 : below(12);
      editFromCallback = () => (editsFromCallbacks++, innerEdits[below(innerEdits.length)]());
      try {
        actions[step % actions.length]();
      } catch (error) {
        if (!(error instanceof kit.ConcurrentModificationError || error instanceof kit.EmptyContainerError))
          throw error;
      }
      callsUntilEdit = -1;
      expect(`${read().sort(ascending)}`).toBe(`${[...ledger].sort(ascending)}`);
    }
    expect(editsFromCallbacks).toBeGreaterThan(30);
  }
  return { below, fresh, hooked, adding, removed, hookedIterable, play, ledger };
}
