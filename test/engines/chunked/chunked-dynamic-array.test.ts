// How ChunkedDynamicArray splits and merges its chunks.
import lodash from 'lodash';
import { ChunkedDynamicArray } from 'slicekit';
import { filled } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { counting, expectSameItems, integersFrom, seededRandom } from '../../support/helpers';
import { checkTree, heightOf, nodesOf } from '../../support/tree-invariants';

test.each([1, 2, 3, 4])('tiny chunks keep their invariants through random edits, seed %i', (seed) => {
  const random = seededRandom(seed);
  const below = integersFrom(random);
  const array = withTinyChunks(new ChunkedDynamicArray<number>());
  const model: number[] = [];
  let tallest = 0;
  for (let step = 0; step < 600; step++) {
    // The array grows and empties in turn, by single items and by large ranges.
    const isGrowing = Math.floor(step / 100) % 2 === 0;
    const scale = random() < 0.8 ? 2 : 60;
    const begin = below(model.length + 1);
    const end = Math.min(model.length, begin + below(isGrowing ? 2 : 2 * scale));
    const added = counting(below(isGrowing ? scale + 1 : 2), step * 100);
    array.replace(begin, end, added);
    model.splice(begin, end - begin, ...added);
    expect(checkTree(array).flat().join()).toBe(model.join());
    const probe = below(model.length);
    expect(array.at(probe)).toBe(model[probe]);
    tallest = Math.max(tallest, heightOf(array));
  }
  expect(tallest).toBeGreaterThan(3);
});

test('every range of a tall tree can be replaced', () => {
  for (let begin = 0; begin <= 40; begin++) {
    for (let end = begin; end <= 40; end++) {
      const array = withTinyChunks(new ChunkedDynamicArray(counting(40)));
      const added = counting((begin + end) % 7, 100);
      array.replace(begin, end, added);
      expect(checkTree(array).flat().join()).toBe([...counting(begin), ...added, ...counting(40 - end, end)].join());
    }
  }
});

test.each([1024, 1025, 2048, 5000])('%i items replace a range across chunks', (count) => {
  const array = new ChunkedDynamicArray(counting(2000));
  array.replace(300, 1500, counting(count, 9000));
  expectSameItems(checkTree(array).flat(), [...counting(300), ...counting(count, 9000), ...counting(500, 1500)]);
});

test('chunks merge as they empty, and shrink repacks them', () => {
  const array = new ChunkedDynamicArray(counting(50_000));
  const random = seededRandom(1);
  while (array.len() > 2000) array.remove(Math.floor(random() * array.len()));
  const items = array.toArray();
  expect(checkTree(array).length).toBeLessThanOrEqual(2000 / 128);
  array.shrink();
  expect(checkTree(array)).toHaveLength(6);
  expectSameItems(array, items);
});

test('a bulk edit touches nodes in proportion to its size, not to the length', () => {
  const array = new ChunkedDynamicArray(counting(300_000));
  const before = nodesOf(array.clone());
  array.replace(150_000, 153_000, counting(4000));
  expect(lodash.difference(nodesOf(array), before).length).toBeLessThan(25);
});

test('a clone has no spare capacity, before or after an edit', () => {
  const array = new ChunkedDynamicArray<number>();
  for (const item of counting(5)) array.push(item);
  const edits = [
    (copy: any) => copy.clone(),
    (copy: any) => copy.pop(),
    (copy: any) => copy.push(1),
    (copy: any) => copy.reserve(6),
  ];
  const capacities = edits.map((edit) => filled(array.clone(), edit).cap());
  expect([array.cap(), capacities]).toEqual([8, [5, 5, 10, 6]]);
});
