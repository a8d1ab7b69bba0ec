// Loops over the keys of one node of a sorted tree. Each meets one type of key, which is what makes it fast.
import { emptyArray } from '../core/native-array.js';

/**
 * How many of the first `count` sorted numbers come before `target`. None is NaN. It steps by arithmetic, as a branch
 * would be mispredicted every other time, and probes three places at once, so that their cache misses overlap.
 */
export function countNumbersBefore(keys: number[], count: number, target: number): number {
  const limit = +target;
  let low = 0;
  let left = count | 0;
  for (let step = left >> 2; step > 0; step = (left = (left - 3 * step) | 0) >> 2) {
    const first = (low + step - 1) | 0;
    const passed =
      +(keys[first] < limit) + +(keys[(first + step) | 0] < limit) + +(keys[(first + 2 * step) | 0] < limit);
    low = (low + Math.imul(passed, step)) | 0;
  }
  let before = low;
  for (let i = low; i < low + left; i++) before = (before + +(keys[i] < limit)) | 0;
  return before;
}

/**
 * As {@link countNumbersBefore}, with those that equal `target`. There are rarely any, so they are searched for apart.
 */
export function countNumbersUpTo(keys: number[], count: number, target: number): number {
  let low = countNumbersBefore(keys, count, target);
  if (low === count || keys[low] !== target) return low;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many of the first `count` sorted strings come before `target` or, if `isUpper`, not after it. */
export function countStrings(keys: string[], count: number, target: string, isUpper: boolean): number {
  const takesTies = isUpper === true;
  let low = 0;
  for (let high = count | 0; low < high;) {
    const middle = (low + high) >> 1;
    if (takesTies ? keys[middle] <= target : keys[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function numberAt(keys: number[], index: number): number {
  return keys[index];
}

export function insertNumber(keys: number[], index: number, key: number): void {
  keys.splice(index, 0, key);
}

/** A copy that V8 stores as plain numbers, however it stores `keys`. */
export function unboxed(keys: number[]): number[] {
  const copy = emptyArray<number>();
  for (let i = 0; i < keys.length; i++) copy.push(keys.at(i) as number);
  return copy;
}

/** The first index of `[low, high)` that fails `passes`, which holds for a prefix of them; or `high`. */
export function firstFailing(low: number, high: number, passes: (index: number) => unknown): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
