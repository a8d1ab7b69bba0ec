/**
 * Checked dynamic arrays, views, sorting and containers. Start with {@link SliceDynamicArray}.
 *
 * @module slicekit
 */
export type { Array, RandomAccessArray } from './interfaces/array.js';
export type { Comparator, SearchResult } from './interfaces/comparator.js';
export type { Container, ItemIterator } from './interfaces/container.js';
export type { Cursor } from './interfaces/cursor.js';
export type { DynamicArraySpecific } from './interfaces/dynamic-array-specific.js';
export type { DynamicArray } from './interfaces/dynamic-array.js';
export type { Indexable, ReadonlyIndexable, TypedArray, TypedArrayKind } from './interfaces/indexable.js';
export type {
  ArrayOptions,
  CircularBufferOptions,
  GrowthPolicy,
  KeyRange,
  LockOptions,
  OrderOptions,
  PriorityQueueOptions,
  RangeOptions,
  SharedArrayOptions,
} from './interfaces/options.js';
export type { OrderedArray } from './interfaces/ordered-array.js';
export type { OrderedDynamicArray } from './interfaces/ordered-dynamic-array.js';
export type { ReadonlyRandomAccessArray } from './interfaces/readonly-random-access-array.js';
export type { ReadonlyRandomAccess } from './interfaces/readonly-random-access.js';
export type { Sequence } from './interfaces/sequence.js';
export type { SortKey, SortKeyOptions, SortKeys } from './interfaces/sort-key.js';
export type { Sortable } from './interfaces/sortable.js';

export {
  CapacityError,
  ConcurrentModificationError,
  EmptyContainerError,
  IndexOutOfRangeError,
  LockTimeoutError,
  StaleViewError,
} from './core/errors.js';
export { growByFactor, growByStep } from './core/growth.js';
export { MAX_LENGTH } from './core/limits.js';
export { byKey } from './order/by-key.js';
export { byKeys } from './order/by-keys.js';
export { mixedOrder } from './order/mixed-order.js';
export { naturalOrder } from './order/natural-order.js';
export { reverseOrder } from './order/reverse-order.js';

// The exports follow the order of the layers. A bundler keeps that order, which puts the base classes next to the
// engines' copies of their methods, where gzip can see the repetition.
export { binarySearch, lowerBound, partitionPoint, upperBound } from './search/binary-search.js';
export { equal } from './search/equal.js';
export { max, maxBy, min, minBy } from './search/extremes.js';
export { findLastIndex } from './search/find-last-index.js';
export { isSorted } from './search/is-sorted.js';

export { localeOrder } from './sort/locale/locale-order.js';
export { selectNth } from './sort/select-nth.js';
export { sortBy, sortedIndices, toSortedBy } from './sort/sort-by.js';
export { sortIndexed } from './sort/sort-indexed.js';
export { sort, toSorted } from './sort/sort.js';

export { AbstractContainer } from './base/abstract-container.js';
export { AbstractReadonlyArray } from './base/abstract-readonly-array.js';
export { AbstractArray } from './base/abstract-array.js';
export { AbstractDynamicArray } from './base/abstract-dynamic-array.js';
export { ChunkedDynamicArray } from './engines/chunked/chunked-dynamic-array.js';
export {
  wrapFloatSlice,
  wrapSliceCompare,
  wrapSliceLess,
  wrapTransitiveOrderedSlice,
} from './engines/wrappers/wrap-ordered-slice.js';
export { RingDynamicArray } from './engines/ring/ring-dynamic-array.js';
export { SharedDynamicArray } from './engines/shared/shared-dynamic-array.js';
export { SliceDynamicArray } from './engines/slice/slice-dynamic-array.js';
export { wrapSlice } from './engines/wrappers/wrap.js';
export { Int8DynamicArray } from './engines/typed/int8-dynamic-array.js';
export { Uint8DynamicArray } from './engines/typed/uint8-dynamic-array.js';
export { Uint8ClampedDynamicArray } from './engines/typed/uint8clamped-dynamic-array.js';
export { Int16DynamicArray } from './engines/typed/int16-dynamic-array.js';
export { Uint16DynamicArray } from './engines/typed/uint16-dynamic-array.js';
export { Int32DynamicArray } from './engines/typed/int32-dynamic-array.js';
export { Uint32DynamicArray } from './engines/typed/uint32-dynamic-array.js';
export { Float32DynamicArray } from './engines/typed/float32-dynamic-array.js';
export { Float64DynamicArray } from './engines/typed/float64-dynamic-array.js';
export { BigInt64DynamicArray } from './engines/typed/bigint64-dynamic-array.js';
export { BigUint64DynamicArray } from './engines/typed/biguint64-dynamic-array.js';

export { chunkBy } from './algorithms/chunk-by.js';
export { chunks, windows } from './algorithms/chunks.js';
export { extract } from './algorithms/extract.js';
export { extractIf } from './algorithms/extract-if.js';
export { mapInPlace } from './algorithms/map-in-place.js';
export { mergeSorted } from './algorithms/merge-sorted.js';
export { move } from './algorithms/move.js';
export { nextPermutation } from './algorithms/next-permutation.js';
export { partition } from './algorithms/partition.js';
export { permute } from './algorithms/permute.js';
export { compact, dedupe } from './algorithms/remove-repeats.js';
export { rotate } from './algorithms/rotate.js';
export { shuffle } from './algorithms/shuffle.js';
export { wrapOrdered } from './algorithms/wrappers/wrap-ordered.js';
export { wrapReadonly } from './algorithms/wrappers/wrap-readonly.js';

export { drain } from './containers/drain.js';
export { inOrder } from './containers/heaps/in-order.js';
export { KeyedPriorityQueue } from './containers/heaps/keyed-priority-queue.js';
export { MinQueue } from './containers/heaps/min-queue.js';
export { PriorityQueue } from './containers/heaps/priority-queue.js';
export { TopK } from './containers/heaps/top-k.js';
export { CircularBuffer } from './containers/linear/circular-buffer.js';
export { Queue } from './containers/linear/queue.js';
export { Stack } from './containers/linear/stack.js';
export { orderOf } from './containers/order-of.js';
export { changesBetween, type Change } from './containers/sorted/changes-between.js';
export { SortedArray } from './containers/sorted/sorted-array.js';
export { SortedMap } from './containers/sorted/sorted-map.js';
export { SortedSet } from './containers/sorted/sorted-set.js';
