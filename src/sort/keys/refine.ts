// Refines a permutation by keys of any type. The kernels sort only numbers and text, so every other key is first turned into a
// number: a date into its time, and a key that repeats into its rank among the distinct keys.
import type { Comparator } from '../../interfaces/comparator.js';
import { descendingOrder, isBuiltInOrder, isDate, naturalOrder } from '../../order/natural-order.js';
import { comparisonSort } from '../comparison/comparison-sort.js';
import { markTies, refineTiedRuns, tryRefine, tryRefineByNumbers, type Permutation } from '../radix/permutation.js';
import { chooseWindow, roomForTexts, writeTexts } from '../radix/texts.js';
import { areRepetitive, rankKeys } from './ranks.js';

/** For fewer strings, the text kernel finishes before V8 has optimised the loop that would rank them. */
const MIN_RANKED_TEXTS = 2 ** 15;

/** Returns false, and leaves the permutation as it was, if the keys must be sorted by comparing them. */
export function tryRefineByKeys<K>(
  permutation: Permutation,
  keys: K[],
  compare: Comparator<K>,
  isDescending: boolean,
): boolean {
  const isBuiltIn = isBuiltInOrder(compare);
  const isText = typeof keys[0] === 'string';
  if ((!isBuiltIn || (isText && keys.length >= MIN_RANKED_TEXTS)) && areRepetitive(keys)) {
    // A sample that repeats says nothing of the rare keys. Where the text kernel can take over, ranking gives up early.
    const maxDistinct = keys.length >> (isBuiltIn ? 6 : 1);
    const ranks = rankKeys(keys, compare, maxDistinct);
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

/** Numbers in the natural order of `keys`, if those are all numbers, all dates, all booleans or all small bigints. */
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

function tryRefineByTexts(permutation: Permutation, keys: string[], isDescending: boolean): boolean {
  const window = chooseWindow(keys);
  if (window === undefined) return false;
  const count = keys.length;
  const { bytes, hasLong } = roomForTexts(keys, window);
  const write = (buffer: ArrayBuffer, keysAt: number, textAt: number): void =>
    writeTexts(keys, window, new Uint8Array(buffer), textAt, new Int32Array(buffer, keysAt, count));
  if (!tryRefine(permutation, { count, textBytes: bytes, write }, isDescending)) return false;
  if (hasLong) {
    // Keys that tie within the window may still differ after it.
    const compare = isDescending ? descendingOrder : naturalOrder;
    const compareAt = (i: number, j: number): number => compare(keys[i], keys[j]);
    const sortRun = (run: number[]): number[] => markTies(comparisonSort(run, compareAt, true), compareAt);
    refineTiedRuns(permutation, sortRun, (first) => keys[first].length >= window.end);
  }
  return true;
}
