import { LENGTH, ROTATE, RUN, type Rearranging, type Source } from '../access/protocol.js';
import { laneOfRun, pieceOf, readRange, reverseRange, writeRange } from '../access/ranges.js';
import { copyInto } from '../access/run-loops.js';
import { writableSource } from '../access/sources.js';
import { checkCount } from '../core/checks.js';
import type { TypedStorage } from '../core/typed-array.js';
import type { Indexable } from '../interfaces/indexable.js';

/**
 * Rotates an array in place, to the left: the first `k` items move to the back. A negative `k` rotates to the right,
 * and a `k` beyond the length wraps around.
 *
 * @cost O(n).
 * @cost On a `RingDynamicArray` or a `CircularBuffer`: O(min(k, n - k)), where k is taken modulo n.
 * @throws `RangeError` if `k` is not an integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * const days = ['mon', 'tue', 'wed'];
 * rotate(days, 1);
 * days; // => ['tue', 'wed', 'mon']
 * ```
 * @category Algorithms
 */
export function rotate<T>(items: Indexable<T>, k: number): void {
  const source = writableSource('rotate', items);
  checkCount('rotate', 'k', k, -Infinity);
  const length = source[LENGTH]('rotate');
  if (length === 0 || k % length === 0) return;
  // `%` keeps the sign of `k`, so a second step brings the result into `[0, length)`.
  const split = ((k % length) + length) % length;
  const isRotated = (items as Rearranging)[ROTATE]?.(split);
  if (!isRotated) rotateLeft(source, split, length);
}

/** Past this length, rotating through copies takes too much memory. */
const MAX_COPIED_ROTATION = 2 ** 18;

/** Moves the first `split` items to the back. `length` is the length of the whole array. */
function rotateLeft<T>(source: Source<T>, split: number, length: number): void {
  const run = length <= MAX_COPIED_ROTATION ? source[RUN](0) : undefined;
  if (run === undefined) {
    // Three reversals make a rotation, with no extra memory.
    reverseRange(source, 0, split);
    reverseRange(source, split, length);
    reverseRange(source, 0, length);
    return;
  }
  // Save the first `split` items, shift the other items to the front, and write the saved items after them.
  const { items, offset } = run;
  const hasSeveralRuns = run.end < length;
  const head = hasSeveralRuns ? readRange(source, 0, split) : pieceOf(run, 0, split);
  if (hasSeveralRuns) {
    writeRange(source, 0, readRange(source, split, length));
  } else if (Array.isArray(items)) {
    copyInto[laneOfRun(source, run)](items, offset, offset + length - split, items, offset + split);
  } else {
    (items as TypedStorage<T>).copyWithin(offset, offset + split, offset + length);
  }
  writeRange(source, length - split, head);
}
