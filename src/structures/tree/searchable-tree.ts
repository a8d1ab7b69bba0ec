import type { Comparator } from '../../interfaces/comparator.js';
import type { KeyKind } from './key-kind.js';
import type { Node } from './nodes.js';
import type { Tree } from './tree.js';

/**
 * What a search needs from a `SortedTree`, which documents these members. The tree's edits call the searches, so the
 * searches depend on this interface instead of importing the tree.
 */
export interface SearchableTree<K> extends Pick<Tree<K, unknown>, 'root' | 'size' | 'revision' | 'slice' | 'runAt'> {
  readonly compare: Comparator<K>;
  readonly keyKind: KeyKind;
  compareKeys(operation: string, a: K, b: K): number;
  get(rank: number): K;
  keyIn(leaf: Node<K, unknown>, index: number): K;
  entryIn(leaf: Node<K, unknown>, index: number): unknown;
}
