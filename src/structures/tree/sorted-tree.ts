import { checkLimit } from '../../core/checks.js';
import { CACHED_ITEMS, MAX_LENGTH } from '../../core/limits.js';
import { checkSameRevision } from '../../core/revision.js';
import { FRACTION_LANE, NATIVE_LANE } from '../../core/v8/lanes.js';
import { unboxed } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedOrder, isRealTie } from '../../order/comparator-checks.js';
import { checkTie } from '../../order/nan-ties.js';
import { isBuiltInOrder, naturalOrder } from '../../order/natural-order.js';
import { firstFailing } from '../../search/first-failing.js';
import { numberList, otherList } from './leaf-edits.js';
import { searchNumbers, searchStrings } from './node-search.js';
import { isBranch, isOverfull, isUnderfull, lastLeafOf, startOf, type Node, type TreeShape } from './nodes.js';
import { Tree } from './tree.js';

const SORTED_SHAPE: TreeShape = { maxLeaf: 64, maxChildren: 64, isSorted: true };

/** Bare numbers are cheap to move, so larger leaves pay: a search meets fewer nodes. */
const BARE_SHAPE: TreeShape = { maxLeaf: 128, maxChildren: 64, isSorted: true };

// While a tree in natural order holds only numbers other than NaN, or only strings, it searches with no calls.
const OTHERS = 0;
const NUMBERS = 1;
const STRINGS = 2;

// Where a search stops among the keys that tie with its target.
const BEFORE_TIES = 0;
const AT_FIRST_TIE = 1;
/** At the first, and the target is refused if it has no place in the order. */
export const ENTERING_ALONE = 2;
const AFTER_TIES = 3;
/** After them, and the target is refused unless it can be compared with each key that it meets. */
export const ENTERING_LAST = 4;

// In place of a rank: an edit has added or removed its key, or had none to add or remove.
const RESIZED = -1;
const SAME_SIZE = -2;

/** A cache that must hear of each edit of a tree. */
export interface Follower<K> {
  added(key: K, rank: number): void;
  removing(begin: number, end: number): void;
}

/** The followers are kept apart from the trees, because a read adds one. Until then, an edit pays nothing for them. */
let followers: WeakMap<object, Follower<never>> | undefined;

/** A tree whose items are sorted keys, each with a value if it serves a map. */
export class SortedTree<K, V = never> extends Tree<K, V> {
  private kind: number;

  constructor(
    readonly compare: Comparator<K>,
    hasValues: boolean,
    original?: SortedTree<K, V>,
  ) {
    super(original?.shape ?? (hasValues || compare !== naturalOrder ? SORTED_SHAPE : BARE_SHAPE), hasValues, original);
    this.kind = original?.kind ?? OTHERS;
  }

  clone(): SortedTree<K, V> {
    return new SortedTree(this.compare, this.hasValues, this);
  }

  /** The lane whose loops may read its keys. */
  get lane(): number {
    return this.kind === NUMBERS ? FRACTION_LANE : NATIVE_LANE;
  }

  /** Its follower, which `make` gives it if it has none. */
  followedBy<F extends Follower<K>>(make: () => F): F {
    if (!(followers ??= new WeakMap()).has(this)) followers.set(this, make());
    return followers.get(this) as Follower<K> as F;
  }

  keyIn({ keys }: Node<K, V>, index: number): K {
    return this.kind === NUMBERS ? numberList.read(keys, index) : keys[index];
  }

  /** A `[key, value]` pair in the tree of a map, and otherwise the key. */
  entryIn(leaf: Node<K, V>, index: number): unknown {
    const key = this.keyIn(leaf, index);
    return leaf.entries === undefined ? key : [key, leaf.entries[index]];
  }

  get(rank: number): K {
    if (!isBranch(this.root)) return this.keyIn(this.root, rank);
    const { leaf, start } = this.fingerAt(rank);
    return this.keyIn(leaf, rank - start);
  }

  valueAt(rank: number): V {
    const { leaf, start } = this.placeAt(rank);
    return (leaf.entries as V[])[rank - start];
  }

  entryAt(rank: number): unknown {
    if (!isBranch(this.root)) return this.entryIn(this.root, rank);
    const { leaf, start } = this.fingerAt(rank);
    return this.entryIn(leaf, rank - start);
  }

  /** Replaces everything with a copy of the sorted `keys` and their `values`. */
  override reset(keys: K[], values?: V[]): void {
    const kind = keys.length === 0 ? OTHERS : this.kindOf(keys.at(0) as K);
    this.kind = kind !== OTHERS && keys.every((key) => this.kindOf(key) === kind) ? kind : OTHERS;
    followers?.delete(this);
    super.reset(unboxed(keys), values && unboxed(values));
  }

  /** Replaces a key with one that ties with it. */
  setKey(rank: number, key: K): void {
    if (this.kind !== this.kindOf(key)) this.kind = OTHERS;
    const { leaf, start } = this.open(rank, 0);
    leaf.keys.splice(rank - start, 1, key);
    if (rank === start + leaf.keys.length - 1) this.mendAt(rank);
  }

  setValue(rank: number, value: V): void {
    const { leaf, start } = this.open(rank, 0);
    (leaf.entries as V[])[rank - start] = value;
  }

  /** Adds `key` at `rank`, which must be after its ties and keep the order. */
  insert(operation: string, rank: number, key: K, value?: V): void {
    checkLimit(operation, this.size + 1, MAX_LENGTH);
    this.followerOfEdit()?.added(key as never, rank);
    const { leaf, start } = this.open(rank, 1);
    this.insertIn(leaf, rank - start, key, value);
    this.closeGrown(leaf, start);
  }

  override cut(begin: number, end: number): void {
    this.followerOfEdit()?.removing(begin, end);
    if (end - begin !== 1) return super.cut(begin, end);
    const { leaf, start } = this.open(begin, -1);
    this.removeIn(leaf, begin - start);
    this.closeShrunk(leaf, start, begin);
  }

  /** Adds `key` where a search that is `entering` stops; or, if that is at a tie, gives the tie the `value`. */
  put(operation: string, entering: number, key: K, value?: V): void {
    const found = this.putUnder(this.root, operation, entering, key, value);
    if (found < 0) {
      if (isOverfull(this.root, this.shape)) this.mendRoot();
    } else if (found & 1) this.setValue(found >> 1, value as V);
    else this.insert(operation, found >> 1, key, value);
  }

  /** Removes the first key that ties with `target`, and returns whether there was one. */
  delete(operation: string, target: K): boolean {
    const rank = this.deleteUnder(this.root, operation, target);
    if (rank >= 0) this.cut(rank, rank + 1);
    else if (this.root.counts?.length === 1) this.mendRoot();
    return rank !== SAME_SIZE;
  }

  /** How many keys come before those that tie with `target` or, if `isUpper`, before those after it. */
  bound(operation: string, target: K, isUpper: boolean): number {
    return this.search(operation, target, isUpper ? AFTER_TIES : BEFORE_TIES) >> 1;
  }

  /** The rank of the first key that ties with `target`; or else, inverted with `~`, where it would go. */
  find(operation: string, target: K, stop: number = AT_FIRST_TIE): number {
    const found = this.search(operation, target, stop);
    return found & 1 ? found >> 1 : ~(found >> 1);
  }

  // The next three need no rank, so they count no items.

  has(operation: string, target: K): boolean {
    for (let node = this.root; ;) {
      const found = this.searchNode(operation, node.keys, target, AT_FIRST_TIE);
      if (!isBranch(node)) return (found & 1) === 1;
      node = node.entries[found >> 1];
    }
  }

  /** The first key that ties with `target` or, in the tree of a map, its value. */
  lookup(operation: string, target: K): unknown {
    for (let node = this.root; ;) {
      const found = this.searchNode(operation, node.keys, target, AT_FIRST_TIE);
      if (isBranch(node)) node = node.entries[found >> 1];
      else if (!(found & 1)) return undefined;
      else return node.entries === undefined ? this.keyIn(node, found >> 1) : node.entries[found >> 1];
    }
  }

  /** The entry just before a `bound` or just after it, if there is one. */
  nearest(operation: string, target: K, isUpper: boolean, isBefore: boolean): unknown {
    let node = this.root;
    let earlier: Node<K, V> | undefined;
    let slot: number;
    for (; ; node = node.entries[slot]) {
      slot = this.searchNode(operation, node.keys, target, isUpper ? AFTER_TIES : BEFORE_TIES) >> 1;
      if (!isBranch(node)) break;
      if (slot > 0) earlier = node.entries[slot - 1];
    }
    const isFirst = slot === 0 && earlier === undefined;
    const isLast = slot === node.keys.length;
    // A key that seems to tie with everything has its bounds at the two ends.
    if ((isBefore ? isFirst : isLast) || ((isFirst || isLast) && !this.canPlace(operation, target))) return undefined;
    if (isBefore && slot === 0) slot = (node = lastLeafOf(earlier as Node<K, V>)).keys.length;
    return this.entryIn(node, isBefore ? slot - 1 : slot);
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

  /** Whether `target` has a place in the order. One that has none seems to tie with every key, the first included. */
  canPlace(operation: string, target: K): boolean {
    return !this.isNaNToFirst(operation, target) || this.isRealTie(operation, this.get(0), target);
  }

  /** Whether the keys are all numbers or all strings, as `key` is, so that any which ties with it is equal to it. */
  isPlain(key: K): boolean {
    return this.kind !== OTHERS && this.kind === this.kindOf(key);
  }

  // The next two search on the way down and write on the way back, so a comparator that throws has changed nothing. If
  // the leaf is shared, or a follower must hear of the edit, they only count their way back, for an edit by rank.

  /** Returns what `search` does, if the edit is still to be made. */
  private putUnder(node: Node<K, V>, operation: string, entering: number, key: K, value?: V): number {
    const found = this.searchNode(operation, node.keys, key, entering);
    const slot = found >> 1;
    if (isBranch(node)) {
      const below = this.putUnder(node.entries[slot], operation, entering, key, value);
      if (below !== RESIZED) return below < 0 ? below : 2 * startOf(node.counts, slot) + below;
      node.counts[slot]++;
      if (isOverfull(node.entries[slot], this.shape)) this.mendChild(node, slot);
      return below;
    }
    if (found & 1 && !this.hasValues) return SAME_SIZE;
    if (!this.owns(node) || followers?.has(this) || this.size === MAX_LENGTH) return found;
    if (found & 1) {
      (node.entries as V[])[slot] = value as V;
      return SAME_SIZE;
    }
    this.resize(1);
    this.insertIn(node, slot, key, value);
    return RESIZED;
  }

  private deleteUnder(node: Node<K, V>, operation: string, target: K): number {
    const found = this.searchNode(operation, node.keys, target, AT_FIRST_TIE);
    const slot = found >> 1;
    if (isBranch(node)) {
      const below = this.deleteUnder(node.entries[slot], operation, target);
      if (below !== RESIZED) return below < 0 ? below : startOf(node.counts, slot) + below;
      node.counts[slot]--;
      if (found & 1 || isUnderfull(node.entries[slot], this.shape)) this.mendChild(node, slot);
      return below;
    }
    if (!(found & 1)) return SAME_SIZE;
    if (!this.owns(node) || followers?.has(this)) return slot;
    this.resize(-1);
    this.removeIn(node, slot);
    return RESIZED;
  }

  /** The follower to tell of an edit. A frozen tree has none, because its edit is about to fail. */
  private followerOfEdit(): Follower<never> | undefined {
    const follower = followers?.get(this);
    return follower && !Object.isFrozen(this) ? follower : undefined;
  }

  /** The size already counts `key`. */
  private insertIn({ keys, entries }: Node<K, V>, index: number, key: K, value?: V): void {
    const kind = this.kindOf(key);
    if (this.kind !== kind) this.kind = this.size === 1 ? kind : OTHERS;
    if (this.kind === NUMBERS) numberList.insert(keys, entries as V[], index, key, value);
    else otherList.insert(keys, entries as V[], index, key, value);
  }

  private removeIn({ keys, entries }: Node<K, V>, index: number): void {
    if (this.kind === NUMBERS) numberList.remove(keys, entries, index);
    else otherList.remove(keys, entries, index);
  }

  /** Twice the rank at which the search stops, and 1 more if that is at a tie. */
  private search(operation: string, target: K, stop: number): number {
    // The bound is in the first child whose last key is not before it.
    for (let node = this.root, start = 0; ;) {
      const found = this.searchNode(operation, node.keys, target, stop);
      if (!isBranch(node)) return 2 * start + found;
      start += startOf(node.counts, found >> 1);
      node = node.entries[found >> 1];
    }
  }

  private searchNode(operation: string, keys: K[], target: K, stop: number): number {
    const { kind } = this;
    if (kind === NUMBERS && typeof target === 'number' && target === target)
      return searchNumbers(keys as number[], target, stop >= AFTER_TIES);
    if (kind === STRINGS && typeof target === 'string')
      return searchStrings(keys as string[], target, stop >= AFTER_TIES);
    return this.searchOthers(operation, keys, target, stop);
  }

  private searchOthers(operation: string, keys: K[], target: K, stop: number): number {
    // A first key that has no order would otherwise be blamed on the second.
    if (this.size === 0 && stop === ENTERING_ALONE && this.compare === naturalOrder) naturalOrder(target, target);
    let low = 0;
    let tie = -1;
    const isCached = this.size <= CACHED_ITEMS;
    for (let count = keys.length; count > 0; count >>= 1) {
      const middle = (low + (count >> 1)) | 0;
      let order = this.order(operation, keys[middle], target);
      if (order === 0 || order !== order) {
        if (order === 0 || this.tiesByNaN(operation, keys[middle], target, stop)) tie = middle;
        if (stop >= AFTER_TIES) order = -1;
      }
      const step = count - (count >> 1);
      if (isCached) low = (low + (step & (0 - +(order < 0)))) | 0;
      else if (order < 0) low += step;
    }
    return 2 * low + +(tie === low);
  }

  /** The comparator's result, after checking that it left the tree alone. */
  private order(operation: string, a: K, b: K): number {
    const { compare, revision } = this;
    const order = checkedOrder(compare(a, b));
    checkSameRevision(operation, revision, this.revision);
    return order;
  }

  private isNaNToFirst(operation: string, key: K): boolean {
    return this.size > 0 && !isBuiltInOrder(this.compare) && Number.isNaN(this.order(operation, this.get(0), key));
  }

  // The next three take keys whose comparison gave NaN.

  /** Whether a search is to `stop` there as at a tie. It refuses a `target` that is entering and has no place. */
  private tiesByNaN(operation: string, key: K, target: K, stop: number): boolean {
    if (stop === ENTERING_LAST) this.checkTie(operation, key, target);
    if (stop === BEFORE_TIES || stop >= AFTER_TIES) return false;
    if (this.isRealTie(operation, key, target)) return true;
    if (stop === ENTERING_ALONE && this.isNaNToFirst(operation, target)) this.checkTie(operation, this.get(0), target);
    return false;
  }

  private isRealTie(operation: string, key: K, target: K): boolean {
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

  private kindOf(key: K): number {
    if (this.compare !== naturalOrder) return OTHERS;
    return typeof key === 'number' && key === key ? NUMBERS : typeof key === 'string' ? STRINGS : OTHERS;
  }
}
