import { MAX_MAP_SIZE } from '../core/limits.js';
import { NO_ITEMS } from '../core/native-array.js';

/** It is random, so that no fixed input can make every integer collide. */
const MULTIPLIER: number = /* @__PURE__ */ (() => 0x9e3779b1 ^ ((Math.random() * 2 ** 23) << 1))();

const FREE = -1;

type Slots = number[] | Int32Array;

/**
 * A map from any key, as a `Map` has it, to an index. 32-bit integers go in a hash table, which is several times faster
 * than a `Map`. Other keys go in as many `Map`s as they need.
 */
export class KeyIndex<K> {
  /** Pairs of a key and its index, by open addressing, at most half full. */
  private table: Slots | undefined = undefined;
  private integers: number = 0;
  private maps: Map<K, number>[] | undefined = undefined;

  /**
   * `expected` is about how many keys it will hold. A table of up to `maxPlainSlots` is a plain array, which is cheaper
   * to make and can be frozen. A typed one is the faster and the smaller.
   */
  constructor(
    private readonly expected: number = 0,
    private readonly maxPlainSlots: number = 2 ** 22,
    private readonly maxMapSize: number = MAX_MAP_SIZE,
  ) {}

  /** The index of `key`, or -1. */
  get(key: K): number {
    if (isInteger(key)) return this.table === undefined ? FREE : this.table[placeOf(this.table, key) + 1];
    for (const map of this.maps ?? NO_ITEMS) {
      const index = map.get(key);
      if (index !== undefined) return index;
    }
    return FREE;
  }

  /** Returns the index of `key` if it has one. Otherwise it gives it `index`, and returns -1. */
  add(key: K, index: number): number {
    if (!isInteger(key)) return this.addOther(key, index);
    const table = (this.table ??= emptyTable(Math.min(Math.max(this.expected, 2), 2 ** 16), this.maxPlainSlots));
    const place = placeOf(table, key);
    if (table[place + 1] !== FREE) return table[place + 1];
    table[place] = key;
    table[place + 1] = index;
    if (4 * ++this.integers > table.length) this.grow(table);
    return FREE;
  }

  /** Removes a key that is there. */
  delete(key: K): void {
    if (!isInteger(key)) return void this.maps?.some((map) => map.delete(key));
    const table = this.table as Slots;
    const mask = table.length - 1;
    let hole = placeOf(table, key);
    // Later keys move back into the hole, unless that would put them before their home, so none needs a tombstone.
    for (let place = (hole + 2) & mask; table[place + 1] !== FREE; place = (place + 2) & mask) {
      if (((place - homeOf(table[place], mask)) & mask) < ((place - hole) & mask)) continue;
      table[hole] = table[place];
      table[hole + 1] = table[place + 1];
      hole = place;
    }
    table[hole + 1] = FREE;
    this.integers--;
  }

  private grow(old: Slots): void {
    this.table = emptyTable(this.integers, this.maxPlainSlots);
    this.integers = 0;
    for (let from = 0; from < old.length; from += 2)
      if (old[from + 1] !== FREE) this.add(old[from] as K, old[from + 1]);
  }

  private addOther(key: K, index: number): number {
    const found = this.get(key);
    if (found !== FREE) return found;
    // It always assigns, so that a frozen index throws here. Freezing does not stop the write to a `Map` below.
    const maps = (this.maps = this.maps ?? [new Map()]);
    let open = 0;
    while (maps[open].size === this.maxMapSize) if (++open === maps.length) maps.push(new Map());
    maps[open].set(key, index);
    return FREE;
  }
}

export function isInteger(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key;
}

/** A table with room for at least `keys`. */
function emptyTable(keys: number, maxPlainSlots: number): Slots {
  const length = 4 << (32 - Math.clz32(keys - 1));
  if (length > maxPlainSlots) return new Int32Array(length).fill(FREE);
  const slots = new Array<number>(length);
  for (let slot = 0; slot < length; slot++) slots[slot] = FREE;
  return slots;
}

function homeOf(key: number, mask: number): number {
  const mixed = Math.imul(key, MULTIPLIER);
  return (Math.imul(mixed ^ (mixed >>> 15), MULTIPLIER) >>> Math.clz32(mask)) & ~1;
}

/** Where `key` is, or else where it would go. */
function placeOf(table: Slots, key: number): number {
  const mask = table.length - 1;
  let place = homeOf(key, mask);
  while (table[place + 1] !== FREE && table[place] !== key) place = (place + 2) & mask;
  return place;
}
