import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int8Array`: a vector of integers from -128 to 127, in 1 byte each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Int8DynamicArray.of(200).view(); // => Int8Array.of(-56)
 * ```
 * @category Typed engines
 */
export class Int8DynamicArray extends (TypedDynamicArray as TypedEngine<Int8DynamicArray, Int8Array>) {}

specializeTyped(Int8DynamicArray, Int8Array);
