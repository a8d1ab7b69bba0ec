// The template of `fraction-ordered-slice-wrapper.generated.ts`; see `FRACTION_LANE`.
import { ORDER, SortedEdits } from '../../base/ordered.js';
import { specialize } from '../../base/specialize.js';
import { WRAPPER_LANE } from '../../core/lanes.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { OrderedMethods } from './ordered-wrapper-methods.generated.js';
import { SliceWrapper } from './slice-wrapper.js';

export interface OrderedSliceWrapper<T> extends OrderedDynamicArray<T> {
  slice(begin?: number, end?: number): OrderedArray<T>;
}

export class OrderedSliceWrapper<T> extends SliceWrapper<T> {
  readonly [ORDER]: Comparator<T>;

  constructor(array: T[], order: Comparator<T>, options?: ArrayOptions<T>) {
    super(array, options);
    this[ORDER] = order;
  }

  override clone(): this {
    return new OrderedSliceWrapper(this.toArray(), this[ORDER], this.arrayOptions) as this;
  }

  static {
    specialize(this, WRAPPER_LANE, OrderedMethods, SortedEdits);
  }
}
