import { isInteger, KeyIndex } from './key-index.js';

const MAX_WORDS = 2 ** 22;

/** It is never frozen, so only the smallest tables are better plain. */
const MAX_PLAIN_SLOTS = 256;

/** A set of any keys, as a `Set` has them, that only grows. Small integers take a bit each. */
export class KeySet<K> {
  /** A word for each expected key, made for the first integer that falls in one. */
  private bits: Int32Array | undefined = undefined;
  private readonly words: number;
  private readonly others: KeyIndex<K>;

  constructor(expected: number) {
    this.words = Math.min(expected, MAX_WORDS);
    this.others = new KeyIndex(expected, MAX_PLAIN_SLOTS);
  }

  /** Returns whether `key` is new. */
  add(key: K): boolean {
    if (!isInteger(key) || key >>> 5 >= this.words) return this.others.add(key, 0) < 0;
    const bits = (this.bits ??= new Int32Array(this.words));
    const word = bits[key >>> 5];
    return (bits[key >>> 5] = word | (1 << key)) !== word;
  }
}
