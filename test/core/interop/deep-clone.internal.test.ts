// How much internal work a deep clone needs when it is first used.
import lodash from 'lodash';
import { KeyedPriorityQueue, SortedMap } from 'slicekit';
import { LargeMap } from '../../../src/structures/hashing/large-map';
import { Tree } from '../../../src/structures/tree/tree';
import { callsIn } from '../../support/calls';
import { pairs } from '../../support/containers';
import { withTinyChunks } from '../../support/engines';
import { deepFreeze } from '../../support/freezing';
import { counting } from '../../support/helpers';
import { heightOf } from '../../support/tree-invariants';

describe('KeyedPriorityQueue', () => {
  test.each([false, true])('a deep clone indexes its keys again only once; frozen: %p', (isFrozen) => {
    const queue = new KeyedPriorityQueue(counting(3).map((id): [object, number] => [{ id }, id]));
    const addsIn = (keyed: typeof queue) =>
      callsIn(() => [keyed.has(keyed.peek()), keyed.has(keyed.peek())], [LargeMap.prototype, 'add']);
    const copy = lodash.cloneDeep(queue);
    expect([addsIn(queue), addsIn(isFrozen ? deepFreeze(copy) : copy)]).toEqual([{}, { add: 3 }]);
  });
});

test('a deep clone copies a path once, and then owns it', () => {
  const copy = lodash.cloneDeep(withTinyChunks(new SortedMap(pairs(counting(20)))));
  const copiesIn = (edit: () => unknown) => callsIn(edit, [Tree.prototype, 'copyOf']).copyOf ?? 0;
  expect([copiesIn(() => copy.set(3, 0)), copiesIn(() => copy.set(3, 1))]).toEqual([heightOf(copy) + 1, 0]);
});
