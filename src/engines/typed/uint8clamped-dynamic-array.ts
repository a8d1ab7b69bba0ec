import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8ClampedArray`: an array of integers from 0 to 255 that takes 1 byte for each item. A number outside
 * that range is clamped to it, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items in ascending order, call the array's own {@link Uint8ClampedDynamicArray.sort | sort} method. For
 * another order, or to sort by a key, you can also pass the array and a comparator to the free function
 * {@link slicekit!sort | sort} or to {@link wrapOrdered}.
 *
 * @example
 * ```ts
 * Uint8ClampedDynamicArray.of(300).view(); // => Uint8ClampedArray.of(255)
 * ```
 * @category Typed engines
 */
export class Uint8ClampedDynamicArray extends (TypedDynamicArray as TypedEngine<
  Uint8ClampedDynamicArray,
  Uint8ClampedArray
>) {}

specializeTyped(Uint8ClampedDynamicArray, Uint8ClampedArray);
