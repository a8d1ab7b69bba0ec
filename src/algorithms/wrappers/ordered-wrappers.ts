// The two classes behind `wrapOrdered`. They hold no items. Single writes and changes of the length go through the
// wrapped array's public methods, so a user's engine or subclass sees them. Bulk work may use the array's storage.
import { MOVE, ROTATE, type Rearranging } from '../../access/protocol.js';
import { readableSource } from '../../access/sources.js';
import { AbstractArray } from '../../base/abstract-array.js';
import { FORMAT, type Engine } from '../../base/edits.js';
import type { ItemFormat } from '../../base/item-format.js';
import { ORDER, OrderedArrayView, OrderedMethods, SORT_ROUTES } from '../../base/ordered.js';
import { mixIn } from '../../base/specialize.js';
import { isView } from '../../base/view-methods.js';
import { checkOneItem } from '../../core/checks.js';
import type { RandomAccessArray } from '../../interfaces/array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { DynamicArraySpecific } from '../../interfaces/dynamic-array-specific.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { checkedComparator } from '../../order/comparator-checks.js';
import { findBound } from '../../search/bounds.js';
import { ALL_ROUTES } from '../../sort/sort-copy.js';
import type { SortRoutes } from '../../sort/sort-source.js';
import { classChooser, ForwardedEdits, ForwardedIndexReads, ForwardedReads, ForwardedWrites } from './forwarding.js';
import { WrapperMethods } from './wrapper-methods.js';

/** What slicekit's own arrays offer beyond the public interface. A hand-written array has none of it. */
type Internals<T> = Partial<Pick<Engine<T>, typeof FORMAT>> & Rearranging;

// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type -- for the mixin
export interface OrderedArrayWrapper<T, A> extends OrderedArray<T> {}

/** Pairs an array with a comparator. The subclass below adds the methods that change the length. */
export class OrderedArrayWrapper<T, A extends RandomAccessArray<T> = RandomAccessArray<T>> extends AbstractArray<T> {
  readonly [ORDER]: Comparator<T>;
  declare len: () => number;
  declare protected readItem: (index: number) => T;

  constructor(
    readonly array: A & Internals<T>,
    order: Comparator<T>,
  ) {
    super();
    this[ORDER] = order;
  }

  override slice(begin?: number, end?: number): OrderedArray<T> {
    // If the wrapped array is a view, slice that view instead of this wrapper. Repeated wrapping and slicing, as in a
    // recursive function, would otherwise build a chain of wrappers that every access has to pass through.
    return new OrderedArrayView(isView(this.array) ? this.array : this, this[ORDER], ALL_ROUTES, begin, end);
  }

  get [SORT_ROUTES](): SortRoutes {
    return ALL_ROUTES;
  }

  [FORMAT](): ItemFormat<T> | undefined {
    return this.array[FORMAT]?.();
  }

  [ROTATE](split: number): boolean {
    return this.array[ROTATE]?.(split) ?? false;
  }

  [MOVE](from: number, to: number, count: number): boolean {
    return this.array[MOVE]?.(from, to, count) ?? false;
  }

  protected writeItem(index: number, item: T): void {
    this.array.set(index, item);
  }
}

mixIn(OrderedArrayWrapper, WrapperMethods, OrderedMethods);

type ArgumentsOf<T, Method extends keyof DynamicArraySpecific<T>> = Parameters<DynamicArraySpecific<T>[Method]>;

/** A dynamic array, together with an order. */
export class OrderedDynamicWrapper<T>
  extends OrderedArrayWrapper<T, DynamicArray<T>>
  implements OrderedDynamicArray<T>
{
  insertSorted(item: T): number {
    checkOneItem('insertSorted', arguments.length, 'append, then sort');
    const { array } = this;
    // A typed engine converts the item, and it is the converted value that must be in order.
    const format = this[FORMAT]();
    const stored = format === undefined ? item : format.collect('insertSorted', [item])[0];
    const order = checkedComparator('insertSorted', this[ORDER]);
    const index = findBound('insertSorted', readableSource('insertSorted', array), stored, order, /* isUpper */ true);
    array.insert(index, stored);
    return index;
  }

  clone(): this {
    return orderedDynamicWrapperOf(this.array.clone(), this[ORDER]) as this;
  }

  // The methods below pass on exactly the arguments that they got. `push` and `extend` count their arguments, and the
  // methods of a user's subclass may take more.

  push(...args: ArgumentsOf<T, 'push'>): void {
    return this.array.push(...args);
  }

  pop(...args: ArgumentsOf<T, 'pop'>): T {
    return this.array.pop(...args);
  }

  pushFront(...args: ArgumentsOf<T, 'pushFront'>): void {
    return this.array.pushFront(...args);
  }

  popFront(...args: ArgumentsOf<T, 'popFront'>): T {
    return this.array.popFront(...args);
  }

  insert(...args: ArgumentsOf<T, 'insert'>): void {
    return this.array.insert(...args);
  }

  remove(...args: ArgumentsOf<T, 'remove'>): T {
    return this.array.remove(...args);
  }

  removeWithoutOrder(...args: ArgumentsOf<T, 'removeWithoutOrder'>): T {
    return this.array.removeWithoutOrder(...args);
  }

  append(...args: ArgumentsOf<T, 'append'>): void {
    return this.array.append(...args);
  }

  insertSequence(...args: ArgumentsOf<T, 'insertSequence'>): void {
    return this.array.insertSequence(...args);
  }

  replace(...args: ArgumentsOf<T, 'replace'>): void {
    return this.array.replace(...args);
  }

  cut(...args: ArgumentsOf<T, 'cut'>): void {
    return this.array.cut(...args);
  }

  cutWithoutOrder(...args: ArgumentsOf<T, 'cutWithoutOrder'>): void {
    return this.array.cutWithoutOrder(...args);
  }

  truncate(...args: ArgumentsOf<T, 'truncate'>): void {
    return this.array.truncate(...args);
  }

  extend(...args: ArgumentsOf<T, 'extend'>): void {
    return this.array.extend(...args);
  }

  expand(...args: ArgumentsOf<T, 'expand'>): void {
    return this.array.expand(...args);
  }

  filter(...args: ArgumentsOf<T, 'filter'>): void {
    return this.array.filter(...args);
  }

  cap(...args: ArgumentsOf<T, 'cap'>): number {
    return this.array.cap(...args);
  }

  reserve(...args: ArgumentsOf<T, 'reserve'>): void {
    return this.array.reserve(...args);
  }

  shrink(...args: ArgumentsOf<T, 'shrink'>): void {
    return this.array.shrink(...args);
  }

  clear(...args: ArgumentsOf<T, 'clear'>): void {
    return this.array.clear(...args);
  }

  removeAll(...args: ArgumentsOf<T, 'removeAll'>): void {
    return this.array.removeAll(...args);
  }
}

const FORWARDED = [ForwardedReads, ForwardedIndexReads, ForwardedWrites];
const fixedClassFor = classChooser(OrderedArrayWrapper, FORWARDED);
const dynamicClassFor = classChooser(OrderedDynamicWrapper, FORWARDED.concat([ForwardedEdits]));

export function orderedArrayWrapperOf<T>(array: RandomAccessArray<T>, order: Comparator<T>): OrderedArray<T> {
  const Wrapper = fixedClassFor(array);
  return new Wrapper<T>(array, order);
}

export function orderedDynamicWrapperOf<T>(array: DynamicArray<T>, order: Comparator<T>): OrderedDynamicArray<T> {
  const Wrapper = dynamicClassFor(array);
  return new Wrapper(array, order);
}
