import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `BigInt64Array`: an array of signed 64-bit integers (bigints) that takes 8 bytes for each item. A value
 * outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link BigInt64DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * BigInt64DynamicArray.of(2n ** 63n).view(); // => BigInt64Array.of(-(2n ** 63n))
 * ```
 * @category Typed engines
 */
export class BigInt64DynamicArray extends (TypedDynamicArray as TypedEngine<BigInt64DynamicArray, BigInt64Array>) {}

specializeTyped(BigInt64DynamicArray, BigInt64Array);
