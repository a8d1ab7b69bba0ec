// Makes callbacks that edit their own container. All items are distinct, and a ledger records which should be held.
import * as kit from 'slicekit';
import { ascending, counting, integersFrom, seededRandom } from './helpers';

export function reentrantScenario(seed: number) {
  const random = seededRandom(seed);
  const below = integersFrom(random);
  const ledger = new Set<number>();
  let nextItem = 1;
  let fuse = -1;
  let meddle = () => {};
  let turns = 0;
  const fresh = () => (nextItem++ * 7919) % 100_003;
  /** Wraps `fn` so that it calls `meddle`, which edits the container, when the countdown `fuse` reaches 0. */
  const hooked =
    <A extends unknown[], R>(fn: (...args: A) => R) =>
    (...args: A): R => {
      if (fuse-- === 0) meddle();
      return fn(...args);
    };
  /** Runs `action` on a batch of new items, which count as held only if it succeeds. */
  const adding = (count: number, action: (items: number[]) => unknown) => {
    const items = counting(count).map(fresh);
    action(items);
    for (const item of items) ledger.add(item);
  };
  const removed = (...items: number[]) => items.forEach((item) => expect(ledger.delete(item)).toBe(true));
  function* source<T>(items: T[]) {
    for (const item of items) yield hooked(() => item)();
  }

  function play(read: () => number[], actions: (() => unknown)[], meddlers: (() => unknown)[]) {
    for (let step = 0; step < 150; step++) {
      fuse = random() < 0.7 ? 0 : below(12);
      meddle = () => (turns++, meddlers[below(meddlers.length)]());
      try {
        actions[step % actions.length]();
      } catch (error) {
        if (!(error instanceof kit.ConcurrentModificationError || error instanceof kit.EmptyContainerError))
          throw error;
      }
      fuse = -1;
      expect(`${read().sort(ascending)}`).toBe(`${[...ledger].sort(ascending)}`);
    }
    expect(turns).toBeGreaterThan(30);
  }
  return { below, fresh, hooked, adding, removed, source, play, ledger };
}
