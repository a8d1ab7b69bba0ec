import { UNCLONED } from '../../core/interop/deep-clone.js';
import { emptyArray } from '../../core/v8/native-array.js';
import { LargeMap } from './large-map.js';

/** A deep clone that is frozen cannot store its rebuilt lookup, so the lookup is kept here. */
const lookupsOfFrozenClones = /* @__PURE__ */ new WeakMap<object, LargeMap<unknown>>();

/**
 * Gives each distinct key a slot: a small integer that stays the same for as long as the key is held. Keys are equal as
 * in a `Map`.
 */
export class KeySlots<K> {
  /** The key in each slot that has ever been used. A free slot holds `undefined`. */
  keys: K[] = emptyArray();
  private freeSlots: number[] = [];
  /** The slot of each key. Read it through `lookup()`. */
  private slotsByKey: LargeMap<K> = new LargeMap();
  /**
   * In a deep clone this is not `UNCLONED`. Such a clone must rebuild `slotsByKey`, because a cloner such as lodash's
   * copies the objects in `keys` but not the keys of a `Map`.
   */
  private cloneMark: object = UNCLONED;

  hasFreeSlot(): boolean {
    return this.freeSlots.length > 0;
  }

  /** Returns the slot of `key`, or `NONE`. */
  find(key: K): number {
    return this.lookup().get(key);
  }

  /** Gives a slot to a key that has none, and returns the slot. */
  add(key: K): number {
    const lookup = this.lookup();
    const slot = this.freeSlots.pop() ?? this.keys.length;
    // After a deep freeze, writing to `keys` throws, but writing to `lookup` would succeed. So `keys` is written first,
    // and a failure changes nothing. -0 is stored as 0, as in a `Map`.
    this.keys[slot] = key === 0 ? (0 as K) : key;
    lookup.add(key, slot);
    return slot;
  }

  /** Frees a slot, and returns the key that it held. */
  release(slot: number): K {
    const key = this.keys[slot];
    this.lookup().delete(key);
    this.keys[slot] = undefined as K;
    this.freeSlots.push(slot);
    return key;
  }

  clone(): KeySlots<K> {
    const copy = new KeySlots<K>();
    copy.keys = this.keys.slice();
    copy.freeSlots = this.freeSlots.slice();
    copy.slotsByKey = this.lookup().clone();
    return copy;
  }

  private lookup(): LargeMap<K> {
    return this.cloneMark === UNCLONED ? this.slotsByKey : this.lookupOfDeepClone();
  }

  private lookupOfDeepClone(): LargeMap<K> {
    if (Object.isFrozen(this)) {
      if (!lookupsOfFrozenClones.has(this)) lookupsOfFrozenClones.set(this, this.rebuiltLookup());
      return lookupsOfFrozenClones.get(this) as LargeMap<K>;
    }
    this.slotsByKey = this.rebuiltLookup();
    this.cloneMark = UNCLONED;
    return this.slotsByKey;
  }

  private rebuiltLookup(): LargeMap<K> {
    const lookup = new LargeMap<K>();
    const free = new Set(this.freeSlots);
    this.keys.forEach((key, slot) => {
      if (!free.has(slot)) lookup.add(key, slot);
    });
    return lookup;
  }
}
