import { ChunkedDynamicArray, Float64DynamicArray, RingDynamicArray, SliceDynamicArray } from 'slicekit';
import { counting, integers } from '../data.mjs';
import { Denque, MnemonistVector, sdsl } from '../peers.mjs';
import { readTraces } from '../traces.mjs';
import { sumByIterating } from './arrays.mjs';

const QUEUE_TURNS = 1_000_000;

function pushThenRead(array, size) {
  for (let i = 0; i < size; i++) array.push(i + 0.5);
  let sum = 0;
  for (let i = 0; i < size; i++) sum = (sum + array.get(i)) | 0;
  return sum;
}

const editsOf = ({ txns }) =>
  txns.flatMap((txn) => txn.patches).map(([at, deleted, text]) => ({ at, deleted, codes: [...Buffer.from(text)] }));

export const engineRows = [
  {
    name: 'Float64 push then read',
    target: { fresh: 1.2, mixed: 3 },
    ours: { run: (size) => pushThenRead(new Float64DynamicArray(), size) },
    peers: { 'mnemonist Vector': { run: (size) => pushThenRead(new MnemonistVector(Float64Array, 0), size) } },
  },
  {
    name: 'steady queue, 1M turns',
    target: 1,
    sizes: [1000, 100_000],
    isUnbatched: true,
    input: counting,
    ours: {
      prepare(items) {
        // One turn makes room, as the peers' constructors do, so that the timed turns are steady.
        const ring = new RingDynamicArray([-1, ...items]);
        ring.popFront();
        return ring;
      },
      run(ring) {
        let sum = 0;
        for (let i = 0; i < QUEUE_TURNS; i++) {
          ring.push(i);
          sum = (sum + ring.popFront()) | 0;
        }
        return sum;
      },
    },
    peers: {
      denque: {
        prepare: (items) => new Denque(items),
        run(queue) {
          let sum = 0;
          for (let i = 0; i < QUEUE_TURNS; i++) {
            queue.push(i);
            sum = (sum + queue.shift()) | 0;
          }
          return sum;
        },
      },
      'js-sdsl Deque': {
        prepare: (items) => new sdsl.Deque(items),
        run(deque) {
          let sum = 0;
          for (let i = 0; i < QUEUE_TURNS; i++) {
            deque.pushBack(i);
            sum = (sum + deque.popFront()) | 0;
          }
          return sum;
        },
      },
    },
  },
  {
    name: '2,000 scattered inserts, chunked',
    target: 50,
    input: (size, random) => ({ items: counting(size), places: integers(2000, random, size) }),
    ours: {
      prepare: ({ items, places }) => ({ array: new ChunkedDynamicArray(items), places }),
      run({ array, places }) {
        for (const place of places) array.insert(place, place);
        return array;
      },
    },
    peers: {
      'Array `splice`': {
        prepare: ({ items, places }) => ({ array: items.slice(), places }),
        run({ array, places }) {
          for (const place of places) array.splice(place, 0, place);
          return array;
        },
      },
    },
  },
  {
    name: 'editing traces through `replace`, chunked',
    target: 5,
    sizes: ['traces'],
    needsTraces: true,
    input: (_size, _random, { traces }) => readTraces(traces).map(editsOf),
    summarize: (texts) => texts.flatMap((text) => [...text]),
    ours: {
      run: (traces) =>
        traces.map((edits) => {
          const text = new ChunkedDynamicArray();
          for (const { at, deleted, codes } of edits) text.replace(at, at + deleted, codes);
          return text;
        }),
    },
    peers: {
      'Array `splice`': {
        run: (traces) =>
          traces.map((edits) => {
            const text = [];
            for (const { at, deleted, codes } of edits) text.splice(at, deleted, ...codes);
            return text;
          }),
      },
    },
  },
  {
    name: 'chunked `for...of`',
    target: 0.5,
    input: counting,
    isReadOnly: true,
    ours: { prepare: (items) => new ChunkedDynamicArray(items), run: sumByIterating },
    peers: { SliceDynamicArray: { prepare: (items) => new SliceDynamicArray(items), run: sumByIterating } },
  },
];
