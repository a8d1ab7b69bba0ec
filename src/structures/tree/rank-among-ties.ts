import { sameValueZero } from '../../core/values.js';
import type { SortedTree } from './sorted-tree.js';
import { scanTree, TieIndex } from './tie-index.js';
import { boundRank } from './tree-search.js';

/** Up to this many ties, a native `indexOf` is quicker than any index. */
const MAX_SCANNED_TIES = 1024;

/** Returns the first rank of `item` itself, or -1. `first` is the rank of the first item that ties with it. */
export function rankAmongTies<T>(operation: string, tree: SortedTree<T>, item: T, first: number): number {
  if (first === tree.size) return -1;
  if (sameValueZero(tree.get(first), item)) return first;
  const end = boundRank(operation, tree, item, /* isUpper */ true);
  if (end - first <= MAX_SCANNED_TIES) return scanTree(tree, item, first, end);
  return tree.tieIndex(() => new TieIndex(tree)).find(item, first, end);
}
