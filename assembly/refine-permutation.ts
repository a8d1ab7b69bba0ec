// Sorts items by one key after another, without moving the items. The result so far is a permutation: an array of
// 32-bit entries, each of which holds the index of an item. The top bit of an entry is set if its item ties with the
// item of the previous entry. To refine a permutation is to sort each run of tied entries, stably, by one more key.
//
// The JavaScript side is `src/sort/radix/permutation.ts`.
import { sortFromHighestDigit } from './radix';

/** The bit of an entry that marks a tie with the previous entry. The other 31 bits are the index of the item. */
const TIED: u32 = 1 << 31;

// During the sort, each entry is part of a 16-byte record, which a single SIMD instruction can move:
//   bytes 0 to 7    The sort key, an unsigned integer. For a text, the key holds 8 bytes of the text at a time.
//   bytes 8 to 11   The entry of the permutation.
//   bytes 12 to 15  For a text, the address of the first byte that has not been read into the key.
// The last argument of `load` and `store` is a constant offset, which selects one of these fields.
const RECORD_BYTES: usize = 16;
const ENTRY_OFFSET: usize = 8;
const UNREAD_TEXT_OFFSET: usize = 12;

const KEY_BYTES: usize = 8;

/** The address of the scratch space, which follows the records and is as large as they are. Set by `refine`. */
let scratch: usize = 0;

/** Every key is XORed with this mask: all ones for descending order, and 0 for ascending order. Set by `refine`. */
let directionMask: u64 = 0;

/**
 * Converts a number to an unsigned key of the same order. Unlike in `sortNumbers`, numbers that tie must get identical
 * keys, because ties are found by comparing the keys. So -0 gets the key of 0, and every NaN gets the lowest key.
 */
// @inline
function numberKey(number: f64): u64 {
  // Adding 0 turns -0 into 0.
  const bits = reinterpret<i64>(number + 0);
  // Flip every bit of a negative number, and only the sign bit of a positive number. See `convertKeys` in numbers.ts.
  const onesIfNegative = bits >> 63;
  const bitsToFlip = onesIfNegative | (1 << 63);
  return isNaN(number) ? 0 : u64(bits ^ bitsToFlip);
}

/** Reads 8 bytes of a text as a key. A zero byte ends the text, and the bytes after it count as zeros too. */
// @inline
function textKey(address: usize): u64 {
  // WebAssembly is little-endian, so the first byte of the text is the lowest byte of this word.
  const bytes = load<u64>(address);
  // The usual test for a zero byte. The lowest bit set in the result, if there is any, lies in the first zero byte.
  const zeroFlags = (bytes - 0x0101010101010101) & ~bytes & 0x8080808080808080;
  // All the bits up to that lowest set bit, or all 64 bits if the text does not end here.
  const textMask = (zeroFlags - 1) ^ zeroFlags;
  // Reversing the bytes makes the first byte of the text the most significant.
  return bswap<u64>(bytes & textMask);
}

/** Whether the text continues after the 8 bytes in `key`, which is so unless the last of those bytes is zero. */
// @inline
function hasMoreText(key: u64): bool {
  return u8(key ^ directionMask) != 0;
}

// @inline
function entryOf(record: usize): u32 {
  return load<u32>(record, ENTRY_OFFSET);
}

// @inline
function setEntry(record: usize, entry: u32): void {
  store<u32>(record, entry, ENTRY_OFFSET);
}

/** Replaces the key of a record with the next 8 bytes of its text. */
// @inline
function readNextTextKey(record: usize): void {
  const unreadText = load<usize>(record, UNREAD_TEXT_OFFSET);
  store<u64>(record, textKey(unreadText) ^ directionMask);
  store<usize>(record, unreadText + KEY_BYTES, UNREAD_TEXT_OFFSET);
}

/**
 * Sorts the records in `[begin, end)` stably, and sets `TIED` in each record that ties with the previous record. The
 * bit must be clear in all of them beforehand. Texts that tie and have not ended are sorted again by their next bytes.
 */
function sortRecords(begin: usize, end: usize, isText: bool): void {
  for (let record = begin; isText && record < end; record += RECORD_BYTES) readNextTextKey(record);
  sortFromHighestDigit<v128>(begin, end, scratch);

  // Visit each run of records that have equal keys.
  let runBegin = begin;
  while (runBegin < end) {
    const key = load<u64>(runBegin);
    let runEnd = runBegin + RECORD_BYTES;
    while (runEnd < end && load<u64>(runEnd) == key) runEnd += RECORD_BYTES;
    if (isText && runEnd - runBegin > RECORD_BYTES && hasMoreText(key)) {
      sortRecords(runBegin, runEnd, isText);
    } else {
      for (let record = runBegin + RECORD_BYTES; record < runEnd; record += RECORD_BYTES) {
        setEntry(record, entryOf(record) | TIED);
      }
    }
    runBegin = runEnd;
  }
}

/**
 * Refines a permutation of `count` items, in place, by one key for each item.
 *
 * @param records - The address of room for `count` records, followed by scratch space of the same size.
 * @param permutation - The address of the entries. They may lie in the scratch space, because they are copied to the
 * records before the sort and written back after it.
 * @param keys - The address of an array that has, at the index of each item, either its number as an `f64` or the
 * address of its text. This array may lie in the scratch space too, but the texts may not.
 * @param isNew - True if there is no permutation yet. The items then start in index order, as a single run of ties.
 */
export function refine(
  records: usize,
  permutation: usize,
  keys: usize,
  count: u32,
  isNew: bool,
  isDescending: bool,
  isText: bool,
): void {
  const recordsEnd = records + count * RECORD_BYTES;
  scratch = recordsEnd;
  directionMask = isDescending ? u64.MAX_VALUE : 0;

  // Build a record for each entry.
  for (let position: u32 = 0, record = records; position < count; position++, record += RECORD_BYTES) {
    const entry = isNew ? position | TIED : load<u32>(permutation + position * sizeof<u32>());
    const itemIndex = entry & ~TIED;
    setEntry(record, entry);
    if (isText) {
      const text = load<usize>(keys + itemIndex * sizeof<usize>());
      store<usize>(record, text, UNREAD_TEXT_OFFSET);
    } else {
      store<u64>(record, numberKey(load<f64>(keys + itemIndex * sizeof<f64>())) ^ directionMask);
    }
  }

  // Find each run of ties, clear its marks and sort it. `sortRecords` marks the ties that remain.
  for (let runBegin = records, runEnd = runBegin; runBegin < recordsEnd; runBegin = runEnd) {
    do {
      setEntry(runEnd, entryOf(runEnd) & ~TIED);
      runEnd += RECORD_BYTES;
    } while (runEnd < recordsEnd && entryOf(runEnd) & TIED);
    if (runEnd - runBegin > RECORD_BYTES) sortRecords(runBegin, runEnd, isText);
  }

  // Copy the entries back in their sorted order.
  for (let position: u32 = 0; position < count; position++) {
    store<u32>(permutation + position * sizeof<u32>(), entryOf(records + position * RECORD_BYTES));
  }
}
