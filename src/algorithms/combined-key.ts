// Turns a list of key functions into one function, for `dedupe`. Each distinct key gets a small integer id. The ids of
// the first two keys are paired into one number. That number gets an id in turn, which is paired with the id of the
// third key, and so on through the list.
import { isDate } from '../core/values.js';
import { LargeMap, NONE } from '../structures/hashing/large-map.js';

/** Numbers the distinct keys from 0. Keys are equal as in a `Set`, but two dates are equal if their times are. */
class KeyIds {
  private readonly idsByValue: LargeMap<unknown> = new LargeMap();
  private readonly idsByTime: LargeMap<unknown> = new LargeMap();
  private count: number = 0;

  idOf(key: unknown): number {
    const isDateKey = typeof key === 'object' && isDate(key);
    const ids = isDateKey ? this.idsByTime : this.idsByValue;
    const value = isDateKey ? key.getTime() : key;
    const id = ids.get(value);
    if (id !== NONE) return id;
    ids.add(value, this.count);
    return this.count++;
  }
}

/**
 * Returns a different number for each pair of ids, by Szudzik's pairing function. The result is small if both ids are
 * small, and is exact for ids up to 2^26.
 */
function pairOf(a: number, b: number): number {
  return a >= b ? a * a + a + b : a + b * b;
}

/** Returns a key function whose results for two items are equal only if all of `keys` match. `keys` is not empty. */
export function combinedKey<T>(keys: readonly ((item: T) => unknown)[]): (item: T) => number {
  const keyIds = keys.map(() => new KeyIds());
  const prefixIds = keys.map(() => new KeyIds());
  return (item) => {
    let combined = 0;
    for (let level = 0; level < keys.length; level++) {
      const key = keys[level];
      const id = keyIds[level].idOf(key(item));
      if (level === 0) {
        combined = id;
      } else {
        // At level 1, `combined` is still an id. Later it is a pair, which needs an id of its own to stay small.
        const prefixId = level === 1 ? combined : prefixIds[level].idOf(combined);
        combined = pairOf(prefixId, id);
      }
    }
    return combined;
  };
}
