import { ChunkTree } from '../../src/structures/tree/chunk-tree';
import { scanTree } from '../../src/structures/tree/tie-index';
import { callsIn } from '../support/calls';
import { counting } from '../support/helpers';
import { checkTree } from '../support/tree-invariants';

test.each([7, NaN])('scan finds %p only within the range', (item) => {
  const items = counting(14).map((index) => (index % 5 === 1 ? item : 0));
  const tree = new ChunkTree<number>({ maxChunk: 4, maxChildren: 4 });
  tree.reset([...items]);
  for (let begin = 0; begin <= items.length; begin++) {
    for (let end = begin; end <= items.length; end++) {
      const expected = items.findIndex((other, index) => index >= begin && index < end && Object.is(other, item));
      expect([begin, end, scanTree(tree, item, begin, end)]).toEqual([begin, end, expected]);
    }
  }
});

test.each([
  { maxChunk: 16, maxChildren: 4 },
  { maxChunk: 4, maxChildren: 16 },
])('chunks and branches each keep to their own limit in %j', (shape) => {
  const tree = new ChunkTree<number>(shape);
  for (const item of counting(300)) {
    tree.replace(item >> 1, item >> 1, [item]);
    expect(checkTree({ tree }).flat()).toHaveLength(item + 1);
  }
});

test('pushes fill each chunk, and pops leave the last one alone until it is empty', () => {
  const tree = new ChunkTree<number>({ maxChunk: 8, maxChildren: 4 });
  const sizesFor = (size: number) => counting(Math.ceil(size / 8)).map((chunk) => Math.min(8, size - 8 * chunk));
  const sizes = () => checkTree({ tree }).map((chunk) => chunk.length);
  for (const item of counting(150)) {
    tree.push(item + 0.5);
    expect([sizes(), (tree as any).root.height > 1]).toEqual([sizesFor(item + 1), item >= 32]);
  }
  for (const item of counting(149, 1).reverse()) expect([tree.pop(), sizes()]).toEqual([item + 0.5, sizesFor(item)]);
});

test('a chunk is mended when it is under a quarter full, and not before', () => {
  const tree = new ChunkTree<number>({ maxChunk: 16, maxChildren: 4 });
  tree.reset(counting(36));
  const sizesAfterCutting = (count: number) => (tree.replace(0, count, []), checkTree({ tree }).map((c) => c.length));
  expect([8, 1].map(sizesAfterCutting)).toEqual([
    [4, 12, 12],
    [7, 8, 12],
  ]);
});

test('edits at one place seek nothing', () => {
  const tree = new ChunkTree<number>({ maxChunk: 16, maxChildren: 4 });
  tree.reset(counting(36));
  tree.get(12);
  const edit = () => [tree.replace(24, 24, [1]), tree.replace(12, 13, []), tree.get(12), tree.get(0)];
  expect(callsIn(edit, [ChunkTree.prototype, 'seek'])).toEqual({});
});
