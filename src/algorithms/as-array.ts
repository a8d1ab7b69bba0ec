import { LANE, LENGTH, RUN, SOURCE, type Items, type Run, type Source } from '../access/protocol.js';
import { readable, writable } from '../access/sources.js';
import { AbstractArray } from '../base/abstract-array.js';
import { ArrayView } from '../base/array-view.js';
import { specialize } from '../base/specialize.js';
import { inTypedLane } from '../core/v8/lanes.js';
import { hasMethod } from '../core/values.js';
import { wrapperOf } from '../engines/wrappers/wrap.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';

/** A typed array, or a collection that has no `slice`, as the parent of views. */
class ViewParent<T> extends AbstractArray<T> {
  /** The source has a class for each kind of typed array, and a call that has met many is slow. So they are read here. */
  private readonly typed: Items<T> | undefined;
  private readonly lane: number;

  constructor(
    items: Iterable<T>,
    private readonly source: Source<T>,
    private readonly isWritable: boolean,
  ) {
    super();
    this.typed = ArrayBuffer.isView(items) ? (items as unknown as Items<T>) : undefined;
    this.lane = source[LANE];
  }

  len(): number {
    const { lane } = this;
    // V8 would take the copies of `variable.length` for one.
    return this.typed === undefined ? this.source[LENGTH]('slice') : inTypedLane(lane, this.typed.length);
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  override [SOURCE](): Source<T> | undefined {
    return this.isWritable ? this.source : super[SOURCE]();
  }

  override [RUN](index: number): Run<T> | undefined {
    return this.isWritable ? this.source[RUN](index) : undefined;
  }

  protected readItem(index: number): T {
    const { typed, lane } = this;
    return typed === undefined ? this.source.readItem(index) : inTypedLane(lane, typed[index]);
  }

  protected writeItem(index: number, item: T): void {
    if (!this.isWritable) throw new TypeError('set: the items of this view can only be read');
    this.source.writeItem(index, item);
  }
}

specialize(ViewParent);

/** `items` behind our whole interface, for the few functions that hand out views or remove items. */
export function asArray<T>(
  operation: string,
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
): RandomAccessArray<T> {
  if (Array.isArray(items)) return wrapperOf<T>(items);
  const source = readable(operation, items);
  return hasMethod(items, 'len') && hasMethod(items, 'slice')
    ? (items as RandomAccessArray<T>)
    : new ViewParent(items, source, ArrayBuffer.isView(items) || hasMethod(items, 'set'));
}

export function asDynamicArray<T>(operation: string, items: DynamicArray<T> | T[]): DynamicArray<T> {
  if (Array.isArray(items)) return wrapperOf<T>(items);
  writable(operation, items);
  if (hasMethod(items, 'cut')) return items;
  throw new TypeError(
    `${operation}: needs a dynamic or native array, because it removes items; this one's length is fixed`,
  );
}
