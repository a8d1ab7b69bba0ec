import { ChunkTree } from '../../src/structures/tree/chunk-tree';
import { counting } from '../support/helpers';
import { checkTree } from '../support/tree-invariants';

test.each([7, NaN])('scan finds %p only within the range', (item) => {
  const items = counting(14).map((index) => (index % 5 === 1 ? item : 0));
  const tree = new ChunkTree<number>({ maxChunk: 4, maxChildren: 4 });
  tree.reset([...items]);
  for (let begin = 0; begin <= items.length; begin++) {
    for (let end = begin; end <= items.length; end++) {
      const expected = items.findIndex((other, index) => index >= begin && index < end && Object.is(other, item));
      expect([begin, end, tree.scan(item, begin, end)]).toEqual([begin, end, expected]);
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
