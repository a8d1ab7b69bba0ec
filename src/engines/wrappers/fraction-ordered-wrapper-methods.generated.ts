// Generated: do not edit. Change the source, then run `npm run generate`.
//   src/base/ordered.ts
// @ts-nocheck
import { COMPARE_AT, ORDER, orderFor, ownOrder } from '../../base/ordered.js';
import { specialize } from '../../base/specialize.js';
import { checkIndex } from '../../core/checks.js';
import { checkedComparator, checkedOrder } from '../../core/comparators.js';
import { FRACTION_WRAPPER_LANE } from '../../core/lanes.js';
import { naturalOrder } from '../../core/order.js';
import { LENGTH } from '../../core/protocol.js';
import { type Comparator, type SearchResult } from '../../interfaces/comparator.js';
import { type Container } from '../../interfaces/container.js';
import { type OrderedArray } from '../../interfaces/ordered-array.js';
import { findExtreme, isSourceSorted, searchSorted } from '../../operations/search.js';
import { sortSource } from '../../operations/sort.js';
import { readable } from '../../operations/sources.js';
import { ArrayView } from './fraction-wrapper-methods.generated.js';

export class OrderedMethods<T> {
  [COMPARE_AT](operation: string, i: number, j: number): number {
    const length = this[LENGTH](operation);
    checkIndex(operation, i, length);
    checkIndex(operation, j, length);
    const order = ownOrder(this);
    const compare = order === naturalOrder ? naturalOrder : checkedComparator(operation, order);
    return checkedOrder(compare(this.readItem(i), this.readItem(j)));
  }

  less(i: number, j: number): boolean {
    return this[COMPARE_AT]('less', i, j) < 0;
  }

  compare(i: number, j: number): -1 | 0 | 1 {
    const order = this[COMPARE_AT]('compare', i, j);
    return order < 0 ? -1 : order > 0 ? 1 : 0;
  }

  min(compare?: Comparator<T>): T {
    return findExtreme('min', readable('min', this), orderFor('min', this, compare));
  }

  max(compare?: Comparator<T>): T {
    return findExtreme('max', readable('max', this), orderFor('max', this, compare));
  }

  isSorted(compare?: Comparator<T>): boolean {
    return isSourceSorted(readable('isSorted', this), orderFor('isSorted', this, compare));
  }

  sort(compare?: Comparator<T>): void {
    sortSource(readable('sort', this), orderFor('sort', this, compare));
  }

  binarySearch(item: T, compare?: Comparator<T>): SearchResult {
    return searchSorted(readable('binarySearch', this), item, typeof compare === 'function' ? compare : ownOrder(this));
  }

  slice(begin?: number, end?: number): OrderedArray<T> {
    return new OrderedArrayView(this, ownOrder(this), begin, end);
  }
}

class OrderedArrayView<T> extends ArrayView<T> {
  readonly [ORDER]: Comparator<T>;

  constructor(array: Container<T>, order: Comparator<T>, begin?: number, end?: number) {
    super(array, begin, end);
    this[ORDER] = order;
  }

  static {
    specialize(this, FRACTION_WRAPPER_LANE, OrderedMethods);
  }
}
