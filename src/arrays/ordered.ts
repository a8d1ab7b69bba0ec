import { checkIndex, checkOneItem } from '../core/checks.js';
import { checkedOrder } from '../core/order.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import type { OrderedArray } from '../interfaces/ordered-array.js';
import { findBound, findExtreme, isArraySorted, searchSorted } from '../sorting/search.js';
import { sortArray } from '../sorting/sort-array.js';
import type { AbstractArray } from './abstract-array.js';
import type { AbstractDynamicArray } from './abstract-dynamic-array.js';
import { ArrayView } from './array-view.js';

// Views, wrappers and typed engines have different base classes, so the ordered methods are mixed in. TypeScript
// cannot carry a type parameter through a mixin, so each class declares them by merging with an interface of its name.

type Class<Instance> = abstract new (...parameters: never[]) => Instance;

/** Adds the methods of {@link OrderedArray}. The subclass supplies `order`. */
function withOrder<T, Base extends Class<unknown>>(base: Base): Base {
  abstract class Ordered extends (base as Class<AbstractArray<T>>) implements OrderedArray<T> {
    protected abstract readonly order: Comparator<T>;

    private compareAt(operation: string, i: number, j: number): number {
      const length = this.checkedLength(operation);
      checkIndex(operation, i, length);
      checkIndex(operation, j, length);
      const { order } = this;
      return checkedOrder(order(this.readItem(i), this.readItem(j)));
    }

    /** This array, once it is known that `operation` can reach its items. */
    private checked(operation: string): this {
      this.checkedLength(operation);
      return this;
    }

    less(i: number, j: number): boolean {
      return this.compareAt('less', i, j) < 0;
    }

    compare(i: number, j: number): -1 | 0 | 1 {
      const order = this.compareAt('compare', i, j);
      return order < 0 ? -1 : order > 0 ? 1 : 0;
    }

    min(): T {
      return findExtreme('min', this.checked('min'), this.order);
    }

    max(): T {
      return findExtreme('max', this.checked('max'), this.order);
    }

    isSorted(): boolean {
      return isArraySorted(this.checked('isSorted'), this.order);
    }

    sort(): void {
      sortArray(this.checked('sort'), this.order);
    }

    binarySearch(item: T): SearchResult {
      return searchSorted(this.checked('binarySearch'), item, this.order);
    }

    slice(begin?: number, end?: number): OrderedArray<T> {
      return new OrderedArrayView(this, this.order, begin, end);
    }
  }
  return Ordered as Class<unknown> as Base;
}

/** Adds the methods of {@link OrderedDynamicArray}. The subclass supplies `order`. */
export function withDynamicOrder<T, Base extends Class<unknown>>(base: Base): Base {
  abstract class OrderedDynamic extends (withOrder(base) as Class<AbstractDynamicArray<T>>) {
    protected abstract readonly order: Comparator<T>;

    insertSorted(item: T): number {
      checkOneItem('insertSorted', arguments.length, 'append, then sort');
      this.editableLength('insertSorted');
      // A typed engine converts the item, and it is the converted value that must be in order.
      const stored = this.itemFormat().single(item)[0];
      const index = findBound('insertSorted', this, 'upper', stored, this.order);
      this.insertOne('insertSorted', index, stored);
      return index;
    }
  }
  return OrderedDynamic as Class<unknown> as Base;
}

interface OrderedArrayView<T> extends OrderedArray<T> {
  slice(begin?: number, end?: number): OrderedArray<T>;
}

class OrderedArrayView<T> extends /* @__PURE__ */ withOrder(ArrayView)<T> {
  constructor(
    array: RandomAccessArray<T>,
    protected readonly order: Comparator<T>,
    begin?: number,
    end?: number,
  ) {
    super(array, begin, end);
  }
}
