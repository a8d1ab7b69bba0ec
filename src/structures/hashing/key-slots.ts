import { defineHidden } from '../../core/interop/deep-clone.js';
import { emptyArray } from '../../core/v8/native-array.js';
import { isInt32, powerOfTwoAbove } from './integer-hash.js';
import { LargeMap, NONE } from './large-map.js';
import { SlotChains } from './slot-chains.js';

/** Up to this many slots, scanning them for an integer is faster than creating a hash table. */
const MAX_SCANNED_SLOTS = 16;

/**
 * Gives each distinct key a slot: a small integer that stays the same for as long as the key is held. Keys are equal as
 * in a `Map`. 32-bit integers go in a custom hash table, which is several times faster than a `Map`.
 */
export class KeySlots<K> {
  /** The key in each slot that has ever been used. A free slot holds `undefined`. */
  keys: K[] = emptyArray();
  private freeSlots: number[] | undefined = undefined;
  /**
   * The slots of the integer keys. It has room for every slot, and is absent if there are few slots or no integer keys.
   * The property is not enumerable, because some deep cloners and equality testers fail on the `DataView` inside it.
   * A deep clone therefore lacks it too, until `reindex` is called.
   */
  declare private readonly chains?: SlotChains;
  /** The slots of all other keys. */
  private others: LargeMap<K> | undefined = undefined;

  hasFreeSlot(): boolean {
    return Boolean(this.freeSlots?.length);
  }

  /** Returns the slot of `key`, or `NONE`. */
  find(key: K): number {
    if (!isInt32(key)) return this.others?.get(key) ?? NONE;
    const { chains, keys } = this;
    if (chains === undefined) return keys.length <= MAX_SCANNED_SLOTS ? keys.indexOf(key) : NONE;
    let slot = chains.first(key);
    while (slot !== NONE && keys[slot] !== key) slot = chains.next(slot);
    return slot;
  }

  /** Gives a slot to a key that has none, and returns the slot. */
  add(key: K): number {
    const { keys, chains } = this;
    const outgrowsScan = keys.length === MAX_SCANNED_SLOTS && !this.hasFreeSlot();
    const slot = this.freeSlots?.pop() ?? keys.length;
    // The key is stored first, so that a frozen array throws before `others` or `chains` changes. It is stored as 0 if
    // it is -0, as in a `Map`.
    keys[slot] = key === 0 ? (0 as K) : key;
    if (!isInt32(key)) {
      this.others ??= new LargeMap();
      this.others.add(key, slot);
    }
    if (chains === undefined) {
      if (outgrowsScan || (keys.length > MAX_SCANNED_SLOTS && isInt32(key))) this.rehash();
    } else if (slot === chains.capacity) {
      this.rehash();
    } else if (isInt32(key)) {
      chains.link(key, slot);
    }
    return slot;
  }

  /** Frees a slot, and returns the key that it held. */
  release(slot: number): K {
    const key = this.keys[slot];
    if (isInt32(key)) this.chains?.unlink(key, slot);
    else this.others?.delete(key);
    this.keys[slot] = undefined as K;
    (this.freeSlots ??= []).push(slot);
    return key;
  }

  clone(): KeySlots<K> {
    const copy = new KeySlots<K>();
    copy.keys = this.keys.slice();
    copy.freeSlots = this.freeSlots?.slice();
    copy.others = this.others?.clone();
    if (this.chains !== undefined) defineHidden(copy, { chains: new SlotChains(this.chains.capacity, this.chains) });
    return copy;
  }

  /**
   * Rebuilds both lookups from `keys`. A deep clone needs that: it has no `chains`, and its `others` may be stale,
   * because a cloner such as lodash's copies the objects in an array but not the keys of a `Map`.
   */
  reindex(): void {
    if (this.keys.length > MAX_SCANNED_SLOTS) this.rehash();
    if (this.others === undefined) return;
    const others = (this.others = new LargeMap<K>());
    const free = new Set(this.freeSlots);
    this.keys.forEach((key, slot) => {
      if (!isInt32(key) && !free.has(slot)) others.add(key, slot);
    });
  }

  /** Builds a hash table with room for every slot, if there is an integer key. */
  private rehash(): void {
    const { keys } = this;
    const capacity = powerOfTwoAbove(keys.length);
    let chains: SlotChains | undefined;
    for (let slot = 0; slot < keys.length; slot++) {
      const key = keys[slot];
      if (isInt32(key)) {
        chains ??= new SlotChains(capacity);
        chains.link(key, slot);
      }
    }
    defineHidden(this, { chains });
  }
}
