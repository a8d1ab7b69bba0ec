// CircularBuffer: eviction, resizing, and loops during which an item is evicted.
import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { CircularBuffer } from 'slicekit';
import { alsoAt, Boom, counting, expectSameItems, failingAt, seededRandom } from '../../support/helpers';

describe('CircularBuffer', () => {
  test.each([1, 3, 100])('of %i matches a plain array', (limit) => {
    const random = seededRandom(limit);
    const [model, evicted, dropped]: number[][] = [[], [], []];
    const onEvict = (item: number) => (expect(buffer.isFull()).toBe(true), evicted.push(item));
    let buffer = new CircularBuffer(limit, { onEvict });
    for (let step = 0; step < 900; step++) {
      const items = counting(random() < 0.9 ? 1 : Math.floor(random() * 1.5 * limit), step * 1000);
      if (step % 300 > 170 && model.length > 0)
        expect(step % 2 ? buffer.pop() : buffer.popFront()).toBe(step % 2 ? model.pop() : model.shift());
      else if (items.length === 1 && step % 5) [buffer.push(items[0]), model.push(...items)].join();
      else [buffer.append(items), model.push(...items)].join();
      dropped.push(...model.splice(0, Math.max(0, model.length - limit)));
      if (step % 200 === 0) buffer = buffer.clone();
      expect([`${buffer}`, buffer.isFull(), buffer.limit]).toEqual([`${model}`, model.length === limit, limit]);
      expect((buffer as any).ring.cap()).toBeLessThanOrEqual(Math.min(limit, Math.max(64, 4 * model.length + 3)));
    }
    expectSameItems(evicted, dropped);
  });

  test('stays valid when onEvict throws, and reports every dropped item', () => {
    const evicted: number[] = [];
    const buffer = new CircularBuffer<number>(2, {
      onEvict: (item) => {
        evicted.push(item);
        throw new Boom();
      },
    });
    expect(() => buffer.append([1, 2, 3, 4])).toThrow(Boom);
    expect(() => buffer.push(5)).toThrow(Boom);
    expect([evicted, JSON.stringify(buffer), inspect(buffer)]).toEqual([
      [1, 2, 3],
      '[4,5]',
      'CircularBuffer(2) [ 4, 5 ]',
    ]);
  });

  test('checks its arguments, and a huge limit costs nothing', () => {
    for (const limit of [0, 1.5, Infinity]) expect(() => new CircularBuffer(limit)).toThrow(RangeError);
    expect(() => new CircularBuffer(1, { onEvict: 1 as any })).toThrow(
      'constructor: onEvict must be a function, not 1',
    );
    const buffer: any = new CircularBuffer(2 ** 50);
    expect(() => buffer.pop()).toThrow(kit.EmptyContainerError);
    expect(() => buffer.push(1, 2)).toThrow('push: takes one item, not 2');
    buffer.push(1);
    expect(buffer.ring.cap()).toBe(4);
  });
});

test('a CircularBuffer gives memory back once it is under a quarter full, unless it is small', () => {
  const capacitiesOf = (limit: number) => {
    const buffer: any = new kit.CircularBuffer(limit);
    buffer.append(counting(limit));
    return [...new Set(counting(limit).map(() => (buffer.pop(), buffer.ring.cap())))];
  };
  expect([capacitiesOf(400), capacitiesOf(64)]).toEqual([[400, 99, 23], [64]]);
});

test('a cleared CircularBuffer is empty, and evicts nothing', () => {
  const onEvict = jest.fn();
  const buffer = new kit.CircularBuffer(2, { onEvict });
  buffer.append([1, 2]);
  buffer.clear();
  expect([buffer.toArray(), onEvict.mock.calls]).toEqual([[], []]);
});

test('a circular buffer can be resized, and drops its oldest through onEvict', () => {
  const dropped: number[] = [];
  const buffer = new kit.CircularBuffer<number>(5, { onEvict: failingAt(2, (item) => dropped.push(item)) });
  for (const item of counting(7)) buffer.push(item);
  expect(() => buffer.resize(2)).toThrow(Boom);
  buffer.push(7);
  expect([buffer.toArray(), buffer.limit, dropped]).toEqual([[6, 7], 2, [0, 1, 3, 4, 5]]);
  buffer.resize(4);
  for (const item of [8, 9, 10]) buffer.push(item);
  for (const limit of [0, 1.5]) expect(() => buffer.resize(limit)).toThrow(RangeError);
  expect(buffer.toArray()).toEqual([7, 8, 9, 10]);
  expect(() => buffer.forEach(() => buffer.resize(3))).toThrow(kit.ConcurrentModificationError);
});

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

test.each([
  [2, 5, [1, 2, 3, 4]],
  [5, 2, [3, 4]],
])('append obeys the new limit if its iterable resizes the buffer from %i to %i', (limit, newLimit, expected) => {
  const buffer = new kit.CircularBuffer<number>(limit);
  function* resizing() {
    buffer.resize(newLimit);
    yield* [1, 2, 3, 4];
  }
  buffer.append(resizing());
  expect(buffer.toArray()).toEqual(expected);
});
