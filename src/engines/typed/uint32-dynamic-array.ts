import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint32Array`: a vector of unsigned 32-bit integers, in 4 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Uint32DynamicArray.of(-1).view(); // => Uint32Array.of(4294967295)
 * ```
 * @category Typed engines
 */
export class Uint32DynamicArray extends (TypedDynamicArray as TypedEngine<Uint32DynamicArray, Uint32Array>) {}

specializeTyped(Uint32DynamicArray, Uint32Array);
