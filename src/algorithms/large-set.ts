/** V8 refuses to put more than 2^24 keys in one `Set`. */
const MAX_SET_SIZE = 2 ** 23;

/** A set that can be as large as an array, by starting a new `Set` whenever one is full. */
export class LargeSet<K> {
  private readonly full: Set<K>[] = [];
  private open: Set<K> = new Set();

  constructor(private readonly maxSetSize: number = MAX_SET_SIZE) {}

  /** Adds `key`, and returns whether it was new. */
  add(key: K): boolean {
    for (const set of this.full) if (set.has(key)) return false;
    const size = this.open.size;
    if (this.open.add(key).size === size) return false;
    if (size + 1 === this.maxSetSize) {
      this.full.push(this.open);
      this.open = new Set();
    }
    return true;
  }
}
