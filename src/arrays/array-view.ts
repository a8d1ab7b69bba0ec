import { checkRange } from '../core/checks.js';
import { StaleViewError } from '../core/errors.js';
import { TYPED_RANGE, typedRangeOf } from '../core/typed-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { TypedArray } from '../interfaces/indexable.js';
import { AbstractArray } from './abstract-array.js';
import { primitivesOf, type Primitives } from './primitives.js';

/** A window on positions of its parent. The parent is never a view, so views of views cost no more. */
export class ArrayView<T> extends AbstractArray<T> {
  private readonly parent: Primitives<T>;
  private readonly begin: number;
  private readonly end: number;

  constructor(array: RandomAccessArray<T>, begin: number = 0, end: number = array.len()) {
    super();
    const source = primitivesOf(array);
    checkRange('slice', begin, end, source.checkedLength('slice'));
    const offset = array instanceof ArrayView ? array.begin : 0;
    this.parent = array instanceof ArrayView ? array.parent : source;
    this.begin = offset + begin;
    this.end = offset + end;
  }

  len(): number {
    return this.end - this.begin;
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  /** @internal */
  protected override checkedLength(operation: string): number {
    const parentLength = this.parent.checkedLength(operation);
    if (parentLength < this.end) this.failStale(operation, parentLength);
    return this.end - this.begin;
  }

  private failStale(operation: string, parentLength: number): never {
    throw new StaleViewError(
      `${operation}: view [${this.begin}, ${this.end}) is outside its parent's [0, ${parentLength}]`,
    );
  }

  protected readItem(index: number): T {
    return this.parent.readItem(this.begin + index);
  }

  protected writeItem(index: number, item: T): void {
    this.parent.writeItem(this.begin + index, item);
  }

  /** @internal */
  protected override readRange(begin: number, end: number): T[] {
    return this.parent.readRange(this.begin + begin, this.begin + end);
  }

  /** @internal */
  [TYPED_RANGE](operation: string): TypedArray<T> | undefined {
    this.checkedLength(operation);
    return typedRangeOf(operation, this.parent, this.begin, this.end);
  }
}
