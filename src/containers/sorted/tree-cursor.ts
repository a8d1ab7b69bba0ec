import { EmptyContainerError } from '../../core/errors.js';
import type { Cursor } from '../../interfaces/cursor.js';
import { Reader } from '../../structures/tree/reader.js';
import { boundRank, findRank } from '../../structures/tree/tree-search.js';
import { isComparable } from '../../structures/tree/tree-ties.js';
import { cutRanks, TREE, type SortedBase } from './sorted-base.js';

/** Where a cursor is. */
const PAST_FRONT = -1;
const AT_KEY = 0;
const PAST_BACK = 1;

/** A {@link Cursor}. It keeps alive its own key, and the leaf that it read last. */
class TreeCursor<K, V> implements Cursor<K, V> {
  private side: number = PAST_BACK;
  private position: K | undefined = undefined;
  /** What `find` gave for the position, while the tree's revision was `revision`. */
  private found: number = ~0;
  private revision: number = -1;

  private readonly reader: Reader<K, unknown>;

  constructor(private readonly owner: SortedBase<K, unknown, unknown>) {
    this.reader = new Reader(owner[TREE]);
  }

  isValid(): boolean {
    return this.locate('isValid') >= 0;
  }

  key(): K {
    return this.reader.keyAt(this.validRank('key'));
  }

  value(): V {
    const { reader } = this;
    const rank = this.validRank('value');
    return (reader.tree.hasValues ? reader.valueAt(rank) : reader.keyAt(rank)) as V;
  }

  rank(): number {
    return this.validRank('rank');
  }

  moveNext(): boolean {
    const found = this.locate('moveNext');
    return this.moveTo(found < 0 ? ~found : found + 1);
  }

  movePrevious(): boolean {
    const found = this.locate('movePrevious');
    return this.moveTo((found < 0 ? ~found : found) - 1);
  }

  seek(key: K | undefined): boolean {
    const tree = this.owner[TREE];
    const rank = key === undefined ? 0 : boundRank('seek', tree, key, false);
    const hasPlace = rank > 0 || key === undefined || isComparable('seek', tree, key);
    this.revision = tree.revision;
    return this.moveTo(hasPlace ? rank : tree.size);
  }

  delete(): boolean {
    const rank = this.locate('delete');
    if (rank >= 0) cutRanks(this.owner, rank, rank + 1);
    return rank >= 0;
  }

  clone(): Cursor<K, V> {
    const { side, position, found, revision } = this;
    return Object.assign(new TreeCursor<K, V>(this.owner), { side, position, found, revision });
  }

  /** The rank of its key; or else, inverted with `~`, how many keys come before its position. */
  private locate(operation: string): number {
    return this.revision === this.owner[TREE].revision ? this.found : this.search(operation);
  }

  private search(operation: string): number {
    const tree = this.owner[TREE];
    const found =
      this.side === AT_KEY ? findRank(operation, tree, this.position as K) : this.side === PAST_BACK ? ~tree.size : ~0;
    this.found = found;
    this.revision = tree.revision;
    return found;
  }

  private validRank(operation: string): number {
    const rank = this.locate(operation);
    return rank >= 0 ? rank : failInvalid(operation);
  }

  /** It follows a search, or a `locate`, so the revision is up to date. */
  private moveTo(rank: number): boolean {
    if (rank < 0 || rank >= this.reader.tree.size) return this.movePast(rank);
    // This comes first, so that a reactive observer never searches for a position that is half set.
    this.found = rank;
    this.side = AT_KEY;
    this.position = this.reader.keyAt(rank);
    return true;
  }

  private movePast(rank: number): false {
    this.found = ~Math.max(rank, 0);
    this.side = rank < 0 ? PAST_FRONT : PAST_BACK;
    this.position = undefined;
    return false;
  }
}

export function cursorAt<K, V>(owner: SortedBase<K, unknown, unknown>, key: K | undefined): Cursor<K, V> {
  const cursor = new TreeCursor<K, V>(owner);
  cursor.seek(key);
  return cursor;
}

function failInvalid(operation: string): never {
  throw new EmptyContainerError(`${operation}: the cursor is past an end, or its key was deleted; ask isValid first`);
}
