import { asStorage, emptyArray, MAX_SPREAD, NO_ITEMS, resized, spliceItems } from '../../core/native-array.js';
import { naturalOrder } from '../../core/order.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { isBefore, type Bound } from '../../sorting/search.js';
import { checkSameRevision, nextRevision } from '../revision.js';
import { Branch } from './branch.js';
import { leastEntries, rebalance, type TreeShape } from './rebalance.js';

const DEFAULT_SHAPE: TreeShape = { maxChunk: 512, maxChildren: 64 };

/**
 * A sequence stored as a counted B+ tree whose leaves are small native arrays. It checks no index.
 *
 * All chunks are at the same depth, and every node with siblings is at least a quarter full. Only the sole chunk of an
 * empty tree is empty.
 */
export class ChunkTree<T> {
  private root!: Branch<T>;
  private revision: number = 0;

  // The cursor: the chunk used last, which is child `slot` of `branch`, and the index of its first item.
  private chunk!: T[];
  private branch!: Branch<T>;
  private slot: number = 0;
  private start: number = 0;

  constructor(private readonly shape: TreeShape = DEFAULT_SHAPE) {
    this.reset(emptyArray());
  }

  /** Vue leaves objects with a tag alone. It must: reads move the cursor, and edits pass through broken states. */
  get [Symbol.toStringTag](): string {
    return 'ChunkTree';
  }

  get size(): number {
    return this.root.size;
  }

  /** Replaces all the items with `items`, which it may keep. */
  reset(items: T[]): void {
    const root = new Branch([asStorage(items)], 1);
    this.root = rebalance(root, root, 0, this.shape);
    this.revision = nextRevision(this.revision);
    this.seek(0);
  }

  get(index: number): T {
    const offset = this.offsetOf(index);
    return this.chunk[offset];
  }

  set(index: number, item: T): void {
    const offset = this.offsetOf(index);
    this.chunk[offset] = item;
  }

  slice(begin: number, end: number): T[] {
    const items = resized(emptyArray<T>(), end - begin);
    for (let i = begin; i < end; i++) items[i - begin] = this.get(i);
    return items;
  }

  /** The index of `item` itself within `[begin, end)`, or -1. */
  indexOf(item: T, begin: number, end: number): number {
    for (let index = begin; index < end; index = this.start + this.chunk.length) {
      const from = this.offsetOf(index);
      const found =
        item === item
          ? this.chunk.indexOf(item, from)
          : this.chunk.findIndex((other, i) => i >= from && other !== other);
      if (found >= 0) return this.start + found < end ? this.start + found : -1;
    }
    return -1;
  }

  /** Replaces `[begin, end)` with `items`, in O(log n) for each chunk that is touched. */
  replace(begin: number, end: number, items: readonly T[]): void {
    if (begin < this.start || end > this.start + this.chunk.length) this.seek(begin);
    while (end > this.start + this.chunk.length) {
      const chunkEnd = this.start + this.chunk.length;
      this.editChunk(begin, chunkEnd, NO_ITEMS);
      end -= chunkEnd - begin;
      this.seek(begin);
    }
    if (items.length <= MAX_SPREAD) return this.editChunk(begin, end, items);
    // In pieces, so that no chunk ever grows to the size of the edit.
    this.editChunk(begin, end, NO_ITEMS);
    for (let done = 0; done < items.length; done += MAX_SPREAD) {
      this.replace(begin + done, begin + done, items.slice(done, done + MAX_SPREAD));
    }
  }

  /** Among sorted items, the index of the `bound` of those that tie with `target`. It leaves the cursor there. */
  search(operation: string, bound: Bound, target: T, compare: Comparator<T>): number {
    let branch = this.root;
    let start = 0;
    for (;;) {
      // The bound is in the last child whose first item comes before it, or else in the first child.
      let slot = 0;
      for (let high = branch.children.length - 1; slot < high;) {
        const middle = (slot + high + 1) >> 1;
        if (this.isBefore(operation, bound, branch.firstItemOf(middle), target, compare)) slot = middle;
        else high = middle - 1;
      }
      start += branch.starts[slot];
      if (branch.height > 1) {
        branch = branch.children[slot] as Branch<T>;
        continue;
      }

      const chunk = branch.children[slot] as T[];
      let offset = 0;
      for (let high = chunk.length; offset < high;) {
        const middle = (offset + high) >> 1;
        if (this.isBefore(operation, bound, chunk[middle], target, compare)) offset = middle + 1;
        else high = middle;
      }
      this.moveCursor(branch, slot, start);
      return start + offset;
    }
  }

  private isBefore(operation: string, bound: Bound, item: T, target: T, compare: Comparator<T>): boolean {
    // Numbers in natural order skip the calls, which V8 stops inlining once it has seen other comparators.
    if (compare === naturalOrder && typeof item === 'number' && typeof target === 'number') {
      if (item < target) return true;
      if (item > target) return false;
    }
    const revision = this.revision;
    const order = compare(item, target);
    checkSameRevision(operation, revision, this.revision);
    return isBefore(bound, order);
  }

  /** Moves the cursor to the item at `index`, and returns its offset in the chunk. */
  private offsetOf(index: number): number {
    if (index < this.start || index >= this.start + this.chunk.length) this.seek(index);
    return index - this.start;
  }

  /** Moves the cursor to the chunk that holds `index`, or to the last chunk if `index` is the size. */
  private seek(index: number): void {
    let branch = this.root;
    let start = 0;
    for (;;) {
      const slot = branch.slotOf(index - start);
      start += branch.starts[slot];
      if (branch.height === 1) return this.moveCursor(branch, slot, start);
      branch = branch.children[slot] as Branch<T>;
    }
  }

  private moveCursor(branch: Branch<T>, slot: number, start: number): void {
    this.chunk = branch.children[slot] as T[];
    this.branch = branch;
    this.slot = slot;
    this.start = start;
  }

  /** Replaces a range that lies within the cursor's chunk. */
  private editChunk(begin: number, end: number, items: readonly T[]): void {
    const { chunk, branch, slot, shape } = this;
    spliceItems(chunk, begin - this.start, end - this.start, items);
    branch.adjust(slot, items.length - (end - begin));
    this.revision = nextRevision(this.revision);
    if (chunk.length > shape.maxChunk || chunk.length < leastEntries(shape.maxChunk)) {
      this.root = rebalance(this.root, branch, slot, shape);
      this.seek(begin);
    }
  }
}
