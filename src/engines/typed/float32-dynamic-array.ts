import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Float32Array`: an array of single-precision floats that takes 4 bytes for each item. A number is rounded
 * to the nearest such float, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Float32DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Float32DynamicArray.of(16777217).view(); // => Float32Array.of(16777216)
 * ```
 * @category Typed engines
 */
export class Float32DynamicArray extends (TypedDynamicArray as TypedEngine<Float32DynamicArray, Float32Array>) {}

specializeTyped(Float32DynamicArray, Float32Array);
