import { AbstractArray } from '../arrays/abstract-array.js';
import { ArrayView } from '../arrays/array-view.js';
import { SliceWrapper } from '../arrays/slice-wrapper.js';
import type { TypedStorage } from '../arrays/typed/typed-format.js';
import { failKind } from '../core/checks.js';
import { TYPED_RANGE, typedKindOf } from '../core/typed-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ReadonlyIndexable, TypedArray } from '../interfaces/indexable.js';

/** A caller's typed array behind our interface. */
class TypedWrapper<T> extends AbstractArray<T> {
  constructor(private readonly items: TypedStorage<T>) {
    super();
  }

  len(): number {
    return this.items.length;
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  protected readItem(index: number): T {
    return this.items[index];
  }

  protected writeItem(index: number, item: T): void {
    this.items[index] = item;
  }

  /** Only its views ask, and they give both ends. */
  [TYPED_RANGE](_: string, begin: number, end: number): TypedArray<T> {
    return this.items.subarray(begin, end);
  }
}

/** Our arrays are recognised by their methods, because they may come from the other build or another realm. */
export function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function';
}

/** `items` behind our interface, so that each algorithm is written once. */
export function asArray<T>(operation: string, items: ReadonlyIndexable<T>): RandomAccessArray<T> {
  if (Array.isArray(items)) return new SliceWrapper<T>(items);
  if (typedKindOf(items) !== undefined) return new TypedWrapper(items as TypedStorage<T>);
  if (hasMethod(items, 'len') && hasMethod(items, 'swap') && hasMethod(items, 'get')) {
    return items as RandomAccessArray<T>;
  }
  return failKind(operation, 'items', items, 'a native array, a typed array or a slicekit array');
}

export function asDynamicArray<T>(operation: string, items: DynamicArray<T> | T[]): DynamicArray<T> {
  const array = asArray(operation, items);
  if (!hasMethod(array, 'cut')) {
    throw new TypeError(
      `${operation}: needs a dynamic or native array, because it removes items; this one's length is fixed`,
    );
  }
  return array as DynamicArray<T>;
}
