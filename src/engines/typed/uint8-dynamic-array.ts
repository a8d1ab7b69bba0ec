import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8Array`: an array of integers from 0 to 255 that takes 1 byte for each item. A fraction is truncated,
 * and a value outside the range wraps around, as in the typed array.
 *
 * It implements {@link OrderedDynamicArray}, and has the same methods, costs and limits as {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Uint8DynamicArray.of(300).view(); // => Uint8Array.of(44)
 * ```
 * @category Typed engines
 */
export class Uint8DynamicArray extends (TypedDynamicArray as TypedEngine<Uint8DynamicArray, Uint8Array>) {}

specializeTyped(Uint8DynamicArray, Uint8Array);
