// Generated: do not edit. Change the source, then run `npm run generate`.
//   src/engines/typed/bigint64-dynamic-array.ts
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
import { ArrayMethods, EditMethods, OrderedMethods } from './bigint64-methods.generated.js';
import { adopted, failDetached, TypedDynamicArray } from './typed-dynamic-array.js';
import { TypedFormat } from './typed-format.js';

const format: TypedFormat<bigint> = /* @__PURE__ */ new TypedFormat<bigint>(BigInt64Array);

/**
 * A growable `BigInt64Array`: a vector of signed 64-bit integers, in 8 bytes each.
 *
 * {@link BigInt64DynamicArray.view | view}, {@link BigInt64DynamicArray.take | take} and
 * {@link BigInt64DynamicArray.adopt | adopt} share its memory with other code, without a copy. It converts items as the
 * typed array does, and holds up to 2^31 - 1. It can sort and search its items, but does not keep them sorted. Its
 * costs are those of {@link SliceDynamicArray}. If its buffer is detached or shrunk behind its back, using its items
 * throws {@link StaleViewError}.
 *
 * @example
 * ```ts
 * const numbers = BigInt64DynamicArray.adopt(BigInt64Array.of(1n));
 * numbers.push(2n ** 63n);
 * numbers.view(); // => BigInt64Array.of(1n, -(2n ** 63n))
 * numbers.take().length; // => 2
 * numbers.len(); // => 0
 * ```
 * @category Typed engines
 */
export class BigInt64DynamicArray
  extends TypedDynamicArray<bigint, ReturnType<BigInt64Array['slice']>>
  implements OrderedDynamicArray<bigint>
{
  /** Creates an array with what `map` makes of each of `items`. O(n). */
  static from<T>(items: Iterable<T>, map: (item: T, index: number) => bigint): BigInt64DynamicArray;
  /** Creates an array with a copy of `items`, as the constructor does. O(n). */
  static from(items: Iterable<bigint>): BigInt64DynamicArray;
  static from<T>(items: Iterable<T>, map?: (item: T, index: number) => bigint): BigInt64DynamicArray {
    return new BigInt64DynamicArray(mappedItems(items, map));
  }

  /** Creates an array of its arguments. O(n). */
  static of(...items: bigint[]): BigInt64DynamicArray {
    return new BigInt64DynamicArray(items);
  }

  /**
   * Creates an array whose items are `storage`, without copying. They share memory until it reallocates. O(1).
   *
   * @throws `TypeError` if `storage` is detached, or of another kind than `BigInt64Array`.
   */
  static adopt(storage: BigInt64Array): BigInt64DynamicArray {
    return adopted(new BigInt64DynamicArray(), storage);
  }

  /** {@inheritDoc Container.len} */
  len(): number {
    return this['size'];
  }

  /** {@inheritDoc DynamicArraySpecific.cap} */
  cap(): number {
    return this['storage'].length;
  }

  override push(item: bigint): void {
    checkOneItem('push', arguments.length, 'append');
    const size = this['size'];
    if (size >= this['storage'].length || isReadonly(this)) return super.push(item);
    this['storage'][size] = item;
    this['size'] = size + 1;
  }

  override pop(): bigint {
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
  override [FORMAT](): TypedFormat<bigint> {
    return format;
  }

  protected readItem(index: number): bigint {
    return this['storage'][index];
  }

  protected writeItem(index: number, item: bigint): void {
    if (!isReadonly(this)) this['storage'][index] = item;
    this['revision'] = nextRevision(this['revision']);
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<bigint>): void {
    const size = this['size'];
    // Dropping items at the back moves none, and stays out of the code that all kinds share.
    if ((items !== NO_ITEMS || end < size) && !isReadonly(this)) spliceTyped(this['storage'], size, begin, end, items);
    this['size'] = size + items.length - (end - begin);
    this['revision'] = nextRevision(this['revision']);
  }

  static {
    specialize(this, typedLane('BigInt64Array'), OrderedMethods, SortedEdits, ArrayMethods, EditMethods);
  }
}
