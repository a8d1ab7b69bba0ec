import { ClosingIterator } from '../../core/base-iterator.js';
import { failType } from '../../core/checks.js';
import type { ItemIterator } from '../../interfaces/container.js';
import { isSameComparator } from '../../order/comparator-checks.js';
import { compareBy } from '../../order/natural-order.js';
import { NUMBER_KEYS } from '../../structures/tree/key-kind.js';
import type { Node } from '../../structures/tree/nodes.js';
import type { SortedTree } from '../../structures/tree/sorted-tree.js';
import { TreeWalker } from '../../structures/tree/tree-walker.js';
import { HAS_TIES, TREE, type SortedBase } from './sorted-base.js';
import type { SortedMap } from './sorted-map.js';
import type { SortedSet } from './sorted-set.js';

/**
 * One difference between two sorted maps or sets, as yielded by {@link changesBetween}. `before` and `after` are the
 * values of `key` in the two maps. A value is `undefined` if that map does not have the key. For sets, both values are
 * always `undefined`.
 *
 * @category Containers
 */
export type Change<K, V = undefined> =
  | {
      /** The key is only in the second container. */
      type: 'added';
      /** The key that was added. */
      key: K;
      /** Always `undefined`. */
      before: undefined;
      /** The value in the second map. */
      after: V;
    }
  | {
      /** The key is only in the first container. */
      type: 'removed';
      /** The key that was removed. */
      key: K;
      /** The value in the first map. */
      before: V;
      /** Always `undefined`. */
      after: undefined;
    }
  | {
      /** The key is in both maps, with different values. */
      type: 'changed';
      /** The key that was given another value. */
      key: K;
      /** The value in the first map. */
      before: V;
      /** The value in the second map. */
      after: V;
    };

/** Walks two trees side by side, as a merge does, and stops at each difference. */
class ChangeIterator<K, V> extends ClosingIterator<Change<K, V>> {
  private readonly before: TreeWalker<K, V>;
  private readonly after: TreeWalker<K, V>;

  constructor(
    private readonly beforeTree: SortedTree<K, V>,
    private readonly afterTree: SortedTree<K, V>,
  ) {
    super();
    this.before = new TreeWalker(beforeTree);
    this.after = new TreeWalker(afterTree);
  }

  next(): IteratorResult<Change<K, V>, undefined> {
    const value = this.isDone ? undefined : this.findChange();
    const done = value === undefined;
    this.isDone = done;
    return { value, done } as IteratorResult<Change<K, V>, undefined>;
  }

  /** Moves the walkers past the next difference and returns that difference, or `undefined` if there are no more. */
  private findChange(): Change<K, V> | undefined {
    const { before, after, beforeTree, afterTree } = this;
    while (before.leaf !== undefined && after.leaf !== undefined) {
      if (before.isAtSharedEntry(after)) {
        before.skipShared(after);
        continue;
      }
      before.skipIdenticalEntries(after, afterTree.keyKind === NUMBER_KEYS);
      const beforeKey = beforeTree.keyIn(before.leaf, before.index);
      const key = afterTree.keyIn(after.leaf, after.index);
      const order = beforeKey === key ? 0 : compareBy(afterTree.compare, beforeKey, key);
      if (order < 0) return this.takeRemoved(before.leaf);
      if (order > 0) return this.takeAdded(after.leaf);
      const oldValue = takeValue(before);
      const newValue = takeValue(after);
      if (!Object.is(oldValue, newValue)) return { type: 'changed', key, before: oldValue, after: newValue };
    }
    // At least one walker has reached its end, so every remaining entry is a difference.
    if (before.leaf !== undefined) return this.takeRemoved(before.leaf);
    return after.leaf && this.takeAdded(after.leaf);
  }

  private takeRemoved(leaf: Node<K, V>): Change<K, V> {
    const key = this.beforeTree.keyIn(leaf, this.before.index);
    return { type: 'removed', key, before: takeValue(this.before), after: undefined };
  }

  private takeAdded(leaf: Node<K, V>): Change<K, V> {
    const key = this.afterTree.keyIn(leaf, this.after.index);
    return { type: 'added', key, before: undefined, after: takeValue(this.after) };
  }
}

/** Returns the value of the walker's entry, which is `undefined` in a set, and moves on to the next entry. */
function takeValue<K, V>(walker: TreeWalker<K, V>): V {
  const value = walker.leaf?.entries?.[walker.index] as V;
  walker.step();
  return value;
}

/**
 * Returns a lazy iterator over the differences between two {@link SortedMap}s, in the order of their keys. Each
 * difference is a {@link Change}: a key that was `'added'` or `'removed'`, or whose value has `'changed'`. Values are
 * compared with `Object.is`.
 *
 * @cost O(log n) for each change between two snapshots of one map. A map and its `clone()` share most of their storage,
 * and this function skips what is shared. Comparing unrelated maps of n and m entries takes O(n + m). Comparing two
 * snapshots also takes O(n + m) after `filter` or {@link extractIf} has removed entries, because they rebuild the map.
 * @example
 * ```ts
 * const stock = new SortedMap([['fig', 3], ['pear', 1]]);
 * const saved = stock.clone();
 * stock.set('fig', 2).delete('pear');
 * const [first, second] = changesBetween(saved, stock);
 * first; // => { type: 'changed', key: 'fig', before: 3, after: 2 }
 * second; // => { type: 'removed', key: 'pear', before: 1, after: undefined }
 * ```
 * @throws `TypeError` unless the arguments are two maps or two sets that have the same comparator function (`===`),
 * and that come from the same copy of the package as this function.
 * @remarks The iterator reports the maps as they were at the time of the call, so the loop may edit either map.
 * @category Containers
 */
export function changesBetween<K, V>(before: SortedMap<K, V>, after: SortedMap<K, V>): ItemIterator<Change<K, V>>;
/**
 * Returns a lazy iterator over the differences between two {@link SortedSet}s: the items that were `'added'` or
 * `'removed'`. Two items that tie count as the same item.
 *
 * @cost The same as for two maps.
 * @example
 * ```ts
 * const changes = changesBetween(new SortedSet([1, 2]), new SortedSet([2, 3]));
 * Array.from(changes, ({ type, key }) => `${type} ${key}`); // => ['removed 1', 'added 3']
 * ```
 */
export function changesBetween<T>(before: SortedSet<T>, after: SortedSet<T>): ItemIterator<Change<T>>;
export function changesBetween<K, V>(
  before: SortedBase<K, V, unknown>,
  after: SortedBase<K, V, unknown>,
): ItemIterator<Change<K, V>> {
  const beforeTree = treeOf('before', before);
  const afterTree = treeOf('after', after);
  if (beforeTree.hasValues !== afterTree.hasValues) {
    throw new TypeError('changesBetween: needs two maps or two sets, not a map and a set');
  }
  if (!isSameComparator(beforeTree.compare, afterTree.compare)) {
    throw new TypeError('changesBetween: the two must have the same comparator; create it once and pass it to both');
  }
  // Cloning a tree is O(1), and keeps later edits out of the walkers' reach.
  return new ChangeIterator(beforeTree.clone(), afterTree.clone());
}

/** Returns the tree of the argument called `name`. It throws unless that argument is a sorted map or set. */
function treeOf<K, V>(name: string, container: SortedBase<K, V, unknown>): SortedTree<K, V> {
  const tree = container?.[TREE];
  if (tree === undefined || HAS_TIES in container) {
    failType('changesBetween', name, container, 'a SortedMap or a SortedSet');
  }
  return tree;
}
