// The in-place sort behind the function `sort` and the `sort` method of the ordered arrays. With a built-in comparator,
// numbers and strings that are held in one native or typed array are sorted there, because no user code can run.
// Anything else is sorted in a copy that is then written back, so that a failure changes nothing.
import { LENGTH, type Items, type Source } from '../access/protocol.js';
import { plainItems } from '../access/ranges.js';
import { rearrangeSource } from '../access/rearrange-copy.js';
import { reportDirectWrites } from '../core/interop/vue.js';
import type { Comparator } from '../interfaces/comparator.js';

/** The algorithms that a sort may use. The caller passes them in, so that it bundles only those that it needs. */
export interface SortRoutes {
  /** Sorts a native or typed array if that runs no user code. Otherwise it changes nothing and returns false. */
  trySortInPlace<T>(items: Items<T>, compare: Comparator<T>): boolean;
  /** Sorts a private `copy` stably, and returns it or another array with the sorted items. */
  sortCopy<T>(copy: T[], compare: Comparator<T>): T[];
}

/** Sorts a writable source in place, stably. The caller has checked `compare`. */
export function sortSource<T>(source: Source<T>, compare: Comparator<T>, routes: SortRoutes): void {
  const plain = plainItems(source, source[LENGTH]('sort'));
  if (plain && routes.trySortInPlace(plain, compare)) return reportDirectWrites(source, 0);
  // `rearrangeSource` uses `before` to detect edits that the comparator makes, so sort a copy of it.
  rearrangeSource('sort', source, (before) => routes.sortCopy(before.slice(), compare));
}
