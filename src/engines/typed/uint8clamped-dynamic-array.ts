import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8ClampedArray`: an array of integers from 0 to 255 that takes 1 byte for each item. A number outside
 * that range is clamped to it, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * To sort the items, call the array's own {@link Uint8ClampedDynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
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
