import assert from 'node:assert/strict';

/** The fields of a tree's node. The type is repeated here so that these checks also run against the built package. */
interface Node {
  owner: object;
  keys: unknown[];
  entries?: unknown[];
  counts?: number[];
}

interface Branch extends Node {
  entries: Node[];
  counts: number[];
}

const isBranch = (node: Node): node is Branch => node.counts !== undefined;

/** Checks everything that a container's tree promises, and returns the items of each leaf. */
export function checkTree(container: object): unknown[][] {
  const { root, shape, size, owner, hasValues } = (container as any).tree;
  const leaves: unknown[][] = [];
  const depths = new Set<number>();

  /** Returns how many items are under `node`. */
  function visit(node: Node, depth: number): number {
    const [count, limit] = isBranch(node)
      ? [node.entries.length, shape.maxChildren]
      : [node.keys.length, shape.maxLeaf];
    assert.ok(count <= limit, 'a node is too full');
    // The root may be an empty leaf, or a branch with only two children.
    const minAtRoot = isBranch(node) ? 2 : 0;
    assert.ok(count >= (depth === 0 ? minAtRoot : Math.max(2, limit / 4)), 'a node is too empty');
    if (!isBranch(node)) {
      assert.equal(node.entries?.length, hasValues ? count : undefined);
      depths.add(depth);
      leaves.push(node.keys);
      return count;
    }
    assert.deepEqual([node.keys.length, node.counts.length], [shape.isSorted ? count - 1 : 0, count]);
    node.entries.forEach((child, slot) => {
      assert.ok(child.owner !== owner || node.owner === owner, 'an owned node is under a shared one');
      assert.equal(visit(child, depth + 1), node.counts[slot]);
      assert.ok(slot >= node.keys.length || Object.is(node.keys[slot], leaves.at(-1)!.at(-1)), 'a last key is stale');
    });
    return node.counts.reduce((sum, under) => sum + under);
  }

  assert.deepEqual([visit(root, 0), depths.size], [size, 1]);
  return leaves;
}

/** Every node of a container's tree. */
export function nodesOf(container: object, node = (container as any).tree.root): Node[] {
  return [node, ...(isBranch(node) ? node.entries.flatMap((child) => nodesOf(container, child)) : [])];
}

export function heightOf(container: object, node = (container as any).tree.root): number {
  return isBranch(node) ? 1 + heightOf(container, node.entries[0]) : 0;
}
