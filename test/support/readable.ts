// Everything that can be read by index, holding numbers in the given order.
import * as kit from 'slicekit';
import { ComputedRange } from '../../examples/computed-range';
import { GapBuffer } from '../../examples/gap-buffer';
import { ALGORITHM_INPUTS, LONG_SUITE_ORDERED_ENGINES } from './engines';

type Makers = [string, (items: number[]) => any][];

/** A full buffer whose items wrap around the end of its storage. */
function circularBuffer(items: number[]) {
  const buffer = new kit.CircularBuffer<number>(items.length || 1);
  if (items.length > 0) for (const item of [-1, -2, ...items]) buffer.push(item);
  return buffer;
}

/** One of each built-in class that implements `RandomAccessArray`. */
export const FIXED_ARRAYS: Makers = [
  ...ALGORITHM_INPUTS.filter(([, make]) => 'len' in make([])),
  ...LONG_SUITE_ORDERED_ENGINES.map(([name, make]): Makers[0] => [`the ordered ${name}`, (items) => make(items)]),
  ['a CircularBuffer', circularBuffer],
  ['wrapOrdered around an engine', (items) => kit.wrapOrdered(new kit.RingDynamicArray(items))],
  ['wrapOrdered around a typed array', (items) => kit.wrapOrdered(Int16Array.from(items))],
  ['a view of wrapOrdered', (items) => kit.wrapOrdered(items).slice()],
  [
    'a window on a typed array',
    (items) =>
      kit
        .chunks(Int16Array.from([0, ...items]), 9999)
        .next()
        .value!.slice(1),
  ],
  // A clone of the array that `lock` passes stays usable without the lock.
  [
    'a locked shared array',
    (items) =>
      new kit.SharedDynamicArray(Int32Array, { maxLength: 2000 }).lock((array) => (array.append(items), array.clone())),
  ],
];

/** All that `wrapReadonly` accepts. */
export const READABLE: Makers = [
  ...FIXED_ARRAYS,
  ['a native array', (items) => [...items]],
  ['a frozen array', (items) => Object.freeze([...items])],
  ['a typed array', (items) => Float64Array.from(items)],
  // Items that tie keep their order, so this list holds any items in the given order.
  ['a SortedArray', (items) => new kit.SortedArray(items, { compare: () => 0 })],
  ["a user's engine", (items) => new GapBuffer(items)],
  ["a user's read-only array", (items) => new ComputedRange(0, items.length, (index) => items[index])],
  ['a hand-written array', (items) => ({ len: () => items.length, get: (index: number) => items[index], at: () => 0 })],
  ['a read-only view', (items) => kit.wrapReadonly([0, ...items]).slice(1)],
];
