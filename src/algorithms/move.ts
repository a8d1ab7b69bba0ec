import { LENGTH, MOVE, RUN, type Rearranging, type Source } from '../access/protocol.js';
import { laneOfRun, readRange, writeRange } from '../access/ranges.js';
import { writableSource } from '../access/sources.js';
import { checkCount, checkLimit, failIndex } from '../core/checks.js';
import { IndexOutOfRangeError } from '../core/errors.js';
import { MAX_LENGTH } from '../core/limits.js';
import type { TypedStorage } from '../core/typed-array.js';
import { perItemLane } from '../core/v8/lanes.js';
import type { Indexable } from '../interfaces/indexable.js';

/** The other items are shifted in pieces of this size, so that the scratch memory does not grow with the distance. */
const PIECE = 4096;

/**
 * Moves a block of `count` items from index `from`, so that it starts at index `to` afterwards. The items in between
 * shift to close the gap, and the length stays the same. This is the "drag and drop" of a list. For items that are not
 * adjacent, see "Moving several selected items" in the guide Recipes.
 *
 * @cost O(count + d), where d is the distance between `from` and `to`.
 * @cost On a `ChunkedDynamicArray`: O(count + log n).
 * @throws {@link IndexOutOfRangeError} if `[from, from + count)` or `[to, to + count)` is not within the array. The
 * items are then unchanged.
 * @throws `RangeError` if `count` is negative or fractional, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * const playlist = ['a', 'b', 'c', 'd', 'e'];
 * move(playlist, 0, 2);
 * playlist; // => ['b', 'c', 'a', 'd', 'e']
 * move(playlist, 3, 0, 2);
 * playlist; // => ['d', 'e', 'b', 'c', 'a']
 * ```
 * @category Algorithms
 */
export function move<T>(items: Indexable<T>, from: number, to: number, count: number = 1): void {
  const source = writableSource('move', items);
  const length = source[LENGTH]('move');
  checkCount('move', 'count', count);
  checkBlockStart('from', from, count, length);
  checkBlockStart('to', to, count, length);
  if (from === to || count === 0 || (items as Rearranging)[MOVE]?.(from, to, count)) return;
  checkLimit('move', count, MAX_LENGTH);
  const block = readRange(source, from, from + count);
  if (from < to) shiftRange(source, from + count, to + count, -count);
  else shiftRange(source, to, from, count);
  writeRange(source, to, block);
}

/** Checks that a block of `count` items fits in the array if it starts at `begin`, the argument called `name`. */
function checkBlockStart(name: string, begin: number, count: number, length: number): void {
  const greatest = length - count;
  const isPosition = Number.isInteger(begin) && begin >= 0 && begin <= length;
  if (isPosition && begin <= greatest) return;
  const advice = greatest < 0 ? `count can be at most ${length}` : `${name} can be at most ${greatest}`;
  if (!isPosition) failIndex('move', begin, `[0, ${Math.max(greatest, 0)}]; ${advice}`);
  throw new IndexOutOfRangeError(`move: range [${begin}, ${begin + count}) is outside [0, ${length}]; ${advice}`);
}

/** Copies the items `[begin, end)` to the positions that are `distance` further on. The two ranges may overlap. */
function shiftRange<T>(source: Source<T>, begin: number, end: number, distance: number): void {
  const run = source[RUN](Math.min(begin, begin + distance));
  if (run !== undefined && run.end >= Math.max(end, end + distance)) {
    const { items, offset } = run;
    const [first, last] = [begin + offset, end + offset];
    if (!Array.isArray(items)) (items as TypedStorage<T>).copyWithin(first + distance, first, last);
    else shiftWithin[laneOfRun(source, run)](items, first, last, distance);
    return;
  }
  for (let done = 0; done < end - begin; done += PIECE) {
    const size = Math.min(PIECE, end - begin - done);
    // It starts from the side towards which the items move, so no item is overwritten before it is read.
    const pieceBegin = distance < 0 ? begin + done : end - done - size;
    writeRange(source, pieceBegin + distance, readRange(source, pieceBegin, pieceBegin + size));
  }
}

/** `copyWithin` for a native array, on which the built-in is twenty times slower than a loop. */
const shiftWithin = perItemLane(function <T>(items: T[], begin: number, end: number, distance: number): void {
  if (distance < 0) for (let slot = begin | 0; slot < end; slot++) items[(slot + distance) | 0] = items[slot];
  else for (let slot = (end - 1) | 0; slot >= begin; slot--) items[(slot + distance) | 0] = items[slot];
});
