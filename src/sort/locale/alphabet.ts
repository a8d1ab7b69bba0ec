// The first step of a locale's presort: ranking the characters that occur in the keys, as the locale does when it
// ignores accents and case. Each UTF-16 code unit is ranked by itself. That is wrong for a contraction (Czech "ch"), an
// expansion ("ß" as "ss") or a surrogate pair, which only leaves more work for the comparison sort that follows.
import type { Comparator } from '../../interfaces/comparator.js';
import type { TextWindow } from '../radix/texts.js';

/** The rank of a character that the locale ignores, such as a combining accent. */
export const IGNORED = 0;

export interface Alphabet {
  /**
   * The rank of each code unit that occurs, counted from 1. Characters that differ only in accent or case share a rank.
   */
  readonly ranks: Uint16Array;
  readonly rankCount: number;
}

/**
 * We give up if sorting the characters would take more than about this many comparisons per key.
 */
const MAX_COMPARISONS_PER_KEY = 3;

/**
 * Ranks the characters within `window` of the keys by `compareBase`. Returns `undefined` if there are too many to be
 * worth it.
 */
export function alphabetOf(
  keys: readonly string[],
  window: TextWindow,
  compareBase: Comparator<string>,
): Alphabet | undefined {
  const ranks = new Uint16Array(2 ** 16);
  const characters: string[] = [];
  // Sorting takes at most about log2(keys.length) comparisons per character.
  const maxCharacters = (MAX_COMPARISONS_PER_KEY * keys.length) / Math.log2(keys.length);
  for (let i = 0; i < keys.length; i++) {
    // Until the characters are ranked, `ranks` only marks the code units that have been seen.
    addCharacters(keys[i], window, ranks, characters);
    if (characters.length > maxCharacters) return undefined;
  }
  let rank = IGNORED;
  // The ignored characters sort first, as they tie with the empty string.
  let previous = '';
  for (const character of characters.sort(compareBase)) {
    if (compareBase(previous, character) !== 0) rank++;
    ranks[character.charCodeAt(0)] = rank;
    previous = character;
  }
  return { ranks, rankCount: rank };
}

/** Adds to `characters` the characters in the window of `key` that are not yet marked in `isSeen`, and marks them. */
function addCharacters(key: string, window: TextWindow, isSeen: Uint16Array, characters: string[]): void {
  for (let i = window.begin, end = Math.min(key.length, window.end); i < end; i++) {
    const unit = key.charCodeAt(i);
    if (isSeen[unit] !== 0) continue;
    isSeen[unit] = 1;
    characters.push(String.fromCharCode(unit));
  }
}
