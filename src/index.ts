/**
 * Checked dynamic arrays, views, sorting and containers. Start with {@link SliceDynamicArray}.
 *
 * @module slicekit
 */
export type { Array, RandomAccessArray } from './interfaces/array.js';
export type { Comparator, SearchResult } from './interfaces/comparator.js';
export type { Container, ItemIterator } from './interfaces/container.js';
export type { DynamicArraySpecific } from './interfaces/dynamic-array-specific.js';
export type { DynamicArray } from './interfaces/dynamic-array.js';
export type { Indexable, ReadonlyIndexable, TypedArray } from './interfaces/indexable.js';
export type { ArrayOptions, GrowthPolicy, OrderOptions, PriorityQueueOptions } from './interfaces/options.js';
export type { OrderedArray } from './interfaces/ordered-array.js';
export type { OrderedDynamicArray } from './interfaces/ordered-dynamic-array.js';
export type { Sequence } from './interfaces/sequence.js';
export type { Sortable } from './interfaces/sortable.js';

export {
  CapacityError,
  ConcurrentModificationError,
  EmptyContainerError,
  IndexOutOfRangeError,
  StaleViewError,
} from './core/errors.js';
export { growByFactor, growByStep } from './core/growth.js';
export { MAX_LENGTH } from './core/limits.js';
export { byKey, naturalOrder, reverseOrder } from './core/order.js';

export { AbstractDynamicArray } from './arrays/abstract-dynamic-array.js';
export { ChunkedDynamicArray } from './arrays/chunked/chunked-dynamic-array.js';
export {
  wrapFloatSlice,
  wrapSliceCompare,
  wrapSliceLess,
  wrapTransitiveOrderedSlice,
} from './arrays/ordered-slice-wrapper.js';
export { RingDynamicArray } from './arrays/ring-dynamic-array.js';
export { SliceDynamicArray } from './arrays/slice-dynamic-array.js';
export { wrapSlice } from './arrays/slice-wrapper.js';
export * from './arrays/typed/typed-engines.js';

export { mapInPlace, rotate, shuffle } from './algorithms/rearrange.js';
export { compact, dedupe } from './algorithms/repeats.js';
export { binarySearch, equal, isSorted, lowerBound, max, min, upperBound } from './algorithms/search.js';
export { selectNth, sort, sortBy, sortIndexed } from './algorithms/sort.js';
export { chunks, windows } from './algorithms/subranges.js';

export { PriorityQueue } from './containers/priority-queue.js';
export { Queue } from './containers/queue.js';
export { SortedArray } from './containers/sorted-array.js';
export { Stack } from './containers/stack.js';
export { TopK } from './containers/top-k.js';
