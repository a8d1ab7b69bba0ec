// TieIndex, which finds a particular item among many tied items.
import { SortedTree } from '../../../src/structures/tree/sorted-tree';
import { TieIndex } from '../../../src/structures/tree/tie-index';
import { callsIn } from '../../support/calls';
import { counting } from '../../support/helpers';

describe('TieIndex', () => {
  /** Items held once, twice and three times, all tied, and an index that has not been built yet. */
  function tied() {
    const items = [...'abcbdcec'];
    const tree = new SortedTree<string>(() => 0, false);
    tree.reset([...items]);
    const index = tree.tieIndex(() => new TieIndex(tree));
    const find = (item: string, begin = 0, end = tree.size) => index.find(item, begin, end);
    const scansIn = (work: () => unknown) => callsIn(work, [SortedTree.prototype, 'runAt']).runAt ?? 0;
    const build = () => scansIn(() => counting(40).forEach(() => find('z')));
    const remove = (rank: number) => tree.cut(rank, rank + 1);
    const append = (item: string) => tree.insert('add', tree.size, item);
    return { items, find, scansIn, build, remove, append };
  }

  test('is built once scans have read each item 32 times', () => {
    expect(tied().build()).toBe(33);
    const { find, scansIn } = tied();
    expect(scansIn(() => counting(200).forEach(() => find('e', 4)))).toBe(129);
  });

  test('finds the first of each item, within the range, as items come and go', () => {
    const { items, find, scansIn, build, remove, append } = tied();
    build();
    expect([find('e', 0, 6), find('a', 1, 8), find('d', 0, 2)]).toEqual([-1, -1, -1]);
    for (const edit of [5, 'b', 2, 1, 'a', 0, 3, 1]) {
      if (typeof edit === 'string') append(items[items.push(edit) - 1]);
      else items.splice((remove(edit), edit), 1);
      const findAll = () =>
        expect([...'abcde'].map((item) => find(item))).toEqual([...'abcde'].map((item) => items.indexOf(item)));
      expect(scansIn(findAll)).toBe(0);
    }
  });

  test.each([
    [7, 0],
    [8, 1],
  ])('after %i edits with no search, a search makes %i scans', (edits, scans) => {
    const { find, scansIn, build, remove, append } = tied();
    build();
    for (const edit of counting(edits)) void (edit % 2 ? append('f') : remove(0));
    expect(scansIn(() => find('c'))).toBe(scans);
  });
});
