import { EmptyContainerError } from '../../core/errors.js';
import type { Cursor } from '../../interfaces/cursor.js';
import { nearestRank } from './ranges.js';
import { cutRanks, TREE, type SortedBase } from './sorted-base.js';

/** Where a cursor is. */
const PAST_FRONT = -1;
const AT_KEY = 0;
const PAST_BACK = 1;

/** A {@link Cursor}. It holds no chunk, so it keeps nothing alive that has been removed, but for its own key. */
class TreeCursor<K, V> implements Cursor<K, V> {
  private side: number = PAST_BACK;
  private position: K | undefined = undefined;
  /** What `find` gave for the position, while the tree's revision was `revision`. */
  private found: number = ~0;
  private revision: number = -1;

  constructor(private readonly owner: SortedBase<K, unknown, unknown>) {}

  isValid(): boolean {
    return this.locate('isValid') >= 0;
  }

  key(): K {
    return this.owner[TREE].get(this.validRank('key'));
  }

  value(): V {
    const tree = this.owner[TREE];
    const rank = this.validRank('value');
    return (tree.hasValues ? tree.valueAt(rank) : tree.get(rank)) as V;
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
    const rank = key === undefined ? 0 : nearestRank('ceiling', tree, key, 'seek');
    return this.moveTo(rank < 0 ? tree.size : rank);
  }

  delete(): boolean {
    const rank = this.locate('delete');
    if (rank >= 0) cutRanks(this.owner, rank, rank + 1);
    return rank >= 0;
  }

  clone(): Cursor<K, V> {
    return Object.assign(new TreeCursor<K, V>(this.owner), this);
  }

  /** The rank of its key; or else, inverted with `~`, how many keys come before its position. */
  private locate(operation: string): number {
    const tree = this.owner[TREE];
    if (this.revision === tree.revision) return this.found;
    const found =
      this.side === AT_KEY ? tree.find(operation, this.position as K) : this.side === PAST_BACK ? ~tree.size : ~0;
    this.found = found;
    this.revision = tree.revision;
    return found;
  }

  private validRank(operation: string): number {
    const rank = this.locate(operation);
    return rank >= 0 ? rank : failInvalid(operation);
  }

  private moveTo(rank: number): boolean {
    const tree = this.owner[TREE];
    const isValid = rank >= 0 && rank < tree.size;
    // These two come first, so that a reactive observer never searches for a position that is half set.
    this.found = isValid ? rank : ~Math.max(rank, 0);
    this.revision = tree.revision;
    this.side = isValid ? AT_KEY : rank < 0 ? PAST_FRONT : PAST_BACK;
    this.position = isValid ? tree.get(rank) : undefined;
    return isValid;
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
