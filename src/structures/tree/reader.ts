import { HiddenFromVue } from '../../core/interop/vue.js';
import type { Node } from './nodes.js';
import type { SortedTree } from './sorted-tree.js';

/**
 * Reads a sorted tree by rank, with no search while it stays within one leaf. The tree does not know its readers, so a
 * reader keeps its leaf alive until its next read.
 */
export class Reader<K, V> extends HiddenFromVue {
  /** The leaf that was read last. It holds the ranks `[start, end)` as long as `leafRevision` equals the tree's. */
  leaf: Node<K, V> | undefined = undefined;
  start: number = 0;
  private leafRevision: number = 0;
  private end: number = 0;

  constructor(readonly tree: SortedTree<K, V>) {
    super();
  }

  keyAt(rank: number): K {
    return this.tree.keyIn(this.leafAt(rank), rank - this.start);
  }

  valueAt(rank: number): V {
    return (this.leafAt(rank).entries as V[])[rank - this.start];
  }

  entryAt(rank: number): unknown {
    return this.tree.entryIn(this.leafAt(rank), rank - this.start);
  }

  /** Returns the leaf that holds `rank`, and sets `start` to the rank of that leaf's first item. */
  leafAt(rank: number): Node<K, V> {
    const { tree } = this;
    const isCurrent = this.leafRevision === tree.leafRevision;
    return isCurrent && rank >= this.start && rank < this.end ? (this.leaf as Node<K, V>) : this.seek(rank);
  }

  private seek(rank: number): Node<K, V> {
    const { tree } = this;
    const { leaf, start } = tree.placeAt(rank);
    this.start = start;
    this.leafRevision = tree.leafRevision;
    this.end = start + leaf.keys.length;
    this.leaf = leaf;
    return leaf;
  }
}
