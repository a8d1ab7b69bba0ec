import { hide, Unobserved } from '../../core/hidden.js';
import { asStorage, emptyArray, joined, MAX_SPREAD, NO_ITEMS, spliceItems } from '../../core/native-array.js';
import { runOf, type Run } from '../../core/protocol.js';
import { nextRevision } from '../../core/revision.js';
import { leastEntries, rebalance, type TreeShape } from './rebalance.js';
import { Branch, Chunk } from './tree-nodes.js';

const LIST_SHAPE: TreeShape = { maxChunk: 512, maxChildren: 64 };

/** What a tree owns until it is cloned. V8 tests for `null` in one step. */
const ALL = null;

/** A chunk used lately, which is child `slot` of `branch`, and holds the positions `[start, end)`. */
export interface Finger<T, V> {
  items: T[];
  values: V[] | undefined;
  start: number;
  end: number;
  branch: Branch<T, V>;
  slot: number;
}

/**
 * A sequence stored as a counted B+ tree whose leaves are small native arrays. It checks no index.
 *
 * All chunks are at the same depth, and every node with siblings is at least a quarter full, but for the last chunk.
 * Only the sole chunk of an empty tree is empty.
 */
export class ChunkTree<T, V = never> extends Unobserved {
  size: number = 0;
  /** Counts the changes that move items. */
  revision: number = 0;
  protected root!: Branch<T, V>;
  // Two fingers, because much work goes to and fro between two places. They are hidden, as no part of the value, so a
  // deep clone has none until it is used.
  private newer: Finger<T, V> | undefined;
  private older!: Finger<T, V>;
  /**
   * The chunks that it may write to, where a clone may share the others. It is hidden too, so a deep clone, whose
   * chunks may be shared with another, starts with none.
   */
  private owned: WeakSet<Chunk<T, V>> | typeof ALL | undefined;

  constructor(
    readonly shape: TreeShape = LIST_SHAPE,
    private readonly isSorted: boolean = false,
  ) {
    super();
    this.plant(emptyArray(), undefined);
  }

  clone(): ChunkTree<T, V> {
    const copy = new ChunkTree<T, V>(this.shape);
    this.shareWith(copy);
    return copy;
  }

  /** Replaces all the items with `items`, which it may keep. */
  reset(items: T[]): void {
    this.plant(items, undefined);
  }

  protected plant(items: T[], values: V[] | undefined): void {
    this.size = items.length;
    const root = new Branch([new Chunk(asStorage(items), values && asStorage(values))], 1, this.isSorted);
    this.root = rebalance(root, root, 0, this.shape);
    this.revision = nextRevision(this.revision);
    this.resetFingers(0);
    if (this.owned !== ALL) hide(this, { owned: ALL });
  }

  /** Makes the empty `copy` hold the same items, in chunks that the two share until either writes. O(n / maxChunk). */
  protected shareWith(copy: ChunkTree<T, V>): void {
    copy.root = this.root.clone();
    copy.size = this.size;
    copy.resetFingers(0);
    for (const tree of [this, copy]) hide(tree, { owned: undefined });
  }

  /** Returns `finger`, once its chunk is this tree's alone. Every write to a chunk comes through here. */
  protected writable(finger: Finger<T, V>): Finger<T, V> {
    if (this.owned !== ALL) this.own(finger);
    return finger;
  }

  private own({ branch, slot, items, values }: Finger<T, V>): void {
    if (this.owned === undefined) hide(this, { owned: new WeakSet() });
    const owned = this.owned as WeakSet<Chunk<T, V>>;
    if (owned.has(branch.children[slot] as Chunk<T, V>)) return;
    const copy = new Chunk(items.slice(), values?.slice());
    owned.add((branch.children[slot] = copy));
    for (const finger of [this.newer as Finger<T, V>, this.older]) {
      if (finger.items !== items) continue;
      finger.items = copy.items;
      finger.values = copy.values;
    }
  }

  get(index: number): T {
    const finger = this.fingerAt(index);
    return finger.items[index - finger.start];
  }

  set(index: number, item: T): void {
    const finger = this.writable(this.fingerAt(index));
    finger.items[index - finger.start] = item;
  }

  /** As `set`, and returns the item that was there. */
  exchange(index: number, item: T): T {
    const { items, start } = this.writable(this.fingerAt(index));
    const replaced = items[index - start];
    items[index - start] = item;
    return replaced;
  }

  runAt(index: number, onlyReads: boolean): Run<T> {
    const finger = this.fingerAt(index);
    const { items, start, end } = onlyReads ? finger : this.writable(finger);
    return runOf(items, 0 - start, start, end);
  }

  /** The items of `[begin, end)`, in a fresh array. */
  slice(begin: number = 0, end: number = this.size): T[] {
    return this.gather(begin, end, (finger) => finger.items);
  }

  protected gather<E>(begin: number, end: number, listOf: (finger: Finger<T, V>) => E[]): E[] {
    const pieces: E[][] = [];
    while (begin < end) {
      const finger = this.fingerAt(begin);
      pieces.push(listOf(finger).slice(begin - finger.start, end - finger.start));
      begin = finger.end;
    }
    return joined(pieces);
  }

  push(item: T): void {
    const finger = this.fingerAt(this.size - 1);
    if (finger.end - finger.start === this.shape.maxChunk) return this.startChunk(finger.branch, item);
    this.writable(finger).items.push(item);
    this.finishEdit(finger, 1);
  }

  /** Adds a chunk after the full one at the back. Splitting that instead would copy every pushed item twice. */
  private startChunk(branch: Branch<T, V>, item: T): void {
    const items = emptyArray<T>();
    items.push(item);
    branch.children.push(new Chunk<T, V>(items, undefined));
    branch.starts.push(branch.size);
    branch.adjust(branch.children.length - 1, 1);
    if (branch.children.length > this.shape.maxChildren) {
      if (branch === this.root) this.root = new Branch([branch], 2, false);
      this.root = rebalance(this.root, branch.parent as Branch<T, V>, branch.slot, this.shape);
    }
    this.revision = nextRevision(this.revision);
    this.resetFingers(this.size++);
  }

  pop(): T {
    const finger = this.fingerAt(this.size - 1);
    const { items } = this.writable(finger);
    const item = items[finger.end - finger.start - 1];
    // V8 does not inline a `pop` that has met fractions, so they have one of their own.
    if (typeof item === 'number' && (item | 0) !== item) Array.prototype.pop.call(items);
    else items.pop();
    this.finishEdit(finger, -1);
    return item;
  }

  /** Replaces `[begin, end)` with `items`, in O(log n) for each chunk that is touched. */
  replace(begin: number, end: number, items: readonly T[]): void {
    if (items.length === 0 && end - begin === this.size) return this.reset(emptyArray());
    let finger = this.fingerOver(begin, end);
    for (; end > finger.end; finger = this.fingerAt(begin)) {
      end -= finger.end - begin;
      this.editChunk(finger, begin, finger.end, NO_ITEMS);
    }
    if (items.length <= MAX_SPREAD) return this.editChunk(finger, begin, end, items);
    // In pieces, so that no chunk ever grows to the size of the edit.
    this.editChunk(finger, begin, end, NO_ITEMS);
    for (let done = 0; done < items.length; done += MAX_SPREAD) {
      this.replace(begin + done, begin + done, items.slice(done, done + MAX_SPREAD));
    }
  }

  /** A finger on the chunk that holds `index`. */
  protected fingerAt(index: number): Finger<T, V> {
    const { newer } = this;
    if (newer === undefined) return this.resetFingers(index);
    if (index >= newer.start && index < newer.end) return newer;
    const { older } = this;
    return index >= older.start && index < older.end ? older : this.seek(index);
  }

  /** A finger on the chunk where a range begins. An empty range may lie at the end of a chunk. */
  protected fingerOver(begin: number, end: number): Finger<T, V> {
    const { newer } = this;
    return newer !== undefined && begin >= newer.start && end <= newer.end ? newer : this.fingerAt(begin);
  }

  /** Puts both fingers at `index`, so that neither keeps a chunk that has left the tree. */
  private resetFingers(index: number): Finger<T, V> {
    this.seek(index);
    return this.seek(index);
  }

  /** Moves the older finger to the chunk that holds `index`, or to the nearest if none does. */
  private seek(index: number): Finger<T, V> {
    let branch = this.root;
    let start = 0;
    for (;;) {
      const slot = branch.slotOf(index - start);
      start += branch.starts[slot];
      if (branch.height === 1) return this.moveFinger(branch, slot, start);
      branch = branch.children[slot] as Branch<T, V>;
    }
  }

  protected moveFinger(branch: Branch<T, V>, slot: number, start: number): Finger<T, V> {
    const { items, values } = branch.children[slot] as Chunk<T, V>;
    if (this.newer === undefined) {
      const [newer, older] = [0, 1].map(() => ({ items, values, start, end: start + items.length, branch, slot }));
      hide(this, { newer, older });
    }
    const finger = this.older;
    this.older = this.newer as Finger<T, V>;
    this.newer = finger;
    finger.items = items;
    finger.values = values;
    finger.start = start;
    finger.end = start + items.length;
    finger.branch = branch;
    finger.slot = slot;
    return finger;
  }

  /** Replaces a range that lies within the finger's chunk. */
  private editChunk(finger: Finger<T, V>, begin: number, end: number, items: readonly T[]): void {
    spliceItems(this.writable(finger).items, begin - finger.start, end - finger.start, items);
    this.finishEdit(finger, items.length - (end - begin));
  }

  /** Brings the tree up to date after the finger's chunk has gained `change` items. */
  protected finishEdit(finger: Finger<T, V>, change: number): void {
    const { start, branch } = finger;
    const other = finger === this.older ? (this.newer as Finger<T, V>) : this.older;
    if (other.start >= start) other.end += change;
    if (other.start > start) other.start += change;
    const end = (finger.end += change);
    const size = (this.size += change);
    branch.adjust(finger.slot, change);
    this.revision = nextRevision(this.revision);
    const { maxChunk } = this.shape;
    if (end - start > maxChunk || end - start < (end === size ? 1 : leastEntries(maxChunk))) this.mend(finger);
  }

  private mend({ branch, slot, start }: Finger<T, V>): void {
    this.root = rebalance(this.root, branch, slot, this.shape);
    this.resetFingers(start);
  }
}
