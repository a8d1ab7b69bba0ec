// Lays out strings for the kernels, which sort bytes.
import { sampleOf } from './ranks.js';

/** Only this many code units of a key go to the kernels. The few that tie even so are compared. */
export const MAX_HEAD = 128;

/** The kernels pay by the byte and the built-in by the comparison, so past this length the built-in is quicker. */
const MAX_SHORT_TEXT = 40;

/** Whether a sample has few long strings, as words and identifiers do, and lines and paths do not. */
export function areMostlyShort(keys: readonly unknown[]): boolean {
  const sample = sampleOf(keys, Math.min(keys.length >> 2, 96));
  return sample.filter((key) => typeof key === 'string' && key.length > MAX_SHORT_TEXT).length <= sample.length >> 3;
}

/** The most bytes that {@link writeTexts} takes, and whether it cuts a key short; if all the keys are strings. */
export function roomForTexts(keys: readonly unknown[]): { bytes: number; hasLong: boolean } | undefined {
  let bytes = 0;
  let hasLong = false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'string') return undefined;
    bytes += 3 * Math.min(key.length, MAX_HEAD) + 1;
    if (key.length > MAX_HEAD) hasLong = true;
  }
  return { bytes, hasLong };
}

/**
 * Writes the head of each key from `at` on, with a zero after it, and lists where each starts. A code unit becomes one
 * byte or three, which are in its order and are never zero. UTF-8 is neither, and has no place for half a surrogate pair.
 */
export function writeTexts(keys: readonly string[], bytes: Uint8Array, at: number, starts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) {
    starts[i] = at;
    at = writeText(keys[i], bytes, at);
  }
}

function writeText(key: string, bytes: Uint8Array, at: number): number {
  for (let i = 0, length = Math.min(key.length, MAX_HEAD); i < length; i++) {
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
