// The in-place sort behind the function `sort` and the `sort` method of the ordered arrays. Numbers and strings in a
// built-in order are sorted in the array's own storage, because no user code can run. Anything else is sorted in a copy
// that is then written back, so that a failure changes nothing.
import { LENGTH, type Source } from '../access/protocol.js';
import { plainItems } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { asPlain } from '../access/runs.js';
import { writableSource } from '../access/sources.js';
import { reportDirectWrites } from '../core/interop/vue.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { sortCopy, trySortInPlace } from './sort-copy.js';

/** Sorts any writable array in place, stably. The caller has checked `compare`. */
export function sortItems<T>(items: Indexable<T>, compare: Comparator<T>): void {
  // A native or typed array skips making a source, which takes longer than sorting a small array. An empty typed array
  // may have a detached buffer, so it still goes through a source, as does an argument that is not an array at all.
  const plain = items && asPlain(items as T[]);
  const isSorted = plain?.length
    ? trySortInPlace(plain, compare)
    : trySortStorage(writableSource('sort', items), compare);
  if (isSorted) return;
  // `rearrange` compares `before` with the array afterwards, so the sort needs a copy of its own.
  rearrange('sort', items, (before) => sortCopy(before.slice(), compare));
}

/** Sorts an array in its own storage if that is a single run of numbers or strings. Returns whether it did. */
function trySortStorage<T>(source: Source<T>, compare: Comparator<T>): boolean {
  const plain = plainItems(source, source[LENGTH]('sort'));
  if (!plain || !trySortInPlace(plain, compare)) return false;
  reportDirectWrites(source, 0);
  return true;
}
