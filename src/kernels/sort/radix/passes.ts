// The loops of a radix sort. Every number is sorted as 32-bit words, so V8 sees one kind of array here whatever the
// program sorts. `| 0` on a value that is already an integer lets V8 check its type once, outside the loop.

/** Words as records: each is one word, or a pair of words of which one is the key. Keys are signed. */
export interface Layout {
  readonly stride: 1 | 2;
  readonly keyOffset: number;
}

/** A digit of a key is `((key - least) >>> shift) & mask`. */
export interface Digit {
  readonly least: number;
  readonly shift: number;
  readonly mask: number;
}

export interface KeySurvey {
  readonly least: number;
  /** Only the bits `[lowestBit, lowestBit + bits)` of `key - least` are ever set. */
  readonly lowestBit: number;
  readonly bits: number;
  /** How many keys are greater, and how many are less, than the key before. */
  readonly rises: number;
  readonly falls: number;
}

/** Wider digits save passes, but scatter to more places than the first-level cache holds. */
export const MAX_DIGIT_BITS = 11;

/** The next free record of each bucket. All sorts share it, which is safe because no user code runs during one. */
const next: Int32Array = /* @__PURE__ */ new Int32Array(1 << MAX_DIGIT_BITS);

/** The distance from a record's key to its other word. A record of one word is its own other word. */
export function otherOffset({ stride, keyOffset }: Layout): number {
  return stride - 1 - 2 * keyOffset;
}

export function surveyKeys(words: Int32Array, { stride, keyOffset }: Layout): KeySurvey {
  let previous = words[keyOffset];
  let least = previous;
  let greatest = previous;
  let differing = 0;
  let rises = 0;
  let falls = 0;
  for (let i = keyOffset; i < words.length; i += stride) {
    const key = words[i];
    if (key < least) least = key;
    if (key > greatest) greatest = key;
    differing |= key ^ previous;
    rises = (rises + +(key > previous)) | 0;
    falls = (falls + +(key < previous)) | 0;
    previous = key;
  }
  const lowestBit = 31 - Math.clz32(differing & -differing);
  return { least, lowestBit, bits: 32 - Math.clz32(greatest - least) - lowestBit, rises, falls };
}

function findBucketStarts(words: Int32Array, { stride, keyOffset }: Layout, digit: Digit): void {
  const least = digit.least | 0;
  const shift = digit.shift | 0;
  const mask = digit.mask | 0;
  next.fill(0, 0, mask + 1);
  for (let i = keyOffset; i < words.length; i += stride) next[((words[i] - least) >>> shift) & mask]++;
  for (let bucket = 0, start = 0; bucket <= mask; bucket++) {
    const count = next[bucket];
    next[bucket] = start;
    start = (start + count) | 0;
  }
}

/** Copies the records to `to`, in the stable order of one digit. */
export function scatter(from: Int32Array, to: Int32Array, layout: Layout, digit: Digit): void {
  findBucketStarts(from, layout, digit);
  if (layout.stride === 1) scatterWords(from, to, digit.least | 0, digit.shift | 0, digit.mask | 0);
  else scatterPairs(from, to, layout.keyOffset, digit.least | 0, digit.shift | 0, digit.mask | 0);
}

function scatterWords(from: Int32Array, to: Int32Array, least: number, shift: number, mask: number): void {
  let i = 0;
  // Four words a turn is a third faster than one, because V8 checks both arrays again on every turn.
  for (const end = from.length - 3; i < end; i += 4) {
    const a = from[i];
    const b = from[i + 1];
    const c = from[i + 2];
    const d = from[i + 3];
    to[next[((a - least) >>> shift) & mask]++] = a;
    to[next[((b - least) >>> shift) & mask]++] = b;
    to[next[((c - least) >>> shift) & mask]++] = c;
    to[next[((d - least) >>> shift) & mask]++] = d;
  }
  for (; i < from.length; i++) to[next[((from[i] - least) >>> shift) & mask]++] = from[i];
}

function scatterPairs(
  from: Int32Array,
  to: Int32Array,
  keyOffset: number,
  least: number,
  shift: number,
  mask: number,
): void {
  for (let i = 0; i < from.length; i += 2) {
    const first = from[i];
    const second = from[i + 1];
    const at = 2 * next[(((keyOffset === 0 ? first : second) - least) >>> shift) & mask]++;
    to[at] = first;
    to[at + 1] = second;
  }
}

/** Groups the records by one digit, in place and not stably. Returns the end of each bucket. */
export function partitionByDigit(words: Int32Array, layout: Layout, digit: Digit): Int32Array {
  findBucketStarts(words, layout, digit);
  const ends = next.slice(0, digit.mask + 1).copyWithin(0, 1);
  ends[digit.mask] = words.length / layout.stride;
  // Each swap settles one record. Not following the displaced one lets the processor overlap the swaps.
  for (let isDone = false; !isDone;) {
    isDone = true;
    for (let bucket = 0; bucket <= digit.mask; bucket++) {
      if (next[bucket] === ends[bucket]) continue;
      swapIntoBuckets(words, next[bucket], ends[bucket], layout, digit);
      isDone = false;
    }
  }
  return ends;
}

function swapIntoBuckets(words: Int32Array, begin: number, end: number, layout: Layout, digit: Digit): void {
  const { stride, keyOffset } = layout;
  const other = otherOffset(layout);
  const least = digit.least | 0;
  const shift = digit.shift | 0;
  const mask = digit.mask | 0;
  for (let i = begin * stride + keyOffset, stop = end * stride; i < stop; i += stride) {
    const key = words[i];
    const at = next[((key - least) >>> shift) & mask]++ * stride + keyOffset;
    words[i] = words[at];
    words[at] = key;
    if (stride === 2) {
      const word = words[i + other];
      words[i + other] = words[at + other];
      words[at + other] = word;
    }
  }
}

/** Sorts the records `[begin, end)`. */
export function insertionSort(words: Int32Array, layout: Layout, begin: number, end: number): void {
  const { stride, keyOffset } = layout;
  const other = otherOffset(layout);
  const first = begin * stride + keyOffset;
  for (let i = first + stride; i < end * stride; i += stride) {
    const key = words[i];
    const word = words[i + other];
    let at = i;
    for (; at > first && words[at - stride] > key; at -= stride) {
      words[at] = words[at - stride];
      words[at + other] = words[at - stride + other];
    }
    words[at] = key;
    words[at + other] = word;
  }
}

/** Calls `visit` on each run of two or more records with the same key, among the records `[begin, end)`. */
export function forEachTie(
  words: Int32Array,
  { stride, keyOffset }: Layout,
  begin: number,
  end: number,
  visit: (begin: number, end: number) => void,
): void {
  while (begin < end) {
    const key = words[begin * stride + keyOffset];
    let tiesEnd = begin + 1;
    while (tiesEnd < end && words[tiesEnd * stride + keyOffset] === key) tiesEnd++;
    if (tiesEnd - begin > 1) visit(begin, tiesEnd);
    begin = tiesEnd;
  }
}
