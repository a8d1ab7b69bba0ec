import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Uint8ClampedArray`: a vector of integers clamped to 0 to 255, in 1 byte each. Otherwise it is as
 * {@link Float64DynamicArray}.
 *
 * @example
 * ```ts
 * Uint8ClampedDynamicArray.of(300).view(); // => Uint8ClampedArray.of(255)
 * ```
 * @category Typed engines
 */
export class Uint8ClampedDynamicArray extends (TypedDynamicArray as TypedEngine<
  Uint8ClampedDynamicArray,
  Uint8ClampedArray
>) {}

specializeTyped(Uint8ClampedDynamicArray, Uint8ClampedArray);
