// MinQueue, which takes a numeric priority with each item.
import * as kit from 'slicekit';
import { MinQueue } from 'slicekit';
import { counting, integersFrom, seededRandom, survivors } from '../../support/helpers';

test.each([false, true])('a MinQueue matches a sorted list; stable: %p', (stable) => {
  const below = integersFrom(seededRandom(4));
  let queue = new MinQueue<number>([], { stable, capacity: 6 });
  let model: [number, number][] = [];
  for (let step = 0; step < 4000; step++) {
    const action = below(200);
    if (action < 115 || model.length === 0) {
      const priority = [-Infinity, Infinity, below(9), below(900) / 7][below(4)];
      queue.enqueue(step, priority);
      model.push([step, priority]);
    } else if (action < 194) {
      const [least] = kit.toSortedBy(model, ([, priority]) => priority);
      const [priority, top] = [queue.peekPriority(), queue.peek()];
      const entry = stable ? least : model.find(([item]) => item === top)!;
      expect([queue.dequeue(), priority, entry[1]]).toEqual([entry[0], least[1], least[1]]);
      model = model.filter((other) => other !== entry);
    } else if (action < 199) {
      const entries = queue.toArray();
      expect(stable ? entries : kit.toSorted(entries)).toEqual(model);
      queue = action % 2 ? queue.clone() : new MinQueue(entries, { stable });
    } else {
      queue[below(2) ? 'clear' : 'removeAll']();
      model = [];
    }
  }
});

test('a MinQueue refuses bad input, and loses no item', () => {
  const queue: any = new MinQueue([
    ['a', 1],
    ['a', 2],
  ]);
  for (const priority of [NaN, '1', undefined, 1n]) {
    expect(() => queue.enqueue('b', priority)).toThrow(/^enqueue: a priority must be a number/);
    expect(() => new MinQueue([['b', priority as any]])).toThrow(/^MinQueue constructor: a priority must be a number/);
  }
  for (const options of [{ descending: true }, { compare: Number }, { stable: 1 }, { capacity: '1' }, null])
    expect(() => new MinQueue([], options as any)).toThrow(TypeError);
  expect(() => new MinQueue([], { capacity: 2 ** 40 })).toThrow(kit.CapacityError);
  expect(() => queue.forEach(() => queue.clear())).toThrow(kit.ConcurrentModificationError);
  for (const method of ['peek', 'peekPriority', 'dequeue'])
    expect(() => queue[method]()).toThrow(`${method}: needs an item`);
});

test.each([
  ['dequeue', 19],
  ['removeAll', 0],
  ['clear', 0],
] as const)('%s lets items be collected', async (method, left) => {
  const { ids } = await survivors(20, (items) => {
    const queue = new MinQueue(items.map((item) => [item, -item.id]));
    queue[method]();
    return queue;
  });
  expect(ids).toEqual(counting(left));
});
