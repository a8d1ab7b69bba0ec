import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint32Array`: an array of unsigned 32-bit integers that takes 4 bytes for each item. A fraction is
 * truncated, and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Uint32DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Uint32DynamicArray.of(-1).view(); // => Uint32Array.of(4294967295)
 * ```
 * @category Typed engines
 */
export class Uint32DynamicArray extends (TypedDynamicArray as TypedEngine<Uint32DynamicArray, Uint32Array>) {}

specializeTyped(Uint32DynamicArray, Uint32Array);
