// The methods of ordered arrays, such as `sort`, `min` and `insertSorted`, as mixins. Views, wrappers and typed engines
// have different base classes, so they cannot inherit these methods, and get them from `mixIn`. Each such class
// declares the methods to TypeScript by merging with an interface of the same name.
import { LENGTH, ORDERED_BY } from '../access/protocol.js';
import { sourceOfInstance } from '../access/sources.js';
import { checkIndex, checkOneItem } from '../core/checks.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import type { Container } from '../interfaces/container.js';
import type { OrderedArray } from '../interfaces/ordered-array.js';
import { checkedComparator, checkedComparison } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';
import { findBound, searchSorted } from '../search/bounds.js';
import { findExtreme } from '../search/find-extreme.js';
import { isSourceSorted } from '../search/is-sorted.js';
import { sortSource, type SortRoutes } from '../sort/sort-source.js';
import { AbstractArray, ArrayView } from './abstract-array.js';
import { AbstractDynamicArray } from './abstract-dynamic-array.js';
import { EDITABLE_LENGTH, FORMAT, INSERT } from './edits.js';
import { mixIn } from './specialize.js';

/** The property that holds an array's own comparator. An array without it uses the natural order. */
export const ORDER: unique symbol = /* @__PURE__ */ Symbol();

/** Every ordered array must have this property. It holds the sorting algorithms that suit the array's items. */
export const SORT_ROUTES: unique symbol = /* @__PURE__ */ Symbol();

/** Returns the checked comparator for `operation`: the caller's if there is one, and otherwise the array's. */
function orderFor<T>(operation: string, array: AbstractArray<T>, compare?: Comparator<T>): Comparator<T> {
  // This throws if the items cannot be reached, as in a stale view.
  array[LENGTH](operation);
  return checkedComparator(operation, compare === undefined ? ownOrder(array) : compare);
}

function ownOrder<T>(array: AbstractArray<T>): Comparator<T> {
  return (array as { [ORDER]?: Comparator<T> })[ORDER] ?? naturalOrder;
}

/** The key of the comparison that `less` and `compare` share. */
const COMPARE_AT: unique symbol = /* @__PURE__ */ Symbol();

/** The methods of {@link OrderedArray}. */
export abstract class OrderedMethods<T> extends AbstractArray<T> implements OrderedArray<T> {
  declare readonly [SORT_ROUTES]: SortRoutes;

  [ORDERED_BY](): Comparator<T> {
    return ownOrder(this);
  }

  [COMPARE_AT](operation: string, i: number, j: number): number {
    const length = this[LENGTH](operation);
    checkIndex(operation, i, length);
    checkIndex(operation, j, length);
    const order = ownOrder(this);
    const compare = order === naturalOrder ? naturalOrder : checkedComparator(operation, order);
    return checkedComparison(compare(this.readItem(i), this.readItem(j)));
  }

  less(i: number, j: number): boolean {
    return this[COMPARE_AT]('less', i, j) < 0;
  }

  compare(i: number, j: number): -1 | 0 | 1 {
    const order = this[COMPARE_AT]('compare', i, j);
    if (order < 0) return -1;
    return order > 0 ? 1 : 0;
  }

  min(compare?: Comparator<T>): T {
    return findExtreme('min', sourceOfInstance(this), orderFor('min', this, compare));
  }

  max(compare?: Comparator<T>): T {
    return findExtreme('max', sourceOfInstance(this), orderFor('max', this, compare));
  }

  isSorted(compare?: Comparator<T>): boolean {
    return isSourceSorted(sourceOfInstance(this), orderFor('isSorted', this, compare));
  }

  sort(compare?: Comparator<T>): void {
    sortSource(sourceOfInstance(this), orderFor('sort', this, compare), this[SORT_ROUTES]);
  }

  binarySearch(item: T, compare?: Comparator<T>): SearchResult {
    // A `compare` that is not a function is ignored, because `targets.map(array.binarySearch, array)` passes an index.
    return searchSorted(sourceOfInstance(this), item, typeof compare === 'function' ? compare : ownOrder(this));
  }

  override slice(begin?: number, end?: number): OrderedArray<T> {
    return new OrderedArrayView(this, ownOrder(this), this[SORT_ROUTES], begin, end);
  }
}

/** The one method that {@link OrderedDynamicArray} adds. */
export abstract class SortedEdits<T> extends AbstractDynamicArray<T> {
  insertSorted(item: T): number {
    checkOneItem('insertSorted', arguments.length, 'append, then sort');
    this[EDITABLE_LENGTH]('insertSorted');
    // A typed engine converts the item, and it is the converted value that must be in order.
    const stored = this[FORMAT]().collect('insertSorted', [item])[0];
    const source = sourceOfInstance(this);
    const isAfterTies = true;
    const index = findBound('insertSorted', source, stored, orderFor('insertSorted', this), isAfterTies);
    this[INSERT]('insertSorted', index, stored);
    return index;
  }
}

export interface OrderedArrayView<T> extends OrderedArray<T> {
  slice(begin?: number, end?: number): OrderedArray<T>;
}

/** A view of an ordered array. It keeps the comparator of the array from which it was sliced. */
export class OrderedArrayView<T> extends ArrayView<T> {
  readonly [ORDER]: Comparator<T>;
  readonly [SORT_ROUTES]: SortRoutes;

  constructor(array: Container<T>, order: Comparator<T>, routes: SortRoutes, begin?: number, end?: number) {
    super(array, begin, end);
    this[ORDER] = order;
    this[SORT_ROUTES] = routes;
  }
}

mixIn(OrderedArrayView, OrderedMethods);
