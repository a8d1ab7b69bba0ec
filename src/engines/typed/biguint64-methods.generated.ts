// Generated: do not edit. Change the source, then run `npm run generate`.
//   src/base/abstract-container.ts
//   src/base/abstract-array.ts
//   src/base/iterators.ts
//   src/base/array-view.ts
//   src/base/abstract-dynamic-array.ts
//   src/base/ordered.ts
// @ts-nocheck
import { AbstractArray } from '../../base/abstract-array.js';
import { WALK, type Walk } from '../../base/abstract-container.js';
import { clippedRun, failStaleView } from '../../base/array-view.js';
import { COMMIT, EDITABLE_LENGTH, FORMAT, INSERT, asEngine, makeRoom } from '../../base/edits.js';
import { ANY_VALUE, type Batch, type ItemFormat } from '../../base/item-format.js';
import { COMPARE_AT, ORDER, orderFor, ownOrder } from '../../base/ordered.js';
import { isStock, specialize } from '../../base/specialize.js';
import {
  checkFunction,
  checkIndex,
  checkLimit,
  checkNotEmpty,
  checkOneItem,
  checkPosition,
  checkRange,
  checkSameLength,
  failIndex,
  relativeIndex,
} from '../../core/checks.js';
import { checkedComparator, checkedOrder } from '../../core/comparators.js';
import { BaseIterator, ClosingIterator } from '../../core/iterator.js';
import { typedLane } from '../../core/lanes.js';
import { MAX_LENGTH, MAX_TYPED_LENGTH } from '../../core/limits.js';
import { MAX_SETTABLE_LENGTH, NO_ITEMS, emptyArray, resized } from '../../core/native-array.js';
import { naturalOrder } from '../../core/order.js';
import { LENGTH, RUN, type Run, SOURCE, type Source, asSource } from '../../core/protocol.js';
import { type RandomAccessArray } from '../../interfaces/array.js';
import { type Comparator, type SearchResult } from '../../interfaces/comparator.js';
import { type Container, type ItemIterator } from '../../interfaces/container.js';
import { type OrderedArray } from '../../interfaces/ordered-array.js';
import { joinRuns } from '../../operations/ranges.js';
import { findExtreme, isSourceSorted, searchSorted } from '../../operations/search.js';
import { sortSource } from '../../operations/sort.js';
import { readable } from '../../operations/sources.js';

class ForwardIterator<T> extends BaseIterator<T> {
  private index: number = 0;
  constructor(private readonly source: Source<T>) {
    super();
  }
  next(): IteratorResult<T, undefined> {
    const { index, source } = this;
    const done = index < 0 || index >= source[LENGTH]('values');
    this.index = done ? -1 : index + 1;
    return { value: done ? undefined : source.readItem(index), done } as IteratorResult<T, undefined>;
  }
}

class BackwardIterator<T> extends ClosingIterator<T> {
  private index: number = MAX_TYPED_LENGTH;
  constructor(private readonly source: Source<T>) {
    super();
  }
  next(): IteratorResult<T, undefined> {
    const { source } = this;
    const index = this.isDone ? -1 : Math.min(this.index, source[LENGTH]('backward')) - 1;
    const done = (this.isDone = index < 0);
    this.index = index;
    return { value: done ? undefined : source.readItem(index), done } as IteratorResult<T, undefined>;
  }
}

class EntryIterator<T> extends ClosingIterator<[number, T]> {
  private index: number = 0;
  constructor(private readonly source: Source<T>) {
    super();
  }
  next(): IteratorResult<[number, T], undefined> {
    const { source } = this;
    const index = this.index++;
    const done = (this.isDone ||= index >= source[LENGTH]('entries'));
    return { value: done ? undefined : [index, source.readItem(index)], done } as IteratorResult<
      [number, T],
      undefined
    >;
  }
}

export class ArrayMethods<T> {
  get length(): number {
    return this.len();
  }

  isEmpty(): boolean {
    return this.len() === 0;
  }

  [Symbol.iterator](): ItemIterator<T> {
    return this.values();
  }

  range(handler: (item: T, index: number) => unknown): void {
    checkFunction('range', 'handler', handler);
    const walk = this[WALK]();
    for (let i = 0; i < walk[LENGTH]('range'); i++) {
      if (handler(walk.readItem(i), i) === false) return;
    }
  }

  forEach(fn: (item: T, index: number) => void): void {
    checkFunction('forEach', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('forEach') && i < length; i++) {
      fn(walk.readItem(i), i);
    }
  }

  map<U>(fn: (item: T, index: number) => U): U[] {
    checkFunction('map', 'fn', fn);
    const length = this.len();
    checkLimit('map', length, MAX_LENGTH);
    const results = length > MAX_SETTABLE_LENGTH ? resized(emptyArray<U>(), length) : new Array<U>(length);
    const walk = this[WALK]();
    let i = 0;
    for (; i < walk[LENGTH]('map') && i < length; i++) results[i] = fn(walk.readItem(i), i);
    return i < length ? results.slice(0, i) : results;
  }

  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U {
    checkFunction('reduce', 'fn', fn);
    if (arguments.length < 2) throw new TypeError('reduce: needs an initial value');
    let result = initial;
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('reduce') && i < length; i++) {
      result = fn(result, walk.readItem(i), i);
    }
    return result;
  }

  some(fn: (item: T, index: number) => unknown): boolean {
    checkFunction('some', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('some') && i < length; i++) {
      if (fn(walk.readItem(i), i)) return true;
    }
    return false;
  }

  every(fn: (item: T, index: number) => unknown): boolean {
    checkFunction('every', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('every') && i < length; i++) {
      if (!fn(walk.readItem(i), i)) return false;
    }
    return true;
  }

  find<S extends T>(fn: (item: T, index: number) => item is S): S | undefined;
  find(fn: (item: T, index: number) => unknown): T | undefined;
  find(fn: (item: T, index: number) => unknown): T | undefined {
    checkFunction('find', 'fn', fn);
    const walk = this[WALK]();
    for (let i = 0, length = this.len(); i < walk[LENGTH]('find') && i < length; i++) {
      const item = walk.readItem(i);
      if (fn(item, i)) return item;
    }
    return undefined;
  }

  [LENGTH](operation: string): number;
  [LENGTH](): number {
    return this.len();
  }

  [SOURCE](): Source<T> | undefined {
    return isStock(this) ? asSource(this) : undefined;
  }

  [WALK](): Walk<T> {
    return asSource(this);
  }

  toArray(): T[] {
    const length = this[LENGTH]('toArray');
    checkLimit('toArray', length, MAX_LENGTH);
    const joined = joinRuns(asSource(this), 0, length);
    if (joined !== undefined) return joined;
    const items = length > MAX_SETTABLE_LENGTH ? resized(emptyArray<T>(), length) : new Array<T>(length);
    for (let i = 0; i < length; i++) items[i] = this.readItem(i);
    return items;
  }

  values(): ItemIterator<T> {
    return new ForwardIterator(asSource(this));
  }

  backward(): ItemIterator<T> {
    return new BackwardIterator(asSource(this));
  }

  entries(): ItemIterator<[number, T]> {
    return new EntryIterator(asSource(this));
  }

  get(index: number): T {
    checkIndex('get', index, this[LENGTH]('get'));
    return this.readItem(index);
  }

  set(index: number, item: T): void {
    checkIndex('set', index, this[LENGTH]('set'));
    this.writeItem(index, item);
  }

  at(index: number): T | undefined {
    const position = relativeIndex(index, this[LENGTH]('at'));
    return position < 0 ? undefined : this.readItem(position);
  }

  swap(i: number, j: number): void {
    const length = this[LENGTH]('swap');
    checkIndex('swap', i, length);
    checkIndex('swap', j, length);
    const item = this.readItem(i);
    this.writeItem(i, this.readItem(j));
    this.writeItem(j, item);
  }

  front(): T {
    checkNotEmpty('front', this[LENGTH]('front'));
    return this.readItem(0);
  }

  setFront(item: T): void {
    checkNotEmpty('setFront', this[LENGTH]('setFront'));
    this.writeItem(0, item);
  }

  back(): T {
    const length = this[LENGTH]('back');
    checkNotEmpty('back', length);
    return this.readItem(length - 1);
  }

  setBack(item: T): void {
    const length = this[LENGTH]('setBack');
    checkNotEmpty('setBack', length);
    this.writeItem(length - 1, item);
  }

  rangeBackward(handler: (item: T, index: number) => unknown): void {
    checkFunction('rangeBackward', 'handler', handler);
    for (let i = this.len(); (i = Math.min(i, this[LENGTH]('rangeBackward')) - 1) >= 0;) {
      if (handler(this.readItem(i), i) === false) return;
    }
  }

  findIndex(fn: (item: T, index: number) => unknown): number {
    checkFunction('findIndex', 'fn', fn);
    for (let i = 0, length = this.len(); i < this[LENGTH]('findIndex') && i < length; i++) {
      if (fn(this.readItem(i), i)) return i;
    }
    return -1;
  }
}

export class ArrayView<T> extends AbstractArray<T> {
  protected readonly parent: Source<T>;

  protected readonly begin: number;

  protected readonly end: number;

  constructor(array: Container<T>, begin: number = 0, end: number = array.len()) {
    super();
    const source = asSource(array);
    checkRange('slice', begin, end, source[LENGTH]('slice'));
    const isView = array instanceof ArrayView;
    const offset = isView ? array.begin : 0;
    this.parent = isView ? array.parent : source;
    this.begin = offset + begin;
    this.end = offset + end;
  }

  len(): number {
    return this.end - this.begin;
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  override [LENGTH](operation: string): number {
    const parentLength = this.parent[LENGTH](operation);
    if (parentLength < this.end) failStaleView(operation, this.begin, this.end, parentLength);
    return this.end - this.begin;
  }

  override [RUN](index: number): Run<T> | undefined {
    return clippedRun(this.parent[RUN](this.begin + index), this.begin, this.end);
  }

  protected readItem(index: number): T {
    return this.parent.readItem(this.begin + index);
  }

  protected writeItem(index: number, item: T): void {
    this.parent.writeItem(this.begin + index, item);
  }

  static {
    specialize(this, typedLane('BigUint64Array'), ArrayMethods);
  }
}

export class EditMethods<T> {
  [EDITABLE_LENGTH](operation: string): number {
    return this[LENGTH](operation);
  }

  [FORMAT](): ItemFormat<T> {
    return ANY_VALUE as ItemFormat<T>;
  }

  [COMMIT](operation: string, length: number, begin: number, end: number, batch: Batch<T>): void {
    checkSameLength(operation, length, this[EDITABLE_LENGTH](operation));
    const needed = length - (end - begin) + batch.length;
    if (needed > this.cap()) makeRoom(operation, asEngine(this), needed);
    this.replaceItems(begin, end, batch);
  }

  [INSERT](operation: string, index: number, added: T | Iterable<T>, isMany?: true): void {
    const length = this[EDITABLE_LENGTH](operation);
    checkPosition(operation, index, length);
    const format = this[FORMAT]();
    const batch = isMany ? format.collect(operation, added as Iterable<T>) : format.single(added as T);
    this[COMMIT](operation, length, index, index, batch);
  }

  push(item: T): void {
    checkOneItem('push', arguments.length, 'append');
    this[INSERT]('push', this.len(), item);
  }

  pushFront(item: T): void {
    checkOneItem('pushFront', arguments.length, 'insertSequence');
    this[INSERT]('pushFront', 0, item);
  }

  insert(index: number, item: T): void {
    checkOneItem('insert', arguments.length - 1, 'insertSequence');
    this[INSERT]('insert', index, item);
  }

  insertSequence(index: number, items: Iterable<T>): void {
    this[INSERT]('insertSequence', index, items, true);
  }

  append(items: Iterable<T>): void {
    this[INSERT]('append', this.len(), items, true);
  }

  replace(begin: number, end: number, items: Iterable<T>): void {
    const length = this[EDITABLE_LENGTH]('replace');
    checkRange('replace', begin, end, length);
    this[COMMIT]('replace', length, begin, end, this[FORMAT]().collect('replace', items));
  }

  slice(begin?: number, end?: number): RandomAccessArray<T> {
    return new ArrayView(this, begin, end);
  }

  pop(): T {
    const length = this[EDITABLE_LENGTH]('pop');
    checkNotEmpty('pop', length);
    const item = this.readItem(length - 1);
    this.replaceItems(length - 1, length, NO_ITEMS);
    return item;
  }

  popFront(): T {
    checkNotEmpty('popFront', this[EDITABLE_LENGTH]('popFront'));
    const item = this.readItem(0);
    this.replaceItems(0, 1, NO_ITEMS);
    return item;
  }

  remove(index: number): T {
    checkIndex('remove', index, this[EDITABLE_LENGTH]('remove'));
    const item = this.readItem(index);
    this.replaceItems(index, index + 1, NO_ITEMS);
    return item;
  }

  removeWithoutOrder(index: number): T {
    const length = this[EDITABLE_LENGTH]('removeWithoutOrder');
    checkIndex('removeWithoutOrder', index, length);
    const item = this.readItem(index);
    if (index < length - 1) this.writeItem(index, this.readItem(length - 1));
    this.replaceItems(length - 1, length, NO_ITEMS);
    return item;
  }

  cut(begin: number, end: number): void {
    checkRange('cut', begin, end, this[EDITABLE_LENGTH]('cut'));
    this.replaceItems(begin, end, NO_ITEMS);
  }

  truncate(index: number): void {
    const length = this[EDITABLE_LENGTH]('truncate');
    if (!Number.isInteger(index)) failIndex('truncate', index, `[0, ${length}]`);
    if (index >= 0 && index < length) this.replaceItems(index, length, NO_ITEMS);
  }

  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    const length = this[EDITABLE_LENGTH]('filter');
    let kept = 0;
    let index = 0;
    try {
      for (; index < length; index++) {
        const isKept = keep(this.readItem(index), index);
        checkSameLength('filter', length, this[LENGTH]('filter'));
        if (!isKept || kept++ === index) continue;
        const item = this.readItem(index);
        const rejected = this.readItem(kept - 1);
        this.writeItem(kept - 1, item);
        this.writeItem(index, rejected);
      }
    } finally {
      if (this[LENGTH]('filter') === length) this.replaceItems(kept, index, NO_ITEMS);
    }
  }
}

export class OrderedMethods<T> {
  [COMPARE_AT](operation: string, i: number, j: number): number {
    const length = this[LENGTH](operation);
    checkIndex(operation, i, length);
    checkIndex(operation, j, length);
    const order = ownOrder(this);
    const compare = order === naturalOrder ? naturalOrder : checkedComparator(operation, order);
    return checkedOrder(compare(this.readItem(i), this.readItem(j)));
  }

  less(i: number, j: number): boolean {
    return this[COMPARE_AT]('less', i, j) < 0;
  }

  compare(i: number, j: number): -1 | 0 | 1 {
    const order = this[COMPARE_AT]('compare', i, j);
    return order < 0 ? -1 : order > 0 ? 1 : 0;
  }

  min(compare?: Comparator<T>): T {
    return findExtreme('min', readable('min', this), orderFor('min', this, compare));
  }

  max(compare?: Comparator<T>): T {
    return findExtreme('max', readable('max', this), orderFor('max', this, compare));
  }

  isSorted(compare?: Comparator<T>): boolean {
    return isSourceSorted(readable('isSorted', this), orderFor('isSorted', this, compare));
  }

  sort(compare?: Comparator<T>): void {
    sortSource(readable('sort', this), orderFor('sort', this, compare));
  }

  binarySearch(item: T, compare?: Comparator<T>): SearchResult {
    return searchSorted(readable('binarySearch', this), item, typeof compare === 'function' ? compare : ownOrder(this));
  }

  slice(begin?: number, end?: number): OrderedArray<T> {
    return new OrderedArrayView(this, ownOrder(this), begin, end);
  }
}

class OrderedArrayView<T> extends ArrayView<T> {
  readonly [ORDER]: Comparator<T>;

  constructor(array: Container<T>, order: Comparator<T>, begin?: number, end?: number) {
    super(array, begin, end);
    this[ORDER] = order;
  }

  static {
    specialize(this, typedLane('BigUint64Array'), OrderedMethods);
  }
}
