import { TypedDynamicArray } from './typed-dynamic-array.js';
import { specializeTyped, type TypedEngine } from './typed-engine.js';

/**
 * A growable `Float64Array`: an array of numbers that takes 8 bytes for each item.
 *
 * It implements {@link OrderedDynamicArray}, so it can sort and search its items, but it does not keep them sorted.
 * {@link Float64DynamicArray.view | view}, {@link Float64DynamicArray.take | take} and
 * {@link Float64DynamicArray.adopt | adopt} let you pass the items to and from other code as a native typed array,
 * without copying them.
 *
 * To sort the items, call the array's own {@link Float64DynamicArray.sort | sort} method. The free functions
 * {@link slicekit!sort | sort} and {@link sortBy} accept the array too, and {@link wrapOrdered} gives it another
 * default order.
 *
 * Access by index is O(1), and adding or removing an item at the back is amortised O(1). Inserting or removing
 * elsewhere moves the later items. Items are converted as the typed array converts them. The array holds up to 2^31 - 1
 * items.
 *
 * @example
 * ```ts
 * const numbers = Float64DynamicArray.adopt(Float64Array.of(1));
 * numbers.push(0.1);
 * numbers.view(); // => Float64Array.of(1, 0.1)
 * numbers.take().length; // => 2
 * numbers.len(); // => 0
 * ```
 * @remarks Unlike a typed array, a typed engine throws a `TypeError` for two likely mistakes:
 *
 * - An array in place of one number, as in `push([1, 2])`. Use `append` instead.
 * - Text in place of a list of numbers, as in `append('abc')`. To add text to an array of bytes, encode it with
 *   `TextEncoder`. A string of digits is not refused, so `append('42')` adds 4 and 2.
 *
 * If other code detaches or shrinks the array's buffer, using the items throws {@link StaleViewError}.
 * @category Typed engines
 */
export class Float64DynamicArray extends (TypedDynamicArray as TypedEngine<Float64DynamicArray, Float64Array>) {}

specializeTyped(Float64DynamicArray, Float64Array);
