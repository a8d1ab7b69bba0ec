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
 * To sort the items in ascending order, call the array's own {@link Float64DynamicArray.sort | sort} method. For
 * another order, or to sort by a key, you can also pass the array and a comparator to the free function
 * {@link slicekit!sort | sort} or to {@link wrapOrdered}.
 *
 * Access by index is O(1), edits at the back are amortised O(1), and any other edit moves the items after it. Items are
 * converted as the typed array converts them. The array holds up to 2^31 - 1 items.
 *
 * @example
 * ```ts
 * const numbers = Float64DynamicArray.adopt(Float64Array.of(1));
 * numbers.push(0.1);
 * numbers.view(); // => Float64Array.of(1, 0.1)
 * numbers.take().length; // => 2
 * numbers.len(); // => 0
 * ```
 * @remarks Two likely mistakes cause a `TypeError`. One is passing an array where one number is expected, as in
 * `push([1, 2])`; use `append` instead. The other is passing text where a list of numbers is expected, as in
 * `append('id=42')`; encode the text with `TextEncoder` first. Values that do convert to numbers, as in `push([5])` or
 * `append('42')`, are accepted.
 *
 * If other code detaches or shrinks the array's buffer, using the items throws {@link StaleViewError}.
 * @category Typed engines
 */
export class Float64DynamicArray extends (TypedDynamicArray as TypedEngine<Float64DynamicArray, Float64Array>) {}

specializeTyped(Float64DynamicArray, Float64Array);
