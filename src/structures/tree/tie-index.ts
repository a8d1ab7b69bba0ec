import { hide } from '../../core/hidden.js';
import { emptyArray, NO_ITEMS } from '../../core/native-array.js';
import { sameValueZero } from '../../core/values.js';
import { slotOf } from '../../kernels/runs.js';
import { firstFailing } from '../../kernels/sorted-keys.js';
import { ChunkTree } from './chunk-tree.js';
import type { SortedTree } from './sorted-tree.js';

/** Up to this many ties, a native `indexOf` is quicker than any index. */
const MAX_SCANNED_TIES = 1024;

/** Indexing an item costs about as much as scanning this many. */
const SCANS_PER_BUILD = 32;

/** V8 refuses to put more keys in one `Map`. */
const MAX_INDEXED = 2 ** 24;

/** The first rank of `item` itself, or -1. `first` is the rank of its first tie. */
export function rankAmongTies<T>(operation: string, tree: SortedTree<T>, item: T, first: number): number {
  if (first === tree.size) return -1;
  if (sameValueZero(tree.get(first), item)) return first;
  const end = tree.bound(operation, item, true);
  if (end - first <= MAX_SCANNED_TIES) return scanTree(tree, item, first, end);
  if (tree.ties === undefined) hide(tree, { ties: new TieIndex() });
  return (tree.ties as TieIndex<T>).find(tree, item, first, end);
}

/** The first index of `item` within `[begin, end)`, as a `Set` has it; or -1. */
export function scanTree<T>(tree: ChunkTree<T, unknown>, item: T, begin: number, end: number): number {
  while (begin < end) {
    const run = tree.runAt(begin, true);
    const slot = slotOf(run.items as T[], begin + run.offset, Math.min(end, run.end) + run.offset, item);
    if (slot >= 0) return slot - run.offset;
    begin = run.end;
  }
  return -1;
}

/**
 * Finds a given item among very many that tie with it, in a sorted tree.
 *
 * Ties stand in the order they came. So each item gets a rising serial number, kept by rank in a second tree, and is
 * found by a binary search for that. It is built once scanning has cost as much as building would, and is dropped once
 * keeping it up has.
 */
export class TieIndex<T> {
  private serials: ChunkTree<number> | undefined = undefined;
  /** An item that is held several times has a rising list. */
  private readonly serialsOf: Map<T, number | number[]> = new Map();
  private nextSerial: number = 0;
  /** Items scanned while there is no index; edits since the last search while there is one. */
  private waste: number = 0;

  /** The first rank of `item` within `[begin, end)`, which are all its ties; or -1. */
  find(tree: ChunkTree<T, unknown>, item: T, begin: number, end: number): number {
    if (this.serials === undefined && this.waste > SCANS_PER_BUILD * tree.size) this.build(tree);
    const { serials } = this;
    if (serials === undefined) {
      const rank = scanTree(tree, item, begin, end);
      this.waste += (rank < 0 ? end : rank) - begin;
      return rank;
    }
    this.waste = 0;
    const held = this.serialsOf.get(item);
    if (held === undefined) return -1;
    const serial = typeof held === 'number' ? held : held[0];
    const rank = firstFailing(begin, end, (index) => serials.get(index) < serial);
    return rank < end && serials.get(rank) === serial ? rank : -1;
  }

  /** Records that `item` has entered at `rank`, after its ties. */
  added(item: T, rank: number): void {
    if (this.isKeptUp(1)) this.serials?.replace(rank, rank, [this.enter(item)]);
  }

  /** Records that the items of `[begin, end)` are about to leave. */
  removing(tree: ChunkTree<T, unknown>, begin: number, end: number): void {
    if (!this.isKeptUp(end - begin)) return;
    const serials = this.serials as ChunkTree<number>;
    for (let rank = begin; rank < end; rank++) {
      const item = tree.get(rank);
      const held = this.serialsOf.get(item) as number | number[];
      if (typeof held === 'number' || held.length === 1) this.serialsOf.delete(item);
      else
        held.splice(
          firstFailing(0, held.length, (index) => held[index] < serials.get(rank)),
          1,
        );
    }
    serials.replace(begin, end, NO_ITEMS);
  }

  private build(tree: ChunkTree<T, unknown>): void {
    this.waste = 0;
    if (tree.size >= MAX_INDEXED) return;
    const serials = emptyArray<number>();
    for (let rank = 0; rank < tree.size; rank++) serials.push(this.enter(tree.get(rank)));
    this.serials = new ChunkTree();
    this.serials.reset(serials);
  }

  private enter(item: T): number {
    const serial = this.nextSerial++;
    const held = this.serialsOf.get(item);
    if (typeof held === 'object') held.push(serial);
    else this.serialsOf.set(item, held === undefined ? serial : [held, serial]);
    return serial;
  }

  private isKeptUp(edits: number): boolean {
    const { serials } = this;
    if (serials === undefined) return false;
    if ((this.waste += edits) < serials.size && serials.size < MAX_INDEXED) return true;
    this.serials = undefined;
    this.serialsOf.clear();
    this.waste = 0;
    return false;
  }
}
