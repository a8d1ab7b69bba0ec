import { emptyArray, VACANT } from '../../core/native-array.js';

/** A leaf of a chunk tree. */
export class Chunk<T, V> {
  constructor(
    readonly items: T[],
    /** In the tree of a map, the value of each item. */
    readonly values: V[] | undefined,
  ) {}

  get size(): number {
    return this.items.length;
  }
}

export type TreeNode<T, V> = Branch<T, V> | Chunk<T, V>;

/** An inner node of a chunk tree, which knows how many items come before each of its children. */
export class Branch<T, V> {
  /** `starts[slot]` is the number of items under the children before `slot`. */
  starts: number[] = [];
  /** In a sorted tree, the last item under each child, so that a search of the branch reads one array. */
  items: T[] = emptyArray();
  size: number = 0;
  parent: Branch<T, V> | undefined = undefined;
  /** Its index among its parent's children. */
  slot: number = 0;

  /** At a `height` of 1 the children are chunks. Above that they are branches, one level lower. */
  constructor(
    public children: TreeNode<T, V>[],
    readonly height: number,
    readonly isSorted: boolean,
  ) {
    this.reindex();
  }

  /** A copy of the branches, over the same chunks. */
  clone(): Branch<T, V> {
    const copy = new Branch<T, V>([], this.height, this.isSorted);
    copy.children =
      this.height === 1 ? this.children.slice() : this.children.map((child) => (child as Branch<T, V>).clone());
    // Reindexing would visit every chunk.
    if (this.height > 1) copy.reindex();
    else Object.assign(copy, { starts: this.starts.slice(), items: this.items.slice(), size: this.size });
    return copy;
  }

  /** Brings everything up to date after `children` has changed. */
  reindex(): void {
    const starts: number[] = [];
    const lasts = emptyArray<T>();
    let size = 0;
    for (const child of this.children) {
      if (child instanceof Branch) {
        child.parent = this;
        child.slot = starts.length;
      }
      starts.push(size);
      size += child.size;
      // Reading by index here would make V8 box the fractions of every tree, once one tree held objects.
      if (this.isSorted) lasts.push(child.size === 0 ? VACANT : (child.items.at(-1) as T));
    }
    this.starts = starts;
    this.items = lasts;
    this.size = size;
  }

  /** Records, here and in every ancestor, that the child at `slot` has gained `change` items. */
  adjust(slot: number, change: number): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- V8 does not inline a method that calls itself
    for (let branch: Branch<T, V> | undefined = this; branch !== undefined; branch = branch.parent) {
      const { starts } = branch;
      for (let later = slot + 1; later < starts.length; later++) starts[later] += change;
      branch.size += change;
      slot = branch.slot;
    }
  }

  /** Records, here and in the ancestors that it concerns, that the child at `slot` has a new last item. */
  setLast(slot: number, item: T): void {
    this.items.splice(slot, 1, item);
    if (slot === this.children.length - 1) this.parent?.setLast(this.slot, item);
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
}
