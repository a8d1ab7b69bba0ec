// Reads the sort keys of one criterion into a "column": an array with one key for each item. A later criterion only
// matters for items that are still tied, so the readers take an optional `isNeeded` array, and do not call the key
// function for an item whose flag there is 0.
import { blankArray } from '../../core/v8/native-array.js';
import type { Criterion } from '../../order/criteria.js';

/** The placeholder in a column for a key that has not been read. */
export const UNREAD: unique symbol = /* @__PURE__ */ Symbol();

/**
 * The keys of one criterion, indexed like the items. Keys that are all numbers, in a built-in order, may be held
 * unboxed in a `Float64Array`. There a key that has not been read is 0 instead of `UNREAD`.
 */
export type Column = unknown[] | Float64Array;

/** Fills `keys` from index `begin` to its end, and returns it. */
export function readKeys<T>(
  items: readonly T[],
  { key, takesIndex }: Criterion<T>,
  keys: unknown[],
  begin: number,
  isNeeded?: Uint8Array,
): unknown[] {
  for (let i = begin; i < keys.length; i++) {
    if (isNeeded?.[i] === 0) keys[i] = UNREAD;
    else keys[i] = takesIndex ? key(items[i], i) : key(items[i]);
  }
  return keys;
}

/** Reads a whole column, as a `Float64Array` if possible. At least one item's key must be needed. */
export function readColumn<T>(items: readonly T[], criterion: Criterion<T>, isNeeded?: Uint8Array): Column {
  const { key, takesIndex, sign } = criterion;
  const count = items.length;
  let numbers: Float64Array | undefined;
  for (let i = 0; i < count; i++) {
    if (isNeeded?.[i] === 0) continue;
    const itemKey = takesIndex ? key(items[i], i) : key(items[i]);
    // A sign other than 0 means a built-in order.
    if (typeof itemKey === 'number' && sign !== 0) {
      numbers ??= new Float64Array(count);
      numbers[i] = itemKey;
      continue;
    }
    // This key cannot go in a `Float64Array`. Move the earlier keys to an ordinary array, and read the rest into that.
    const keys = blankArray<unknown>(count);
    for (let before = 0; before < i; before++) keys[before] = isNeeded?.[before] === 0 ? UNREAD : numbers?.[before];
    keys[i] = itemKey;
    return readKeys(items, criterion, keys, i + 1, isNeeded);
  }
  return numbers as Float64Array;
}
