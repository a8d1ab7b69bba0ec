import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int16Array`: an array of signed 16-bit integers that takes 2 bytes for each item. A fraction is
 * truncated, and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Int16DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Int16DynamicArray.of(40000).view(); // => Int16Array.of(-25536)
 * ```
 * @category Typed engines
 */
export class Int16DynamicArray extends (TypedDynamicArray as TypedEngine<Int16DynamicArray, Int16Array>) {}

specializeTyped(Int16DynamicArray, Int16Array);
