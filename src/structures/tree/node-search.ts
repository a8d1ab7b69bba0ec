// Loops over the keys of one node of a sorted tree. Each meets one type of key, which is what makes it fast.
// A search returns twice the number of keys before `target`, plus 1 if the next ties. If `isUpper`, ties come before it.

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
