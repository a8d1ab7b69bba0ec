// Generated: do not edit. Change the source, then run `npm run generate`.
//   src/engines/typed/uint32-dynamic-array.ts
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
import { ArrayMethods, EditMethods, OrderedMethods } from './uint32-methods.generated.js';
import { adopted, failDetached, TypedDynamicArray } from './typed-dynamic-array.js';
import { TypedFormat } from './typed-format.js';

const format: TypedFormat<number> = /* @__PURE__ */ new TypedFormat<number>(Uint32Array);

/**
 * A growable `Uint32Array`: a vector of unsigned 32-bit integers, in 4 bytes each.
 *
 * {@link Uint32DynamicArray.view | view}, {@link Uint32DynamicArray.take | take} and
 * {@link Uint32DynamicArray.adopt | adopt} share its memory with other code, without a copy. It converts items as the
 * typed array does, and holds up to 2^31 - 1. It can sort and search its items, but does not keep them sorted. Its
 * costs are those of {@link SliceDynamicArray}. If its buffer is detached or shrunk behind its back, using its items
 * throws {@link StaleViewError}.
 *
 * @example
 * ```ts
 * const numbers = Uint32DynamicArray.adopt(Uint32Array.of(1));
 * numbers.push(-1);
 * numbers.view(); // => Uint32Array.of(1, 4294967295)
 * numbers.take().length; // => 2
 * numbers.len(); // => 0
 * ```
 * @category Typed engines
 */
export class Uint32DynamicArray
  extends TypedDynamicArray<number, ReturnType<Uint32Array['slice']>>
  implements OrderedDynamicArray<number>
{
  /** Creates an array with what `map` makes of each of `items`. O(n). */
  static from<T>(items: Iterable<T>, map: (item: T, index: number) => number): Uint32DynamicArray;
  /** Creates an array with a copy of `items`, as the constructor does. O(n). */
  static from(items: Iterable<number>): Uint32DynamicArray;
  static from<T>(items: Iterable<T>, map?: (item: T, index: number) => number): Uint32DynamicArray {
    return new Uint32DynamicArray(mappedItems(items, map));
  }

  /** Creates an array of its arguments. O(n). */
  static of(...items: number[]): Uint32DynamicArray {
    return new Uint32DynamicArray(items);
  }

  /**
   * Creates an array whose items are `storage`, without copying. They share memory until it reallocates. O(1).
   *
   * @throws `TypeError` if `storage` is detached, or of another kind than `Uint32Array`.
   */
  static adopt(storage: Uint32Array): Uint32DynamicArray {
    return adopted(new Uint32DynamicArray(), storage);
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
    specialize(this, typedLane('Uint32Array'), OrderedMethods, SortedEdits, ArrayMethods, EditMethods);
  }
}
