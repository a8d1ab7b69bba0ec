// How any array is rearranged: in its own storage where no user code can run, and otherwise in a copy, so that a
// failure changes nothing.
import { isBuiltInOrder, naturalOrder } from '../core/order.js';
import { LENGTH, type Items, type Source } from '../core/protocol.js';
import type { Comparator } from '../interfaces/comparator.js';
import { trySelectNumbers } from '../kernels/sort/select-numbers.js';
import { select } from '../kernels/sort/select.js';
import { sortCopy, trySortInPlace } from '../kernels/sort/sort-copy.js';
import { announceWrites, plainItems, readAll, writeRange } from './ranges.js';
import { checkSameItems } from './same-items.js';

export function sortSource<T>(source: Source<T>, compare: Comparator<T>): void {
  const plain = plainItems(source, source[LENGTH]('sort'));
  if (!plain || !trySortInPlace(plain, compare)) rearrange('sort', source, compare, (copy) => sortCopy(copy, compare));
  else announceWrites(source, 0);
}

export function selectInSource<T>(source: Source<T>, n: number, compare: Comparator<T>): T {
  const selectIn = <I extends Items<T>>(items: I): I => {
    if (compare !== naturalOrder || !trySelectNumbers(items, n)) select(items, n, compare);
    return items;
  };
  const plain = isBuiltInOrder(compare) ? plainItems(source, source[LENGTH]('selectNth')) : undefined;
  if (plain === undefined) {
    rearrange('selectNth', source, compare, selectIn);
  } else {
    selectIn(plain);
    announceWrites(source, 0);
  }
  return source.readItem(n);
}

function rearrange<T>(operation: string, source: Source<T>, compare: Comparator<T>, arrange: (copy: T[]) => T[]): void {
  const copy = readAll(operation, source);
  const before = isBuiltInOrder(compare) ? undefined : copy.slice();
  const arranged = arrange(copy);
  if (before) checkSameItems(operation, source, before);
  writeRange(source, 0, arranged);
}
