import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Float64Array`: a vector of numbers, in 8 bytes each.
 *
 * {@link Float64DynamicArray.view | view}, {@link Float64DynamicArray.take | take} and
 * {@link Float64DynamicArray.adopt | adopt} share its memory with other code, without a copy. It converts items as the
 * typed array does, and holds up to 2^31 - 1. It can sort and search its items, but does not keep them sorted. Its
 * costs are those of {@link SliceDynamicArray}. If its buffer is detached or shrunk behind its back, using its items
 * throws {@link StaleViewError}.
 *
 * @example
 * ```ts
 * const numbers = Float64DynamicArray.adopt(Float64Array.of(1));
 * numbers.push(0.1);
 * numbers.view(); // => Float64Array.of(1, 0.1)
 * numbers.take().length; // => 2
 * numbers.len(); // => 0
 * ```
 * @category Typed engines
 */
export class Float64DynamicArray extends (TypedDynamicArray as TypedEngine<Float64DynamicArray, Float64Array>) {}

specializeTyped(Float64DynamicArray, Float64Array);
