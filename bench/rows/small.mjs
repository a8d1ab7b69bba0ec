// Many small containers, each made, filled and emptied; and many small edits of one array.
import * as kit from 'slicekit';
import { build, fractions, records } from '../data.mjs';
import { BTree, Denque, FlatQueue, sdsl, TinyQueue } from '../peers.mjs';
import { appendBatches } from './arrays.mjs';

const byKeyField = (a, b) => a.key - b.key;

/** A process runs one contender, so its `add` and `take` are inlined as if they were written in the loop. */
const life = (create, add, take) => ({
  run(items) {
    const container = create(items);
    for (const item of items) add(container, item);
    let sum = 0;
    for (const item of items) sum += take(container, item).key;
    return sum;
  },
});

const lifeRow = (name, ours, peers) => ({ name: `many small ${name}`, sizes: [4, 40], input: records, ours, peers });

const push = (container, item) => container.push(item);
const pop = (container) => container.pop();
const enqueue = (queue, item) => queue.enqueue(item);
const dequeue = (queue) => queue.dequeue();
const nothing = () => {};
const set = (map, item) => map.set(item.key, item);
const getAndDelete = (map, { key }, found = map.get(key)) => (map.delete(key), found);

const lifeRows = [
  lifeRow(
    'arrays, copied',
    life(
      (items) => new kit.SliceDynamicArray(items),
      nothing,
      (array, { id }) => array.get(id),
    ),
    {
      'js-sdsl': life(
        (items) => new sdsl.Vector(items),
        nothing,
        (array, { id }) => array.getElementByPos(id),
      ),
    },
  ),
  lifeRow(
    'stacks',
    life(() => new kit.Stack(), push, pop),
    { 'js-sdsl': life(() => new sdsl.Stack(), push, pop) },
  ),
  lifeRow(
    'queues',
    life(() => new kit.Queue(), enqueue, dequeue),
    {
      denque: life(
        () => new Denque(),
        push,
        (queue) => queue.shift(),
      ),
      'js-sdsl': life(() => new sdsl.Queue(), push, pop),
    },
  ),
  lifeRow(
    'priority queues',
    life(() => new kit.PriorityQueue([], { compare: byKeyField }), enqueue, dequeue),
    {
      tinyqueue: life(() => new TinyQueue([], byKeyField), push, pop),
    },
  ),
  lifeRow(
    'min queues',
    life(
      () => new kit.MinQueue(),
      (queue, item) => queue.enqueue(item, item.key),
      dequeue,
    ),
    {
      flatqueue: life(
        () => new FlatQueue(),
        (queue, item) => queue.push(item, item.key),
        pop,
      ),
    },
  ),
  lifeRow(
    'sorted maps',
    life(() => new kit.SortedMap(), set, getAndDelete),
    {
      'sorted-btree': life(() => new BTree(), set, getAndDelete),
      'js-sdsl': life(
        () => new sdsl.OrderedMap(),
        (map, item) => map.setElement(item.key, item),
        (map, { key }, found = map.getElementByKey(key)) => (map.eraseElementByKey(key), found),
      ),
    },
  ),
];

const BYTES = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);

const batchRows = [
  {
    name: '`append` of 8 bytes at a time',
    target: 0.7,
    sizes: [1_000_000],
    ours: {
      run(count) {
        const bytes = new kit.Uint8DynamicArray();
        for (let i = 0; i < count; i++) bytes.append(BYTES);
        return bytes.view();
      },
    },
    peers: {
      'a hand-grown Uint8Array': {
        run(count) {
          let [bytes, length] = [new Uint8Array(BYTES.length), 0];
          for (let i = 0; i < count; i++, length += BYTES.length) {
            if (length + BYTES.length > bytes.length) {
              const longer = new Uint8Array(2 * bytes.length);
              longer.set(bytes);
              bytes = longer;
            }
            bytes.set(BYTES, length);
          }
          return bytes.subarray(0, length);
        },
      },
    },
  },
  {
    name: '`append` of 3 items at a time',
    sizes: [4, 1000],
    input: (size, random) => build(size, () => records(3, random)),
    ...appendBatches,
  },
  {
    name: '`for...of` over `chunks` of a Float64Array',
    target: 0.25,
    sizes: [100_000],
    isReadOnly: true,
    input: (size, random) => Float64Array.from(fractions(size, random)),
    ours: {
      run(numbers) {
        let sum = 0;
        for (const chunk of kit.chunks(numbers, 50)) for (const number of chunk) sum += number;
        return sum;
      },
    },
    peers: {
      '`subarray`': {
        run(numbers) {
          let sum = 0;
          for (let i = 0; i < numbers.length; i += 50) for (const number of numbers.subarray(i, i + 50)) sum += number;
          return sum;
        },
      },
    },
  },
];

export const smallRows = [...lifeRows, ...batchRows];
