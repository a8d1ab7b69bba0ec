// `containerEquality`, the equality tester for Jest.
import * as kit from 'slicekit';
import { containerEquality } from 'slicekit/testing';
import { counting } from '../support/helpers';

describe('containerEquality', () => {
  (expect as any).addEqualityTesters([containerEquality]);

  test('is not misled by the methods of a subclass', () => {
    class Drainable extends kit.SliceDynamicArray<number> {
      drain = () => [];
      replaceTop() {}
    }
    expect(new Drainable([1])).not.toEqual(new Drainable([2]));
  });

  test('ends on an array that holds its owner', () => {
    const ownerOf = (name: string) => {
      const owner = { parts: new kit.SliceDynamicArray<unknown>() };
      owner.parts.append([owner, owner.parts, name]);
      return owner;
    };
    expect(ownerOf('a').parts).toEqual(ownerOf('a').parts);
    expect(ownerOf('a')).not.toEqual(ownerOf('b'));
  });

  test('compares maps and keyed queues by their entries', () => {
    const entries: [string, number][] = [
      ['a', 1],
      ['b', 1],
    ];
    const reversed = [...entries].reverse();
    expect(new kit.SortedMap(entries)).toEqual(new kit.SortedMap(reversed));
    expect(new kit.SortedMap(entries)).not.toEqual(new kit.SortedMap(entries).set('a', 2));
    expect(new kit.KeyedPriorityQueue(entries)).toEqual(new kit.KeyedPriorityQueue(reversed));
    expect(new kit.KeyedPriorityQueue(entries, { stable: true })).not.toEqual(
      new kit.KeyedPriorityQueue(reversed, { stable: true }),
    );
  });
});

test('containerEquality agrees with the order in which tied items leave an unstable MinQueue', () => {
  const context = { equals: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) };
  const entries = counting(5).map((item): [number, number] => [item, item >> 2]);
  const queues: kit.MinQueue<number>[] = [];
  do queues.push(new kit.MinQueue(entries));
  while (kit.nextPermutation(entries));
  const leaving = queues.map((queue) => queue.clone()).map((copy) => String(counting(5).map(() => copy.dequeue())));
  for (const [i, a] of queues.entries()) {
    expect(queues.map((b) => containerEquality.call(context, a, b))).toEqual(
      leaving.map((order) => order === leaving[i]),
    );
  }
});

describe('containerEquality', () => {
  (expect as any).addEqualityTesters([containerEquality]);
  const { of } = kit.SliceDynamicArray;

  test('compares items, at any depth, and ignores capacity and engine', () => {
    expect(new kit.SliceDynamicArray([{ a: of(1) }], { capacity: 50 })).toEqual(
      kit.RingDynamicArray.of({ a: kit.wrapSlice([1]) }),
    );
    expect(of(1, 2)).not.toEqual(of(1, 3));
    expect(of(1, 2)).not.toEqual(of(1));
    expect(of(undefined)).not.toEqual(of());
  });

  test('ignores the layout of a heap', () => {
    const [a, b] = [new TopK3([1, 2, 3]), new TopK3([1, 3, 2])];
    expect(a.toArray()).not.toEqual(b.toArray());
    expect(a).toEqual(b);
    expect(new kit.PriorityQueue([1, 2, 3])).toEqual(new kit.PriorityQueue([1, 3, 2]));
    expect(new kit.PriorityQueue([1, 2, 3])).not.toEqual(new kit.PriorityQueue([1, 2, 4]));
    expect(a.len()).toBe(3);
  });

  test('leaves other values to Jest', () => {
    expect(of(1)).not.toEqual([1]);
    expect({ a: null, b: [1] }).toEqual({ a: null, b: [1] });
  });

  class TopK3 extends kit.TopK<number> {
    constructor(items: number[]) {
      super(3);
      for (const item of items) this.add(item);
    }
  }
});
