import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int8Array`: an array of integers from -128 to 127 that takes 1 byte for each item. A fraction is
 * truncated, and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Int8DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Int8DynamicArray.of(200).view(); // => Int8Array.of(-56)
 * ```
 * @category Typed engines
 */
export class Int8DynamicArray extends (TypedDynamicArray as TypedEngine<Int8DynamicArray, Int8Array>) {}

specializeTyped(Int8DynamicArray, Int8Array);
