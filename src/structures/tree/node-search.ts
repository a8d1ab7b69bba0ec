// Searches among the keys of one node of a sorted tree, for trees that hold only numbers or only strings in natural
// order. Each function sees one type of key and calls no comparator, which is what makes it fast.

/**
 * Where a search stopped: an index (or a rank), and whether the key there ties with the target. Searches run at every
 * level of every lookup, so the two are packed into one integer instead of an object. Use only the four functions below
 * on it.
 */
export type Hit = number;

export const hitAt = (index: number, isTie: boolean): Hit => 2 * index + +isTie;
export const indexOfHit = (hit: Hit): number => hit >> 1;
export const isTieHit = (hit: Hit): boolean => (hit & 1) === 1;
/** The same hit, for an index that is `count` further on. */
export const shiftedHit = (hit: Hit, count: number): Hit => hit + 2 * count;

/**
 * Finds the first of the sorted `keys` that is not less than `target` or, if `isAfterTies`, that is greater. Neither
 * the keys nor the target may be NaN.
 *
 * Each pass probes three places, which cuts the range to a quarter and lets the three cache misses overlap. It adds up
 * the results of comparisons instead of branching on them, because a branch would be mispredicted every other time.
 */
export function searchNumbers(keys: number[], target: number, isAfterTies: boolean): Hit {
  // `+`, `| 0` and `=== true` tell V8 the type of a value once, outside the loops.
  const limit = +target;
  let low = 0;
  let remaining = keys.length;
  for (let quarter = remaining >> 2; quarter > 0; quarter = remaining >> 2) {
    const probe = (low + quarter - 1) | 0;
    const quartersPassed =
      +(keys[probe] < limit) + +(keys[(probe + quarter) | 0] < limit) + +(keys[(probe + 2 * quarter) | 0] < limit);
    low = (low + Math.imul(quartersPassed, quarter)) | 0;
    remaining = (remaining - 3 * quarter) | 0;
  }
  let index = low;
  for (let i = low; i < low + remaining; i++) index = (index + +(keys[i] < limit)) | 0;
  if (isAfterTies !== true) return hitAt(index, index < keys.length && keys[index] === limit);
  while (index < keys.length && keys[index] === limit) index++;
  return hitAt(index, false);
}

/** The same as {@link searchNumbers}, for strings, by a plain binary search. */
export function searchStrings(keys: string[], target: string, isAfterTies: boolean): Hit {
  const passesTies = isAfterTies === true;
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passesTies ? keys[middle] <= target : keys[middle] < target) low = middle + 1;
    else high = middle;
  }
  return hitAt(low, low < keys.length && keys[low] === target);
}
