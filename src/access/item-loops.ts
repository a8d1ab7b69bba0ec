// Loops that go item by item, because they jump about or call user code, which may move the storage.
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import { describe } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import { checkedOrder } from '../order/comparator-checks.js';
import { checkedEquality, probeEquality } from '../order/equality-test.js';
import { orderBy } from '../order/natural-order.js';
import { LENGTH, type Source } from './protocol.js';

/** Among sorted numbers, how many come before `target`, which is not NaN; or -1, if it meets anything but a number. */
export const numberBound = perLane(function (
  operation: string,
  source: Source<unknown>,
  target: number,
  isUpper: boolean,
): number {
  const takesTies = isUpper === true;
  let low = 0;
  // It steps by arithmetic, as a branch would be mispredicted every other time.
  for (let count = source[LENGTH](operation) | 0; count > 0; count >>= 1) {
    const half = count >> 1;
    const item = source.readItem((low + half) | 0);
    if (typeof item !== 'number') return -1;
    low = (low + ((count - half) & ((takesTies ? +(item > target) : +(item >= target)) - 1))) | 0;
  }
  return low;
});

/** Among sorted items, how many come before those that tie with `target` or, if `isUpper`, before those after it. */
export const bound = perLane(function <T, U>(
  operation: string,
  source: Source<T>,
  target: U,
  compare: Comparator<T, U>,
  isUpper: boolean,
): number {
  const length = source[LENGTH](operation);
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    const order = checkedOrder(compare(source.readItem(middle), target));
    checkSameLength(operation, length, source[LENGTH](operation));
    if (isUpper ? !(order > 0) : order < 0) low = middle + 1;
    else high = middle;
  }
  return low;
});

/** The first least or greatest of at least one item. */
export const extreme = perLane(function <T>(
  operation: string,
  source: Source<T>,
  compare: Comparator<T>,
  isMin: boolean,
): T {
  const length = source[LENGTH](operation);
  let best = source.readItem(0);
  for (let i = 1; i < length; i++) {
    const item = source.readItem(i);
    const order = orderBy(compare, item, best);
    checkSameLength(operation, length, source[LENGTH](operation));
    if (isMin ? order < 0 : order > 0) best = item;
  }
  return best;
});

/** Whether no item of `[begin, end)` is less than the one before it. */
export const isSortedWithin = perLane(function <T>(
  source: Source<T>,
  begin: number,
  end: number,
  compare: Comparator<T>,
): boolean {
  const length = source[LENGTH]('isSorted');
  for (let i = begin; i < end; i++) {
    const previous = source.readItem(i - 1);
    const order = orderBy(compare, source.readItem(i), previous);
    checkSameLength('isSorted', length, source[LENGTH]('isSorted'));
    if (order < 0) return false;
  }
  return true;
});

/** Whether the first `length` items of each are the same, as a `Set` has it. */
export const areSame = perLane(function (a: Source<unknown>, b: Source<unknown>, length: number): boolean {
  for (let i = 0; i < length; i++) {
    const left = a.readItem(i);
    const right = b.readItem(i);
    if (left !== right && (left === left || right === right)) return false;
  }
  return true;
});

export const areEqualBy = perLane(function <A, B>(
  a: Source<A>,
  b: Source<B>,
  length: number,
  isEqual: (a: A, b: B) => unknown,
): boolean {
  for (let i = 0; i < length; i++) {
    const left = a.readItem(i);
    const right = b.readItem(i);
    const result = isEqual(left, right);
    const isSame = checkedEquality('equal', isEqual, left, right, result);
    checkSameLength('equal', length, a[LENGTH]('equal'));
    checkSameLength('equal', length, b[LENGTH]('equal'));
    if (isSame) continue;
    if (result === 0) checkZeroIsNotATie(a, b, i, left, right, isEqual);
    return false;
  }
  return true;
});

/**
 * `isEqual` returned 0 for `left` and `right`, the items at `index`. That is either "not equal" or a comparator's tie.
 * A real test accepts an item and itself. A comparator does not, and gives a negative number for some other pair.
 */
function checkZeroIsNotATie<A, B>(
  a: Source<A>,
  b: Source<B>,
  index: number,
  left: A,
  right: B,
  isEqual: (a: A, b: B) => unknown,
): void {
  if (probeEquality('equal', isEqual, left, left)) return;
  for (let i = index + 1; i < a[LENGTH]('equal') && i < b[LENGTH]('equal'); i++) {
    for (const later of [a.readItem(i), b.readItem(i)]) {
      probeEquality('equal', isEqual, left, later);
      probeEquality('equal', isEqual, later, right);
    }
  }
}

export const replaceEach = perLane(function <T>(source: Source<T>, fn: (item: T, index: number) => T): void {
  const length = source[LENGTH]('mapInPlace');
  for (let i = 0; i < length; i++) {
    const result = fn(source.readItem(i), i);
    checkSameLength('mapInPlace', length, source[LENGTH]('mapInPlace'));
    source.writeItem(i, result);
  }
});

export const shuffleBy = perLane(function (source: Source<unknown>, random: () => number): void {
  const length = source[LENGTH]('shuffle');
  for (let last = length - 1; last > 0; last--) {
    // Named here, the default is inlined however many other functions have come this way.
    const draw = random === Math.random ? Math.random() : random();
    if (!(typeof draw === 'number' && draw >= 0 && draw < 1)) {
      throw new RangeError(`shuffle: random must return a number in [0, 1), not ${describe(draw)}`);
    }
    checkSameLength('shuffle', length, source[LENGTH]('shuffle'));
    source.swap(last, (draw * (last + 1)) | 0);
  }
});

/** Fills `copy` with the items from `begin` on. */
export const readInto = perLane(function <T>(copy: T[], source: Source<T>, begin: number): T[] {
  for (let i = 0; i < copy.length; i++) copy[i] = source.readItem(begin + i);
  return copy;
});

/** Moves the first of each run of repeats to the front, and returns how many there are. */
export const gatherChanges = perLane(function <T>(source: Source<T>, length: number): number {
  let kept = 1;
  for (let i = 1, last = source.readItem(0); i < length; i++) {
    const item = source.readItem(i);
    if (item === last || (item !== item && last !== last)) continue;
    if (kept++ < i) source.writeItem(kept - 1, item);
    last = item;
  }
  return kept;
});

/** Moves the items that are new to `seen` to the front, and returns how many there are. */
export const gatherUnseen = perLane(function <T>(
  source: Source<T>,
  length: number,
  seen: { add(key: T): boolean },
): number {
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const item = source.readItem(i);
    if (seen.add(item) && kept++ < i) source.writeItem(kept - 1, item);
  }
  return kept;
});

/** Offers `best` each item that has a key. */
export const offerKeys = perLane(function <T, K>(
  operation: string,
  source: Source<T>,
  key: (item: T) => K | null | undefined,
  best: { offer(item: T, key: K): void },
): void {
  const length = source[LENGTH](operation);
  for (let i = 0; i < length; i++) {
    const item = source.readItem(i);
    const found = key(item);
    if (found !== null && found !== undefined) best.offer(item, found);
    checkSameLength(operation, length, source[LENGTH](operation));
  }
});

/** The last index that passes `test`, or -1. */
export const lastPassing = perLane(function <T>(source: Source<T>, test: (item: T, index: number) => unknown): number {
  const length = source[LENGTH]('findLastIndex');
  for (let i = length - 1; i >= 0; i--) {
    const passes = test(source.readItem(i), i);
    checkSameLength('findLastIndex', length, source[LENGTH]('findLastIndex'));
    if (passes) return i;
  }
  return -1;
});

/**
 * The last index, from `first` on, whose item is greater than the one at `other`, or else than the one before it; or
 * -1.
 */
export const lastGreater = perLane(function <T>(
  source: Source<T>,
  first: number,
  other: number | undefined,
  compare: Comparator<T>,
): number {
  const length = source[LENGTH]('nextPermutation');
  for (let i = length - 1; i >= first; i--) {
    const order = orderBy(compare, source.readItem(other ?? i - 1), source.readItem(i));
    checkSameLength('nextPermutation', length, source[LENGTH]('nextPermutation'));
    if (order < 0) return i;
  }
  return -1;
});
