// How many tied items a SortedArray scans to find particular items.
import * as kit from 'slicekit';
import { SortedArray } from 'slicekit';
import { Tree } from '../../../src/structures/tree/tree';
import { counting, expectSameItems, seededRandom } from '../../support/helpers';

afterEach(() => jest.restoreAllMocks());

describe('many ties in a SortedArray', () => {
  const tied = (count: number) => counting(count).map((id) => ({ id, score: 0 }));
  const compare = (a: { score: number }, b: { score: number }) => a.score - b.score;

  test.each(['delete', 'deleteExact'] as const)('%s scans O(n) items in all', (method) => {
    const items = tied(20_000);
    const list = new SortedArray(items, { compare });
    const scan = jest.spyOn(Tree.prototype, 'runAt');
    kit.shuffle(items, seededRandom(1));
    for (const item of items.slice(2000)) list[method](item);
    // A scan takes a leaf of about 48 items at a time.
    expect(scan.mock.calls.length * 48).toBeLessThan(40 * items.length);
    scan.mockRestore();
    expectSameItems(
      list,
      items.slice(0, 2000).sort((a, b) => a.id - b.id),
    );
  });
});
