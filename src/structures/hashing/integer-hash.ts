/** An odd multiplier. Its low bits are random, so that no fixed input can make every integer collide. */
const MULTIPLIER: number = /* @__PURE__ */ (() => 0x9e3779b1 ^ ((Math.random() * 2 ** 23) << 1))();

export function isInt32(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key;
}

/** Returns the least power of two that is greater than `n`, which must be an integer in `[0, 2^30)`. */
export function powerOfTwoAbove(n: number): number {
  return 1 << (32 - Math.clz32(n));
}

/** Hashes a 32-bit integer to `[0, mask]`, where `mask` is one less than a power of two. */
export function hashInteger(key: number, mask: number): number {
  const mixed = Math.imul(key, MULTIPLIER);
  // A multiplication mixes the high bits best, so the shift keeps the highest bits, as many as `mask` has.
  return Math.imul(mixed ^ (mixed >>> 15), MULTIPLIER) >>> Math.clz32(mask);
}
