// How many items an edit of a RingDynamicArray moves.
import { RingDynamicArray } from 'slicekit';
import { metered } from '../../support/calls';
import { counting } from '../../support/helpers';

test.each([3, 997])('an edit at %i of 1,000 moves the shorter side', (index) => {
  const ring: any = new RingDynamicArray(counting(1000), { capacity: 1100 });
  const meter = metered(ring.storage);
  ring.storage = meter.items;
  ring.insert(index, -1);
  ring.remove(index);
  expect(meter.writes).toBe(8);
});
