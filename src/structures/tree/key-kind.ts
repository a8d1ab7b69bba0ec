// While a sorted tree in natural order holds only numbers other than NaN, or only strings, it searches without calling
// a comparator. The tree records which of these holds.
import { naturalOrder } from '../../order/natural-order.js';

export const MIXED_KEYS = 0;
export const NUMBER_KEYS = 1;
export const STRING_KEYS = 2;

export type KeyKind = typeof MIXED_KEYS | typeof NUMBER_KEYS | typeof STRING_KEYS;

/** The kind of a tree that holds only `key`. */
export function kindOfKey(compare: unknown, key: unknown): KeyKind {
  if (compare !== naturalOrder) return MIXED_KEYS;
  if (typeof key === 'number') return Number.isNaN(key) ? MIXED_KEYS : NUMBER_KEYS;
  return typeof key === 'string' ? STRING_KEYS : MIXED_KEYS;
}
