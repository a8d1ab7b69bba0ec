import { runOf, type Run } from '../../access/protocol.js';
import { nextRevision } from '../../core/revision.js';
import { MAX_SHORT, spliceItems } from '../../core/v8/native-array.js';
import type { Finger } from './fingers.js';
import { otherLeaves } from './leaf-edits.js';
import { isBranch, type Node, type TreeShape } from './nodes.js';
import { Tree } from './tree.js';

const LIST_SHAPE: TreeShape = { maxLeaf: 512, maxChildren: 64, isSorted: false };

/**
 * Whether `finger` points at the chunk that holds `index`, and the tree whose token is `owner` may write to that chunk.
 */
const canWriteAt = <T>(
  finger: Finger<T, never> | undefined,
  index: number,
  owner: object,
): finger is Finger<T, never> =>
  finger !== undefined && index >= finger.start && index < finger.end && finger.owner === owner;

/**
 * The list behind `ChunkedDynamicArray`: an unsorted tree whose large leaves are the chunks. Its two fingers remember
 * the chunks that were used last, so a `get` or a `set` in those chunks needs no search. The caller must check every
 * index.
 */
export class ChunkList<T> extends Tree<T> {
  /** Creates an empty list, or a clone of `original`. */
  constructor(original?: ChunkList<T>) {
    super(original?.shape ?? LIST_SHAPE, false, original);
  }

  get(index: number): T {
    const { newest } = this.fingers;
    if (newest !== undefined && index >= newest.start && index < newest.end) return newest.keys[index - newest.start];
    return this.getElsewhere(index);
  }

  /** The rare cases of `get`. They are kept apart so that `get` is small enough for V8 to inline into any loop. */
  private getElsewhere(index: number): T {
    if (!isBranch(this.root)) return this.root.keys[index];
    const finger = this.otherFingerAt(index);
    return finger.keys[index - finger.start];
  }

  set(index: number, item: T): void {
    const { newest } = this.fingers;
    if (canWriteAt(newest, index, this.owner)) {
      newest.keys[index - newest.start] = item;
    } else {
      this.setElsewhere(index, item);
    }
  }

  /** The rest of `set`. It tries the older finger first, because `filter` and `swap` write to two places in turn. */
  private setElsewhere(index: number, item: T): void {
    const older = this.fingers.newest?.other;
    if (canWriteAt(older, index, this.owner)) {
      older.keys[index - older.start] = item;
    } else {
      this.exchangeElsewhere(index, item);
    }
  }

  /** Replaces the item at `index`, and returns the item that was there. */
  exchange(index: number, item: T): T {
    const { newest } = this.fingers;
    if (!canWriteAt(newest, index, this.owner)) return this.exchangeElsewhere(index, item);
    const { keys, start } = newest;
    const replaced = keys[index - start];
    keys[index - start] = item;
    return replaced;
  }

  /** The rare cases of `set` and `exchange`: there is no finger on the chunk, or the chunk is shared with a clone. */
  private exchangeElsewhere(index: number, item: T): T {
    let leaf = this.root;
    let start = 0;
    if (isBranch(leaf)) ({ leaf, start } = this.fingerAt(index));
    if (!this.owns(leaf)) ({ leaf, start } = this.openLeaf(index, 0));
    const replaced = leaf.keys[index - start];
    leaf.keys[index - start] = item;
    return replaced;
  }

  /** Returns the chunk that holds `index` as a run, after copying the chunk if it is shared with a clone. */
  writableRunAt(index: number): Run<T> {
    const { leaf, start } = this.openLeaf(index, 0);
    return runOf(leaf.keys, 0 - start, start, start + leaf.keys.length);
  }

  push(item: T): void {
    const leaf = this.openLast(1);
    const leafLength = leaf.keys.push(item);
    this.closeGrown(leaf, this.size - leafLength);
  }

  pop(): T {
    const leaf = this.openLast(-1);
    const { keys } = leaf;
    const item = keys[keys.length - 1];
    // V8 does not inline a call of `pop` that has handled an array of fractions, so fractions get a separate call.
    if (typeof item === 'number' && (item | 0) !== item) Array.prototype.pop.call(keys);
    else keys.pop();
    this.closeShrunk(leaf, this.size - keys.length, this.size);
    return item;
  }

  /** Replaces `[begin, end)` with `items`, in O(log n) for each leaf that is touched. */
  replace(begin: number, end: number, items: readonly T[]): void {
    const overwritten = Math.min(end - begin, items.length);
    if (begin + overwritten < end) this.cut(begin + overwritten, end);
    for (let i = 0; i < overwritten; i++) this.set(begin + i, items[i]);
    if (overwritten < items.length) this.insert(end, overwritten === 0 ? items : items.slice(overwritten));
  }

  private insert(index: number, items: readonly T[]): void {
    const { leaf, start } = this.openLeaf(index, items.length);
    const offset = index - start;
    const isShort = items.length === 1 && leaf.keys.length - offset <= MAX_SHORT;
    if (isShort) otherLeaves.insert(leaf.keys, undefined, offset, items[0], undefined);
    else spliceItems(leaf.keys, offset, offset, items);
    this.closeGrown(leaf, start);
  }

  /**
   * Does the work of `openLeaf` for the last leaf. That needs no search and moves no other leaf, so the fingers stay
   * valid.
   */
  private openLast(change: number): Node<T, never> {
    let leaf = this.ownRoot();
    while (isBranch(leaf)) {
      const last = leaf.counts.length - 1;
      leaf.counts[last] += change;
      leaf = this.ownChild(leaf, last);
    }
    const { newest } = this.fingers;
    if (newest !== undefined) {
      if (newest.leaf === leaf) newest.end += change;
      if (newest.other.leaf === leaf) newest.other.end += change;
    }
    this.size += change;
    // `revision` is left alone, because only the readers of a sorted tree use it.
    this.leafRevision = nextRevision(this.leafRevision);
    return leaf;
  }
}
