import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { writableSource } from '../access/sources.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import { describe } from '../core/values.js';
import type { Indexable } from '../interfaces/indexable.js';

/**
 * Shuffles an array in place, so that every permutation is equally likely.
 *
 * @cost O(n).
 * @cost On a `ChunkedDynamicArray`: O(n log n).
 * @param random - Returns a number in `[0, 1)`, and is called once for each item after the first. The default is
 * `Math.random`. Pass a seeded generator for a repeatable shuffle.
 * @throws `RangeError` if `random` returns anything else. The items may then be partly shuffled, but none is lost.
 * @throws {@link ConcurrentModificationError} if `random` changes the array's length.
 * @example
 * ```ts
 * const cards = [1, 2, 3, 4];
 * shuffle(cards);
 * toSorted(cards); // => [1, 2, 3, 4]
 * ```
 * @category Algorithms
 */
export function shuffle<T>(items: Indexable<T>, random: () => number = Math.random): void {
  checkFunction('shuffle', 'random', random);
  const source = writableSource('shuffle', items);
  shuffleBy[source[LANE]](source, random);
}

/** Performs a Fisher-Yates shuffle. */
const shuffleBy = perLane(function (source: Source<unknown>, random: () => number): void {
  const length = source[LENGTH]('shuffle');
  for (let last = length - 1; last > 0; last--) {
    // Calling `Math.random` by name lets V8 inline it, however many other functions have been passed as `random`.
    const draw = random === Math.random ? Math.random() : random();
    if (!(typeof draw === 'number' && draw >= 0 && draw < 1)) {
      throw new RangeError(`shuffle: random must return a number in [0, 1), not ${describe(draw)}`);
    }
    checkSameLength('shuffle', length, source[LENGTH]('shuffle'));
    // `| 0` rounds down, to an index in `[0, last]`.
    source.swap(last, (draw * (last + 1)) | 0);
  }
});
