import { REMOVE_FLAGGED, SORTED_BY } from '../access/protocol.js';
import { checkUnchanged, failReplaced } from '../access/rearrange-copy.js';
import { copyOf, ownSource, refuseReadonly } from '../access/sources.js';
import { asEngine, EDITABLE_LENGTH } from '../base/edits.js';
import { OPERATION } from '../core/base-iterator.js';
import { checkFunction, checkLimit, checkSameLength, failType } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { emptyArray } from '../core/v8/native-array.js';
import { hasMethod } from '../core/values.js';
import { wrapperOf } from '../engines/wrappers/wrap.js';

/** A container that can remove items. Each container that `extractIf` accepts has one of the two optional methods. */
interface Removing<T> extends Iterable<T> {
  len(): number;
  filter?(keep: () => boolean): void;
  [REMOVE_FLAGGED]?(flags: Uint8Array): void;
}

/**
 * What `extractIf` takes: a native or dynamic array, or any container but `TopK`.
 *
 * @inline
 */
type Extractable<T> =
  T[] | (Iterable<T> & { len(): number } & ({ filter: unknown } | { peek: unknown } | { popFront: unknown }));

/**
 * Removes the items that pass `test`, and returns them as a native array, in the order of iteration. The other items
 * keep their order. It works on native and dynamic arrays, on stacks, queues and circular buffers, on the sorted
 * containers, and on every heap except {@link TopK}.
 *
 * @cost O(n) time and O(n) memory.
 * @cost On a stable priority queue: O(n log n) time, because the queue sorts its items before it iterates.
 * @param test - Receives each value that iteration yields, such as a `[key, value]` pair of a {@link SortedMap}, and
 * its position. Every item is tested before any is removed, so if `test` throws, nothing is removed.
 * @throws `TypeError` if `test` is not a function, or if `container` cannot remove items, like a view or a typed array.
 * @throws {@link ConcurrentModificationError} if `test` adds, removes or replaces an item. Nothing is then extracted.
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4];
 * extractIf(numbers, (number) => number % 2 === 0); // => [2, 4]
 * numbers; // => [1, 3]
 *
 * const deadlines = new SortedMap([['build', 5], ['ship', 20]]);
 * extractIf(deadlines, ([, due]) => due < 10); // => [['build', 5]]
 * ```
 * @remarks In a stable priority queue, the remaining items that tie keep their order.
 * @category Algorithms
 */
export function extractIf<T>(container: Extractable<T>, test: (item: T, index: number) => unknown): T[] {
  const target = asRemoving<T>(container);
  checkFunction('extractIf', 'test', test);
  // A frozen or sealed native array is refused here, so that the error names this function.
  if (Array.isArray(container)) asEngine(target)[EDITABLE_LENGTH]('extractIf');
  const { items, flags } = testEachItem(target, test);
  const extracted = items.filter((_, index) => flags[index]);
  if (extracted.length === 0) return extracted;
  // The second parameter of `filter` is not the index on every container, so the calls are counted here.
  let index = 0;
  if (target[REMOVE_FLAGGED]) target[REMOVE_FLAGGED](flags);
  else target.filter?.(() => !flags[index++]);
  return extracted;
}

/** Returns `container`, or a wrapper if it is a native array. It throws if the container cannot remove items. */
function asRemoving<T>(container: Iterable<T>): Removing<T> {
  if (Array.isArray(container)) return wrapperOf<T>(container);
  const canRemove =
    hasMethod(container, 'len') && (hasMethod(container, 'filter') || hasMethod(container, REMOVE_FLAGGED));
  if (canRemove) return container as Removing<T>;
  refuseReadonly('extractIf', container);
  return failType(
    'extractIf',
    'container',
    container,
    'a native array, a dynamic array, or a container other than TopK',
  );
}

/**
 * Returns all the items, and for each a flag that is 1 if it passes `test`. It throws if `test` edits the container.
 */
function testEachItem<T>(
  container: Removing<T>,
  test: (item: T, index: number) => unknown,
): { items: T[]; flags: Uint8Array } {
  const length = container.len();
  checkLimit('extractIf', length, MAX_LENGTH);
  const items = emptyArray<T>();
  const flags = new Uint8Array(length);
  const iterator = container[Symbol.iterator]();
  // An iterator with this property detects edits by itself. The property names the operation in its error message.
  if (OPERATION in iterator) iterator[OPERATION] = 'extractIf';
  // Only a heap's iterator detects every edit. A sorted container's iterator misses a replaced item or value.
  const before = OPERATION in iterator && !(SORTED_BY in container) ? undefined : contentsOf(container);
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    // A queue's iterator also yields the items that are enqueued in place of dequeued ones, and so may never end.
    if (items.length === length) failReplaced('extractIf');
    if (test(step.value, items.length)) flags[items.length] = 1;
    items.push(step.value);
    checkSameLength('extractIf', length, container.len());
  }
  // The length does not show a replaced item, or a removal together with an insertion.
  if (before !== undefined) checkUnchanged('extractIf', before, contentsOf(container));
  return { items, flags };
}

/** Copies the items of `container`. A map makes a new pair each time it is read, so its keys and values are listed. */
function contentsOf(container: Iterable<unknown>): unknown[] {
  const items = copyOf('extractIf', container);
  return ownSource(container) === null ? items.flat() : items;
}
