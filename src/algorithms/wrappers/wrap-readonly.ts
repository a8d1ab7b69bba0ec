import { SORTED_BY } from '../../access/protocol.js';
import { readableSource } from '../../access/sources.js';
import { isView } from '../../base/view-methods.js';
import { hasMethod } from '../../core/values.js';
import type { ReadonlyIndexable } from '../../interfaces/indexable.js';
import type { ReadonlyRandomAccessArray } from '../../interfaces/readonly-random-access-array.js';
import type { ReadonlyRandomAccess } from '../../interfaces/readonly-random-access.js';
import { asArray } from '../as-array.js';
import { classChooser, ForwardedIndexReads, ForwardedReads } from './forwarding.js';
import { ReadonlyWrapper } from './readonly-wrapper.js';

/**
 * The mixin whose `slice` slices the wrapped array, and wraps the result. Each engine's views are tuned for that
 * engine, and repeated slicing adds no layers.
 */
class WrappedViews<T> {
  declare private readonly array: ReadonlyRandomAccessArray<T>;

  slice(begin?: number, end?: number): ReadonlyRandomAccessArray<T> {
    return wrapArray(this.array.slice(begin, end));
  }
}

const arrayClassFor = classChooser(ReadonlyWrapper, [ForwardedReads, ForwardedIndexReads], WrappedViews);
const containerClassFor = classChooser(ReadonlyWrapper, [ForwardedReads]);

function wrapArray<T>(array: ReadonlyRandomAccessArray<T>): ReadonlyRandomAccessArray<T> {
  const Wrapper = arrayClassFor(array);
  return new Wrapper(array);
}

/**
 * Wraps an array so that it can be read but not changed. Use it to hand out your array without copying it. The wrapper
 * is live: it shows every later change to `items`, including a change of length.
 *
 * Neither the wrapper nor a view of it has a method that writes, and functions such as {@link sort} refuse both with a
 * `TypeError`. This guards against mistakes, and **is not a security boundary**: code that inspects the wrapper's
 * private fields can still reach `items`. The items themselves are not frozen.
 *
 * @cost O(1).
 * @param items - A native array (which may be frozen or `readonly`), a typed array, an engine, a view, or anything else
 * that can be read by index, such as a {@link SortedArray}.
 * @example
 * ```ts
 * const rows = SliceDynamicArray.of('b', 'a');
 * const shown = wrapReadonly(rows);
 * rows.push('c');
 * shown.slice(1).toArray(); // => ['a', 'c']
 * 'set' in shown; // => false
 * toSorted(shown); // => ['a', 'b', 'c']
 * ```
 * @throws `TypeError` if `items` cannot be read by index.
 * @remarks If `items` is one of slicekit's ordered arrays or sorted containers, {@link orderOf | orderOf(wrapper)}
 * returns the comparator of `items`. {@link binarySearch} uses that comparator by default only for a sorted container.
 * For an ordered array, pass `orderOf(wrapper)`.
 *
 * If `items` is one of slicekit's arrays or containers, a loop over the wrapper reacts to edits as a loop over `items`
 * does. For example, it throws {@link ConcurrentModificationError} if `items` is a sorted container and you edit it
 * during the loop.
 *
 * Read an item with `get`, because `wrapper[i]` does not work.
 * @category Wrappers
 */
export function wrapReadonly<T>(items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>): ReadonlyRandomAccessArray<T> {
  // This call is only a check: it throws unless the items can be read by index.
  readableSource('wrapReadonly', items);
  // Wrapping these again would only add a layer of calls.
  if (items instanceof ReadonlyWrapper || (isView(items) && !hasMethod(items, 'set'))) {
    return items as ReadonlyRandomAccessArray<T>;
  }
  // Do not forward `slice` to an array that lacks it, or to a sorted container, whose `slice` would not be a view.
  const lacksViews = SORTED_BY in items || (hasMethod(items, 'len') && !hasMethod(items, 'slice'));
  if (!lacksViews) return wrapArray(asArray('wrapReadonly', items));
  const container = items as ReadonlyRandomAccess<T>;
  const Wrapper = containerClassFor(container);
  return new Wrapper(container);
}
