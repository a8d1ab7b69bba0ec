// Loops over the keys of one node of a sorted tree. Each meets one type of key, which is what makes it fast.
// A search returns twice the number of keys before `target`, plus 1 if the next ties. If `isUpper`, ties come before it.
import { twice } from '../../core/v8/lanes.js';
import { emptyArray } from '../../core/v8/native-array.js';

/**
 * None is NaN. It steps by arithmetic, as a branch would be mispredicted every other time, and probes three places at
 * once, so that their cache misses overlap.
 */
export function searchNumbers(keys: number[], target: number, isUpper: boolean): number {
  const limit = +target;
  let low = 0;
  let left = keys.length;
  for (let step = left >> 2; step > 0; step = (left = (left - 3 * step) | 0) >> 2) {
    const first = (low + step - 1) | 0;
    const passed =
      +(keys[first] < limit) + +(keys[(first + step) | 0] < limit) + +(keys[(first + 2 * step) | 0] < limit);
    low = (low + Math.imul(passed, step)) | 0;
  }
  let before = low;
  for (let i = low; i < low + left; i++) before = (before + +(keys[i] < limit)) | 0;
  if (isUpper !== true) return 2 * before + +(before < keys.length && keys[before] === limit);
  while (before < keys.length && keys[before] === limit) before++;
  return 2 * before;
}

export function searchStrings(keys: string[], target: string, isUpper: boolean): number {
  const takesTies = isUpper === true;
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (takesTies ? keys[middle] <= target : keys[middle] < target) low = middle + 1;
    else high = middle;
  }
  return 2 * low + +(low < keys.length && keys[low] === target);
}

/** In a list as short as a node's, a loop beats `splice`. V8 would box numbers in one that had also met objects. */
export const [numberList, otherList] = twice({
  read: <T>(list: T[], index: number): T => list[index],
  insert<K, V>(keys: K[], values: V[] | undefined, index: number, key: K, value: V): void {
    let at = keys.length;
    keys[at] = key;
    if (values !== undefined) values[at] = value;
    for (; at > index; at--) {
      keys[at] = keys[at - 1];
      if (values !== undefined) values[at] = values[at - 1];
    }
    keys[index] = key;
    if (values !== undefined) values[index] = value;
  },
  remove(keys: unknown[], values: unknown[] | undefined, index: number): void {
    for (const last = keys.length - 1; index < last; index++) {
      keys[index] = keys[index + 1];
      if (values !== undefined) values[index] = values[index + 1];
    }
    keys.pop();
    values?.pop();
  },
});

/** A copy that V8 stores as plain numbers if it holds only numbers, however it stores `items`. */
export function unboxed<T>(items: T[]): T[] {
  const copy = emptyArray<T>();
  for (let i = 0; i < items.length; i++) copy.push(items.at(i) as T);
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
