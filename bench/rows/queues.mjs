import { CircularBuffer, Queue } from 'slicekit';
import { counting } from '../data.mjs';
import { Denque, FastFifo, MnemonistCircularBuffer, sdsl } from '../peers.mjs';

const TURNS = 1_000_000;

/** A process runs one contender, so its `add` and `remove` are inlined as if they were written in the loop. */
const steady = (create, add, remove) => ({
  prepare(items) {
    const queue = create();
    for (const item of [-1, ...items]) add(queue, item);
    remove(queue);
    return queue;
  },
  run(queue) {
    let sum = 0;
    for (let i = 0; i < TURNS; i++) {
      add(queue, i);
      sum = (sum + remove(queue)) | 0;
    }
    return sum;
  },
});

const push = (queue, item) => queue.push(item);
const shift = (queue) => queue.shift();

const pushMany = (front) => (buffer) => {
  let sum = 0;
  for (let i = 0; i < TURNS; i++) {
    buffer.push(i);
    sum = (sum + front(buffer)) | 0;
  }
  return sum;
};

export const queueRows = [
  {
    name: 'Queue: steady, 1M turns',
    target: 1,
    sizes: [1000, 100_000],
    isUnbatched: true,
    input: counting,
    ours: steady(
      () => new Queue(),
      (queue, item) => queue.enqueue(item),
      (queue) => queue.dequeue(),
    ),
    peers: {
      denque: steady(() => new Denque(), push, shift),
      'fast-fifo': steady(() => new FastFifo(), push, shift),
      'js-sdsl Queue': steady(
        () => new sdsl.Queue(),
        push,
        (queue) => queue.pop(),
      ),
      'js-sdsl Deque': steady(
        () => new sdsl.Deque(),
        (deque, item) => deque.pushBack(item),
        (deque) => deque.popFront(),
      ),
    },
  },
  {
    name: 'CircularBuffer: push and `front`, 1M times',
    target: 1,
    sizes: [1000],
    isUnbatched: true,
    ours: { prepare: (size) => new CircularBuffer(size), run: pushMany((buffer) => buffer.front()) },
    peers: {
      mnemonist: {
        prepare: (size) => new MnemonistCircularBuffer(Array, size),
        run: pushMany((buffer) => buffer.peekFirst()),
      },
    },
  },
];
