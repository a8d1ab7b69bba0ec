// Most free functions need only a `Source`. The few that hand out views or remove items need a whole array interface, which
// these adapters supply for a native array, a typed array or a sorted container.
import { LENGTH, RUN, SOURCE, type Run, type Source } from '../access/protocol.js';
import { readableSource, writableSource } from '../access/sources.js';
import { AbstractArray } from '../base/abstract-array.js';
import { ArrayView } from '../base/array-view.js';
import { specialize } from '../base/specialize.js';
import { hasMethod } from '../core/values.js';
import { wrapperOf } from '../engines/wrappers/wrap.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';

/** The parent of the views of a typed array, or of a container that has no `slice` method. */
class ViewParent<T> extends AbstractArray<T> {
  constructor(
    private readonly source: Source<T>,
    private readonly isWritable: boolean,
  ) {
    super();
  }

  len(): number {
    return this.source[LENGTH]('slice');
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
    return this.source.readItem(index);
  }

  protected writeItem(index: number, item: T): void {
    if (!this.isWritable) throw new TypeError('set: the items of this view can only be read');
    this.source.writeItem(index, item);
  }
}

specialize(ViewParent);

/** Returns `items` with the methods of {@link RandomAccessArray}, wrapping them if they lack those. */
export function asArray<T>(
  operation: string,
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
): RandomAccessArray<T> {
  if (Array.isArray(items)) return wrapperOf<T>(items);
  const source = readableSource(operation, items);
  return hasMethod(items, 'len') && hasMethod(items, 'slice')
    ? (items as RandomAccessArray<T>)
    : new ViewParent(source, ArrayBuffer.isView(items) || hasMethod(items, 'set'));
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
