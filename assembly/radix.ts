// Radix sorts of unsigned integer keys: a counting sort for 8 and 16 bits, a least-significant-digit sort for 32 bits,
// and a most-significant-digit sort for 64 bits. The type parameter `T` is the type of an item. An item is either a
// bare key (`u32` or `u64`), or a 16-byte record (`v128`) whose first 8 bytes are its key.
//
// A digit is a group of adjacent bits of a key, and a bucket is all the items that have the same digit. A table has one
// 32-bit counter for each bucket. During a pass over the items, the meaning of a counter changes:
// 1. After the items are counted, the counter is the size of its bucket in bytes.
// 2. After `sizesToAddresses`, it is the address at which the next item of its bucket belongs.
// 3. After all the items have been moved, it is therefore the address of the end of its bucket.

/** Wider digits need fewer passes, but they scatter the items to more places than the first-level cache can hold. */
const MAX_DIGIT_BITS: u32 = 11;

/** Up to this many items, an insertion sort is faster than a radix pass. */
const INSERTION_CUTOFF: usize = 32;

/** The size of the scratch space for bare 64-bit keys (256 kB). A larger range of keys is grouped in place. */
const MAX_SCRATCH_BYTES: usize = 1 << 18;

/**
 * The address of the first table, at the start of the memory. A recursive call puts its table after that of its caller.
 * The digits of nested calls add up to at most 64 bits, so all their tables fit in the 64 kB that are reserved.
 */
const FIRST_TABLE: usize = 0;

const COUNTER_BYTES: usize = 4;

// @inline
function keyAt<T>(address: usize): u64 {
  return isVector<T>() ? load<u64>(address) : u64(load<T>(address));
}

function isSorted<T>(begin: usize, end: usize): bool {
  for (let address = begin + sizeof<T>(); address < end; address += sizeof<T>()) {
    if (keyAt<T>(address) < keyAt<T>(address - sizeof<T>())) return false;
  }
  return true;
}

// @inline
function readCounter(table: usize, bucket: usize): usize {
  return load<usize>(table + bucket * COUNTER_BYTES);
}

/** Adds `bytes` to the counter of a bucket, and returns the previous value of the counter. */
// @inline
function advanceCounter(table: usize, bucket: usize, bytes: usize): usize {
  const counter = table + bucket * COUNTER_BYTES;
  const previous = load<usize>(counter);
  store<usize>(counter, previous + bytes);
  return previous;
}

/** Replaces the size of each bucket with the address where the bucket starts. The first starts at `bucketBegin`. */
function sizesToAddresses(table: usize, tableEnd: usize, bucketBegin: usize): void {
  for (let counter = table; counter < tableEnd; counter += COUNTER_BYTES) {
    const bucketBytes = load<usize>(counter);
    store<usize>(counter, bucketBegin);
    bucketBegin += bucketBytes;
  }
}

/**
 * Sorts 32-bit keys in up to three passes, starting with the least significant digit. `scratch` must have room for all
 * the keys, because each pass moves them between their own range and the scratch space.
 */
export function sortFromLowestDigit(begin: usize, end: usize, scratch: usize): void {
  if (isSorted<u32>(begin, end)) return;
  const totalBytes = end - begin;
  const digitMask: u32 = (1 << MAX_DIGIT_BITS) - 1;
  const tableBytes: usize = COUNTER_BYTES << MAX_DIGIT_BITS;

  // Count all three digits in a single scan. Each digit has its own table.
  memory.fill(FIRST_TABLE, 0, 3 * tableBytes);
  for (let address = begin; address < end; address += sizeof<u32>()) {
    const key = load<u32>(address);
    advanceCounter(FIRST_TABLE, key & digitMask, sizeof<u32>());
    advanceCounter(FIRST_TABLE + tableBytes, (key >> MAX_DIGIT_BITS) & digitMask, sizeof<u32>());
    advanceCounter(FIRST_TABLE + 2 * tableBytes, key >> (2 * MAX_DIGIT_BITS), sizeof<u32>());
  }

  let source = begin;
  for (let shift: u32 = 0, table = FIRST_TABLE; shift < 32; shift += MAX_DIGIT_BITS, table += tableBytes) {
    // If the bucket of the first key holds every key, all keys share this digit and the pass would change nothing.
    const firstDigit = (load<u32>(source) >> shift) & digitMask;
    if (readCounter(table, firstDigit) == totalBytes) continue;
    const target = source == begin ? scratch : begin;
    sizesToAddresses(table, table + tableBytes, target);
    for (let address = source, sourceEnd = source + totalBytes; address < sourceEnd; address += sizeof<u32>()) {
      const key = load<u32>(address);
      const destination = advanceCounter(table, (key >> shift) & digitMask, sizeof<u32>());
      store<u32>(destination, key);
    }
    source = target;
  }
  if (source != begin) memory.copy(begin, source, totalBytes);
}

/**
 * Sorts keys that are `width` bytes wide, 1 or 2. It counts how often each value occurs, and then writes the values out
 * in order. `table` must have room for one counter for each possible value.
 */
export function sortByCounting(begin: usize, end: usize, table: usize, width: usize): void {
  const maxKey: u32 = (1 << (8 * u32(width))) - 1;
  memory.fill(table, 0, (maxKey + 1) * COUNTER_BYTES);
  // Both widths share these loops, which always read and write 2 bytes. For 1-byte keys, the mask drops the extra byte
  // that is read. The extra byte that is written is overwritten by the next key, or lies in the spare bytes at `end`.
  for (let address = begin; address < end; address += width) advanceCounter(table, load<u16>(address) & maxKey, width);
  let destination = begin;
  for (let key: u32 = 0; key <= maxKey; key++) {
    const bucketEnd = destination + readCounter(table, key);
    for (; destination < bucketEnd; destination += width) store<u16>(destination, key);
  }
}

/** A stable insertion sort. */
function insertionSort<T>(begin: usize, end: usize): void {
  for (let next = begin + sizeof<T>(); next < end; next += sizeof<T>()) {
    const key = keyAt<T>(next);
    if (keyAt<T>(next - sizeof<T>()) <= key) continue;
    const item = load<T>(next);
    let hole = next;
    do {
      store<T>(hole, load<T>(hole - sizeof<T>()));
      hole -= sizeof<T>();
    } while (hole > begin && keyAt<T>(hole - sizeof<T>()) > key);
    store<T>(hole, item);
  }
}

/** The bucket of a key in `sortFromHighestDigit`: the top bits of its distance from the smallest key. */
// @inline
function bucketOf(key: u64, minKey: u64, shift: u64): usize {
  return usize((key - minKey) >> shift);
}

/**
 * Moves bare 64-bit keys into their buckets in place, which is not stable. The first access to a page of memory is
 * expensive, so for many keys this is faster than moving them through a scratch space of the same size.
 *
 * The counters must hold the addresses where the buckets start, and `end` is the end of the last bucket.
 */
function swapIntoBuckets(table: usize, tableEnd: usize, end: usize, minKey: u64, shift: u64): void {
  // A second table, directly after the first, records the end of each bucket, which is the start of the next bucket.
  const tableBytes = tableEnd - table;
  memory.copy(tableEnd, table + COUNTER_BYTES, tableBytes - COUNTER_BYTES);
  store<usize>(tableEnd + tableBytes - COUNTER_BYTES, end);

  // In each bucket, the keys before the counter's address are in place. Each swap puts one more key in place. The key
  // that the swap displaces is left for a later sweep: the swaps then do not depend on each other, and the processor
  // can overlap them.
  let isDone = false;
  while (!isDone) {
    isDone = true;
    for (let counter = table; counter < tableEnd; counter += COUNTER_BYTES) {
      const firstUnplaced = load<usize>(counter);
      const bucketEnd = load<usize>(counter + tableBytes);
      for (let address = firstUnplaced; address < bucketEnd; address += sizeof<u64>()) {
        const key = load<u64>(address);
        const destination = advanceCounter(table, bucketOf(key, minKey, shift), sizeof<u64>());
        store<u64>(address, load<u64>(destination));
        store<u64>(destination, key);
        isDone = false;
      }
    }
  }
}

/**
 * Sorts bare 64-bit keys, or sorts records stably. It groups the items by the highest bits in which their keys differ,
 * and then sorts each bucket recursively. One or two passes separate most keys. Each pass consumes at least 6 bits,
 * which limits the depth of the recursion.
 *
 * @param scratch - The address of working space: as large as the records, or `MAX_SCRATCH_BYTES` for bare keys.
 * @param table - The address for the counters of this call. Only the recursive call passes it.
 */
export function sortFromHighestDigit<T>(begin: usize, end: usize, scratch: usize, table: usize = FIRST_TABLE): void {
  const count = (end - begin) / sizeof<T>();
  if (count <= INSERTION_CUTOFF) return insertionSort<T>(begin, end);
  if (isSorted<T>(begin, end)) return;

  let minKey = u64.MAX_VALUE;
  let maxKey: u64 = 0;
  for (let address = begin; address < end; address += sizeof<T>()) {
    minKey = min(minKey, keyAt<T>(address));
    maxKey = max(maxKey, keyAt<T>(address));
  }

  // Choose the digit. It is one bit wider than `count`, which gives one to four buckets for each item, unless
  // `MAX_DIGIT_BITS` limits it. `clz` counts the leading zero bits.
  const countBits = 32 - clz(u32(count));
  const digitBits = min<u32>(countBits + 1, MAX_DIGIT_BITS);
  const keyRangeBits = 64 - i64(clz(maxKey - minKey));
  const shift = u64(max<i64>(keyRangeBits - digitBits, 0));
  const tableEnd = table + bucketOf(maxKey, minKey, shift) * COUNTER_BYTES + COUNTER_BYTES;

  // Count the items of each bucket.
  memory.fill(table, 0, tableEnd - table);
  for (let address = begin; address < end; address += sizeof<T>()) {
    advanceCounter(table, bucketOf(keyAt<T>(address), minKey, shift), sizeof<T>());
  }
  sizesToAddresses(table, tableEnd, begin);

  // Move each item into its bucket. Records always go through the scratch space, which keeps the sort stable.
  if (!isVector<T>() && end - begin > MAX_SCRATCH_BYTES) {
    swapIntoBuckets(table, tableEnd, end, minKey, shift);
  } else {
    memory.copy(scratch, begin, end - begin);
    for (let address = scratch, scratchEnd = scratch + end - begin; address < scratchEnd; address += sizeof<T>()) {
      const destination = advanceCounter(table, bucketOf(keyAt<T>(address), minKey, shift), sizeof<T>());
      store<T>(destination, load<T>(address));
    }
  }

  // If the digit included the lowest bit, all the keys in a bucket are equal.
  if (shift == 0) return;

  // Sort within the buckets. Each counter holds the end of its bucket. Adjacent small buckets share one insertion sort.
  let unsortedBegin = begin;
  for (let counter = table, bucketBegin = begin; counter < tableEnd; counter += COUNTER_BYTES) {
    const bucketEnd = load<usize>(counter);
    if (bucketEnd - bucketBegin > INSERTION_CUTOFF * sizeof<T>()) {
      insertionSort<T>(unsortedBegin, bucketBegin);
      sortFromHighestDigit<T>(bucketBegin, bucketEnd, scratch, tableEnd);
      unsortedBegin = bucketEnd;
    }
    bucketBegin = bucketEnd;
  }
  insertionSort<T>(unsortedBegin, end);
}
