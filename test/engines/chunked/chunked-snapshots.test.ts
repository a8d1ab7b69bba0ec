// Clones of a ChunkedDynamicArray, which share chunks until a write.
import lodash from 'lodash';
import * as kit from 'slicekit';
import { counting } from '../../support/helpers';
import { checkTree } from '../../support/tree-invariants';

describe('a snapshot of a chunked array', () => {
  test('shares its chunks until a write, and then copies only that one', () => {
    const original = new kit.ChunkedDynamicArray(counting(5000), { capacity: 6000 });
    const copy = original.clone();
    const unshared = () => lodash.difference(checkTree(copy), checkTree(original)).length;
    expect([
      copy.indexOf(-1),
      kit.max(copy),
      kit.isSorted(copy),
      copy.toArray().length,
      copy.cap(),
      unshared(),
    ]).toEqual([-1, 4999, true, 5000, 6000, 0]);
    copy.set(7, 0);
    expect(unshared()).toBe(1);
  });
});
