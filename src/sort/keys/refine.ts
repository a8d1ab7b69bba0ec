// Sorts by keys with the kernels. Each key refines an order: it sorts, stably, the runs that earlier keys left tied.
import { emptyArray, NO_ITEMS } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { descendingOrder, isBuiltInOrder, isDate, naturalOrder } from '../../order/natural-order.js';
import { comparisonSort } from '../comparison/comparison-sort.js';
import { START, withKernels } from '../radix/kernels.js';
import { chooseWindow, roomForTexts, writeTexts, type TextWindow } from '../radix/texts.js';
import { areRepetitive, rankKeys } from './ranks.js';

/** The indices of some items. The sign bit marks one that ties with the one before it, as in `assembly/orders.ts`. */
export type Order = Int32Array;

/** Leaves the index of an entry of an {@link Order}. */
export const INDEX_BITS = 0x7fffffff;

/** For fewer texts, the kernel has finished before the loop that ranks them is up to speed. */
const MIN_RANKED_TEXTS = 2 ** 15;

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
  // A sample that repeats says nothing of the rare keys, so where the text kernel can take over, ranking gives up early.
  const most = keys.length >> (isBuiltIn ? 6 : 1);
  const ranks = mayRank && areRepetitive(keys) ? rankKeys(keys, compare, most) : undefined;
  if (ranks || !isBuiltIn) return ranks && refineBy(order, ranks, isDescending);
  const isReversed = isDescending !== (compare === descendingOrder);
  if (isText) return refineByText(order, keys as string[], isReversed);
  const numbers = asNumbers(keys);
  return numbers && refineBy(order, numbers, isReversed);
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

/** Refines an order by numbers; or by texts, if given the `textBytes` that they need. */
export function refineBy(
  order: Order | undefined,
  keys: ArrayLike<number> | string[],
  isDescending: boolean,
  textBytes: number = 0,
  window?: TextWindow,
): Order | undefined {
  const count = keys.length;
  // The records come first. The kernel has read the keys and the order by the time that it needs their room.
  const keysAt = START + 16 * count;
  const orderAt = keysAt + 8 * count;
  const textAt = keysAt + 16 * count;
  return withKernels(textAt + textBytes + 32, (kernels, buffer) => {
    if (window)
      writeTexts(keys as string[], window, new Uint8Array(buffer), textAt, new Int32Array(buffer, keysAt, count));
    else new Float64Array(buffer, keysAt, count).set(keys as ArrayLike<number>);
    const entries = new Int32Array(buffer, orderAt, count);
    if (order) entries.set(order);
    kernels.refine(START, orderAt, keysAt, count, !order, isDescending, textBytes > 0);
    order?.set(entries);
    return order ?? entries.slice();
  });
}

function refineByText(order: Order | undefined, keys: string[], isDescending: boolean): Order | undefined {
  for (let i = 0; i < keys.length; i++) if (typeof keys[i] !== 'string') return undefined;
  const window = chooseWindow(keys);
  if (window === undefined) return undefined;
  const room = roomForTexts(keys, window);
  const refined = refineBy(order, keys, isDescending, room.bytes, window);
  if (!refined) return undefined;
  const compare = isDescending ? descendingOrder : naturalOrder;
  const sortLong = (run: number[]): number[] | undefined =>
    keys[run[0]].length < window.end ? undefined : sortedRun(run, (i, j) => compare(keys[i], keys[j]), true);
  if (room.hasLong) refineRuns(refined, sortLong);
  return refined;
}

/** Refines an order run by run. `sortRun` gets the indices that tie, and returns their new entries, if any. */
export function refineRuns(order: Order, sortRun: (run: number[]) => ArrayLike<number> | undefined): void {
  for (let begin = 0, end = 0; begin < order.length; begin = end) {
    do end++;
    while (end < order.length && order[end] < 0);
    if (end - begin === 1) continue;
    const run = emptyArray<number>();
    for (let at = begin; at < end; at++) run.push(order[at] & INDEX_BITS);
    const entries = sortRun(run) ?? NO_ITEMS;
    for (let at = 0; at < entries.length; at++) order[begin + at] = entries[at];
  }
}

/** Sorts a run of indices by comparing them, and returns it as entries of an order. */
export function sortedRun(run: number[], compareAt: Comparator<number>, marksTies: boolean): number[] {
  comparisonSort(run, compareAt, true);
  for (let at = run.length - 1; marksTies && at > 0; at--) if (!compareAt(run[at - 1], run[at])) run[at] |= ~INDEX_BITS;
  return run;
}
