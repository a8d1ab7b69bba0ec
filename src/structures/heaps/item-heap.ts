/** A heap, to read. Its least item is at index 0. */
export interface HeapView<T> {
  readonly size: number;
  readonly revision: number;
  itemAt(index: number): T;
  /** A number that rises with the order of arrival, if the heap is stable. */
  arrivalAt(index: number): number | undefined;
}

/** What a priority queue needs of a heap. It checks no index, and a throw changes nothing. */
export interface ItemHeap<T> extends HeapView<T> {
  readonly capacity: number;
  push(operation: string, item: T): void;
  pushAll(operation: string, items: T[]): void;
  /** Removes and returns the least item, and adds `item`. */
  replaceTop(operation: string, item: T): T;
  remove(operation: string, index: number): T;
  /** Removes and returns the `count` least items, in order. */
  removeLeast(operation: string, count: number): T[];
  /** Keeps the items at the given indices. */
  retain(operation: string, indices: readonly number[]): void;
  /** Makes the capacity exactly `capacity`, which is at least the size. */
  reallocate(operation: string, capacity: number): void;
  /** Removes all items and releases the memory. */
  clear(): void;
  clone(): ItemHeap<T>;
}

/**
 * The indices of a stable heap in the order of arrival; otherwise `undefined`. Refilled in it, a heap breaks ties
 * alike.
 */
export function arrivalOrder(heap: HeapView<unknown>): ArrayLike<number> | undefined {
  if (heap.size === 0 || heap.arrivalAt(0) === undefined) return undefined;
  const arrivals = new Float64Array(heap.size).map((_, index) => heap.arrivalAt(index) as number);
  return new Int32Array(heap.size).map((_, index) => index).sort((i, j) => arrivals[i] - arrivals[j]);
}
