// The routes of a sort that suit numbers. The typed engines use only these, so that they do not bundle the sorts for
// text and for keys.
import type { Items } from '../access/protocol.js';
import type { TypedStorage } from '../core/typed-array.js';
import { asStorage } from '../core/v8/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import { descendingOrder, isBuiltInOrder } from '../order/natural-order.js';
import { comparisonSort } from './comparison/comparison-sort.js';
import { NUMBER_KERNELS, type KernelModule } from './radix/kernels.js';
import { sortTyped, trySortNumbers } from './radix/number-sort.js';
import type { SortRoutes } from './sort-source.js';

/**
 * Sorts a typed array, or a native array of only numbers, if `compare` is a built-in order. Otherwise it changes
 * nothing and returns false. `items` must not be of a subclass, whose overrides could run user code.
 */
export function trySortNumbersInPlace<T>(items: Items<T>, compare: Comparator<T>, module: KernelModule): boolean {
  if (!isBuiltInOrder(compare)) return false;
  if (Array.isArray(items)) {
    // Arrays of objects must not reach the loops for numbers. Once an indexed read has seen an array of objects, V8
    // converts each array of fractions that it reads to slower, boxed storage. So the first item is tested here, with
    // `at`, which does not cause that conversion.
    if (typeof items.at(0) !== 'number' || !trySortNumbers(items, module)) return false;
  } else {
    sortTyped(items as TypedStorage<T>, module);
  }
  // Reversing also reverses ties, but equal numbers cannot be told apart. The exception is 0 and -0, whose order `sort`
  // does not promise to keep.
  if (compare === descendingOrder) (items as T[]).reverse();
  return true;
}

/** The routes for an array that can hold only numbers or bigints. */
export const NUMBER_ROUTES: SortRoutes = {
  trySortInPlace: (items, compare) => trySortNumbersInPlace(items, compare, NUMBER_KERNELS),
  sortCopy: (copy, compare) =>
    trySortNumbersInPlace(copy, compare, NUMBER_KERNELS)
      ? copy
      : comparisonSort(asStorage(copy), compare, isBuiltInOrder(compare)),
};
