// `dedupe` and `chunkBy` take one key function or a list of them. This file checks that argument, and turns a list into
// a single key function. In a list, keys match as in a `Set`, except that two dates match if their times are equal.
import { checkFunction } from '../core/checks.js';
import { isDate, sameValueZero } from '../core/values.js';
import { LargeMap, NONE } from '../structures/hashing/large-map.js';

type Key<T> = (item: T) => unknown;

/**
 * Refuses an argument after the key, as in `dedupe(rows, first, second)`, which would be ignored. A number is allowed,
 * so that `keys.forEach(dedupe.bind(null, rows))` works: `forEach` passes the index after each key.
 */
export function checkNothingAfterKey(operation: string, extra: unknown): void {
  if (extra === undefined || extra === null || typeof extra === 'number') return;
  throw new TypeError(`${operation}: the keys are one argument, such as [first, second], and there are no options`);
}

/** Checks the `key` argument, and returns it as a single key function. `combine` makes that function from a list. */
export function checkedKey<T>(
  operation: string,
  key: Key<T> | readonly Key<T>[],
  combine: (keys: readonly Key<T>[]) => Key<T>,
): Key<T> {
  if (!Array.isArray(key)) {
    checkFunction(operation, 'key', key);
    return key as Key<T>;
  }
  if (key.length === 0) {
    throw new TypeError(`${operation}: the list of keys is empty, so every item would match the first`);
  }
  const keys = Array.from(key);
  for (const keyFunction of keys) checkFunction(operation, 'key', keyFunction);
  return combine(keys);
}

const isDateKey = (key: unknown): key is Date => typeof key === 'object' && isDate(key);

/**
 * Returns a key function for items that are visited in order. Its result stays the same for as long as all of `keys`
 * match those of the item before.
 */
export function groupNumberKey<T>(keys: readonly Key<T>[]): (item: T) => number {
  const previous: unknown[] = [];
  let groupNumber = 0;
  return (item) => {
    for (let level = 0; level < keys.length; level++) {
      const keyOf = keys[level];
      const key = keyOf(item);
      const other = previous[level];
      const areDates = isDateKey(key) && isDateKey(other);
      if (!(areDates ? sameValueZero(key.getTime(), other.getTime()) : sameValueZero(key, other))) groupNumber++;
      previous[level] = key;
    }
    return groupNumber;
  };
}

/** Numbers the distinct keys from 0. */
class KeyIds {
  private readonly idsByValue: LargeMap<unknown> = new LargeMap();
  private readonly idsByTime: LargeMap<unknown> = new LargeMap();
  private count: number = 0;

  idOf(key: unknown): number {
    const isTimed = isDateKey(key);
    const ids = isTimed ? this.idsByTime : this.idsByValue;
    const value = isTimed ? key.getTime() : key;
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

/**
 * Returns a key function whose results for any two items are equal only if all of `keys` match.
 *
 * Each distinct key gets a small integer id. The ids of the first two keys are paired into one number. That number gets
 * an id in turn, which is paired with the id of the third key, and so on through the list.
 */
export function combinedKey<T>(keys: readonly Key<T>[]): (item: T) => number {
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
