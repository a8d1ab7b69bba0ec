import { checkTie } from '../../core/admission.js';
import { checkedOrder, isRealTie } from '../../core/comparators.js';
import { hide } from '../../core/hidden.js';
import { FRACTION_LANE, NATIVE_LANE } from '../../core/lanes.js';
import { emptyArray } from '../../core/native-array.js';
import { isBuiltInOrder, naturalOrder } from '../../core/order.js';
import { checkSameRevision } from '../../core/revision.js';
import type { Comparator } from '../../interfaces/comparator.js';
import {
  countNumbersBefore,
  countNumbersUpTo,
  countStrings,
  firstFailing,
  insertNumber,
  numberAt,
  unboxed,
} from '../../kernels/sorted-keys.js';
import { ChunkTree, type Finger } from './chunk-tree.js';
import type { TreeShape } from './rebalance.js';
import type { TieIndex } from './tie-index.js';
import type { Branch } from './tree-nodes.js';

/** An edit of a map moves both keys and values, so its chunks are smaller than the default. */
const MAP_SHAPE: TreeShape = { maxChunk: 192, maxChildren: 64 };

/** While a tree in natural order holds only numbers other than NaN, or only strings, it searches with no calls. */
type KeyKind = 'number' | 'string' | 'other';

/** A chunk tree whose items are sorted keys, each with a value if it serves a map. A rank is an index in it. */
export class SortedTree<K, V = never> extends ChunkTree<K, V> {
  private kind: KeyKind = 'other';
  /** Hidden, as a cache. Only a tree whose keys may tie ever has one. */
  ties: TieIndex<K> | undefined;

  constructor(
    readonly compare: Comparator<K>,
    readonly hasValues: boolean,
    shape: TreeShape | undefined = hasValues ? MAP_SHAPE : undefined,
  ) {
    super(shape, true);
    hide(this, { ties: undefined });
    this.reset(emptyArray());
  }

  /** Replaces everything with sorted `keys` and their `values`, which it may keep. */
  override reset(keys: K[], values: V[] = emptyArray()): void {
    const kind = keys.length === 0 ? 'other' : this.kindOf(keys.at(0) as K);
    this.kind = kind !== 'other' && keys.every((key) => this.kindOf(key) === kind) ? kind : 'other';
    this.plant(this.kind === 'number' ? (unboxed(keys as number[]) as K[]) : keys, this.hasValues ? values : undefined);
    if (this.ties) this.ties = undefined;
  }

  /** Numbers are read at a place of their own. V8 would box them at one that had also met objects. */
  override get(rank: number): K {
    const { items, start } = this.fingerAt(rank);
    return this.kind === 'number' ? (numberAt(items as number[], rank - start) as K) : items[rank - start];
  }

  valueAt(rank: number): V {
    const finger = this.fingerAt(rank);
    return valuesOf(finger)[rank - finger.start];
  }

  /** A `[key, value]` pair in the tree of a map, and otherwise the key. */
  entryAt(rank: number): unknown {
    return this.hasValues ? [this.get(rank), this.valueAt(rank)] : this.get(rank);
  }

  /** Replaces a key with one that ties with it. */
  setKey(rank: number, key: K): void {
    if (this.kind !== this.kindOf(key)) this.kind = 'other';
    const { items, start, end, branch, slot } = this.writable(this.fingerAt(rank));
    items.splice(rank - start, 1, key);
    if (rank === end - 1) branch.setLast(slot, key);
  }

  setValue(rank: number, value: V): void {
    const finger = this.writable(this.fingerAt(rank));
    valuesOf(finger)[rank - finger.start] = value;
  }

  /** The lane whose loops may read its keys. */
  get lane(): number {
    return this.kind === 'number' ? FRACTION_LANE : NATIVE_LANE;
  }

  values(): V[] {
    return this.gather(0, this.size, valuesOf);
  }

  override clone(): SortedTree<K, V> {
    const copy = new SortedTree<K, V>(this.compare, this.hasValues, this.shape);
    copy.kind = this.kind;
    this.shareWith(copy);
    return copy;
  }

  /** Adds `key` at `rank`, which must be after its ties and keep the order. */
  insert(rank: number, key: K, value?: V): void {
    if (this.kind !== this.kindOf(key)) this.kind = this.size === 0 ? this.kindOf(key) : 'other';
    this.ties?.added(key, rank);
    const finger = this.writable(this.fingerOver(rank, rank));
    const offset = rank - finger.start;
    if (this.kind === 'number') insertNumber(finger.items as number[], offset, key as number);
    else finger.items.splice(offset, 0, key);
    if (this.hasValues) valuesOf(finger).splice(offset, 0, value as V);
    if (rank === finger.end) finger.branch.setLast(finger.slot, key);
    this.finishEdit(finger, 1);
  }

  cut(begin: number, end: number): void {
    if (begin === end) return;
    if (end - begin === this.size) return this.reset(emptyArray());
    this.ties?.removing(this, begin, end);
    while (begin < end) {
      const finger = this.writable(this.fingerAt(begin));
      const { items } = finger;
      const offset = begin - finger.start;
      const count = Math.min(end, finger.end) - begin;
      items.splice(offset, count);
      if (this.hasValues) valuesOf(finger).splice(offset, count);
      if (begin + count === finger.end && offset > 0) finger.branch.setLast(finger.slot, items.at(-1) as K);
      this.finishEdit(finger, -count);
      end -= count;
    }
  }

  /**
   * How many keys come before those that tie with `target` or, if `isUpper`, before those after it. If it
   * `isEntering`, it is refused unless it can be compared with each key that it meets.
   */
  bound(operation: string, target: K, isUpper: boolean, isEntering: boolean = false): number {
    const kind = this.kindOf(target) === this.kind ? this.kind : 'other';
    let branch = this.root;
    let { items } = branch;
    let count = items.length - 1;
    let slot = 0;
    let start = 0;
    // A branch holds the last key of each child. The bound is in the first child whose last key is not before it.
    for (let height = branch.height; ; height--) {
      let before: number;
      if (kind === 'string') before = countStrings(items as string[], count, target as string, isUpper);
      else if (kind === 'other') before = this.countBefore(operation, items, count, target, isUpper, isEntering);
      else if (isUpper) before = countNumbersUpTo(items as number[], count, target as number);
      else before = countNumbersBefore(items as number[], count, target as number);
      if (height === 0) return this.moveFinger(branch, slot, start).start + before;
      const child = branch.children[(slot = before)];
      start += branch.starts[slot];
      ({ items } = child);
      count = height > 1 ? items.length - 1 : items.length;
      if (height > 1) branch = child as Branch<K, V>;
    }
  }

  /** How many keys pass `test`, which holds for a prefix of them. */
  partitionPoint(operation: string, test: (key: K) => unknown): number {
    const { revision } = this;
    return firstFailing(0, this.size, (rank) => {
      const passes = test(this.get(rank));
      checkSameRevision(operation, revision, this.revision);
      return passes;
    });
  }

  /** The rank of the first key that ties with `target`; or else, inverted with `~`, where it would go. */
  find(operation: string, target: K): number {
    if (this.kind === 'number' && typeof target === 'number') return this.findNumber(target);
    const rank = this.bound(operation, target, false);
    if (rank === this.size) return ~rank;
    const key = this.get(rank);
    const isFound =
      this.kind === 'string' && typeof target === 'string' ? key === target : this.isTie(operation, key, target);
    return isFound ? rank : ~rank;
  }

  /** Whether `target` has a place in the order. One that has none seems to tie with every key, the first included. */
  canPlace(operation: string, target: K): boolean {
    if (this.size === 0 || isBuiltInOrder(this.compare)) return true;
    const first = this.get(0);
    const order = this.order(operation, first, target);
    return order === order || this.isTie(operation, first, target, order);
  }

  /** Refuses a `key` that has no place in the order. */
  admit(operation: string, key: K): void {
    if (this.size === 0 || isBuiltInOrder(this.compare)) return;
    const first = this.get(0);
    if (Number.isNaN(this.order(operation, first, key))) this.checkTie(operation, first, key);
  }

  /** The comparator's result, after checking that it left the tree alone. */
  order(operation: string, a: K, b: K): number {
    const { compare, revision } = this;
    const order = checkedOrder(compare(a, b));
    checkSameRevision(operation, revision, this.revision);
    return order;
  }

  /**
   * As `find`, in a tree of numbers. It repeats the descent of `bound`, whose choice of search costs up to a quarter
   * more.
   */
  private findNumber(target: number): number {
    let branch = this.root;
    let start = 0;
    for (;;) {
      const slot = countNumbersBefore(branch.items as number[], branch.children.length - 1, target);
      start += branch.starts[slot];
      if (branch.height === 1) {
        const keys = this.moveFinger(branch, slot, start).items as number[];
        const offset = countNumbersBefore(keys, keys.length, target);
        return offset < keys.length && keys[offset] === target ? start + offset : ~(start + offset);
      }
      branch = branch.children[slot] as Branch<K, V>;
    }
  }

  /** Whether `target` really ties with a key that is not before it. */
  private isTie(operation: string, key: K, target: K, order: number = this.order(operation, key, target)): boolean {
    if (order === order) return order <= 0;
    const { revision } = this;
    const isReal = isRealTie(key, target, this.get(this.size - 1), this.compare, false);
    checkSameRevision(operation, revision, this.revision);
    return isReal;
  }

  private checkTie(operation: string, key: K, entering: K): void {
    const { revision } = this;
    checkTie(operation, this.compare, key, entering, this.get(0), this.get(this.size - 1));
    checkSameRevision(operation, revision, this.revision);
  }

  private countBefore(
    operation: string,
    keys: K[],
    count: number,
    target: K,
    isUpper: boolean,
    isEntering: boolean,
  ): number {
    const takesTies = isUpper === true;
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >> 1;
      const order = this.order(operation, keys[middle], target);
      if (order !== order && isEntering) this.checkTie(operation, keys[middle], target);
      if (takesTies ? !(order > 0) : order < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private kindOf(key: K): KeyKind {
    if (this.compare !== naturalOrder) return 'other';
    return typeof key === 'number' && key === key ? 'number' : typeof key === 'string' ? 'string' : 'other';
  }
}

function valuesOf<K, V>(finger: Finger<K, V>): V[] {
  return finger.values as V[];
}
