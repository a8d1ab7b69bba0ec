// An order is a list of the indices of some items, in which the top bit marks one that ties with the one before it.
// Refining it sorts each run of ties, stably, by one more key. `src/sort/radix/permutation.ts` is the other side.
import { sortFromTop } from './radix';

const TIED: u32 = 1 << 31;

// A record has 8 bytes of a key, an entry of the order, and the address of the rest of the key if that is text.
const RECORD: usize = 16;
const ENTRY: usize = 8;
const REST: usize = 12;

/** As many records again follow the records, as scratch space. */
let scratch: usize = 0;

/** All ones to sort in descending order, and otherwise 0. Each key is combined with it by exclusive or. */
let direction: u64 = 0;

/** A number as a key. Unlike in `sortNumbers`, those that tie must have the same bits. */
// @inline
function numberKey(number: f64): u64 {
  // Adding 0 turns -0 into 0.
  const bits = reinterpret<i64>(number + 0);
  return isNaN(number) ? 0 : u64(bits ^ ((bits >> 63) | (1 << 63)));
}

/** The next 8 bytes of a text as a key, with zeros from its end on. */
// @inline
function textKey(address: usize): u64 {
  const bytes = load<u64>(address);
  const zeros = (bytes - 0x0101010101010101) & ~bytes & 0x8080808080808080;
  return bswap<u64>(bytes & ((zeros - 1) ^ zeros));
}

/** Sorts the records and marks their ties. Texts that tie and have not ended are sorted again by their next bytes. */
function sortRecords(begin: usize, end: usize, isText: bool): void {
  for (let at = begin; isText && at < end; at += RECORD) {
    const rest = load<usize>(at, REST);
    store<u64>(at, textKey(rest) ^ direction);
    store<usize>(at, rest + 8, REST);
  }
  sortFromTop<v128>(begin, end, scratch);
  while (begin < end) {
    const key = load<u64>(begin);
    let next = begin + RECORD;
    while (next < end && load<u64>(next) == key) next += RECORD;
    if (isText && next - begin > RECORD && u8(key ^ direction) != 0) sortRecords(begin, next, true);
    else for (let at = begin + RECORD; at < next; at += RECORD) store<u32>(at, load<u32>(at, ENTRY) | TIED, ENTRY);
    begin = next;
  }
}

/**
 * Refines an order of `count` items. If it `isNew`, it starts as one run of ties. `keys` has a number for each item, or
 * the address of its text. The order and the keys lie in the scratch space, which is as long as the records.
 */
export function refine(
  records: usize,
  order: usize,
  keys: usize,
  count: u32,
  isNew: bool,
  isDescending: bool,
  isText: bool,
): void {
  const end = (scratch = records + count * RECORD);
  direction = isDescending ? u64.MAX_VALUE : 0;
  for (let at: u32 = 0, record = records; at < count; at++, record += RECORD) {
    const entry = isNew ? at | TIED : load<u32>(order + (at << 2));
    const index = entry & ~TIED;
    store<u32>(record, entry, ENTRY);
    if (isText) store<usize>(record, load<usize>(keys + (index << 2)), REST);
    else store<u64>(record, numberKey(load<f64>(keys + (index << 3))) ^ direction);
  }
  for (let begin = records, next = begin; begin < end; begin = next) {
    do {
      store<u32>(next, load<u32>(next, ENTRY) & ~TIED, ENTRY);
      next += RECORD;
    } while (next < end && load<u32>(next, ENTRY) & TIED);
    if (next - begin > RECORD) sortRecords(begin, next, isText);
  }
  for (let at: u32 = 0; at < count; at++) store<u32>(order + (at << 2), load<u32>(records + at * RECORD, ENTRY));
}
