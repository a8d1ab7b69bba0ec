import { sortByCounting, sortFromBottom, sortFromTop } from './radix';

/**
 * Turns numbers into unsigned keys of the same order, or back. Each has its sign bit flipped, if it has one. A negative
 * float falls as its other bits rise, so those are flipped too. So a NaN goes to the end that its sign bit says.
 */
function flip(begin: usize, end: usize, width: u32, isFloat: bool, isBack: bool): void {
  let signBits: u64 = 1 << 63;
  for (let gap: u64 = 32; gap >= 8 * width; gap >>= 1) signBits |= signBits >> gap;
  const signs = i64x2.splat(signBits);
  const floats = i32x4.splat(isFloat ? -1 : 0);
  const back = i32x4.splat(isBack ? -1 : 0);
  for (let at = begin; at < end; at += 16) {
    const bits = v128.load(at);
    const signed = v128.xor(bits, back);
    const negatives = width == 8 ? i64x2.shr_s(signed, 63) : i32x4.shr_s(signed, 31);
    v128.store(at, v128.xor(bits, v128.or(signs, v128.and(negatives, floats))));
  }
}

/** Sorts the numbers of `[begin, end)`, which have `width` bytes each. `scratch` is as long, if that is 4, or 256 kB. */
export function sortNumbers(begin: usize, end: usize, scratch: usize, width: u32, isSigned: bool, isFloat: bool): void {
  if (isSigned) flip(begin, end, width, isFloat, false);
  if (width <= 2) sortByCounting(begin, end, scratch, width);
  else if (width == 4) sortFromBottom(begin, end, scratch);
  else sortFromTop<u64>(begin, end, scratch);
  if (isSigned) flip(begin, end, width, isFloat, true);
}
