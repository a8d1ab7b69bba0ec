// Bulk operations on trees must search once per chunk, and not once per item.
import * as kit from 'slicekit';
import { ChunkList } from '../../src/structures/tree/chunk-list';
import { Reader } from '../../src/structures/tree/reader';
import { callsIn } from '../support/calls';
import { counting } from '../support/helpers';

const LENGTH = 600;

test('the free functions read a sorted collection by its chunks', () => {
  const list = new kit.SortedArray(counting(LENGTH));
  const read = () => expect([kit.max(list), kit.isSorted(list)]).toEqual([LENGTH - 1, true]);
  expect(callsIn(read, [Reader.prototype, 'keyAt']).keyAt ?? 0).toBeLessThan(LENGTH / 10);
});

test('a chunked array seeks once per chunk, even when it works at two places', () => {
  const array = new kit.ChunkedDynamicArray(counting(3000));
  const { placeAt } = callsIn(
    () => counting(1500).forEach((i) => array.swap(i, 2999 - i)),
    [ChunkList.prototype, 'placeAt'],
  );
  expect([placeAt < 10, array.front()]).toEqual([true, 2999]);
});
