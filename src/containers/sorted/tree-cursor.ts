// The cursor of `SortedSet` and `SortedMap`. A cursor remembers a key, and so stays usable when the container is
// edited. It also caches the rank of that key, and searches for the key again only after the tree's revision has
// changed.
import { EmptyContainerError } from '../../core/errors.js';
import type { Cursor } from '../../interfaces/cursor.js';
import { Reader } from '../../structures/tree/reader.js';
import { boundRank, findRank } from '../../structures/tree/tree-search.js';
import { isComparable } from '../../structures/tree/tree-ties.js';
import { cutRanks, TREE, type SortedBase } from './sorted-base.js';

// The three states of a cursor: before the first key, at a key (which may have been deleted), or after the last key.
const PAST_FRONT = -1;
const AT_KEY = 0;
const PAST_BACK = 1;

/** A {@link Cursor}. It refers to its current key and to the leaf that it read last, so those stay in memory. */
class TreeCursor<K, V> implements Cursor<K, V> {
  private state: number = PAST_BACK;
  /** The cursor's key in the state `AT_KEY`, and otherwise `undefined`. */
  private currentKey: K | undefined = undefined;
  /** The cached result of `locate`. It is valid while `revision` equals the tree's revision. */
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
    // A key that cannot be compared has a lower bound of 0. Seeking such a key moves the cursor past the back.
    const isKeyComparable = rank > 0 || key === undefined || isComparable('seek', tree, key);
    this.revision = tree.revision;
    return this.moveTo(isKeyComparable ? rank : tree.size);
  }

  delete(): boolean {
    const rank = this.locate('delete');
    if (rank >= 0) cutRanks(this.owner, rank, rank + 1);
    return rank >= 0;
  }

  clone(): Cursor<K, V> {
    const { state, currentKey, found, revision } = this;
    return Object.assign(new TreeCursor<K, V>(this.owner), { state, currentKey, found, revision });
  }

  /**
   * The rank of the cursor's key. If that key was deleted, or the cursor is past an end, the result is negative: it is
   * `~count`, where `count` keys come before the cursor. So `~0` means that the cursor is before every key.
   */
  private locate(operation: string): number {
    return this.revision === this.owner[TREE].revision ? this.found : this.search(operation);
  }

  /** Computes the result of `locate` after the tree has changed, and caches that result. */
  private search(operation: string): number {
    const tree = this.owner[TREE];
    let found: number;
    if (this.state === AT_KEY) found = findRank(operation, tree, this.currentKey as K);
    else if (this.state === PAST_BACK) found = ~tree.size;
    else found = ~0;
    this.found = found;
    this.revision = tree.revision;
    return found;
  }

  /** The rank of the cursor's key. It throws if the cursor is not at a key that is in the container. */
  private validRank(operation: string): number {
    const rank = this.locate(operation);
    return rank >= 0 ? rank : failInvalid(operation);
  }

  /**
   * Moves to `rank`, and returns whether there is a key at that rank. The caller must have brought `revision` up to
   * date, as `locate` and `seek` do.
   */
  private moveTo(rank: number): boolean {
    if (rank < 0 || rank >= this.reader.tree.size) return this.movePast(rank);
    // `found` is written first, so that a Vue effect never searches for a position that is half set. See "Write order"
    // in core/interop/vue.ts.
    this.found = rank;
    this.state = AT_KEY;
    this.currentKey = this.reader.keyAt(rank);
    return true;
  }

  /** Moves past the front if `rank` is negative, and otherwise past the back. */
  private movePast(rank: number): false {
    this.found = ~Math.max(rank, 0);
    this.state = rank < 0 ? PAST_FRONT : PAST_BACK;
    this.currentKey = undefined;
    return false;
  }
}

/** Creates a cursor at the first key that is not less than `key`, or at the front if `key` is `undefined`. */
export function cursorAt<K, V>(owner: SortedBase<K, unknown, unknown>, key: K | undefined): Cursor<K, V> {
  const cursor = new TreeCursor<K, V>(owner);
  cursor.seek(key);
  return cursor;
}

function failInvalid(operation: string): never {
  throw new EmptyContainerError(`${operation}: the cursor is past an end, or its key was deleted; ask isValid first`);
}
