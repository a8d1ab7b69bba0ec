// ChunkList, the tree behind ChunkedDynamicArray, and its fingers (cached positions of leaves).
import { ChunkList } from '../../../src/structures/tree/chunk-list';
import { callsIn } from '../../support/calls';
import { counting } from '../../support/helpers';
import { checkTree } from '../../support/tree-invariants';

function listOf(length: number, maxLeaf: number, maxChildren: number) {
  const list = Object.assign(new ChunkList<number>(), { shape: { maxLeaf, maxChildren, isSorted: false } });
  list.reset(counting(length));
  return list;
}

test.each([
  [16, 4],
  [4, 16],
])('leaves of %i and branches of %i each keep to their own limit', (maxLeaf, maxChildren) => {
  const tree = listOf(0, maxLeaf, maxChildren);
  for (const item of counting(300)) {
    tree.replace(item >> 1, item >> 1, [item]);
    expect(checkTree({ tree }).flat()).toHaveLength(item + 1);
  }
});

test('the list keeps its invariants through pushes and pops', () => {
  const tree = listOf(0, 8, 4);
  const items = counting(150).map((item) => (item % 2 ? item : item + 0.5));
  items.forEach((item, index) => {
    tree.push(item);
    expect(checkTree({ tree }).flat()).toEqual(items.slice(0, index + 1));
  });
  while (items.length > 0) expect([tree.pop(), checkTree({ tree }).flat()]).toEqual([items.pop(), items]);
});

test('a leaf is rebalanced when it is under a quarter full, and not before', () => {
  const tree = listOf(36, 16, 4);
  const sizesAfterCutting = (count: number) => (tree.cut(0, count), checkTree({ tree }).map(({ length }) => length));
  expect([8, 1].map(sizesAfterCutting)).toEqual([
    [4, 12, 12],
    [15, 12],
  ]);
});

test('reads and sets at two places seek nothing', () => {
  const tree = listOf(36, 16, 4);
  const use = () => [tree.get(12), tree.set(0, tree.get(23)), tree.set(13, tree.get(11))];
  counting(17).forEach(use);
  expect(callsIn(use, [ChunkList.prototype, 'placeAt', 'openLeaf'])).toEqual({});
});

test('a finger follows the copy of a leaf that a clone shares', () => {
  const tree = listOf(36, 16, 4);
  tree.set(1, -1);
  const copy = new ChunkList(tree);
  tree.set(2, -2);
  copy.set(3, copy.get(1) - 2);
  expect([tree.slice(0, 4), copy.slice(0, 4), tree.get(2), copy.get(3)]).toEqual([
    [0, -1, -2, 3],
    [0, -1, 2, -3],
    -2,
    -3,
  ]);
});

test('push and pop need no search', () => {
  const tree = listOf(36, 16, 4);
  expect(callsIn(() => [tree.push(7), tree.pop()], [ChunkList.prototype, 'openLeaf'])).toEqual({});
});

test('a finger stays valid while items are pushed and popped, on the last leaf too', () => {
  const tree = listOf(36, 16, 4);
  counting(17).forEach(() => [tree.get(0), tree.get(35)]);
  const edit = () => [tree.push(7), tree.get(36), tree.pop(), tree.pop(), tree.set(1, -1), tree.get(34)];
  expect(callsIn(edit, [ChunkList.prototype, 'placeAt', 'openLeaf'])).toEqual({});
  expect([tree.get(1), tree.get(34), tree.size]).toEqual([-1, 34, 35]);
});
