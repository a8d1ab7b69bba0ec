import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8Array`: an array of integers from 0 to 255 that takes 1 byte for each item. A fraction is truncated,
 * and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items in ascending order, call the array's own {@link Uint8DynamicArray.sort | sort} method. For another
 * order, or to sort by a key, you can also pass the array and a comparator to the free function
 * {@link slicekit!sort | sort} or to {@link wrapOrdered}.
 *
 * @example
 * ```ts
 * Uint8DynamicArray.of(300).view(); // => Uint8Array.of(44)
 * ```
 * @category Typed engines
 */
export class Uint8DynamicArray extends (TypedDynamicArray as TypedEngine<Uint8DynamicArray, Uint8Array>) {}

specializeTyped(Uint8DynamicArray, Uint8Array);
