import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `BigUint64Array`: an array of unsigned 64-bit integers (bigints) that takes 8 bytes for each item. A value
 * outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link BigUint64DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * BigUint64DynamicArray.of(-1n).view(); // => BigUint64Array.of(2n ** 64n - 1n)
 * ```
 * @category Typed engines
 */
export class BigUint64DynamicArray extends (TypedDynamicArray as TypedEngine<BigUint64DynamicArray, BigUint64Array>) {}

specializeTyped(BigUint64DynamicArray, BigUint64Array);
