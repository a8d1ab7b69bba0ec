// Steps through the entries of a tree in order, and remembers its path from the root. Two walkers can then skip the
// subtrees that their trees share, which is how `changesBetween` compares two snapshots without reading most of their
// entries.
import { twice } from '../../core/v8/lanes.js';
import { isBranch, type Branch, type Node } from './nodes.js';
import type { Tree } from './tree.js';

export class TreeWalker<K, V> {
  /** The present entry is at `index` in `leaf`. There is no leaf once the walker has passed the last entry. */
  leaf: Node<K, V> | undefined = undefined;
  index: number = 0;
  /** The branches from the root down to the leaf, and the child that the path takes in each. */
  private readonly branches: Branch<K, V>[] = [];
  private readonly slots: number[] = [];

  /** It starts at the first entry. The tree must not be edited while the walker is in use. */
  constructor({ root, size }: Tree<K, V>) {
    if (size > 0) this.descend(root);
  }

  /** Moves to the next entry. */
  step(): void {
    if (++this.index === (this.leaf as Node<K, V>).keys.length) this.leaveSubtree();
  }

  /**
   * Moves both walkers past the entries whose keys and values are identical, but not past the last entry of either
   * leaf. A leaf that was copied for one edit consists almost wholly of such entries.
   */
  skipIdenticalEntries(other: TreeWalker<K, V>, areKeysNumbers: boolean): void {
    const count = countIdentical[+areKeysNumbers](
      this.leaf as Node<K, V>,
      this.index,
      other.leaf as Node<K, V>,
      other.index,
    );
    this.index += count;
    other.index += count;
  }

  /** Whether both walkers are at the same entry of a leaf that their trees share. */
  isAtSharedEntry(other: TreeWalker<K, V>): boolean {
    return this.leaf === other.leaf && this.index === other.index;
  }

  /**
   * Moves both walkers past the largest shared subtree that holds their entry, and past the shared siblings that follow
   * that subtree. The walkers must be at a shared entry.
   */
  skipShared(other: TreeWalker<K, V>): void {
    while (this.branches.length > 0 && other.branches.length > 0 && this.parent() === other.parent()) {
      this.climb();
      other.climb();
    }
    const depth = this.branches.length - 1;
    const otherDepth = other.branches.length - 1;
    if (depth >= 0 && otherDepth >= 0) {
      const children = this.branches[depth].entries;
      const otherChildren = other.branches[otherDepth].entries;
      let next = this.slots[depth] + 1;
      let otherNext = other.slots[otherDepth] + 1;
      for (; next < children.length && otherNext < otherChildren.length; next++, otherNext++) {
        if (children[next] !== otherChildren[otherNext]) break;
      }
      this.slots[depth] = next - 1;
      other.slots[otherDepth] = otherNext - 1;
    }
    this.leaveSubtree();
    other.leaveSubtree();
  }

  /** Moves to the first entry after the subtree at the end of the path. */
  private leaveSubtree(): void {
    const { branches, slots } = this;
    for (let depth = branches.length - 1; depth >= 0; depth--) {
      const children = branches[depth].entries;
      if (++slots[depth] < children.length) return this.descend(children[slots[depth]]);
      this.climb();
    }
    this.leaf = undefined;
  }

  /** Extends the path to the first entry under `node`. */
  private descend(node: Node<K, V>): void {
    for (; isBranch(node); node = node.entries[0]) {
      this.branches.push(node);
      this.slots.push(0);
    }
    this.leaf = node;
    this.index = 0;
  }

  private parent(): Branch<K, V> {
    return this.branches[this.branches.length - 1];
  }

  private climb(): void {
    this.branches.pop();
    this.slots.pop();
  }
}

/** The loop of `skipIdenticalEntries`. Number keys have their own copy, so that V8 does not box them. */
const countIdentical = twice(function <K, V>(a: Node<K, V>, i: number, b: Node<K, V>, j: number): number {
  const limit = Math.min(a.keys.length - i, b.keys.length - j) - 1;
  let count = 0;
  for (; count < limit && a.keys[i + count] === b.keys[j + count]; count++) {
    if (a.entries !== undefined && !Object.is(a.entries[i + count], (b.entries as V[])[j + count])) break;
  }
  return count;
});
