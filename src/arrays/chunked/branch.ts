/** A node of a chunk tree is a branch, or a chunk: a plain array of items. */
export type TreeNode<T> = Branch<T> | T[];

/** An inner node of a chunk tree, which knows how many items come before each of its children. */
export class Branch<T> {
  /** `starts[slot]` is the number of items under the children before `slot`. */
  starts: number[] = [];
  size: number = 0;
  parent: Branch<T> | undefined = undefined;
  /** Its index among its parent's children. */
  slot: number = 0;

  /** At a `height` of 1 the children are chunks. Above that they are branches, one level lower. */
  constructor(
    readonly children: TreeNode<T>[],
    readonly height: number,
  ) {
    this.reindex();
  }

  /** Brings everything up to date after `children` has changed. */
  reindex(): void {
    const starts: number[] = [];
    let size = 0;
    for (const child of this.children) {
      if (child instanceof Branch) {
        child.parent = this;
        child.slot = starts.length;
      }
      starts.push(size);
      size += child instanceof Branch ? child.size : child.length;
    }
    this.starts = starts;
    this.size = size;
  }

  /** Records, here and in every ancestor, that the child at `slot` has gained `change` items. */
  adjust(slot: number, change: number): void {
    const starts = this.starts;
    for (let later = slot + 1; later < starts.length; later++) starts[later] += change;
    this.size += change;
    this.parent?.adjust(this.slot, change);
  }

  /** The last child that starts at or before `offset`. It searches with arithmetic, as branches would mispredict. */
  slotOf(offset: number): number {
    const starts = this.starts;
    let slot = 0;
    for (let count = starts.length; count > 1; count -= count >> 1) {
      const half = count >> 1;
      slot += half & ((starts[slot + half] - offset - 1) >> 31);
    }
    return slot;
  }

  /** The first item under the child at `slot`. */
  firstItemOf(slot: number): T {
    let node = this.children[slot];
    for (let height = this.height; height > 1; height--) node = (node as Branch<T>).children[0];
    return (node as T[])[0];
  }
}
