import assert from 'node:assert/strict';
import { Branch, type Chunk } from '../../src/structures/tree/tree-nodes';

/** Checks everything that a container's chunk tree promises, and returns the items of each chunk. */
export function checkTree(container: object): unknown[][] {
  const { root, shape, size, newer, older, hasValues } = (container as any).tree;
  const starts = new Map<unknown[], number>();
  let seen = 0;

  function visit(node: Branch<unknown, unknown>) {
    const first = seen;
    assert.equal(node.starts.length, node.children.length);
    assert.equal(node.items.length, node.isSorted ? node.children.length : 0);
    node.children.forEach((child, index) => {
      assert.equal(node.starts[index], seen - first);
      assert.equal(child instanceof Branch, node.height > 1);
      const isBranch = child instanceof Branch;
      const [count, limit] = isBranch ? [child.children.length, shape.maxChildren] : [child.size, shape.maxChunk];
      const least = !isBranch && seen + count === size ? 1 : Math.max(2, limit / 4);
      assert.ok(count <= limit, 'a node is too full');
      assert.ok(node.children.length === 1 || count >= least, 'a node is too empty');
      if (node.isSorted && size > 0) assert.ok(Object.is(node.items[index], child.items.at(-1)), 'a last key is stale');
      if (isBranch) {
        assert.ok(child.parent === node && child.slot === index && child.height === node.height - 1);
        visit(child);
      } else {
        assert.equal((child as Chunk<unknown, unknown>).values?.length, hasValues ? count : undefined);
        starts.set(child.items, seen);
        seen += count;
      }
    });
    assert.equal(node.size, seen - first);
  }

  visit(root);
  assert.equal(size, seen);
  assert.ok(root.parent === undefined && root.children.length <= shape.maxChildren);
  assert.ok(root.height === 1 || root.children.length > 1, 'the root is a needless level');
  for (const { items, branch, slot, start, end } of [newer, older]) {
    assert.ok(branch.children[slot].items === items, 'a finger is on the wrong chunk');
    assert.deepEqual([start, end], [starts.get(items), start + items.length]);
  }
  return [...starts.keys()];
}
