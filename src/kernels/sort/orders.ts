// Sorts by keys with the kernels. Each key refines an order: it sorts, stably, the runs that earlier keys left tied.
import { emptyArray } from '../../core/native-array.js';
import { descendingOrder, isBuiltInOrder, isDate, naturalOrder } from '../../core/order.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { comparisonSort } from './comparison-sort.js';
import { START, withKernels } from './kernels.js';
import { areRepetitive, rankKeys } from './ranks.js';

/** The indices of some items. The sign bit marks one that ties with the one before it, as in `assembly/orders.ts`. */
export type Order = Int32Array;

/** Leaves the index of an entry of an {@link Order}. */
export const INDEX_BITS = 0x7fffffff;

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { written: number } };

/** For fewer texts, the kernel has finished before the loop that ranks them is up to speed. */
const MIN_RANKED_TEXTS = 2 ** 15;

/** Only this many code units of a key go to the kernels. The few that tie even so are compared. */
const MAX_HEAD = 128;

/** Well below the longest string that a runtime allows. */
const MAX_TEXT = 2 ** 27;

// In what follows, an `order` of `undefined` is that of items which all tie. A result of `undefined` means that the
// kernels cannot do it, and that the order is unchanged.

/** Refines an order by keys of any type: as numbers wherever they can be made numbers, and otherwise as text. */
export function refineByKeys<K>(
  order: Order | undefined,
  keys: K[],
  compare: Comparator<K>,
  isDescending: boolean,
): Order | undefined {
  const isBuiltIn = isBuiltInOrder(compare);
  const isText = typeof keys[0] === 'string';
  const mayRank = !isBuiltIn || (isText && keys.length >= MIN_RANKED_TEXTS);
  const ranks = mayRank && areRepetitive(keys) ? rankKeys(keys, compare) : undefined;
  if (ranks || !isBuiltIn) return ranks && refineByNumbers(order, ranks, isDescending);
  const isReversed = isDescending !== (compare === descendingOrder);
  if (isText) return refineByText(order, keys as string[], isReversed);
  const numbers = asNumbers(keys);
  return numbers && refineByNumbers(order, numbers, isReversed);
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
    else if (type !== 'bigint' || !Number.isSafeInteger((numbers[i] = Number(key)))) return undefined;
  }
  return numbers;
}

/** Refines an order by numbers; or by text, which has `textBytes` at most in UTF-8, and a zero between each two keys. */
function refineBy(
  order: Order | undefined,
  count: number,
  isDescending: boolean,
  keys: ArrayLike<number> | string,
  textBytes: number = 0,
): Order | undefined {
  // The records come first. The kernel has read the keys and the order by the time that it needs their room.
  const keysAt = START + 16 * count;
  const orderAt = keysAt + 8 * count;
  const textAt = keysAt + 16 * count;
  const isText = typeof keys === 'string';
  return withKernels(textAt + textBytes + 32, (kernels, buffer) => {
    if (isText) {
      const { written } = new TextEncoder().encodeInto(keys, new Uint8Array(buffer, textAt, textBytes));
      if (!kernels.splitText(textAt, textAt + written, keysAt, count)) return undefined;
    } else {
      new Float64Array(buffer, keysAt, count).set(keys);
    }
    const entries = new Int32Array(buffer, orderAt, count);
    if (order) entries.set(order);
    kernels.refine(START, orderAt, keysAt, count, !order, isDescending, isText);
    order?.set(entries);
    return order ?? entries.slice();
  });
}

export function refineByNumbers(
  order: Order | undefined,
  numbers: ArrayLike<number>,
  isDescending: boolean,
): Order | undefined {
  return refineBy(order, numbers.length, isDescending, numbers);
}

function refineByText(order: Order | undefined, keys: string[], isDescending: boolean): Order | undefined {
  const count = keys.length;
  let heads = keys;
  let length = 0;
  for (let i = 0; i < count; i++) {
    const key = keys[i];
    if (typeof key !== 'string') return undefined;
    length += Math.min(key.length, MAX_HEAD) + 1;
    if (key.length <= MAX_HEAD) continue;
    if (heads === keys) heads = keys.slice();
    // A surrogate pair stays whole.
    heads[i] = key.slice(0, MAX_HEAD + +(key.charCodeAt(MAX_HEAD - 1) >> 10 === 0xd800 >> 10));
  }
  if (length > MAX_TEXT || typeof TextEncoder === 'undefined') return undefined;
  const text = heads.join('\0');
  const isAscii = !/[\x80-\uffff]/.test(text);
  // UTF-8 has no place for a surrogate that is not half of a pair. A pattern for one costs as much as the sort.
  if (!isAscii && !(text as { isWellFormed?(): boolean }).isWellFormed?.()) return undefined;
  const refined = refineBy(order, count, isDescending, text, (isAscii ? 1 : 3) * text.length);
  if (refined && heads !== keys) {
    const compare = isDescending ? descendingOrder : naturalOrder;
    refineByComparing(
      refined,
      (i, j) => compare(keys[i], keys[j]),
      true,
      (index) => keys[index].length >= MAX_HEAD,
    );
  }
  return refined;
}

/** Refines an order by comparing indices. It passes over a run whose first item is not `chosen`. */
export function refineByComparing(
  order: Order,
  compareAt: Comparator<number>,
  marksTies: boolean,
  chosen: (index: number) => boolean = () => true,
): void {
  for (let begin = 0, end = 0; begin < order.length; begin = end) {
    do end++;
    while (end < order.length && order[end] < 0);
    if (end - begin === 1 || !chosen(order[begin])) continue;
    const run = emptyArray<number>();
    for (let at = begin; at < end; at++) run.push(order[at] & INDEX_BITS);
    comparisonSort(run, compareAt, true).forEach((index, at) => {
      order[begin + at] = marksTies && at > 0 && !compareAt(run[at - 1], index) ? index | ~INDEX_BITS : index;
    });
  }
}
