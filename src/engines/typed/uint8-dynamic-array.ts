import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8Array`: a vector of bytes: integers from 0 to 255. Otherwise it is as {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Uint8DynamicArray.of(300).view(); // => Uint8Array.of(44)
 * ```
 * @category Typed engines
 */
export class Uint8DynamicArray extends (TypedDynamicArray as TypedEngine<Uint8DynamicArray, Uint8Array>) {}

specializeTyped(Uint8DynamicArray, Uint8Array);
