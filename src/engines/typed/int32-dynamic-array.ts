import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int32Array`: a vector of signed 32-bit integers, in 4 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Int32DynamicArray.of(2.9).view(); // => Int32Array.of(2)
 * ```
 * @category Typed engines
 */
export class Int32DynamicArray extends (TypedDynamicArray as TypedEngine<Int32DynamicArray, Int32Array>) {}

specializeTyped(Int32DynamicArray, Int32Array);
