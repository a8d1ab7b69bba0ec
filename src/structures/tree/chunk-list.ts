import { hide } from '../../core/hidden.js';
import { MAX_SHORT, NO_ITEMS, spliceItems } from '../../core/native-array.js';
import { runOf, type Run } from '../../core/protocol.js';
import { otherList } from '../../kernels/sorted-keys.js';
import { isBranch, lastLeafOf, type Node, type TreeShape } from './nodes.js';
import { Tree, type Place } from './tree.js';

const LIST_SHAPE: TreeShape = { maxLeaf: 512, maxChildren: 64, isSorted: false };

/** A leaf used lately, which holds the positions `[start, end)`. */
interface Finger<T> {
  items: T[];
  start: number;
  end: number;
  /** The token of the list, if it owned the leaf. */
  owner: object;
}

const NO_FINGER: Finger<never> = { items: NO_ITEMS as never[], start: 0, end: 0, owner: NO_ITEMS };

/** The newer finger, and with it the older, because much work goes to and fro between two places. */
interface Fingers<T> extends Finger<T> {
  older: Finger<T>;
}

/** Their fields are hidden, as no part of the list's value. So a deep clone lacks them, and no index is within it. */
function newFingers<T>(): Fingers<T> {
  const fingers = {};
  hide(fingers, { ...NO_FINGER, older: NO_FINGER });
  return fingers as Fingers<T>;
}

/** What a list has until it needs fingers, as hiding them takes time. */
const NO_FINGERS: Fingers<never> = /* @__PURE__ */ newFingers();

/** A frozen list keeps no finger. Asking costs as much as a search, so none is asked until one has refused. */
let hasMetFrozen = false;

/** A tree with large leaves, which needs no search beside the last two places that it read or set. */
export class ChunkList<T> extends Tree<T> {
  private fingers: Fingers<T> = NO_FINGERS;

  constructor(original?: ChunkList<T>) {
    super(original?.shape ?? LIST_SHAPE, false, original);
  }

  get(index: number): T {
    const { fingers } = this;
    if (index >= fingers.start && index < fingers.end) return fingers.items[index - fingers.start];
    if (!isBranch(this.root)) return this.root.keys[index];
    const finger = this.otherFingerAt(index);
    return finger.items[index - finger.start];
  }

  set(index: number, item: T): void {
    const { fingers } = this;
    if (index >= fingers.start && index < fingers.end && fingers.owner === this.owner) {
      fingers.items[index - fingers.start] = item;
    } else if (isBranch(this.root)) {
      const finger = this.otherFingerAt(index);
      if (finger.owner === this.owner) finger.items[index - finger.start] = item;
      else this.exchange(index, item);
    } else if (this.owns(this.root)) this.root.keys[index] = item;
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
    const leaf = this.openLast(1);
    this.closeGrown(leaf, this.size - leaf.keys.push(item));
  }

  pop(): T {
    const leaf = this.openLast(-1);
    const { keys } = leaf;
    const item = keys[keys.length - 1];
    // V8 does not inline a `pop` that has met fractions, so they have one of their own.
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

  /** As `open`, for the last leaf, which needs no search. */
  private openLast(change: number): Node<T, never> {
    const leaf = lastLeafOf(this.root);
    if (!this.owns(leaf)) return this.open(this.size, change).leaf;
    for (let node = this.root; isBranch(node); node = node.entries[node.counts.length - 1])
      node.counts[node.counts.length - 1] += change;
    this.forgetLeaves();
    this.resize(change);
    return leaf;
  }

  protected override mendAt(index: number): void {
    super.mendAt(index);
    if (isBranch(this.root)) this.ownFingers();
  }

  protected forgetLeaves(): void {
    if (this.fingers.end > 0) point(this.fingers, NO_FINGER, NO_FINGER);
  }

  private otherFingerAt(index: number): Finger<T> {
    const { older } = this.fingers;
    return older !== undefined && index >= older.start && index < older.end ? older : this.seek(index);
  }

  private seek(index: number): Finger<T> {
    const { leaf, start } = this.placeAt(index);
    const finger = {
      items: leaf.keys,
      start,
      end: start + leaf.keys.length,
      owner: this.owns(leaf) ? leaf.owner : NO_ITEMS,
    };
    if (hasMetFrozen && Object.isFrozen(this)) return finger;
    try {
      const fingers = this.ownFingers();
      point(fingers, finger, { items: fingers.items, start: fingers.start, end: fingers.end, owner: fingers.owner });
    } catch {
      hasMetFrozen = true;
    }
    return finger;
  }

  private ownFingers(): Fingers<T> {
    if (this.fingers === NO_FINGERS || this.fingers.older === undefined) this.fingers = newFingers();
    return this.fingers;
  }
}

function point<T>(fingers: Fingers<T>, newer: Finger<T>, older: Finger<T>): void {
  fingers.older = older;
  fingers.items = newer.items;
  fingers.start = newer.start;
  fingers.end = newer.end;
  fingers.owner = newer.owner;
}
