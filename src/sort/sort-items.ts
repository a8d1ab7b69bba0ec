// How any array is rearranged: in its own storage where no user code can run, and otherwise in a copy, so that a
// failure changes nothing.
import { LENGTH, type Items, type Source } from '../access/protocol.js';
import { announceWrites, plainItems } from '../access/ranges.js';
import { rearrange } from '../access/rearrange-copy.js';
import { asPlain } from '../access/runs.js';
import { writable } from '../access/sources.js';
import { checkIndex } from '../core/checks.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { isBuiltInOrder, naturalOrder } from '../order/natural-order.js';
import { trySelectNumbers } from './select/select-numbers.js';
import { select } from './select/select.js';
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
  announceWrites(source, 0);
  return true;
}

export function selectItem<T>(items: Indexable<T>, n: number, compare: Comparator<T>): T {
  const source = writable('selectNth', items);
  const length = source[LENGTH]('selectNth');
  checkIndex('selectNth', n, length);
  const selectIn = <I extends Items<T>>(some: I): I => {
    if (compare !== naturalOrder || !trySelectNumbers(some, n)) select(some, n, compare);
    return some;
  };
  const plain = isBuiltInOrder(compare) ? plainItems(source, length) : undefined;
  if (plain === undefined) {
    rearrange('selectNth', items, (copy) => selectIn(copy.slice()));
  } else {
    selectIn(plain);
    announceWrites(source, 0);
  }
  return source.readItem(n);
}
