import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `BigUint64Array`: a vector of unsigned 64-bit integers, in 8 bytes each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * BigUint64DynamicArray.of(-1n).view(); // => BigUint64Array.of(2n ** 64n - 1n)
 * ```
 * @category Typed engines
 */
export class BigUint64DynamicArray extends (TypedDynamicArray as TypedEngine<BigUint64DynamicArray, BigUint64Array>) {}

specializeTyped(BigUint64DynamicArray, BigUint64Array);
