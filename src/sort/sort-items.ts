// How any array is rearranged: in its own storage where no user code can run, and otherwise in a copy, so that a
// failure changes nothing.
import { LENGTH, type Source } from '../access/protocol.js';
import { plainItems } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { asPlain } from '../access/runs.js';
import { writable } from '../access/sources.js';
import { reportDirectWrites } from '../core/interop/vue.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { sortCopy, trySortInPlace } from './sort-copy.js';

export function sortItems<T>(items: Indexable<T>, compare: Comparator<T>): void {
  // Making a source takes longer than sorting a small array does. An empty typed one may be detached, so it goes on.
  const plain = items && asPlain(items as T[]);
  if (plain?.length ? trySortInPlace(plain, compare) : trySortRun(writable('sort', items), compare)) return;
  rearrange('sort', items, (copy) => sortCopy(copy.slice(), compare));
}

/** Sorts an array where it lies, if that is one run of numbers or strings. */
function trySortRun<T>(source: Source<T>, compare: Comparator<T>): boolean {
  const plain = plainItems(source, source[LENGTH]('sort'));
  if (!plain || !trySortInPlace(plain, compare)) return false;
  reportDirectWrites(source, 0);
  return true;
}
