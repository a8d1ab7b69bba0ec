import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Float32Array`: a vector of single-precision floats, in 4 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Float32DynamicArray.of(16777217).view(); // => Float32Array.of(16777216)
 * ```
 * @category Typed engines
 */
export class Float32DynamicArray extends (TypedDynamicArray as TypedEngine<Float32DynamicArray, Float32Array>) {}

specializeTyped(Float32DynamicArray, Float32Array);
