import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint16Array`: a vector of unsigned 16-bit integers, in 2 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Uint16DynamicArray.of(-1).view(); // => Uint16Array.of(65535)
 * ```
 * @category Typed engines
 */
export class Uint16DynamicArray extends (TypedDynamicArray as TypedEngine<Uint16DynamicArray, Uint16Array>) {}

specializeTyped(Uint16DynamicArray, Uint16Array);
