// Finds one particular item in a sorted tree, among the items that tie with it. The comparator cannot tell those apart,
// so they are scanned. If there are very many, and they are searched often, a `TieIndex` replaces the scan.
import { slotOf } from '../../access/runs.js';
import { MAX_MAP_SIZE } from '../../core/limits.js';
import { mapped } from '../../core/v8/native-array.js';
import { firstFailing } from '../../search/first-failing.js';
import { ChunkList } from './chunk-list.js';
import type { SearchableTree } from './searchable-tree.js';

/** Indexing an item costs about as much as scanning this many. */
const SCANS_PER_BUILD = 32;

/** Returns the first rank of `item` within `[begin, end)`, or -1. Items are equal as in a `Set`. */
export function scanTree<T>(tree: SearchableTree<T>, item: T, begin: number, end: number): number {
  while (begin < end) {
    const run = tree.runAt(begin);
    const slot = slotOf(run.items as T[], begin + run.offset, Math.min(end, run.end) + run.offset, item);
    if (slot >= 0) return slot - run.offset;
    begin = run.end;
  }
  return -1;
}

/**
 * Finds an item among its ties in O(log² n).
 *
 * Tied items are in the order of their insertion. So if each item gets the next serial number when it is inserted, the
 * numbers rise within each group of ties, and a binary search can find the number of a given item.
 *
 * The index is built only once scanning has cost as much as building would. It is dropped again once the updates since
 * the last search have cost that much.
 */
export class TieIndex<T> {
  /** The serial number of the item at each rank of the tree. It is `undefined` while the index is not built. */
  private serials: ChunkList<number> | undefined = undefined;
  /** The serial number of each item. An item that the tree holds several times has a list, in rising order. */
  private readonly serialsOf: Map<T, number | number[]> = new Map();
  private nextSerial: number = 0;
  /** Without an index, the number of items scanned. With an index, the number of items edited since the last search. */
  private wastedWork: number = 0;

  constructor(private readonly tree: SearchableTree<T>) {}

  /** Returns the first rank of `item`, or -1. The range `[begin, end)` must hold exactly the items that tie with it. */
  find(item: T, begin: number, end: number): number {
    const { tree } = this;
    if (this.serials === undefined && this.wastedWork > SCANS_PER_BUILD * tree.size) this.build();
    const { serials } = this;
    if (serials === undefined) {
      const rank = scanTree(tree, item, begin, end);
      this.wastedWork += (rank < 0 ? end : rank) - begin;
      return rank;
    }
    this.wastedWork = 0;
    const held = this.serialsOf.get(item);
    if (held === undefined) return -1;
    const serial = typeof held === 'number' ? held : held[0];
    const rank = firstFailing(begin, end, (index) => serials.get(index) < serial);
    return rank < end && serials.get(rank) === serial ? rank : -1;
  }

  /** Records that `item` is being inserted at `rank`, after its ties. */
  added(item: T, rank: number): void {
    if (this.keepsIndexFor(1)) this.serials?.replace(rank, rank, [this.assignSerial(item)]);
  }

  /** Records that the items of `[begin, end)` are about to be removed. */
  removing(begin: number, end: number): void {
    if (!this.keepsIndexFor(end - begin)) return;
    const serials = this.serials as ChunkList<number>;
    for (let rank = begin; rank < end; rank++) {
      const item = this.tree.get(rank);
      const held = this.serialsOf.get(item) as number | number[];
      const isEarlier = (index: number): boolean => (held as number[])[index] < serials.get(rank);
      if (typeof held === 'number' || held.length === 1) this.serialsOf.delete(item);
      else held.splice(firstFailing(0, held.length, isEarlier), 1);
    }
    serials.cut(begin, end);
  }

  /** Numbers all the items, unless there are too many for a `Map`. */
  private build(): void {
    this.wastedWork = 0;
    if (this.tree.size >= MAX_MAP_SIZE) return;
    this.serials = new ChunkList();
    this.serials.reset(mapped(this.tree.slice(), (item) => this.assignSerial(item)));
  }

  /** Gives `item` the next serial number, and returns that number. */
  private assignSerial(item: T): number {
    const serial = this.nextSerial++;
    const held = this.serialsOf.get(item);
    if (typeof held === 'object') held.push(serial);
    else this.serialsOf.set(item, held === undefined ? serial : [held, serial]);
    return serial;
  }

  /**
   * Counts the cost of updating `edits` items, and drops the index if it no longer pays. Returns whether an index
   * remains.
   */
  private keepsIndexFor(edits: number): boolean {
    const { serials } = this;
    if (serials === undefined) return false;
    this.wastedWork += edits;
    if (this.wastedWork < serials.size && serials.size < MAX_MAP_SIZE) return true;
    this.serials = undefined;
    this.serialsOf.clear();
    this.wastedWork = 0;
    return false;
  }
}
