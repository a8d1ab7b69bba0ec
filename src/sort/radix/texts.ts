// Lays out strings for the kernels, which sort bytes. Copying a string there costs by the character, so only a window of
// each key is copied: the part after the prefix that all keys share, up to a limit. Keys that tie within their windows
// are then compared.
import { sampleOf } from '../keys/ranks.js';

/** The language's own library does not declare it, and some runtimes lack it. */
declare const TextEncoder: undefined | (new () => { encodeInto(text: string, bytes: Uint8Array): { written: number } });

/** Strings up to this length are always cheaper to copy than to compare. */
const MAX_SHORT_TEXT = 40;

/** For fewer long strings, sampling and copying them takes longer than comparing them. */
export const MIN_LONG_TEXTS = 512;

const MAX_WIDTH = 128;

/** The windows for long keys: the narrowest that tells most keys apart is used. */
const WIDTHS = [24, 64, MAX_WIDTH];

/** A window must be this much wider than a sample needs, because all the keys lie closer together than a sample does. */
const SAMPLE_MARGIN = 12;

/** Keys are joined and encoded in groups of this many, so that the joined text stays in the processor's cache. */
const KEYS_PER_ENCODING = 512;

/** Which part of each key goes to the kernels: the code units `[begin, end)`. */
export interface TextWindow {
  readonly begin: number;
  readonly end: number;
  readonly areKeysLong: boolean;
}

const SHORT_KEYS: TextWindow = { begin: 0, end: MAX_WIDTH, areKeysLong: false };

/** Whether a sample has few long strings, as words and identifiers do, and lines and paths do not. */
export function areMostlyShort(keys: readonly string[]): boolean {
  const sample = sampleOf(keys, Math.min(keys.length >> 2, 96));
  return sample.filter((key) => key.length > MAX_SHORT_TEXT).length <= sample.length >> 3;
}

/** Returns the window to sort `keys` by, or `undefined` if comparing them would be faster. */
export function chooseWindow(keys: readonly string[]): TextWindow | undefined {
  if (areMostlyShort(keys)) return SHORT_KEYS;
  if (keys.length < MIN_LONG_TEXTS) return undefined;
  const sample = sampleOf(keys, 48).sort();
  const prefix = sample[0].slice(0, sharedLength(sample[0], sample[sample.length - 1]));
  const shared = sample.slice(1).map((key, i) => sharedLength(sample[i], key.slice(0, prefix.length + MAX_WIDTH)));
  // Seven in eight neighbours of the sorted sample differ by this index.
  const depth = shared.sort((a, b) => a - b)[shared.length - (shared.length >> 3)] + SAMPLE_MARGIN;
  const widthAfter = (begin: number): number | undefined => WIDTHS.find((width) => begin + width >= depth);
  // The sample's own prefix is an upper bound, which saves reading every key when no window would do.
  if (widthAfter(prefix.length) === undefined) return undefined;
  const begin = commonPrefixLength(keys, prefix);
  const width = widthAfter(begin);
  return width === undefined ? undefined : { begin, end: begin + width, areKeysLong: true };
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** How much of `prefix` all the keys start with. */
function commonPrefixLength(keys: readonly string[], prefix: string): number {
  for (let i = 0; i < keys.length && prefix !== ''; i++) {
    // Comparing a slice is several times faster than `startsWith` for a long prefix.
    if (keys[i].slice(0, prefix.length) !== prefix) prefix = prefix.slice(0, sharedLength(prefix, keys[i]));
  }
  return prefix.length;
}

/** The most bytes that the keys take when they are written, by default by {@link writeTexts}, and whether any key goes on past the window. */
export function roomForTexts(
  keys: readonly string[],
  { begin, end }: TextWindow,
  maxBytesPerUnit: number = 3,
): { bytes: number; hasLong: boolean } {
  let bytes = 0;
  let hasLong = false;
  for (let i = 0; i < keys.length; i++) {
    const { length } = keys[i];
    bytes += maxBytesPerUnit * (Math.min(length, end) - begin) + 1;
    if (length > end) hasLong = true;
  }
  return { bytes, hasLong };
}

/**
 * Writes the window of each key from `at` on, with a zero after it, and lists where each starts. A code unit becomes one
 * byte or three, which are in its order and are never zero. UTF-8 is neither, and has no place for half a surrogate pair.
 */
export function writeTexts(
  keys: readonly string[],
  window: TextWindow,
  bytes: Uint8Array,
  at: number,
  starts: Int32Array,
): void {
  if (window.end - window.begin > WIDTHS[0] && window.areKeysLong && tryWriteAscii(keys, window, bytes, at, starts))
    return;
  for (let i = 0; i < keys.length; i++) {
    starts[i] = at;
    at = writeText(keys[i], window, bytes, at);
  }
}

/** The runtime copies wide windows faster than a loop does. Its UTF-8 will do if every character is ASCII but not zero. */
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
    // A space keeps the place of the zero after each key.
    const text = pieces.join(' ');
    if (text.includes('\0') || encoder.encodeInto(text, bytes.subarray(at)).written !== text.length) return false;
    for (let i = 0; i < pieces.length; i++) {
      starts[first + i] = at;
      at += pieces[i].length;
      bytes[at++] = 0;
    }
  }
  return true;
}

function writeText(key: string, window: TextWindow, bytes: Uint8Array, at: number): number {
  for (let i = window.begin, end = Math.min(key.length, window.end); i < end; i++) {
    const unit = key.charCodeAt(i) + 1;
    if (unit < 0x80) {
      bytes[at++] = unit;
    } else {
      bytes[at++] = 0x80 | (unit >> 14);
      bytes[at++] = 0x80 | (unit >> 7);
      bytes[at++] = 0x80 | unit;
    }
  }
  bytes[at] = 0;
  return at + 1;
}
