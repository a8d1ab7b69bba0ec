// How often the cursors of a tree container, and reads by rank, search the tree.
import * as kit from 'slicekit';
import { Reader } from '../../src/structures/tree/reader';
import { Tree } from '../../src/structures/tree/tree';
import { callsIn } from '../support/calls';
import { TREES } from '../support/containers';
import { ascending, counting } from '../support/helpers';
import { checkTree } from '../support/tree-invariants';

test('any number of cursors each seek once per leaf', () => {
  const set = new kit.SortedSet(counting(4800), { compare: ascending });
  const cursors = counting(9).map((index) => set.cursor(480 * index));
  const walk = () => counting(480).forEach(() => cursors.forEach((cursor) => cursor.moveNext()));
  expect(callsIn(walk, [Reader.prototype, 'seek'])).toEqual({ seek: 90 });
});

test.each(TREES)('reading a $name by rank, in order or at one rank, searches once per leaf', ({ create }) => {
  const sorted = create(counting(5000));
  const read = () => counting(5000).forEach((rank) => [sorted.at(rank), sorted.at(2500)]);
  expect(callsIn(read, [Tree.prototype, 'placeAt']).placeAt).toBeLessThan(2 * checkTree(sorted).length + 16);
});
