import { blankArray } from '../../core/v8/native-array.js';
import type { Criterion } from '../../order/criteria.js';

/** Stands in a column for a key that has not been read. */
export const UNREAD: unique symbol = /* @__PURE__ */ Symbol();

/** The keys of one criterion, by item. Numbers in a built-in order are unboxed, and one that has not been read is 0. */
export type Column = unknown[] | Float64Array;

/** Fills `keys` from `begin` on. */
export function readKeys<T>(
  items: readonly T[],
  { key, takesIndex }: Criterion<T>,
  keys: unknown[],
  begin: number,
  isNeeded?: Uint8Array,
): unknown[] {
  for (let i = begin; i < keys.length; i++)
    keys[i] = isNeeded?.[i] === 0 ? UNREAD : takesIndex ? key(items[i], i) : key(items[i]);
  return keys;
}

export function readColumn<T>(items: readonly T[], criterion: Criterion<T>, isNeeded?: Uint8Array): Column {
  const { key, takesIndex, sign } = criterion;
  const count = items.length;
  let numbers: Float64Array | undefined;
  for (let i = 0; i < count; i++) {
    if (isNeeded?.[i] === 0) continue;
    const found = takesIndex ? key(items[i], i) : key(items[i]);
    if (typeof found === 'number' && sign !== 0) {
      (numbers ??= new Float64Array(count))[i] = found;
      continue;
    }
    const keys = blankArray<unknown>(count);
    for (let before = 0; before < i; before++) keys[before] = isNeeded?.[before] === 0 ? UNREAD : numbers?.[before];
    keys[i] = found;
    return readKeys(items, criterion, keys, i + 1, isNeeded);
  }
  return numbers as Float64Array;
}
