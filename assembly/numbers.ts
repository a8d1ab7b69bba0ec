// Sorts the numbers of a typed array. The radix sorts handle only unsigned integers, so signed integers and floats are
// first converted, in place, to unsigned keys that have the same order. They are converted back after the sort.
import { sortByCounting, sortFromHighestDigit, sortFromLowestDigit } from './radix';

const VECTOR_BYTES: usize = 16;

/** A mask for 64 bits of packed numbers, each `width` bytes wide, in which the sign bit of every number is set. */
// @inline
function signBitsFor(width: u32): u64 {
  let signBits: u64 = 1 << 63;
  // Each step doubles the number of set bits, until they are only one number apart.
  for (let gap: u64 = 32; gap >= 8 * width; gap >>= 1) signBits |= signBits >> gap;
  return signBits;
}

/**
 * Converts signed numbers to unsigned keys of the same order or, if `isDecoding`, converts the keys back.
 *
 * Flipping the sign bit puts the negative numbers below the positive ones, which is enough for integers. A negative
 * float gets smaller as its other bits get larger, so those bits are flipped too. As a result, a NaN sorts first if its
 * sign bit is set, and last otherwise.
 */
function convertKeys(begin: usize, end: usize, width: u32, isFloat: bool, isDecoding: bool): void {
  const signBits = i64x2.splat(signBitsFor(width));
  // Masks of all ones or all zeros take the place of branches in the loop.
  const onesIfFloat = i32x4.splat(isFloat ? -1 : 0);
  const onesIfDecoding = i32x4.splat(isDecoding ? -1 : 0);
  for (let address = begin; address < end; address += VECTOR_BYTES) {
    const bits = v128.load(address);
    // The top bit of a key is the opposite of its number's sign bit, so decoding inverts the key to read the sign.
    const originalSigns = v128.xor(bits, onesIfDecoding);
    // An arithmetic shift copies the sign to every bit. Only floats use the result, and they are 4 or 8 bytes wide.
    const onesIfNegative = width == 8 ? i64x2.shr_s(originalSigns, 63) : i32x4.shr_s(originalSigns, 31);
    const bitsToFlip = v128.or(signBits, v128.and(onesIfNegative, onesIfFloat));
    v128.store(address, v128.xor(bits, bitsToFlip));
  }
}

/**
 * Sorts the numbers in `[begin, end)` in ascending order.
 *
 * @param scratch - The address of working space: as many bytes as the numbers take if `width` is 4, otherwise 256 kB.
 * @param width - The size of one number in bytes: 1, 2, 4 or 8.
 * @param isSigned - True for signed integers and for floats.
 */
export function sortNumbers(begin: usize, end: usize, scratch: usize, width: u32, isSigned: bool, isFloat: bool): void {
  if (isSigned) convertKeys(begin, end, width, isFloat, /* isDecoding */ false);
  if (width <= 2) sortByCounting(begin, end, scratch, width);
  else if (width == 4) sortFromLowestDigit(begin, end, scratch);
  else sortFromHighestDigit<u64>(begin, end, scratch);
  if (isSigned) convertKeys(begin, end, width, isFloat, /* isDecoding */ true);
}
