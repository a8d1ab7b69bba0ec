// Stack and Queue, including loops during which items are added or removed.
import { Queue, Stack } from 'slicekit';
import { metered } from '../../support/calls';
import { counting } from '../../support/helpers';
import { throwingModel } from '../../support/throwing-model';

describe('Stack and Queue', () => {
  test('removing inside a loop skips nothing', () => {
    const [stack, queue] = [new Stack([1, 2, 3]), new Queue([1, 2, 3])];
    expect(Array.from(stack, (item) => [item, stack.pop()]).flat()).toEqual([3, 3, 2, 2, 1, 1]);
    expect(Array.from(queue, (item) => [item, queue.dequeue()]).flat()).toEqual([1, 1, 2, 2, 3, 3]);
  });

  test('a loop over a queue sees what is enqueued, and not what has left', () => {
    const queue = new Queue([1, 2, 3]);
    expect(Array.from(queue, (item) => (item === 1 && (queue.clear(), queue.enqueue(4)), item))).toEqual([1, 4]);
    queue.forEach((item) => queue.enqueue(item + 1));
    expect(queue.toArray()).toEqual([4, 5]);
  });

  test('draining a queue moves nothing', () => {
    const queue: any = new Queue(counting(1000));
    const meter = metered(queue.items.storage);
    queue.items.storage = meter.items;
    while (!queue.isEmpty()) queue.dequeue();
    expect(meter.writes).toBe(1000);
  });
});

test('a loop over a queue skips what dequeueUpTo and removeAll take', () => {
  const queue = new Queue(counting(6));
  expect(
    Array.from(
      queue,
      (item) => (item === 0 ? queue.dequeueUpTo(3) : item === 3 && (queue.removeAll(), queue.enqueue(9)), item),
    ),
  ).toEqual([0, 3, 9]);
});

describe.each([1, 2, 3])('with random seed %i', (seed) => {
  test('Stack and Queue match plain arrays', () => {
    const { below, run } = throwingModel(seed);
    const [stack, queue, stacked, queued] = [new Stack([1, 2]), new Queue([1, 2]), [2, 1], [1, 2]];
    const add = () => {
      const item = below(3);
      stack.push(item);
      queue.enqueue(item);
      stacked.unshift(item);
      queued.push(item);
    };
    const remove = () => {
      if (queued.length === 0) return;
      expect([stack.peek(), queue.peek()]).toEqual([stacked[0], queued[0]]);
      expect([stack.pop(), queue.dequeue()]).toEqual([stacked.shift(), queued.shift()]);
    };
    run(queue, [add, remove], () =>
      expect([stack.toArray(), queue.toArray(), stack.len()]).toEqual([stacked, queued, queue.len()]),
    );
  });
});
