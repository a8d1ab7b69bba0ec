// PriorityQueue at sizes that depend on constants in the source.
import { PriorityQueue } from 'slicekit';
import { CACHED_ITEMS } from '../../../src/core/limits';
import { ascending, counting, scrambled } from '../../support/helpers';

describe.each([
  ['compare', { compare: ascending }],
  ['compare, stable', { compare: ascending, stable: true }],
  ['priority', { priority: Number }],
])('a PriorityQueue by %s', (_, options) => {
  test('gives the least first once it outgrows the cache', () => {
    const queue = new PriorityQueue(scrambled(CACHED_ITEMS + 100), options);
    expect(counting(9).map(() => queue.dequeue())).toEqual(counting(9));
  });
});
