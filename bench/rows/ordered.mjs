// Work that goes through the ordered interfaces and the key comparators.
import { byKeys, SliceDynamicArray, sortBy, SortedArray, wrapOrdered } from 'slicekit';
import { counting } from '../data.mjs';
import { rowsOf } from './tables.mjs';

const criteria = [(row) => row.city, { key: (row) => row.amount, descending: true }];
const byHand = (a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : b.amount - a.amount);

const copy = (rows) => rows.slice();
const builtInSort = { prepare: copy, run: (rows) => rows.sort(byHand) };
const orderedSort = { prepare: copy, run: (rows) => (wrapOrdered(rows, byKeys(criteria)).sort(), rows) };
const table = { sizes: [20, 100_000], input: rowsOf };

/** Compares `run` on an ordered wrapper with `run` on the kind of array that it wraps. */
const throughWrapper = (work, target, run) => ({
  name: `${work} through \`wrapOrdered\``,
  target,
  sizes: [4, 1000],
  input: counting,
  ours: { prepare: (items) => wrapOrdered(new SliceDynamicArray(items)), run },
  peers: { 'the wrapped array': { prepare: (items) => new SliceDynamicArray(items), run } },
});

export const orderedRows = [
  {
    name: '`wrapOrdered` with `byKeys`: sort',
    target: 3,
    ...table,
    ours: orderedSort,
    peers: { 'built-in sort': builtInSort },
  },
  {
    name: '`wrapOrdered` with `byKeys`: sort, against `sortBy`',
    target: 0.85,
    ...table,
    ours: orderedSort,
    peers: { '`sortBy`': { prepare: copy, run: (rows) => (sortBy(rows, criteria), rows) } },
  },
  {
    name: 'SortedArray with `byKeys`: load',
    target: 1.5,
    ...table,
    ours: { run: (rows) => new SortedArray(rows, { compare: byKeys(criteria) }) },
    peers: { 'built-in sort': { run: (rows) => copy(rows).sort(byHand) } },
  },
  throughWrapper('`get`', 0.5, (array) => {
    let sum = 0;
    for (let i = 0; i < array.len(); i++) sum += array.get(i);
    return sum;
  }),
  throughWrapper('`swap`', 0.5, (array) => {
    for (let i = 1; i < array.len(); i++) array.swap(i - 1, i);
    return array.front();
  }),
  throughWrapper('`for...of`', 0.5, (array) => {
    let sum = 0;
    for (const item of array) sum += item;
    return sum;
  }),
  throughWrapper('`pop` and `push`', 0.4, (array) => {
    const length = array.len();
    for (let i = 0; i < length; i++) array.pop();
    for (let i = 0; i < length; i++) array.push(i);
    return array.back();
  }),
];
