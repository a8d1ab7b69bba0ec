import { hashInteger, isInt32, powerOfTwoAbove } from './integer-hash.js';
import { LargeMap, NONE } from './large-map.js';

/** The most 32-bit words in the bit set, which then takes 16 MiB. */
const MAX_WORDS = 2 ** 22;

/** The hash table starts with room for at most this many keys, because most of the expected keys may be repeats. */
const MAX_FIRST_KEYS = 2 ** 16;

/** A table of up to this many slots is a plain array, which is much faster to create than a typed one. */
const MAX_PLAIN_SLOTS = 128;

/** Marks an empty slot of the hash table. The key 0 is always in the bit set, so it never reaches the table. */
const EMPTY = 0;

type Table = number[] | Int32Array;

/** A set that only grows, for `dedupe`. Keys are equal as in a `Set`, but 32-bit integers are several times faster. */
export class KeySet<K> {
  /** One bit for each integer in `[0, 32 * words)`. It is created for the first such key. */
  private bits: Int32Array | undefined = undefined;
  /** The length of `bits`. There is one word for each expected key, so this also sizes the first hash table. */
  private readonly words: number;
  /** The other 32-bit integers, by open addressing. It is at most half full. */
  private table: Table | undefined = undefined;
  private tableKeys: number = 0;
  /** All the keys that are not 32-bit integers. */
  private others: LargeMap<K> | undefined = undefined;

  /** `expected` is about how many keys will be added, including repeats. */
  constructor(expected: number) {
    this.words = Math.min(Math.max(expected, 1), MAX_WORDS);
  }

  /** Adds `key`, and returns whether it was absent before. */
  add(key: K): boolean {
    if (!isInt32(key)) return this.addOther(key);
    // `key >>> 5` is the index of the key's word. For a negative key it is too large, so such a key is hashed.
    if (key >>> 5 >= this.words) return this.addHashed(key);
    const bits = (this.bits ??= new Int32Array(this.words));
    const word = bits[key >>> 5];
    // A shift uses only the low five bits of its count, so `1 << key` is the key's bit within its word.
    const updated = word | (1 << key);
    bits[key >>> 5] = updated;
    return updated !== word;
  }

  private addHashed(key: number): boolean {
    const table = (this.table ??= emptyTable(Math.min(this.words + 1, MAX_FIRST_KEYS)));
    if (!insert(table, key)) return false;
    this.tableKeys++;
    if (2 * this.tableKeys > table.length) {
      this.table = emptyTable(this.tableKeys);
      for (let slot = 0; slot < table.length; slot++) if (table[slot] !== EMPTY) insert(this.table, table[slot]);
    }
    return true;
  }

  private addOther(key: K): boolean {
    const others = (this.others ??= new LargeMap());
    const isNew = others.get(key) === NONE;
    if (isNew) others.add(key, 0);
    return isNew;
  }
}

/** A table that `keys` keys fill at most half way. */
function emptyTable(keys: number): Table {
  // The least power of two that is at least `2 * keys`.
  const length = 2 * powerOfTwoAbove(keys - 1);
  if (length > MAX_PLAIN_SLOTS) return new Int32Array(length);
  const table = new Array<number>(length);
  for (let slot = 0; slot < length; slot++) table[slot] = EMPTY;
  return table;
}

/** Adds `key` to the table by linear probing, and returns whether it was absent before. */
function insert(table: Table, key: number): boolean {
  const mask = table.length - 1;
  let slot = hashInteger(key, mask);
  while (table[slot] !== EMPTY) {
    if (table[slot] === key) return false;
    slot = (slot + 1) & mask;
  }
  table[slot] = key;
  return true;
}
