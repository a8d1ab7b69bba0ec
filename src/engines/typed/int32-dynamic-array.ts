import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int32Array`: an array of signed 32-bit integers that takes 4 bytes for each item. A fraction is
 * truncated, and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Int32DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Int32DynamicArray.of(2.9).view(); // => Int32Array.of(2)
 * ```
 * @category Typed engines
 */
export class Int32DynamicArray extends (TypedDynamicArray as TypedEngine<Int32DynamicArray, Int32Array>) {}

specializeTyped(Int32DynamicArray, Int32Array);
