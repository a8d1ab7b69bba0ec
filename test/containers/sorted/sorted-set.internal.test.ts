// When a set operation looks items up instead of merging.
import { SortedSet } from 'slicekit';
import * as treeSearch from '../../../src/structures/tree/tree-search';
import { callsIn } from '../../support/calls';
import { ascending, counting } from '../../support/helpers';

test('a few items are looked up in a large set, and not merged with it', () => {
  const set = new SortedSet(counting(160), { compare: ascending });
  const searchesFor = (count: number) => callsIn(() => set.isSupersetOf(counting(count)), [treeSearch, 'findRank']);
  expect([searchesFor(9), searchesFor(10)]).toEqual([{ findRank: 9 }, {}]);
});
