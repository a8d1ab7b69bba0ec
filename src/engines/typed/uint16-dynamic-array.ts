import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint16Array`: an array of unsigned 16-bit integers that takes 2 bytes for each item. A fraction is
 * truncated, and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Uint16DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Uint16DynamicArray.of(-1).view(); // => Uint16Array.of(65535)
 * ```
 * @category Typed engines
 */
export class Uint16DynamicArray extends (TypedDynamicArray as TypedEngine<Uint16DynamicArray, Uint16Array>) {}

specializeTyped(Uint16DynamicArray, Uint16Array);
