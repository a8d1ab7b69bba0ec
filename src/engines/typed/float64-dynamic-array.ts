// The template of the typed engines: `scripts/generate-stamps.mjs` makes the other ten from it, by changing the kind.
// One class that served them all would be ten times slower, because V8 compiles an access for the kinds it has met.
import { FORMAT } from '../../base/edits.js';
import { SortedEdits } from '../../base/ordered.js';
import { specialize } from '../../base/specialize.js';
import { checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { typedLane } from '../../core/lanes.js';
import { mappedItems, NO_ITEMS } from '../../core/native-array.js';
import { LENGTH } from '../../core/protocol.js';
import { isReadonly, nextRevision } from '../../core/revision.js';
import { spliceTyped } from '../../core/typed-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { ArrayMethods, EditMethods, OrderedMethods } from './float64-methods.generated.js';
import { adopted, failDetached, TypedDynamicArray } from './typed-dynamic-array.js';
import { TypedFormat } from './typed-format.js';

const format: TypedFormat<number> = /* @__PURE__ */ new TypedFormat<number>(Float64Array);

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
export class Float64DynamicArray
  extends TypedDynamicArray<number, ReturnType<Float64Array['slice']>>
  implements OrderedDynamicArray<number>
{
  /** Creates an array with what `map` makes of each of `items`. O(n). */
  static from<T>(items: Iterable<T>, map: (item: T, index: number) => number): Float64DynamicArray;
  /** Creates an array with a copy of `items`, as the constructor does. O(n). */
  static from(items: Iterable<number>): Float64DynamicArray;
  static from<T>(items: Iterable<T>, map?: (item: T, index: number) => number): Float64DynamicArray {
    return new Float64DynamicArray(mappedItems(items, map));
  }

  /** Creates an array of its arguments. O(n). */
  static of(...items: number[]): Float64DynamicArray {
    return new Float64DynamicArray(items);
  }

  /**
   * Creates an array whose items are `storage`, without copying. They share memory until it reallocates. O(1).
   *
   * @throws `TypeError` if `storage` is detached, or of another kind than `Float64Array`.
   */
  static adopt(storage: Float64Array): Float64DynamicArray {
    return adopted(new Float64DynamicArray(), storage);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this['size'];
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this['storage'].length;
  }

  override push(item: number): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this['size'];
    if (size >= this['storage'].length || isReadonly(this)) return super.push(item);
    this['storage'][size] = item;
    this['size'] = size + 1;
  }

  override pop(): number {
    const size = this[LENGTH]('pop');
    checkNotEmpty('pop', size);
    return this['storage'][(this['size'] = size - 1)];
  }

  /** @internal */
  override [LENGTH](operation: string): number {
    const size = this['size'];
    if (this['storage'].length < size || this['revision'] < 0) failDetached(operation, this['storage'].length, size);
    return size;
  }

  /** @internal */
  override [FORMAT](): TypedFormat<number> {
    return format;
  }

  protected readItem(index: number): number {
    return this['storage'][index];
  }

  protected writeItem(index: number, item: number): void {
    if (!isReadonly(this)) this['storage'][index] = item;
    this['revision'] = nextRevision(this['revision']);
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<number>): void {
    const size = this['size'];
    // Dropping items at the back moves none, and stays out of the code that all kinds share.
    if ((items !== NO_ITEMS || end < size) && !isReadonly(this)) spliceTyped(this['storage'], size, begin, end, items);
    this['size'] = size + items.length - (end - begin);
    this['revision'] = nextRevision(this['revision']);
  }

  static {
    specialize(this, typedLane('Float64Array'), OrderedMethods, SortedEdits, ArrayMethods, EditMethods);
  }
}
