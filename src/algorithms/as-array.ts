// Most free functions need only a `Source`. The few that hand out views or remove items need a whole array interface,
// which these adapters supply for a native array, a typed array or a sorted container.
import { LANE, LENGTH, RUN, SOURCE, type Items, type Run, type Source } from '../access/protocol.js';
import { readableSource, writableSource } from '../access/sources.js';
import { AbstractArray } from '../base/abstract-array.js';
import { specialize } from '../base/specialize.js';
import { inTypedLane } from '../core/v8/lanes.js';
import { hasMethod } from '../core/values.js';
import { wrapperOf } from '../engines/wrappers/wrap.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { Indexable, ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { ReadonlyWrapper } from './wrappers/readonly-wrapper.js';

/** The parent of the views of a typed array, or of a hand-written array that has `set` but no `slice`. */
class ViewParent<T> extends AbstractArray<T> {
  /**
   * The typed array, if there is one. Each kind of typed array has its own class of source, so a call to `source` here
   * would be megamorphic. Reading the array directly, with `inTypedLane`, makes its views three times as fast.
   */
  private readonly typed: Items<T> | undefined;
  private readonly lane: number;

  constructor(
    items: Iterable<T>,
    private readonly source: Source<T>,
  ) {
    super();
    this.typed = ArrayBuffer.isView(items) ? (items as unknown as Items<T>) : undefined;
    this.lane = source[LANE];
  }

  len(): number {
    const { lane } = this;
    // Do not put `this.typed` in a local variable. The build copies the read of `length` for each lane, and V8 would
    // share type feedback among the copies if they all read the same variable.
    return this.typed === undefined ? this.source[LENGTH]('slice') : inTypedLane(lane, this.typed.length);
  }

  override [LENGTH](): number {
    return this.len();
  }

  override [SOURCE](): Source<T> {
    return this.source;
  }

  override [RUN](index: number): Run<T> | undefined {
    return this.source[RUN](index);
  }

  protected readItem(index: number): T {
    const { typed, lane } = this;
    return typed === undefined ? this.source.readItem(index) : inTypedLane(lane, typed[index]);
  }

  protected writeItem(index: number, item: T): void {
    this.source.writeItem(index, item);
  }
}

specialize(ViewParent);

/** Returns `items` with the methods of an array, wrapping them if necessary. The result is writable if they are. */
export function asArray<T>(operation: string, items: Indexable<T>): RandomAccessArray<T>;
export function asArray<T>(
  operation: string,
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
): ReadonlyRandomAccessArray<T>;
export function asArray<T>(operation: string, items: Iterable<T>): ReadonlyRandomAccessArray<T> {
  if (Array.isArray(items)) return wrapperOf<T>(items);
  const container = items as ReadonlyRandomAccess<T>;
  const source = readableSource(operation, container);
  if (hasMethod(items, 'len') && hasMethod(items, 'slice')) return items as ReadonlyRandomAccessArray<T>;
  const isWritable = ArrayBuffer.isView(items) || hasMethod(items, 'set');
  return isWritable ? new ViewParent(items, source) : new ReadonlyWrapper(container);
}

/** Returns `items` with the methods of {@link DynamicArray}. It throws a `TypeError` if their length is fixed. */
export function asDynamicArray<T>(operation: string, items: DynamicArray<T> | T[]): DynamicArray<T> {
  if (Array.isArray(items)) return wrapperOf<T>(items);
  writableSource(operation, items);
  if (hasMethod(items, 'cut')) return items;
  throw new TypeError(
    `${operation}: needs a dynamic or native array, because it removes items; this one's length is fixed`,
  );
}
