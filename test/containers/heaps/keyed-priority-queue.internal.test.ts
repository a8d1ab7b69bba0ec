// How KeyedPriorityQueue uses its key tables.
import { KeyedPriorityQueue } from 'slicekit';
import { CONTENTS } from '../../../src/core/interop/jest';
import { KeySlots } from '../../../src/structures/hashing/key-slots';
import { KeyedHeap } from '../../../src/structures/heaps/keyed-heap';
import { callsIn } from '../../support/calls';
import { drained, pairs } from '../../support/containers';
import { counting, scrambled } from '../../support/helpers';

describe('KeyedPriorityQueue', () => {
  test.each<[string, (id: number) => unknown, object]>([
    ['a sparse integer once', (id) => 1000 * (id + 1), { add: 1, release: 1, find: 3 }],
    ['a dense integer never', Number, {}],
  ])('for each edit it looks up %s', (_, keyOf, calls) => {
    const queue = new KeyedPriorityQueue(counting(5).map((id): [unknown, number] => [keyOf(id), id]));
    const edit = () => [queue.set(keyOf(6), 0.5), queue.set(keyOf(0), 7), queue.dequeue(), queue.has(keyOf(1))];
    expect(callsIn(edit, [KeySlots.prototype, 'find', 'add', 'release'])).toEqual(calls);
  });

  test('changing the priority of a key never tries to widen the range of direct ids', () => {
    const queue = new KeyedPriorityQueue(pairs([1000, 2000, 3000, 4000]));
    expect(callsIn(() => queue.set(1000, 1).set(4000, 2), [KeyedHeap.prototype, 'tryWidenSpan'])).toEqual({});
  });

  test('a clone of scattered integers copies their table, and is independent', () => {
    const keys = counting(100).map((i) => 15 * i);
    const queue = new KeyedPriorityQueue(pairs(keys));
    let copy = queue;
    expect(callsIn(() => (copy = queue.clone()), [KeySlots.prototype, 'add'])).toEqual({});
    expect([drained(copy), keys.map((key) => queue.get(key))]).toEqual([keys, keys]);
  });

  test('a stable queue iterates in insertion order, and is compared in dequeue order', () => {
    const entries = scrambled(20).map((key): [number, number] => [key, key % 3]);
    const queue = new KeyedPriorityQueue(entries, { stable: true });
    expect(queue.toArray()).toEqual(entries);
    expect((queue[CONTENTS]() as number[][]).map(([key]) => key)).toEqual(drained(queue));
  });
});
