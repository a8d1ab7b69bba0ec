import { readAll, writeRange } from '../access/ranges.js';
import { permuted } from '../access/runs.js';
import { findSource, writableSource } from '../access/sources.js';
import { checkIndex, failType } from '../core/checks.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';

/**
 * Rearranges an array in place, so that index `i` receives the item that was at `indices[i]`. Use it to apply the
 * result of {@link sortedIndices}.
 *
 * @cost O(n) time and O(n) extra memory.
 * @throws `RangeError` unless `indices` holds each index of `items` exactly once. The items are then unchanged.
 * @example
 * ```ts
 * const letters = ['a', 'b', 'c'];
 * permute(letters, [2, 0, 1]);
 * letters; // => ['c', 'a', 'b']
 * ```
 * @category Algorithms
 */
export function permute<T>(
  items: Indexable<T>,
  indices: ReadonlyIndexable<number> | ReadonlyRandomAccess<number>,
): void {
  const source = writableSource('permute', items);
  const permutation = readAll('permute', findSource(indices) ?? failType('permute', 'indices', indices, 'an array'));
  const copy = readAll('permute', source);
  const { length } = copy;
  if (permutation.length !== length) {
    throw new RangeError(`permute: needs ${length} indices, one per item, not ${permutation.length}`);
  }
  const isUsed = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    const index = permutation[i];
    checkIndex('permute', index, length);
    if (isUsed[index] > 0) throw new RangeError(`permute: index ${index} is there twice, so it is no permutation`);
    isUsed[index] = 1;
  }
  writeRange(source, 0, permuted(copy, permutation));
}
