// Loops over the keys of one node of a sorted tree. Each meets one type of key, which is what makes it fast.
import { emptyArray } from '../core/native-array.js';

/** How many of the first `count` sorted numbers come before `target` or, if `isUpper`, not after it. None is NaN. */
export function countNumbers(keys: number[], count: number, target: number, isUpper: boolean): number {
  const takesTies = isUpper === true;
  let low = 0;
  // It steps by arithmetic, as a branch would be mispredicted every other time.
  for (let left = count | 0; left > 0; left >>= 1) {
    const key = keys[(low + (left >> 1)) | 0];
    low = (low + ((left - (left >> 1)) & ((takesTies ? +(key > target) : +(key >= target)) - 1))) | 0;
  }
  return low;
}

/** As {@link countNumbers}, for strings. */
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
