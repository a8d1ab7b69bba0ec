// The storage and bookkeeping that `NumberHeap` and `ComparatorHeap` share. A heap keeps its entries in parallel
// arrays, with the least item at index 0. A stable heap also records when each item arrived, and uses that to break
// ties.
import { VACANT } from '../../core/v8/native-array.js';

/** A heap starts with this many slots. Beyond that, its arrays grow as native arrays do. */
const FIRST_SLOTS = 4;

/**
 * Slots that hold `VACANT`. They are not holes, because a deep cloner turns a hole into `undefined`, and the clone
 * would then differ from its original. `new Array` still marks the list as holey for V8, like all other storage.
 */
const BLANK: readonly unknown[] = /* @__PURE__ */ (() => new Array<unknown>(FIRST_SLOTS).fill(VACANT))();

/**
 * Returns the storage of an empty heap. It copies `BLANK`, because V8 gives a `new Array` the elements kind of earlier
 * arrays from the same allocation site, and converting to another kind is slow.
 */
const firstSlots = <E>(): E[] => BLANK.slice() as E[];

const firstArrivals = (): number[] => [0, 0, 0, 0];

/** Copies the first `size` slots of `list`, but never fewer than `FIRST_SLOTS`. */
const trimmed = <E>(list: E[], size: number): E[] => list.slice(0, Math.max(size, FIRST_SLOTS));

/** The caller must check every index. An edit that throws leaves the heap unchanged. */
export abstract class Heap<T> {
  size: number = 0;
  /**
   * What `PriorityQueue.cap()` returns. It is stored here so that the queue writes no field of its own, and can be
   * frozen.
   */
  capacity: number = 0;
  /** Counts the edits. It never wraps around, so it also serves as the clock for `arrivals`. */
  revision: number = 0;
  /** The items in heap order, followed by spare slots that hold `VACANT`. */
  items: T[] = firstSlots();
  /** In a stable heap, `arrivals[i]` is the revision at which `items[i]` was added. Otherwise `undefined`. */
  arrivals: number[] | undefined;

  constructor(isStable: boolean) {
    this.arrivals = isStable ? firstArrivals() : undefined;
  }

  abstract remove(operation: string, index: number): void;

  abstract clone(): Heap<T>;

  /** Removes the items from index `size` on, and clears their slots up to `end`. */
  truncate(size: number, end: number = this.size): void {
    this.resize(size);
    // Read the size again, because a Vue effect may have added items during `resize`.
    this.vacate(this.size, end);
  }

  /** Removes all items and releases the spare slots. */
  clear(): void {
    // Only the first slots need clearing, because `shrink` drops the others.
    this.truncate(0, FIRST_SLOTS);
    if (this.items.length > FIRST_SLOTS) this.shrink();
  }

  /** Adds spare slots until there are `capacity` slots in all. */
  reserve(capacity: number): void {
    this.vacate(this.items.length, capacity);
  }

  /** Releases the spare slots. */
  shrink(): void {
    this.copyStorageFrom(this);
  }

  /** Replaces the arrays with copies of those of a heap, without their spare slots. */
  protected copyStorageFrom({ items, arrivals, size }: this): void {
    this.items = trimmed(items, size);
    this.arrivals = arrivals && trimmed(arrivals, size);
  }

  /** Clears the slots `[begin, end)`, so that they keep no item alive. It creates the slots that do not exist yet. */
  protected vacate(begin: number, end: number): void {
    for (let index = begin; index < end; index++) this.items[index] = VACANT;
  }

  /** Fills the empty heap `copy` with the contents of this heap, and returns it. */
  protected cloneInto(copy: this): this {
    copy.copyStorageFrom(this);
    copy.size = this.size;
    copy.revision = this.revision;
    return copy;
  }

  /**
   * Ends an edit. Call it last, so that a Vue effect finds a valid heap; see "Write order" in `core/interop/vue.ts`.
   */
  protected resize(size: number): void {
    this.size = size;
    this.revision++;
  }

  /** Ends an edit that has moved the last item elsewhere, or removes that item. */
  protected dropLast(): void {
    const last = this.size - 1;
    this.resize(last);
    // A Vue effect may have put another item in the slot during `resize`.
    if (this.size === last) this.items[last] = VACANT;
  }
}

/**
 * Returns the indices of a stable heap's items, from the earliest arrival to the latest, or `undefined` if the heap is
 * not stable. Another heap that is filled in this order breaks ties in the same way.
 */
export function indicesByArrival({ arrivals, size }: Heap<unknown>): ArrayLike<number> | undefined {
  return arrivals && new Int32Array(size).map((_, index) => index).sort((i, j) => arrivals[i] - arrivals[j]);
}

/**
 * Returns the indices, in rising order, of the items whose flag is 0. The flags are in the order of iteration, which in
 * a stable heap is the order of arrival.
 */
export function unflaggedIndices(heap: Heap<unknown>, flags: Uint8Array): number[] {
  const permutation = indicesByArrival(heap);
  const isKept = new Uint8Array(heap.size);
  for (let step = 0; step < heap.size; step++) {
    const index = permutation?.[step] ?? step;
    if (!flags[step]) isKept[index] = 1;
  }
  const kept: number[] = [];
  for (let index = 0; index < heap.size; index++) if (isKept[index]) kept.push(index);
  return kept;
}
