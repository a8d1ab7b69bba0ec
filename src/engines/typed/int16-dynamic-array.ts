import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Int16Array`: a vector of signed 16-bit integers, in 2 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Int16DynamicArray.of(40000).view(); // => Int16Array.of(-25536)
 * ```
 * @category Typed engines
 */
export class Int16DynamicArray extends (TypedDynamicArray as TypedEngine<Int16DynamicArray, Int16Array>) {}

specializeTyped(Int16DynamicArray, Int16Array);
