// RingDynamicArray against the conformance kit's model, at every position of its head.
import { RingDynamicArray } from 'slicekit';
import { assertItems, assertSame } from '../../../src/testing/assertions';
import { ACCESSES, checkCall, EDITS, payloadOf, validPlaces } from '../../../src/testing/model';
import { counting } from '../../support/helpers';

function ringAt(capacity: number, head: number, length: number) {
  const ring = new RingDynamicArray<any>([], { capacity });
  for (let turn = 0; turn < head; turn++) {
    ring.push(99);
    ring.popFront();
  }
  for (const item of counting(length, 1)) ring.push(item);
  assertSame('the layout', [ring.cap(), (ring as any).head], [capacity, head]);
  return ring;
}

function expectRing(what: string, ring: RingDynamicArray<any>, items: readonly unknown[]) {
  assertItems(what, ring, items);
  assertSame(`${what}, then the slots in use`, (ring as any).storage.filter(Boolean).length, items.length);
}

describe.each(counting(9))('a ring of capacity %i, at every head and length', (capacity) => {
  const layouts = counting(Math.max(capacity, 1)).flatMap((head) =>
    counting(capacity + 1).map((length) => [head, length]),
  );

  test.each([...ACCESSES, ...EDITS])('$method', (operation) => {
    for (const [head, length] of layouts) {
      for (const place of validPlaces(operation.place, length)) {
        for (const size of ['items', 'count'].includes(operation.payload) ? [0, 1, 2, 3, 9] : [1]) {
          const array = ringAt(capacity, head, length);
          const args = [...place, ...payloadOf(operation.payload, 50, counting(size, 60))];
          checkCall(
            { array, expect: (what, items) => expectRing(what, array, items) },
            counting(length, 1),
            operation,
            args,
          );
        }
      }
    }
  });

  test('reserve, shrink, truncate, filter, removeAll and clear', () => {
    for (const [head, length] of layouts) {
      const items = counting(length, 1);
      const calls: [string, unknown, number[], number][] = [
        ...counting(11).map((wanted): any => ['reserve', wanted, items, Math.max(wanted, capacity)]),
        ...counting(length).map((index): any => ['truncate', index, items.slice(0, index), capacity]),
        ['filter', (item: number) => item % 2, items.filter((item) => item % 2), capacity],
        ['shrink', undefined, items, length],
        ['removeAll', undefined, [], capacity],
        ['clear', undefined, [], 0],
      ];
      for (const [method, argument, expected, expectedCapacity] of calls) {
        const ring: any = ringAt(capacity, head, length);
        ring[method](argument);
        assertSame(`cap() after ${method}`, ring.cap(), expectedCapacity);
        ring.pushFront(77);
        expectRing(method, ring, [77, ...expected]);
      }
    }
  });
});

test.each<[string, (ring: RingDynamicArray<number>) => void]>([
  ['pushFront', (ring) => ring.pushFront(0)],
  ['insertSequence', (ring) => ring.insertSequence(0, [0])],
])('%s leaves no holes before the far end of a reserved ring', (_, addAtFront) => {
  const ring = new RingDynamicArray([1, 2], { capacity: 500 });
  addAtFront(ring);
  expect([Object.keys(ring.storage).length, ring.toArray()]).toEqual([500, [0, 1, 2]]);
});
