import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8Array`: an array of integers from 0 to 255 that takes 1 byte for each item. A fraction is truncated,
 * and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Uint8DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * @example
 * ```ts
 * Uint8DynamicArray.of(300).view(); // => Uint8Array.of(44)
 * ```
 * @category Typed engines
 */
export class Uint8DynamicArray extends (TypedDynamicArray as TypedEngine<Uint8DynamicArray, Uint8Array>) {}

specializeTyped(Uint8DynamicArray, Uint8Array);
