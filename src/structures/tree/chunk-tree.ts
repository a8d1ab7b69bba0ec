import { hide, Unobserved } from '../../core/hidden.js';
import { asStorage, emptyArray, joined, MAX_SPREAD, NO_ITEMS, spliceItems } from '../../core/native-array.js';
import { runOf, type Run } from '../../core/protocol.js';
import { nextRevision } from '../../core/revision.js';
import { slotOf } from '../../kernels/runs.js';
import { leastEntries, rebalance, type TreeShape } from './rebalance.js';
import { Branch, Chunk } from './tree-nodes.js';

const LIST_SHAPE: TreeShape = { maxChunk: 512, maxChildren: 64 };

/** A chunk used lately, which is child `slot` of `branch`, and holds the positions `[start, end)`. */
export interface Cursor<T, V> {
  items: T[];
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
  // Two cursors, because much work goes to and fro between two places. They are hidden, as no part of the value, so a
  // deep clone has none until it is used.
  private newer: Cursor<T, V> | undefined;
  private older!: Cursor<T, V>;

  constructor(
    protected readonly shape: TreeShape = LIST_SHAPE,
    private readonly isSorted: boolean = false,
  ) {
    super();
    this.plant(emptyArray(), undefined);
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
    this.resetCursors(0);
  }

  get(index: number): T {
    const cursor = this.cursorAt(index);
    return cursor.items[index - cursor.start];
  }

  set(index: number, item: T): void {
    const cursor = this.cursorAt(index);
    cursor.items[index - cursor.start] = item;
  }

  /** As `set`, and returns the item that was there. */
  exchange(index: number, item: T): T {
    const { items, start } = this.cursorAt(index);
    const replaced = items[index - start];
    items[index - start] = item;
    return replaced;
  }

  runAt(index: number): Run<T> {
    const { items, start, end } = this.cursorAt(index);
    return runOf(items, 0 - start, start, end);
  }

  /** The items of `[begin, end)`, in a fresh array. */
  slice(begin: number = 0, end: number = this.size): T[] {
    return this.gather(begin, end, (cursor) => cursor.items);
  }

  protected gather<E>(begin: number, end: number, listOf: (cursor: Cursor<T, V>) => E[]): E[] {
    const pieces: E[][] = [];
    while (begin < end) {
      const cursor = this.cursorAt(begin);
      pieces.push(listOf(cursor).slice(begin - cursor.start, end - cursor.start));
      begin = cursor.end;
    }
    return joined(pieces);
  }

  /** The first index of `item` within `[begin, end)`, as a `Set` has it; or -1. */
  scan(item: T, begin: number, end: number): number {
    while (begin < end) {
      const { items, start, end: chunkEnd } = this.cursorAt(begin);
      const slot = slotOf(items, begin - start, Math.min(end, chunkEnd) - start, item);
      if (slot >= 0) return start + slot;
      begin = chunkEnd;
    }
    return -1;
  }

  push(item: T): void {
    const cursor = this.cursorAt(this.size - 1);
    if (cursor.end - cursor.start === this.shape.maxChunk) return this.startChunk(cursor.branch, item);
    cursor.items.push(item);
    this.finishEdit(cursor, 1);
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
    this.resetCursors(this.size++);
  }

  pop(): T {
    const cursor = this.cursorAt(this.size - 1);
    const { items } = cursor;
    const item = items[cursor.end - cursor.start - 1];
    // V8 does not inline a `pop` that has met fractions, so they have one of their own.
    if (typeof item === 'number' && (item | 0) !== item) Array.prototype.pop.call(items);
    else items.pop();
    this.finishEdit(cursor, -1);
    return item;
  }

  /** Replaces `[begin, end)` with `items`, in O(log n) for each chunk that is touched. */
  replace(begin: number, end: number, items: readonly T[]): void {
    if (items.length === 0 && end - begin === this.size) return this.reset(emptyArray());
    let cursor = this.cursorOver(begin, end);
    for (; end > cursor.end; cursor = this.cursorAt(begin)) {
      end -= cursor.end - begin;
      this.editChunk(cursor, begin, cursor.end, NO_ITEMS);
    }
    if (items.length <= MAX_SPREAD) return this.editChunk(cursor, begin, end, items);
    // In pieces, so that no chunk ever grows to the size of the edit.
    this.editChunk(cursor, begin, end, NO_ITEMS);
    for (let done = 0; done < items.length; done += MAX_SPREAD) {
      this.replace(begin + done, begin + done, items.slice(done, done + MAX_SPREAD));
    }
  }

  /** A cursor on the chunk that holds `index`. */
  protected cursorAt(index: number): Cursor<T, V> {
    const { newer } = this;
    if (newer === undefined) return this.resetCursors(index);
    if (index >= newer.start && index < newer.end) return newer;
    const { older } = this;
    return index >= older.start && index < older.end ? older : this.seek(index);
  }

  /** A cursor on the chunk where a range begins. An empty range may lie at the end of a chunk. */
  protected cursorOver(begin: number, end: number): Cursor<T, V> {
    const { newer } = this;
    return newer !== undefined && begin >= newer.start && end <= newer.end ? newer : this.cursorAt(begin);
  }

  /** Puts both cursors at `index`, so that neither keeps a chunk that has left the tree. */
  private resetCursors(index: number): Cursor<T, V> {
    this.seek(index);
    return this.seek(index);
  }

  /** Moves the older cursor to the chunk that holds `index`, or to the nearest if none does. */
  private seek(index: number): Cursor<T, V> {
    let branch = this.root;
    let start = 0;
    for (;;) {
      const slot = branch.slotOf(index - start);
      start += branch.starts[slot];
      if (branch.height === 1) return this.moveCursor(branch, slot, start);
      branch = branch.children[slot] as Branch<T, V>;
    }
  }

  protected moveCursor(branch: Branch<T, V>, slot: number, start: number): Cursor<T, V> {
    const { items } = branch.children[slot];
    if (this.newer === undefined) {
      const [newer, older] = [0, 1].map(() => ({ items, start, end: start + items.length, branch, slot }));
      hide(this, { newer, older });
    }
    const cursor = this.older;
    this.older = this.newer as Cursor<T, V>;
    this.newer = cursor;
    cursor.items = items;
    cursor.start = start;
    cursor.end = start + items.length;
    cursor.branch = branch;
    cursor.slot = slot;
    return cursor;
  }

  /** Replaces a range that lies within the cursor's chunk. */
  private editChunk(cursor: Cursor<T, V>, begin: number, end: number, items: readonly T[]): void {
    spliceItems(cursor.items, begin - cursor.start, end - cursor.start, items);
    this.finishEdit(cursor, items.length - (end - begin));
  }

  /** Brings the tree up to date after the cursor's chunk has gained `change` items. */
  protected finishEdit(cursor: Cursor<T, V>, change: number): void {
    const { start, branch } = cursor;
    const other = cursor === this.older ? (this.newer as Cursor<T, V>) : this.older;
    if (other.start >= start) other.end += change;
    if (other.start > start) other.start += change;
    const end = (cursor.end += change);
    const size = (this.size += change);
    branch.adjust(cursor.slot, change);
    this.revision = nextRevision(this.revision);
    const { maxChunk } = this.shape;
    if (end - start > maxChunk || end - start < (end === size ? 1 : leastEntries(maxChunk))) this.mend(cursor);
  }

  private mend({ branch, slot, start }: Cursor<T, V>): void {
    this.root = rebalance(this.root, branch, slot, this.shape);
    this.resetCursors(start);
  }
}
