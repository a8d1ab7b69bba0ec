import { MAX_MAP_SIZE } from '../../core/limits.js';

/** Stands for a missing index or slot. */
export const NONE = -1;

/** A map from any key to an index. It uses as many `Map`s as it needs, because V8 limits the size of each. */
export class LargeMap<K> {
  constructor(
    private readonly maps: Map<K, number>[] = [new Map()],
    private readonly maxMapSize: number = MAX_MAP_SIZE,
  ) {}

  /** Returns the index of `key`, or `NONE`. */
  get(key: K): number {
    const { maps } = this;
    for (let i = 0; i < maps.length; i++) {
      const index = maps[i].get(key);
      if (index !== undefined) return index;
    }
    return NONE;
  }

  /** Adds a key that is not there yet. */
  add(key: K, index: number): void {
    const { maps } = this;
    // Use the first map that has room, and add a map if all are full.
    let target = 0;
    while (maps[target].size === this.maxMapSize) {
      target++;
      if (target === maps.length) maps.push(new Map());
    }
    maps[target].set(key, index);
  }

  delete(key: K): void {
    for (const map of this.maps) if (map.delete(key)) return;
  }

  clone(): LargeMap<K> {
    return new LargeMap(this.maps.map((map) => new Map(map)));
  }
}
