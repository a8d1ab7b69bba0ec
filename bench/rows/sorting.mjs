import { selectNth, sort, sortBy } from 'slicekit';
import { build, fractions, integers, records } from '../data.mjs';
import { fastSortInPlace, quickselect } from '../peers.mjs';

const copy = (items) => items.slice();
const byKeyField = (a, b) => a.key - b.key;

/** Each gives the fraction in [0, 1) at `index`. */
const shapes = {
  random: (random) => random(),
  sorted: (_, index, size) => index / size,
  reversed: (_, index, size) => (size - 1 - index) / size,
  'nearly sorted': (random, index, size) => (random() < Math.max(0.01, 1 / size) ? random() : index / size),
  'few distinct': (random) => Math.floor(random() * 8) / 9,
  skewed: (random) => random() ** 8,
};

const holders = {
  'number[]': {
    target: 14,
    from: (numbers) => numbers,
    peer: '`sort((a, b) => a - b)`',
    builtIn: (items) => items.sort((a, b) => a - b),
  },
  Float64Array: { target: 3.5, from: (numbers) => new Float64Array(numbers) },
  Uint32Array: { target: 5, from: (numbers) => Uint32Array.from(numbers, (x) => x * 2 ** 32) },
};

function numberSortRow(holder, shape, rest) {
  const { from, peer = 'its own `sort()`', builtIn = (items) => items.sort() } = holders[holder];
  return {
    name: `\`sort(${holder})\`, ${shape}`,
    input: (size, random) => from(build(size, (index) => shapes[shape](random, index, size))),
    ours: { prepare: copy, run: (items) => (sort(items), items) },
    peers: { [peer]: { prepare: copy, run: builtIn } },
    ...rest,
  };
}

const oursByKey = { prepare: copy, run: (items) => (sortBy(items, (item) => item.key), items) };
const builtInByKey = { prepare: copy, run: (items) => items.sort(byKeyField) };

export const sortingRows = [
  ...Object.entries(holders).map(([holder, { target }]) => numberSortRow(holder, 'random', { target })),
  {
    name: '`sort(number[])`, integers, against our typed sort',
    target: 0.5,
    input: (size, random) => integers(size, random),
    ours: { prepare: copy, run: (items) => (sort(items), items) },
    peers: {
      '`sort(Uint32Array)`': { prepare: (items) => Uint32Array.from(items), run: (items) => (sort(items), items) },
    },
  },
  {
    name: '`sortBy`, number key',
    target: 4,
    input: records,
    ours: oursByKey,
    peers: { 'built-in sort': builtInByKey },
  },
  {
    name: '`sortBy`, against fast-sort',
    input: records,
    ours: oursByKey,
    peers: { 'fast-sort': { prepare: copy, run: (items) => fastSortInPlace(items).asc((item) => item.key) } },
  },
  {
    name: '`sort` with a comparator',
    target: 0.9,
    input: records,
    ours: { prepare: copy, run: (items) => (sort(items, byKeyField), items) },
    peers: { 'built-in sort': builtInByKey },
  },
  {
    name: '`selectNth`, the median',
    target: 1,
    input: fractions,
    ours: { prepare: copy, run: (items) => selectNth(items, items.length >> 1) },
    peers: {
      quickselect: { prepare: copy, run: (items) => (quickselect(items, items.length >> 1), items[items.length >> 1]) },
    },
  },
];

export const sortShapeRows = Object.keys(holders).flatMap((holder) =>
  Object.keys(shapes).map((shape) =>
    numberSortRow(holder, shape, {
      floor: 0.7,
      sizes: [16, 1000, 1_000_000],
      ...(shape === 'random' && { name: `\`sort(${holder})\`, tiny and huge`, sizes: [16, 10_000_000] }),
    }),
  ),
);
