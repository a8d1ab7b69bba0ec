import { slotOf } from '../../access/runs.js';
import { MAX_MAP_SIZE } from '../../core/limits.js';
import { mapped } from '../../core/v8/native-array.js';
import { sameValueZero } from '../../core/values.js';
import { firstFailing } from '../../search/first-failing.js';
import { ChunkList } from './chunk-list.js';
import type { EditListener, SortedTree } from './sorted-tree.js';
import { boundRank } from './tree-search.js';

/** Up to this many ties, a native `indexOf` is quicker than any index. */
const MAX_SCANNED_TIES = 1024;

/** Indexing an item costs about as much as scanning this many. */
const SCANS_PER_BUILD = 32;

/** The first rank of `item` itself, or -1. `first` is the rank of its first tie. */
export function rankAmongTies<T>(operation: string, tree: SortedTree<T>, item: T, first: number): number {
  if (first === tree.size) return -1;
  if (sameValueZero(tree.get(first), item)) return first;
  const end = boundRank(operation, tree, item, true);
  if (end - first <= MAX_SCANNED_TIES) return scanTree(tree, item, first, end);
  return tree.listener(() => new TieIndex(tree)).find(item, first, end);
}

/** The first index of `item` within `[begin, end)`, as a `Set` has it; or -1. */
export function scanTree<T>(tree: SortedTree<T>, item: T, begin: number, end: number): number {
  while (begin < end) {
    const run = tree.runAt(begin);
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
export class TieIndex<T> implements EditListener<T> {
  private serials: ChunkList<number> | undefined = undefined;
  /** An item that is held several times has a rising list. */
  private readonly serialsOf: Map<T, number | number[]> = new Map();
  private nextSerial: number = 0;
  /** Items scanned while there is no index; edits since the last search while there is one. */
  private waste: number = 0;

  constructor(private readonly tree: SortedTree<T>) {}

  /** The first rank of `item` within `[begin, end)`, which are all its ties; or -1. */
  find(item: T, begin: number, end: number): number {
    const { tree } = this;
    if (this.serials === undefined && this.waste > SCANS_PER_BUILD * tree.size) this.build();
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
  removing(begin: number, end: number): void {
    if (!this.isKeptUp(end - begin)) return;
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

  private build(): void {
    this.waste = 0;
    if (this.tree.size >= MAX_MAP_SIZE) return;
    this.serials = new ChunkList();
    this.serials.reset(mapped(this.tree.slice(), (item) => this.enter(item)));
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
    if ((this.waste += edits) < serials.size && serials.size < MAX_MAP_SIZE) return true;
    this.serials = undefined;
    this.serialsOf.clear();
    this.waste = 0;
    return false;
  }
}
