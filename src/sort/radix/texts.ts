// Writes strings to the kernels' memory as bytes. Copying takes time for every character, so only a "window" of each
// key is copied. For short keys, the window is the first 128 code units. For long keys, it starts after the prefix that
// all the keys share, and a sample decides its width. The caller must finish by comparing any keys that tie within the
// window and continue after it.
import { sampledIndices, sampleOf } from '../keys/ranks.js';

/** TypeScript's ECMAScript library does not declare `TextEncoder`, and some runtimes lack it. */
declare const TextEncoder: undefined | (new () => { encodeInto(text: string, bytes: Uint8Array): { written: number } });

/** Strings up to this length are always cheaper to copy than to compare. */
const MAX_SHORT_TEXT = 40;

/** With fewer long strings than this, comparing them is faster than sampling and copying them. */
export const MIN_LONG_TEXTS = 512;

/** The most code units of a key that are copied. */
const MAX_WIDTH = 128;

/** The possible widths of a window on long keys. The narrowest width that tells most keys apart is used. */
const WIDTHS = [24, 64, MAX_WIDTH];

/**
 * Extra code units for a window, because neighbours among all the keys share longer prefixes than those in a sample.
 */
const SAMPLE_MARGIN = 12;

/** How many pairs of neighbours `areLongAndPartlySorted` tests. */
const NEIGHBOUR_SAMPLES = 144;

/** Keys are joined and encoded in groups of this many, so that the joined text stays in the processor's cache. */
const KEYS_PER_ENCODING = 512;

/** Which part of each key goes to the kernels: the code units `[begin, end)`. */
export interface TextWindow {
  readonly begin: number;
  readonly end: number;
  readonly areKeysLong: boolean;
}

const SHORT_KEYS: TextWindow = { begin: 0, end: MAX_WIDTH, areKeysLong: false };

/**
 * Whether at most one in eight of a sample of the keys is long. That is typical of words, but not of lines or paths.
 */
export function areMostlyShort(keys: readonly string[]): boolean {
  return isSampleMostlyShort(sampleOf(keys, Math.min(keys.length >> 2, 96)));
}

function isSampleMostlyShort(sample: readonly string[]): boolean {
  return sample.filter((key) => key.length > MAX_SHORT_TEXT).length <= sample.length >> 3;
}

/**
 * Whether the keys are long strings, and neighbours in the input tend to be close in the sorted order too. That is true
 * of sorted runs, and of a directory listing, which keeps the paths of each folder together. A merge sort then needs
 * few comparisons, whereas the kernels still pay for every byte.
 *
 * It counts how often a distant key sorts between two neighbours, which happens one time in three for shuffled keys.
 */
export function areLongAndPartlySorted(keys: readonly unknown[]): boolean {
  if (keys.length < MIN_LONG_TEXTS) return false;
  const textAt = (index: number): string => (typeof keys[index] === 'string' ? keys[index] : '');
  const indices = sampledIndices(keys.length - 1, NEIGHBOUR_SAMPLES);
  const sample = indices.map(textAt);
  if (isSampleMostlyShort(sample)) return false;
  let separated = 0;
  for (let i = 1; i < NEIGHBOUR_SAMPLES; i++) {
    const distant = sample[i - 1];
    const isKeyBefore = sample[i] < distant;
    const isNeighbourBefore = textAt(indices[i] + 1) < distant;
    if (isKeyBefore !== isNeighbourBefore) separated++;
  }
  return separated < NEIGHBOUR_SAMPLES / 12;
}

/** Returns the window to sort `keys` by, or `undefined` if comparing them would be faster. */
export function chooseWindow(keys: readonly string[]): TextWindow | undefined {
  if (areMostlyShort(keys)) return SHORT_KEYS;
  if (keys.length < MIN_LONG_TEXTS) return undefined;
  const sample = sampleOf(keys, 48).sort();
  // In a sorted list, a prefix of both the first and the last string is a prefix of every string.
  const prefix = sample[0].slice(0, sharedLength(sample[0], sample[sample.length - 1]));
  // For each pair of neighbours, find how many code units they share, looking no further than any window could reach.
  const sharedLengths = sample
    .slice(1)
    .map((key, i) => sharedLength(sample[i], key.slice(0, prefix.length + MAX_WIDTH)));
  sharedLengths.sort((a, b) => a - b);
  // A window that reaches `neededEnd` tells at least seven in eight of those pairs apart.
  const eighth = sharedLengths.length >> 3;
  const highSharedLength = sharedLengths[sharedLengths.length - eighth];
  const neededEnd = highSharedLength + SAMPLE_MARGIN;
  const widthAfter = (begin: number): number | undefined => WIDTHS.find((width) => begin + width >= neededEnd);
  // The prefix of all the keys is no longer than the sample's. So if no window is wide enough even after the sample's
  // prefix, there is no need to read every key.
  if (widthAfter(prefix.length) === undefined) return undefined;
  const begin = commonPrefixLength(keys, prefix);
  const width = widthAfter(begin);
  return width === undefined ? undefined : { begin, end: begin + width, areKeysLong: true };
}

/** Returns the length of the longest common prefix of `a` and `b`. */
function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** Returns how many leading code units of `prefix` all the keys start with. */
function commonPrefixLength(keys: readonly string[], prefix: string): number {
  for (let i = 0; i < keys.length && prefix !== ''; i++) {
    // Comparing a slice is several times faster than `startsWith` for a long prefix.
    if (keys[i].slice(0, prefix.length) !== prefix) prefix = prefix.slice(0, sharedLength(prefix, keys[i]));
  }
  return prefix.length;
}

/**
 * Measures the keys before they are written. `bytes` is the most space that their windows can take, including a zero
 * after each. `hasTruncated` tells whether any key continues past the window.
 *
 * @param maxBytesPerUnit - The most bytes for one code unit. The default is right for {@link writeTexts}.
 */
export function measureTexts(
  keys: readonly string[],
  { begin, end }: TextWindow,
  maxBytesPerUnit: number = 3,
): { bytes: number; hasTruncated: boolean } {
  let bytes = 0;
  let hasTruncated = false;
  for (let i = 0; i < keys.length; i++) {
    const { length } = keys[i];
    bytes += maxBytesPerUnit * (Math.min(length, end) - begin) + 1;
    if (length > end) hasTruncated = true;
  }
  return { bytes, hasTruncated };
}

/**
 * Writes the window of each key to `bytes`, from the address `at` on, with a zero byte after each key. It records the
 * address of each key in `starts`.
 *
 * The bytes must sort in the same order as the UTF-16 code units, and must never be zero. UTF-8 guarantees neither, and
 * cannot encode half of a surrogate pair, so `writeText` has an encoding of its own.
 */
export function writeTexts(
  keys: readonly string[],
  window: TextWindow,
  bytes: Uint8Array,
  at: number,
  starts: Int32Array,
): void {
  const isWide = window.areKeysLong && window.end - window.begin > WIDTHS[0];
  if (isWide && tryWriteAscii(keys, window, bytes, at, starts)) return;
  for (let i = 0; i < keys.length; i++) {
    starts[i] = at;
    at = writeText(keys[i], window, bytes, at);
  }
}

/**
 * Does the work of `writeTexts` with `TextEncoder`, which copies wide windows faster than a loop does. Its UTF-8 is
 * usable only if every character is ASCII and not zero. Otherwise this returns false, and the caller must write all the
 * keys again.
 */
function tryWriteAscii(
  keys: readonly string[],
  { begin, end }: TextWindow,
  bytes: Uint8Array,
  at: number,
  starts: Int32Array,
): boolean {
  if (typeof TextEncoder === 'undefined') return false;
  const encoder = new TextEncoder();
  for (let first = 0; first < keys.length; first += KEYS_PER_ENCODING) {
    const pieces = keys.slice(first, first + KEYS_PER_ENCODING).map((key) => key.slice(begin, end));
    // Each space reserves a byte for the zero after a key.
    const text = pieces.join(' ');
    if (text.includes('\0')) return false;
    // Only ASCII takes exactly one byte per code unit.
    if (encoder.encodeInto(text, bytes.subarray(at)).written !== text.length) return false;
    for (let i = 0; i < pieces.length; i++) {
      starts[first + i] = at;
      at += pieces[i].length;
      bytes[at++] = 0;
    }
  }
  return true;
}

/** Writes the window of one key and a zero byte at the address `at`, and returns the address after them. */
function writeText(key: string, window: TextWindow, bytes: Uint8Array, at: number): number {
  for (let i = window.begin, end = Math.min(key.length, window.end); i < end; i++) {
    // Adding 1 keeps zero free to mark the end of the key.
    const unit = key.charCodeAt(i) + 1;
    if (unit < 0x80) {
      bytes[at++] = unit;
    } else {
      // Each byte takes seven bits, highest first; storing drops the excess. The top bit is set, so that these bytes
      // are not zero and sort after every single-byte unit.
      bytes[at++] = 0x80 | (unit >> 14);
      bytes[at++] = 0x80 | (unit >> 7);
      bytes[at++] = 0x80 | unit;
    }
  }
  bytes[at] = 0;
  return at + 1;
}
