// Refines a permutation (see radix/permutation.ts) by keys of any type. The kernels sort only numbers and text, so
// every other key is first turned into a number: a date into its time, and a key that repeats into its rank among the
// distinct keys.
import { isDate } from '../../core/values.js';
import { descendingOrder, isBuiltInOrder, naturalOrder } from '../../order/natural-order.js';
import { comparisonSort } from '../comparison/comparison-sort.js';
import { markTies, refineTieGroups, tryRefine, tryRefineByNumbers, type Permutation } from '../radix/permutation.js';
import { areLongAndPartlySorted, chooseWindow, measureTexts, writeTexts } from '../radix/texts.js';
import { areRepetitive, rankKeys, type KeyOrder } from './ranks.js';

/** Below this many strings, sorting them directly is faster, because V8 has no time to optimise the ranking loop. */
const MIN_RANKED_TEXTS = 2 ** 15;

/**
 * Refines `permutation` by `keys`, which has one key for each item. If the kernels cannot sort these keys, it leaves
 * the permutation unchanged and returns false.
 */
export function tryRefineByKeys(permutation: Permutation, keys: unknown[], order: KeyOrder): boolean {
  const { compare, isDescending } = order;
  const isBuiltIn = isBuiltInOrder(compare);
  const isText = typeof keys[0] === 'string';
  if (isBuiltIn && isText && areLongAndPartlySorted(keys)) return false;
  const mayRank = !isBuiltIn || (isText && keys.length >= MIN_RANKED_TEXTS);
  if (mayRank && areRepetitive(keys)) {
    // A sample with repeats does not show how many rare keys there are. So ranking gives up once half of the keys prove
    // distinct, or as early as 1 in 64 if the text kernel can take over.
    const maxDistinct = keys.length >> (isBuiltIn ? 6 : 1);
    const ranks = rankKeys(keys, order, maxDistinct);
    if (ranks !== undefined) return tryRefineByNumbers(permutation, ranks, isDescending);
  }
  if (!isBuiltIn) return false;
  const isReversed = isDescending !== (compare === descendingOrder);
  if (isText) return areAllStrings(keys) && tryRefineByTexts(permutation, keys as string[], isReversed);
  const numbers = asNumbers(keys);
  return numbers !== undefined && tryRefineByNumbers(permutation, numbers, isReversed);
}

export function areAllStrings(keys: readonly unknown[]): boolean {
  for (let i = 0; i < keys.length; i++) if (typeof keys[i] !== 'string') return false;
  return true;
}

/**
 * Converts `keys` to numbers that have the same natural order. Returns `undefined` unless the keys are all numbers, all
 * dates, all booleans, or all bigints in the safe integer range.
 */
function asNumbers(keys: readonly unknown[]): Float64Array | undefined {
  const type = typeof keys[0];
  const numbers = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== type) return undefined;
    if (type === 'number' || type === 'boolean') numbers[i] = +(key as number);
    else if (type === 'object' && isDate(key)) numbers[i] = key.getTime();
    else if (type === 'bigint' && Number.isSafeInteger(Number(key))) numbers[i] = Number(key);
    else return undefined;
  }
  return numbers;
}

/**
 * Refines `permutation` by strings in natural order. Returns false, with no change, if comparing is the better route.
 */
function tryRefineByTexts(permutation: Permutation, keys: string[], isDescending: boolean): boolean {
  const window = chooseWindow(keys);
  if (window === undefined) return false;
  const count = keys.length;
  const { bytes, hasTruncated } = measureTexts(keys, window);
  const write = (buffer: ArrayBuffer, keysAt: number, textAt: number): void =>
    writeTexts(keys, window, new Uint8Array(buffer), textAt, new Int32Array(buffer, keysAt, count));
  if (!tryRefine(permutation, { count, textBytes: bytes, write }, isDescending)) return false;
  if (hasTruncated) {
    // Keys that tie within the window may still differ after it.
    const compare = isDescending ? descendingOrder : naturalOrder;
    const compareAt = (i: number, j: number): number => compare(keys[i], keys[j]);
    const sortGroup = (group: number[]): number[] =>
      markTies(comparisonSort(group, compareAt, /* isTrusted */ true), compareAt);
    // If a group's first key ends inside the window, all the keys of that group are equal.
    refineTieGroups(permutation, sortGroup, (firstIndex) => keys[firstIndex].length >= window.end);
  }
  return true;
}
