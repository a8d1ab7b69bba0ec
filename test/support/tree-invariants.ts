import assert from 'node:assert/strict';
import { Branch } from '../../src/arrays/chunked/branch';

/** Checks everything that a container's chunk tree promises, and returns its chunks. */
export function checkTree(container: object): unknown[][] {
  const { root, shape, chunk, branch, slot, start } = (container as any).tree;
  const chunks: unknown[][] = [];
  let seen = 0;
  let cursorStart = -1;

  function visit(node: Branch<unknown>) {
    const first = seen;
    assert.equal(node.starts.length, node.children.length);
    node.children.forEach((child, index) => {
      assert.equal(node.starts[index], seen - first);
      assert.equal(child instanceof Branch, node.height > 1);
      const [count, limit] =
        child instanceof Branch ? [child.children.length, shape.maxChildren] : [child.length, shape.maxChunk];
      assert.ok(count <= limit, 'a node is too full');
      assert.ok(node.children.length === 1 || count >= Math.max(2, limit / 4), 'a node is too empty');
      if (child instanceof Branch) {
        assert.ok(child.parent === node && child.slot === index && child.height === node.height - 1);
        visit(child);
      } else {
        if (child === chunk) cursorStart = seen;
        chunks.push(child);
        seen += child.length;
      }
    });
    assert.equal(node.size, seen - first);
  }

  visit(root);
  assert.ok(root.parent === undefined && root.children.length <= shape.maxChildren);
  assert.ok(root.height === 1 || root.children.length > 1, 'the root is a needless level');
  assert.ok(branch.children[slot] === chunk && start === cursorStart, 'the cursor is wrong');
  return chunks;
}
