// Puts strings nearly in a locale's order without comparing them. JavaScript offers no collation keys, so this builds
// approximate ones: each string becomes the ranks of its characters, and the text kernel sorts those.
import { blankArray, mapped } from '../../core/v8/native-array.js';
import type { Presort } from '../../order/presort.js';
import { isNearlyMonotonic } from '../comparison/comparison-sort.js';
import { areAllStrings } from '../keys/refine.js';
import { ALL_KERNELS, shouldUseKernels } from '../radix/kernels.js';
import { INDEX_BITS, Permutation, tryRefine } from '../radix/permutation.js';
import { chooseWindow, measureTexts, type TextWindow } from '../radix/texts.js';
import { alphabetOf, IGNORED, type Alphabet } from './alphabet.js';

/** For fewer keys, ranking their characters takes longer than the presort saves. */
const LOCALE_SORT = { cutoff: 256, saving: 100 };

/** The kernel ends a text at a zero byte, so a byte has this many usable values. */
const BYTE_VALUES = 255;

/**
 * A character takes one or two bytes. A number takes at most three bytes more than it has digits, so a digit takes at
 * most four.
 */
const MAX_BYTES_PER_CHARACTER = 4;

const DIGIT_ZERO = 0x30;

const isDigit = (unit: number): boolean => unit >= DIGIT_ZERO && unit <= DIGIT_ZERO + 9;

/** Returns a presort for `collator`. The presort returns `undefined` if it cannot run or would save no time. */
export function localePresort(collator: Intl.Collator): Presort {
  let baseCollator: Intl.Collator | undefined;
  return (keys, isDescending) => {
    const count = keys.length;
    if (!shouldUseKernels(count, LOCALE_SORT, ALL_KERNELS)) return undefined;
    // A missing key, or any other that is not a string, is left for the comparison sort to place.
    const textAt = (index: number): string => (typeof keys[index] === 'string' ? keys[index] : '');
    const texts =
      Array.isArray(keys) && areAllStrings(keys) ? (keys as string[]) : mapped(keys, (_, index) => textAt(index));
    if (isNearlyMonotonic(count, (i, j) => collator.compare(texts[i], texts[j]))) return undefined;
    const window = chooseWindow(texts);
    if (window === undefined) return undefined;
    const options = collator.resolvedOptions();
    baseCollator ??= new Intl.Collator(options.locale, { ...options, sensitivity: 'base' } as Intl.CollatorOptions);
    const alphabet = alphabetOf(texts, window, baseCollator.compare);
    if (alphabet === undefined || alphabet.rankCount === 0 || alphabet.rankCount >= BYTE_VALUES ** 2) return undefined;

    const write = (buffer: ArrayBuffer, keysAt: number, textsAt: number): void => {
      const writer = new RankWriter(new Uint8Array(buffer), alphabet, window, options.numeric);
      const starts = new Int32Array(buffer, keysAt, count);
      for (let i = 0, at = textsAt; i < count; i++) at = writer.writeText(texts[i], (starts[i] = at));
    };
    const { bytes } = measureTexts(texts, window, MAX_BYTES_PER_CHARACTER);
    const permutation = new Permutation();
    if (!tryRefine(permutation, { count, textBytes: bytes, write }, isDescending)) return undefined;
    const indices = blankArray<number>(count);
    for (let i = 0; i < count; i++) indices[i] = permutation.entries[i] & INDEX_BITS;
    return indices;
  };
}

/**
 * Writes strings into the kernels' memory as bytes that sort as their ranks do. Each method returns the address after
 * its bytes.
 */
class RankWriter {
  private readonly ranks: Uint16Array;
  private readonly needsTwoBytes: boolean;
  private readonly numberRank: number;

  constructor(
    private readonly bytes: Uint8Array,
    alphabet: Alphabet,
    private readonly window: TextWindow,
    private readonly isNumeric: boolean,
  ) {
    this.ranks = alphabet.ranks;
    this.needsTwoBytes = alphabet.rankCount > BYTE_VALUES;
    // Every number starts with the rank of the least digit that occurs, so that numbers sort among the other
    // characters.
    const digitRanks = Array.from(this.ranks.subarray(DIGIT_ZERO, DIGIT_ZERO + 10));
    this.numberRank = digitRanks.find((rank) => rank !== IGNORED) ?? IGNORED;
  }

  writeText(text: string, at: number): number {
    const end = Math.min(text.length, this.window.end);
    for (let i = this.window.begin; i < end;) {
      const unit = text.charCodeAt(i);
      if (this.isNumeric && isDigit(unit)) {
        const begin = i;
        while (i < end && isDigit(text.charCodeAt(i))) i++;
        at = this.writeNumber(text, begin, i, at);
      } else {
        at = this.writeRank(this.ranks[unit], at);
        i++;
      }
    }
    this.bytes[at] = 0;
    return at + 1;
  }

  private writeRank(rank: number, at: number): number {
    if (rank === IGNORED) return at;
    if (this.needsTwoBytes) {
      this.bytes[at++] = 1 + Math.floor(rank / BYTE_VALUES);
      rank = 1 + (rank % BYTE_VALUES);
    }
    this.bytes[at] = rank;
    return at + 1;
  }

  /**
   * Writes the digits `[begin, end)` of `text` without leading zeros. Their count goes first, so that a longer number
   * sorts later.
   */
  private writeNumber(text: string, begin: number, end: number, at: number): number {
    while (begin < end - 1 && text.charCodeAt(begin) === DIGIT_ZERO) begin++;
    at = this.writeRank(this.numberRank, at);
    // A window is shorter than 255 characters, so the count fits in a byte.
    this.bytes[at++] = end - begin;
    for (let i = begin; i < end; i++) this.bytes[at++] = text.charCodeAt(i);
    return at;
  }
}
