// The functions that wrap a native array.
import * as kit from 'slicekit';
import { ascending } from './helpers';

export const WRAPPERS = Object.entries<(array: any) => kit.DynamicArray<any>>({
  wrapSlice: kit.wrapSlice,
  wrapFloatSlice: kit.wrapFloatSlice,
  wrapTransitiveOrderedSlice: kit.wrapTransitiveOrderedSlice,
  wrapSliceLess: (array) => kit.wrapSliceLess<number>(array, (a, b) => a < b),
  wrapSliceCompare: (array) => kit.wrapSliceCompare(array, ascending),
});
