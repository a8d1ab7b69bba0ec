// `rotate` on a RingDynamicArray, which moves the head instead of every item.
import { CircularBuffer, RingDynamicArray, rotate } from 'slicekit';
import { metered } from '../support/calls';
import { counting } from '../support/helpers';

function ringOf(length: number, capacity: number, head: number): any {
  const ring = new RingDynamicArray<number>([], { capacity });
  for (let i = 0; i < head; i++) {
    ring.push(-1);
    ring.popFront();
  }
  ring.append(counting(length, 1));
  return ring;
}

test.each(counting(7, 1))(
  'a ring of capacity %i rotates from every head and length, and clears spare slots',
  (capacity) => {
    for (const head of counting(capacity)) {
      for (const length of counting(capacity, 1)) {
        for (const k of counting(length)) {
          const ring = ringOf(length, capacity, head);
          rotate(ring, k);
          expect(ring.toArray()).toEqual(counting(length).map((i) => ((i + k) % length) + 1));
          expect(ring.storage.filter((item: number) => item > 0)).toHaveLength(length);
        }
      }
    }
  },
);

test.each([2, -2, 998])('rotating 1,000 items by %i moves only the shorter side', (k) => {
  const buffer: any = new CircularBuffer(2000);
  counting(1000, 1).forEach((item) => buffer.push(item));
  const ring = ringOf(1000, 1024, 0);
  for (const [array, slots] of [
    [ring, ring],
    [buffer, buffer.ring],
  ]) {
    const meter = metered(slots.storage);
    slots.storage = meter.items;
    rotate(array, k);
    expect([meter.writes, array.front()]).toEqual([4, ((k + 1000) % 1000) + 1]);
  }
});

test('a frozen ring still rotates', () => {
  const ring = RingDynamicArray.of(1, 2, 3);
  rotate(Object.freeze(ring) as typeof ring, 1);
  expect(ring.toArray()).toEqual([2, 3, 1]);
});
