import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { shuffle } from 'slicekit';

/** A generator of numbers between 0 and 1 that gives the same sequence for the same seed. */
export function seededRandom(seed: number) {
  let state = (seed * 1_000_003) % 0x7fffffff;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

export const counting = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);
export const ascending = (a: number, b: number) => a - b;

/** A string that sorts as `value` does. */
export const word = (value: number) => `w${100_000 + value}`;

export const scored = (values: number[]) => values.map((score) => ({ score }));
export const scores = (...values: number[]) => scored(values);
export const byScore = (a: any, b: any) => a.score - b.score;

/** A function that draws an integer below its limit. */
export const integersFrom = (random: () => number) => (limit: number) => Math.floor(random() * limit);

/** Whether to run the sweeps that take minutes, as CI does. */
export const IS_EXHAUSTIVE = Boolean(process.env.EXHAUSTIVE);

/** The integers below `length`, in a random order that is the same every time. */
export function scrambled(length: number) {
  const items = counting(length);
  shuffle(items, seededRandom(length));
  return items;
}

export function check<Ts>(property: fc.IProperty<Ts>, numRuns = 100) {
  fc.assert(property, { seed: 20_26, numRuns });
}

/** Compares the items one by one with `Object.is`. `toEqual` is too slow for long arrays. */
export function expectSameItems(actual: Iterable<unknown>, expected: Iterable<unknown>) {
  const [got, wanted] = [[...actual], [...expected]];
  expect(got.length).toBe(wanted.length);
  const index = wanted.findIndex((item, i) => !Object.is(item, got[i]));
  expect({ index, item: got[index] }).toEqual({ index: -1, item: wanted[index] });
}

/** Checks that no item before index `n` is greater than the item at `n`, and that no item after it is less. */
export function expectSelected(items: number[], n: number) {
  expect(items.filter((item, i) => (i < n ? item > items[n] : item < items[n]))).toEqual([]);
}

export class Boom extends Error {}

/** `fn`, except that call number `failing`, counted from 0, throws. */
export function failingAt<A extends unknown[], R>(failing: number, fn: (...args: A) => R) {
  return (...args: A): R => {
    if (failing-- === 0) throw new Boom();
    return fn(...args);
  };
}

/** `fn`, which also runs `effect` during call number `when`. */
export function alsoAt<A extends unknown[], R>(when: number, effect: () => unknown, fn: (...args: A) => R) {
  return (...args: A): R => {
    if (when-- === 0) effect();
    return fn(...args);
  };
}

setFlagsFromString('--expose-gc');
setFlagsFromString('--allow-natives-syntax');
// V8's background compiler holds on to the closure that it works on, and so to the items, until it has finished.
const collectGarbage = runInNewContext('() => { %FinalizeOptimization(); gc(); }');

/** Which of `count` fresh objects are still alive after `use`, while what it returns is kept. */
export async function survivors(count: number, use: (items: { id: number }[]) => unknown) {
  const refs: WeakRef<{ id: number }>[] = [];
  const kept = (() => {
    const items = counting(count).map((id) => ({ id }));
    for (const item of items) refs.push(new WeakRef(item));
    const result = use(items.slice());
    return result;
  })();
  await new Promise(setImmediate);
  collectGarbage();
  return { ids: refs.flatMap((ref) => ref.deref()?.id ?? []), kept: kept as any };
}
