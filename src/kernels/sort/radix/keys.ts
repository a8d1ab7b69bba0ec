// Reversible changes that make the bits of a number sort as signed 32-bit words.

const SIGN_BIT = 1 << 31;

/** Which of the two words of a 64-bit number is the more significant. It depends on the machine's byte order. */
export const HIGH: number = /* @__PURE__ */ (() => new Int32Array(BigInt64Array.of(1n).buffer)[0])();
export const LOW: number = 1 - HIGH;

export function wordsOf(numbers: ArrayBufferView): Int32Array {
  return new Int32Array(numbers.buffer, numbers.byteOffset, numbers.byteLength / 4);
}

/** Turns unsigned words into signed ones of the same order, and back. */
export function flipSignBits(words: Int32Array, first: number, stride: number): void {
  for (let i = first; i < words.length; i += stride) words[i] ^= SIGN_BIT;
}

/** A negative float falls as its bits rise, so they are inverted. Applied twice, this changes nothing. */
export function flipFloat32s(words: Int32Array): void {
  for (let i = 0; i < words.length; i++) words[i] ^= (words[i] >> 31) >>> 1;
}

/** As {@link flipFloat32s}; the low word, which is unsigned, also becomes signed. */
export function flipFloat64s(words: Int32Array): void {
  for (let i = 0; i < words.length; i += 2) {
    const sign = words[i + HIGH] >> 31;
    words[i + HIGH] ^= sign >>> 1;
    words[i + LOW] ^= sign ^ SIGN_BIT;
  }
}

/** Sets the sign of every NaN, which then sorts below -Infinity. */
export function makeNaNsNegative(floats: Float32Array | Float64Array, words: Int32Array): void {
  const stride = words.length / floats.length;
  const signOffset = stride === 2 ? HIGH : 0;
  for (let i = 0; i < floats.length; i++) {
    if (floats[i] !== floats[i]) words[i * stride + signOffset] |= SIGN_BIT;
  }
}
