// The wrappers that have an order, and therefore methods such as `sort` and `min`. There is one class for each of the
// two plain wrappers: the general one, and the one for arrays of fractions.
import { ORDER, OrderedMethods, SortedEdits, SORT_ROUTES } from '../../base/ordered.js';
import { mixIn } from '../../base/specialize.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { ALL_ROUTES } from '../../sort/sort-copy.js';
import type { SortRoutes } from '../../sort/sort-source.js';
import { SliceWrapper as FractionWrapper } from './fraction-wrapper.js';
import { SliceWrapper } from './slice-wrapper.js';

type OrderedWrapperClass = new <T>(
  array: T[],
  order: Comparator<T>,
  options?: ArrayOptions<T>,
) => OrderedDynamicArray<T>;

/** Returns a subclass of `Wrapper` that stores a comparator and has the methods of an ordered array. */
function withOrder(Wrapper: typeof SliceWrapper): OrderedWrapperClass {
  class OrderedSliceWrapper<T> extends Wrapper<T> {
    readonly [ORDER]: Comparator<T>;

    constructor(array: T[], order: Comparator<T>, options?: ArrayOptions<T>) {
      super(array, options);
      this[ORDER] = order;
    }

    get [SORT_ROUTES](): SortRoutes {
      return ALL_ROUTES;
    }

    override clone(): this {
      return new OrderedSliceWrapper(this.toArray(), this[ORDER], this.arrayOptions) as this;
    }
  }
  mixIn(OrderedSliceWrapper, OrderedMethods, SortedEdits);
  return OrderedSliceWrapper as unknown as OrderedWrapperClass;
}

export const OrderedWrapper: OrderedWrapperClass = withOrder(SliceWrapper);
export const OrderedFractionWrapper: OrderedWrapperClass = withOrder(FractionWrapper);
