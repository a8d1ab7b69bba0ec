import { hashInteger } from './integer-hash.js';

// Entry `i` of the table has two 32-bit words: the first slot in bucket `i`, and the slot that follows slot `i`.
const ENTRY_BYTES = 8;
const FIRST = 0;
const NEXT = 4;

/**
 * The linked lists of a chained hash table of integer keys. It stores only slots; its owner holds the key in each slot.
 *
 * The table is a `DataView`. That takes half the memory of a plain array and, unlike a typed array, can be frozen.
 */
export class SlotChains {
  /** A word holds a slot plus 1, so that new memory reads as `NONE`. */
  private readonly table: DataView;

  /** `capacity` is the number of buckets and of slots, a power of two. If `original` is given, its table is copied. */
  constructor(
    readonly capacity: number,
    original?: SlotChains,
  ) {
    this.table = new DataView(original?.table.buffer.slice(0) ?? new ArrayBuffer(capacity * ENTRY_BYTES));
  }

  /** The first slot that may hold `key`, or `NONE`. */
  first(key: number): number {
    return this.read(this.bucketOf(key));
  }

  /** The slot after `slot` in its bucket, or `NONE`. */
  next(slot: number): number {
    return this.read(slot * ENTRY_BYTES + NEXT);
  }

  /** Puts `slot`, which holds `key`, at the front of the key's bucket. */
  link(key: number, slot: number): void {
    const bucket = this.bucketOf(key);
    this.write(slot * ENTRY_BYTES + NEXT, this.read(bucket));
    this.write(bucket, slot);
  }

  /** Removes `slot` from the bucket of `key`. The slot must be in that bucket. */
  unlink(key: number, slot: number): void {
    let address = this.bucketOf(key);
    while (this.read(address) !== slot) address = this.read(address) * ENTRY_BYTES + NEXT;
    this.write(address, this.next(slot));
  }

  /**
   * The address of the bucket of `key`. Only the high bits of the key are hashed, and the result offsets the low bits.
   * Keys that have the same high bits therefore land in nearby buckets and never collide, so ids that count up are read
   * from memory in order.
   */
  private bucketOf(key: number): number {
    const mask = this.capacity - 1;
    return ((key + hashInteger(key & ~mask, mask)) & mask) * ENTRY_BYTES + FIRST;
  }

  private read(address: number): number {
    return this.table.getInt32(address, true) - 1;
  }

  private write(address: number, slot: number): void {
    this.table.setInt32(address, slot + 1, true);
  }
}
