import { VACANT } from '../../core/v8/native-array.js';

/** A heap starts with this many slots. Past them, it grows as a native array does. */
const FIRST_SLOTS = 4;

/**
 * Slots that hold `VACANT`. They are not holes, because a deep cloner turns a hole into `undefined`, and the clone would
 * then differ from its original. `new Array` still marks the list as holey for V8, like all our storage.
 */
const BLANK: readonly unknown[] = /* @__PURE__ */ (() => new Array<unknown>(FIRST_SLOTS).fill(VACANT))();

/** A copy, since V8 gives a `new Array` the kind of item of those before it, and converting that is slow. */
const firstSlots = <E>(): E[] => BLANK.slice() as E[];

const firstIndices = (): number[] => [0, 0, 0, 0];

/** The first `size` slots of a list, for a heap that has no spare room. */
const trimmed = <E>(list: E[], size: number): E[] => list.slice(0, Math.max(size, FIRST_SLOTS));

/** What the two heaps share. The least item is at index 0. They check no index, and a throw changes nothing. */
export abstract class Heap<T> {
  size: number = 0;
  /** What `PriorityQueue.cap()` returns. It is here so that a queue has no field of its own to write, and can be frozen. */
  capacity: number = 0;
  /** Counts the changes. It never wraps, so that it also gives the order of arrival. */
  revision: number = 0;
  /** Past the size, the slots refer to nothing. */
  items: T[] = firstSlots();
  /** Beside each item, if the heap is stable: the revision at which it came. */
  arrivals: number[] | undefined;

  constructor(isStable: boolean) {
    this.arrivals = isStable ? firstIndices() : undefined;
  }

  abstract remove(operation: string, index: number): void;

  abstract clone(): Heap<T>;

  /** Drops the items from `size` on, and lets go of those up to `end`. */
  truncate(size: number, end: number = this.size): void {
    this.resize(size);
    // A reactive observer may have added some.
    this.vacate(this.size, end);
  }

  /** Removes all items and lets go of the slots. */
  clear(): void {
    this.truncate(0, FIRST_SLOTS);
    if (this.items.length > FIRST_SLOTS) this.shrink();
  }

  reserve(capacity: number): void {
    this.vacate(this.items.length, capacity);
  }

  /** Takes copies of the lists of `source`, by default its own, with no spare slots. */
  shrink({ items, arrivals, size }: this = this): void {
    this.items = trimmed(items, size);
    this.arrivals = arrivals && trimmed(arrivals, size);
  }

  /** Makes the slots `[begin, end)` spare. */
  protected vacate(begin: number, end: number): void {
    for (let index = begin; index < end; index++) this.items[index] = VACANT;
  }

  /** Makes the new `copy` a clone. */
  protected cloneInto(copy: this): this {
    copy.shrink(this);
    copy.size = this.size;
    copy.revision = this.revision;
    return copy;
  }

  /** Ends a change. It comes last, so that a reactive observer then finds a whole heap. */
  protected resize(size: number): void {
    this.size = size;
    this.revision++;
  }

  /** Ends a change that has moved the last item. */
  protected dropLast(): void {
    const last = this.size - 1;
    this.resize(last);
    if (this.size === last) this.items[last] = VACANT;
  }
}

/** The indices of a stable heap in the order of arrival. Refilled in it, a heap breaks ties alike. */
export function arrivalOrder({ arrivals, size }: Heap<unknown>): ArrayLike<number> | undefined {
  return arrivals && new Int32Array(size).map((_, index) => index).sort((i, j) => arrivals[i] - arrivals[j]);
}

/** The indices, in rising order, of the items whose flag is 0. The flags are in the order in which the heap is iterated. */
export function unflaggedIndices(heap: Heap<unknown>, flags: Uint8Array): number[] {
  const order = arrivalOrder(heap);
  const isKept = new Uint8Array(heap.size);
  for (let step = 0; step < heap.size; step++) if (!flags[step]) isKept[order?.[step] ?? step] = 1;
  const kept: number[] = [];
  for (let index = 0; index < heap.size; index++) if (isKept[index]) kept.push(index);
  return kept;
}
