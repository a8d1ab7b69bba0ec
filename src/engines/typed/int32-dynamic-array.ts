import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int32Array`: an array of signed 32-bit integers that takes 4 bytes for each item. A fraction is
 * truncated, and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items in ascending order, call the array's own {@link Int32DynamicArray.sort | sort} method. For another
 * order, or to sort by a key, you can also pass the array and a comparator to the free function
 * {@link slicekit!sort | sort} or to {@link wrapOrdered}.
 *
 * @example
 * ```ts
 * Int32DynamicArray.of(2.9).view(); // => Int32Array.of(2)
 * ```
 * @category Typed engines
 */
export class Int32DynamicArray extends (TypedDynamicArray as TypedEngine<Int32DynamicArray, Int32Array>) {}

specializeTyped(Int32DynamicArray, Int32Array);
