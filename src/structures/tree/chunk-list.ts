import { hide } from '../../core/hidden.js';
import { MAX_SHORT, spliceItems } from '../../core/native-array.js';
import { runOf, type Run } from '../../core/protocol.js';
import { otherList } from '../../kernels/sorted-keys.js';
import { isBranch, type TreeShape } from './nodes.js';
import { Tree, type Place } from './tree.js';

const LIST_SHAPE: TreeShape = { maxLeaf: 512, maxChildren: 64, isSorted: false };

/** A leaf used lately, which holds the positions `[start, end)`. */
interface Finger<T> {
  readonly items: T[];
  readonly start: number;
  readonly end: number;
  readonly owner: object;
}

/** A frozen list keeps no finger. Asking costs as much as a search, so none is asked until one has refused. */
let hasMetFrozen = false;

/** A tree with large leaves, which needs no search beside the last two places that it read or set. */
export class ChunkList<T> extends Tree<T> {
  // Two fingers, because much work goes to and fro between two places. They are hidden, as no part of the value, and so
  // are added only once there is a second leaf.
  declare private newer: Finger<T> | undefined;
  declare private older: Finger<T> | undefined;

  constructor(original?: ChunkList<T>) {
    super(original?.shape ?? LIST_SHAPE, false, original);
  }

  get(index: number): T {
    const { newer } = this;
    if (newer !== undefined && index >= newer.start && index < newer.end) return newer.items[index - newer.start];
    if (!isBranch(this.root)) return this.root.keys[index];
    const finger = this.fingerAt(index);
    return finger.items[index - finger.start];
  }

  set(index: number, item: T): void {
    const finger = isBranch(this.root) ? this.fingerAt(index) : undefined;
    if (finger !== undefined && finger.owner === this.token()) finger.items[index - finger.start] = item;
    else this.exchange(index, item);
  }

  /** As `set`, and returns the item that was there. It moves no finger. */
  exchange(index: number, item: T): T {
    const { leaf, start } = this.open(index, 0);
    const replaced = leaf.keys[index - start];
    leaf.keys[index - start] = item;
    return replaced;
  }

  writableRunAt(index: number): Run<T> {
    const { leaf, start } = this.open(index, 0);
    return runOf(leaf.keys, 0 - start, start, start + leaf.keys.length);
  }

  push(item: T): void {
    const { leaf, start } = this.open(this.size, 1);
    leaf.keys.push(item);
    this.closeGrown(leaf, start);
  }

  pop(): T {
    const { leaf, start } = this.open(this.size, -1);
    const { keys } = leaf;
    const item = keys[keys.length - 1];
    // V8 does not inline a `pop` that has met fractions, so they have one of their own.
    if (typeof item === 'number' && (item | 0) !== item) Array.prototype.pop.call(keys);
    else keys.pop();
    this.closeShrunk(leaf, start, this.size);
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
    const { leaf, start } = this.open(index, items.length);
    const offset = index - start;
    const isShort = items.length === 1 && leaf.keys.length - offset <= MAX_SHORT;
    if (isShort) otherList.insert(leaf.keys, undefined, offset, items[0], undefined);
    else spliceItems(leaf.keys, offset, offset, items);
    this.closeGrown(leaf, start);
  }

  protected override open(index: number, change: number): Place<T, never> {
    if (change !== 0) this.forgetLeaves();
    return super.open(index, change);
  }

  protected forgetLeaves(): void {
    if (this.newer !== undefined) this.newer = this.older = undefined;
  }

  private fingerAt(index: number): Finger<T> {
    const { newer, older } = this;
    if (newer !== undefined && index >= newer.start && index < newer.end) return newer;
    return older !== undefined && index >= older.start && index < older.end ? older : this.seek(index);
  }

  private seek(index: number): Finger<T> {
    const { leaf, start } = this.placeAt(index);
    const finger = { items: leaf.keys, start, end: start + leaf.keys.length, owner: leaf.owner };
    if (hasMetFrozen && !Object.isExtensible(this)) return finger;
    try {
      if (!('newer' in (this as object))) hide(this, { newer: undefined, older: undefined });
      this.older = this.newer;
      this.newer = finger;
    } catch {
      hasMetFrozen = true;
    }
    return finger;
  }
}
