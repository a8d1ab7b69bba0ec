import * as kit from 'slicekit';
import { alsoAt, counting } from '../support/helpers';

class Overriding extends kit.CircularBuffer<number> {
  override get(index: number) {
    return super.get(index);
  }
}

type Loop = (items: any, step: (item?: any) => any) => unknown;

const stepThrough = (iterable: Iterable<unknown>, step: () => unknown) => Array.from(iterable, step);

const LOOPS = Object.entries<Loop>({
  values: stepThrough,
  backward: (items, step) => stepThrough(items.backward(), step),
  entries: (items, step) => stepThrough(items.entries(), step),
  chunks: (items, step) => stepThrough(kit.chunks(items, 2), step),
  windows: (items, step) => stepThrough(kit.windows(items, 2), step),
  ...Object.fromEntries(
    ['forEach', 'map', 'range', 'rangeBackward', 'every'].map((name): [string, Loop] => [
      name,
      (items, step) => items[name](() => (step(), true)),
    ]),
  ),
  ...Object.fromEntries(
    ['some', 'find', 'findIndex', 'reduce'].map((name): [string, Loop] => [
      name,
      (items, step) => items[name](step, 0),
    ]),
  ),
  mapInPlace: (items, step) => kit.mapInPlace(items, (item) => (step(), item)),
  findLastIndex: kit.findLastIndex,
  partition: kit.partition,
  sortBy: (items, step) => kit.sortBy(items, () => step()),
  sort: (items, step) => kit.sort(items, () => step()),
  max: (items, step) => kit.max(items, () => step()),
  minBy: (items, step) => kit.minBy(items, () => step()),
});

describe.each<[string, typeof kit.CircularBuffer<number>, (buffer: any) => unknown]>([
  ['a buffer', kit.CircularBuffer, (buffer) => buffer],
  ['a view of one', kit.CircularBuffer, (buffer) => buffer.slice().slice()],
  ['a subclass', Overriding, (buffer) => buffer],
])('on %s', (_, Buffer, hold) => {
  test.each(LOOPS)('%s refuses its next step after an item is dropped', (name, loop) => {
    for (const add of [(buffer: any) => buffer.push(7), (buffer: any) => buffer.append([7])]) {
      const buffer = new Buffer(6);
      buffer.append(counting(6, 1));
      const step = alsoAt(
        1,
        () => add(buffer),
        () => 0,
      );
      expect(() => loop(hold(buffer), step)).toThrow(
        new kit.ConcurrentModificationError(
          `${name}: the buffer dropped an item meanwhile; loop over toArray() instead`,
        ),
      );
      expect(buffer.toArray()).toEqual(counting(6, 2));
    }
  });
});

test('a push that drops nothing is fine, and so is one before the first step', () => {
  const buffer = new kit.CircularBuffer<number>(4);
  buffer.push(1);
  for (const item of buffer) if (!buffer.isFull()) buffer.push(item + 1);
  const iterator = buffer.values();
  buffer.push(5);
  expect([...iterator]).toEqual([2, 3, 4, 5]);
});
