import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `BigInt64Array`: a vector of signed 64-bit integers, in 8 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * BigInt64DynamicArray.of(2n ** 63n).view(); // => BigInt64Array.of(-(2n ** 63n))
 * ```
 * @category Typed engines
 */
export class BigInt64DynamicArray extends (TypedDynamicArray as TypedEngine<BigInt64DynamicArray, BigInt64Array>) {}

specializeTyped(BigInt64DynamicArray, BigInt64Array);
