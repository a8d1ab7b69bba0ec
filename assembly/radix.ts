// Radix sorts of unsigned keys. An item is its own key, or a record of 16 bytes that starts with a 64-bit one.

/** Wider digits save passes, but scatter to more places than the first-level cache holds. */
const MAX_DIGIT_BITS: u32 = 11;

/** Up to this many items, moving them one by one beats counting them. */
const INSERTION_CUTOFF: usize = 32;

const MAX_SCRATCH: usize = 1 << 18;

/** The counters lie at the start of memory. Digits take 64 bits in all, so even nested tables fit in 64 kB. */
const COUNTERS: usize = 0;

// @inline
function keyAt<T>(address: usize): u64 {
  return isVector<T>() ? load<u64>(address) : u64(load<T>(address));
}

function isInOrder<T>(begin: usize, end: usize): bool {
  for (let at = begin + sizeof<T>(); at < end; at += sizeof<T>()) {
    if (keyAt<T>(at) < keyAt<T>(at - sizeof<T>())) return false;
  }
  return true;
}

/** Adds `step` to the counter of a bucket, and returns what it was. */
// @inline
function advance(table: usize, bucket: usize, step: usize): usize {
  const counter = table + (bucket << 2);
  const before = load<usize>(counter);
  store<usize>(counter, before + step);
  return before;
}

/** Turns the size of each bucket, in bytes, into the address where it starts. */
function placeBuckets(table: usize, tableEnd: usize, start: usize): void {
  for (let counter = table; counter < tableEnd; counter += 4) {
    const size = load<usize>(counter);
    store<usize>(counter, start);
    start += size;
  }
}

/** Sorts 32-bit keys in up to three passes, from the lowest digit. `scratch` is as long as they are. */
export function sortFromBottom(begin: usize, end: usize, scratch: usize): void {
  if (isInOrder<u32>(begin, end)) return;
  const size = end - begin;
  const mask: u32 = (1 << MAX_DIGIT_BITS) - 1;
  const tableSize: usize = 4 << MAX_DIGIT_BITS;
  memory.fill(COUNTERS, 0, 3 * tableSize);
  for (let at = begin; at < end; at += 4) {
    const key = load<u32>(at);
    advance(COUNTERS, key & mask, 4);
    advance(COUNTERS + tableSize, (key >> MAX_DIGIT_BITS) & mask, 4);
    advance(COUNTERS + 2 * tableSize, key >> (2 * MAX_DIGIT_BITS), 4);
  }
  let from = begin;
  for (let shift: u32 = 0, table = COUNTERS; shift < 32; shift += MAX_DIGIT_BITS, table += tableSize) {
    // A digit that all keys share needs no pass.
    if (advance(table, (load<u32>(from) >> shift) & mask, 0) == size) continue;
    const to = from == begin ? scratch : begin;
    placeBuckets(table, table + tableSize, to);
    for (let at = from, stop = from + size; at < stop; at += 4) {
      const key = load<u32>(at);
      store<u32>(advance(table, (key >> shift) & mask, 4), key);
    }
    from = to;
  }
  if (from != begin) memory.copy(begin, from, size);
}

/** Sorts keys of 1 or 2 bytes by counting each value. `table` has 4 bytes for each. */
export function sortByCounting(begin: usize, end: usize, table: usize, width: usize): void {
  const greatest: u32 = (1 << (8 * u32(width))) - 1;
  memory.fill(table, 0, (greatest + 1) << 2);
  for (let at = begin; at < end; at += width) advance(table, load<u16>(at) & greatest, width);
  for (let key: u32 = 0; key <= greatest; key++) {
    // For one byte this writes a second, which the next key then overwrites.
    for (const stop = begin + advance(table, key, 0); begin < stop; begin += width) store<u16>(begin, key);
  }
}

function insertionSort<T>(begin: usize, end: usize): void {
  for (let next = begin + sizeof<T>(); next < end; next += sizeof<T>()) {
    const key = keyAt<T>(next);
    if (keyAt<T>(next - sizeof<T>()) <= key) continue;
    const item = load<T>(next);
    let at = next;
    do {
      store<T>(at, load<T>(at - sizeof<T>()));
      at -= sizeof<T>();
    } while (at > begin && keyAt<T>(at - sizeof<T>()) > key);
    store<T>(at, item);
  }
}

/** Groups bare 64-bit keys where they lie. Touching new memory is dear, so for many of them this beats a scatter. */
function swapIntoBuckets(table: usize, tableEnd: usize, end: usize, least: u64, shift: u64): void {
  // A second table has the end of each bucket.
  const tableSize = tableEnd - table;
  memory.copy(tableEnd, table + 4, tableSize - 4);
  store<usize>(tableEnd + tableSize - 4, end);
  // Each swap settles one key. Not following the one that it displaces lets the processor overlap the swaps.
  for (let isDone = false; !isDone;) {
    isDone = true;
    for (let counter = table; counter < tableEnd; counter += 4) {
      for (let at = load<usize>(counter), stop = load<usize>(counter + tableSize); at < stop; at += 8) {
        const key = load<u64>(at);
        const place = advance(table, usize((key - least) >> shift), 8);
        store<u64>(at, load<u64>(place));
        store<u64>(place, key);
        isDone = false;
      }
    }
  }
}

/**
 * Sorts 64-bit keys, or records stably, from the highest bits in which they differ. Most are told apart after a pass or two,
 * and each pass takes at least 6 bits. `scratch` is as long as the records, or `MAX_SCRATCH` for bare keys.
 */
export function sortFromTop<T>(begin: usize, end: usize, scratch: usize, table: usize = COUNTERS): void {
  const count = (end - begin) / sizeof<T>();
  if (count <= INSERTION_CUTOFF) return insertionSort<T>(begin, end);
  if (isInOrder<T>(begin, end)) return;
  let least = u64.MAX_VALUE;
  let greatest: u64 = 0;
  for (let at = begin; at < end; at += sizeof<T>()) {
    least = min(least, keyAt<T>(at));
    greatest = max(greatest, keyAt<T>(at));
  }
  // There are one to four buckets for each item, up to the widest digit.
  const bits = min<u32>(33 - clz(u32(count)), MAX_DIGIT_BITS);
  const shift = u64(max<i64>(64 - i64(clz(greatest - least)) - bits, 0));
  const tableEnd = table + (usize((greatest - least) >> shift) << 2) + 4;
  memory.fill(table, 0, tableEnd - table);
  for (let at = begin; at < end; at += sizeof<T>()) advance(table, usize((keyAt<T>(at) - least) >> shift), sizeof<T>());
  placeBuckets(table, tableEnd, begin);
  if (!isVector<T>() && end - begin > MAX_SCRATCH) {
    swapIntoBuckets(table, tableEnd, end, least, shift);
  } else {
    memory.copy(scratch, begin, end - begin);
    for (let at = scratch, stop = scratch + end - begin; at < stop; at += sizeof<T>()) {
      store<T>(advance(table, usize((keyAt<T>(at) - least) >> shift), sizeof<T>()), load<T>(at));
    }
  }
  if (shift == 0) return;

  // Each counter is now the end of its bucket. Neighbouring small buckets share one insertion sort.
  let unsorted = begin;
  for (let counter = table, start = begin; counter < tableEnd; counter += 4) {
    const stop = load<usize>(counter);
    if (stop - start > INSERTION_CUTOFF * sizeof<T>()) {
      insertionSort<T>(unsorted, start);
      sortFromTop<T>(start, stop, scratch, tableEnd);
      unsorted = stop;
    }
    start = stop;
  }
  insertionSort<T>(unsorted, end);
}
