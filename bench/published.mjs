// The rows that the manual shows. The others are for work on the code, and run with `--all` or a filter.

/** The rows of the performance page and its chart: a label, the row's name, its size, and whether the README has it. */
export const HEADLINES = [
  ['`push`', 'push integers', 1_000_000, true],
  ['`append` 8 bytes at a time', '`append` of 8 bytes at a time', 1_000_000],
  ['`sort` numbers', '`sort(number[])`, random', 1000],
  ['`sort` numbers', '`sort(number[])`, random', 1_000_000, true],
  ['`sort` Float64Array', '`sort(Float64Array)`, random', 1_000_000],
  ['`sort` real words', '`sort` of the words of lib.dom.d.ts', 200_000],
  ['`sort` real lines', '`sort` of the lines of lib.dom.d.ts', 30_000],
  ['`sortBy` three keys', '`sortBy` three keys', 200_000, true],
  ['`wrapOrdered` sort by keys', '`wrapOrdered` with `byKeys`: sort', 100_000, true],
  ['`sort` names by locale', '`sort` with `localeOrder`, accented names', 100_000, true],
  ['`sort` by comparator', '`sort` with a comparator', 1000],
  ['Chunked inserts', '2,000 scattered inserts, chunked', 1_000_000, true],
  ['`SortedMap`', 'SortedMap: set, get, delete, number keys', 200_000, true],
  ['Many small `SortedMap`s', 'many small sorted maps', 4],
  ['`MinQueue`', 'MinQueue: a search', 400],
  ['`PriorityQueue`', 'PriorityQueue with `compare`: records in and out', 1000, true],
  ['`Queue`', 'Queue: steady, 1M turns', 1000],
];

/** The appendix: rows that tell for or against a choice, each with its size. */
export const DECIDING_ROWS = [
  ['`sortBy` name with a collator, 700 distinct names', 200_000],
  ['`sort` with `localeOrder`, ASCII names', 100_000],
  ['`sort` of URLs', 200_000],
  ['`sortBy` three keys, against lodash', 200_000],
  ['`sortBy` three keys, random', 16],
  ['`sortBy` three keys, sorted', 20_000],
  ['`wrapOrdered` with `byKeys`: sort', 20],
  ['`wrapOrdered` with `byKeys`: sort, against `sortBy`', 100_000],
  ['SortedArray with `byKeys`: load', 100_000],
  ['`get` through `wrapOrdered`', 1000],
  ['`sort` of words, a few common and many rare', 200_000],
  ['many small arrays, copied', 4],
  ['many small stacks', 4],
  ['many small queues', 4],
  ['many small priority queues', 4],
  ['`append` of 3 items at a time', 1000],
  ['`move`, nearby in a native array', 100_000],
  ['`move`, anywhere in a native array', 100_000],
  ['`for...of` over `chunks` of a Float64Array', 100_000],
  ['SortedMap: set, get, delete, string keys', 1000],
  ['SortedMap: `clone` and one write, against sorted-btree', 200_000],
  ['`changesBetween`, snapshots 100 edits apart', 200_000],
  ['SortedSet: `intersection` of a tiny set and a large one', 200_000],
  ['SortedSet of records: add, `higher`, delete', 1000],
  ['SortedArray: add, find, delete', 200_000],
  ['PriorityQueue: number keys in and out', 1000],
  ['KeyedPriorityQueue: shortest paths, 8 edges a node', 1000],
  ['CircularBuffer: push and `front`, 1M times', 1000],
];

/** The rows of the everyday matrix that the appendix shows, one for each kind of work. */
export const DECIDING_OPERATIONS = ['get', 'for...of', 'forEach', 'push', 'pop', 'filter', 'fill', 'toArray', 'max'];

export const MAIN_IMPORTS = [
  'binarySearch',
  'localeOrder',
  'Stack',
  'Queue',
  'MinQueue',
  'KeyedPriorityQueue',
  'SliceDynamicArray',
  'RingDynamicArray',
  'ChunkedDynamicArray',
  'PriorityQueue',
  'sort',
  'sortBy',
  'SortedMap',
  'SortedSet',
  'SortedArray',
  'wrapReadonly',
  'wrapSliceCompare',
  'wrapOrdered',
  'Float64DynamicArray',
];
