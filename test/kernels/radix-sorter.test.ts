// The radix sort counts its passes by what the keys need.
import * as passes from '../../src/kernels/sort/radix/passes';
import { INSERTION_CUTOFF, PARTITION_CUTOFF, RadixSorter } from '../../src/kernels/sort/radix/radix-sorter';
import * as strays from '../../src/kernels/sort/radix/strays';
import { callsIn } from '../support/calls';
import { counting, scrambled } from '../support/helpers';

const WORDS: passes.Layout = { stride: 1, keyOffset: 0 };
const PAIRS: passes.Layout[] = [
  { stride: 2, keyOffset: 0 },
  { stride: 2, keyOffset: 1 },
];
const BEFORE = 2000;

/** Sorts the keys as a range in the middle of other records, checks the order, and returns the passes that it made. */
function passesOf(keys: ArrayLike<number>, layout: passes.Layout) {
  const recordsOf = (list: ArrayLike<number>) => {
    const words = new Int32Array((BEFORE + list.length + 1) * layout.stride).fill(77);
    for (let i = 0; i < list.length; i++) {
      const at = (BEFORE + i) * layout.stride + layout.keyOffset;
      words[at + passes.otherOffset(layout)] = ~list[i];
      words[at] = list[i];
    }
    return words;
  };
  const words = recordsOf(keys);
  const calls = callsIn(
    () => new RadixSorter(words).sort(layout, BEFORE, BEFORE + keys.length),
    [passes, 'insertionSort', 'scatter', 'partitionByDigit'],
    [strays, 'moveStraysToBack', 'mergeFromBack'],
  );
  expect(Buffer.compare(Buffer.from(words.buffer), Buffer.from(recordsOf(Int32Array.from(keys).sort()).buffer))).toBe(
    0,
  );
  return calls;
}

const pairsOfEqual = counting(1024).map((value) => value >> 1);
const withStrays = pairsOfEqual.map((value, i) => (i % 100 === 50 ? 600 - value : value));
const MENDED = { moveStraysToBack: 1, insertionSort: 1, mergeFromBack: 1 };

describe.each([WORDS, ...PAIRS])('with %j', (layout) => {
  test.each<[string, number[], object]>([
    ['a few keys', scrambled(INSERTION_CUTOFF), { insertionSort: 1 }],
    ['one more', scrambled(INSERTION_CUTOFF + 1), { scatter: 1 }],
    ['sorted keys', pairsOfEqual, {}],
    ['reversed keys', [...pairsOfEqual].reverse(), {}],
    ['nearly sorted keys', withStrays, MENDED],
    ['nearly reversed keys', [...withStrays].reverse(), MENDED],
    ['two runs', counting(1024).map((value) => value % 512), { moveStraysToBack: 1, scatter: 1 }],
    ['keys of 11 bits', scrambled(2048), { scatter: 1 }],
    ['keys of 12 bits', scrambled(4096), { scatter: 2 }],
    ['keys that differ in 11 bits', scrambled(2048).map((value) => 2 ** 30 + 256 * value + 3), { scatter: 1 }],
    ['many keys of 32 bits', scrambled(2048).map((value) => Math.imul(value, 0x9e3779b1)), { scatter: 3 }],
    ['a few keys of 32 bits', scrambled(48).map((value) => Math.imul(value, 0x9e3779b1)), { scatter: 5 }],
  ])('%s', (_, keys, expected) => {
    expect(passesOf(keys, layout)).toEqual(expected);
  });
});

test.each<[number, 1 | 2, number, object]>([
  [PARTITION_CUTOFF, 1, 10, { scatter: 1 }],
  [PARTITION_CUTOFF + 1, 1, 10, { partitionByDigit: 1 }],
  [PARTITION_CUTOFF + 2, 2, 11, { scatter: 1 }],
  [PARTITION_CUTOFF + 2, 2, 12, { partitionByDigit: 1, scatter: 1024 }],
])('%i words of stride %i, with keys of %i bits', (length, stride, bits, expected) => {
  const keys = new Int32Array(length / stride).map((_, i) => Math.imul(i, 0x9e3779b1) >>> (32 - bits));
  expect(passesOf(keys, { stride, keyOffset: 0 })).toMatchObject(expected);
});

test('the survey finds the bits that differ, and how often the keys rise and fall', () => {
  expect(passes.surveyKeys(Int32Array.of(1040, 1028, 1028, 1032, 1052, 1056), WORDS)).toEqual({
    least: 1028,
    lowestBit: 2,
    bits: 3,
    rises: 3,
    falls: 1,
  });
});

test('scratch space is kept between ranges, and doubles', () => {
  const sorter: any = new RadixSorter(Int32Array.from(counting(5).flatMap(() => scrambled(100))));
  const scratches = [40, 40, 41, 35, 80].map((length, i) => {
    sorter.sort(WORDS, 100 * i, 100 * i + length);
    return sorter.scratch;
  });
  expect([...new Set(scratches)].map((scratch) => scratch.length)).toEqual([40, 80]);
});
