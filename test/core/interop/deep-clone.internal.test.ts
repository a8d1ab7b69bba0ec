// How much internal work a deep clone needs when it is first used.
import lodash from 'lodash';
import { KeyedPriorityQueue, SortedMap } from 'slicekit';
import { LargeMap } from '../../../src/structures/hashing/large-map';
import { Tree } from '../../../src/structures/tree/tree';
import { callsIn } from '../../support/calls';
import { pairs } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { counting } from '../../support/helpers';
import { heightOf } from '../../support/tree-invariants';

describe('KeyedPriorityQueue', () => {
  test('a deep clone indexes its keys again only once', () => {
    const queue = new KeyedPriorityQueue(counting(3).map((id): [object, number] => [{ id }, id]));
    const addsIn = (keyed: typeof queue) =>
      callsIn(() => [keyed.has(keyed.peek()), keyed.has(keyed.peek())], [LargeMap.prototype, 'add']);
    expect([addsIn(queue), addsIn(lodash.cloneDeep(queue))]).toEqual([{}, { add: 3 }]);
  });
});

test('a deep clone copies a path once, and then owns it', () => {
  const copy = lodash.cloneDeep(withTinyChunks(new SortedMap(pairs(counting(20)))));
  const copiesIn = (edit: () => unknown) => callsIn(edit, [Tree.prototype, 'copyOf']).copyOf ?? 0;
  expect([copiesIn(() => copy.set(3, 0)), copiesIn(() => copy.set(3, 1))]).toEqual([heightOf(copy) + 1, 0]);
});
