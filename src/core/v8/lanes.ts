// V8 compiles a loop for the kinds of array that it has met there, and one that has met many is up to 30 times slower.
// So each kind of array has a lane, and each hot loop has a copy per lane.

/** Users' engines, hand-written arrays, and kinds of typed array that we do not know. */
export const OTHER_LANE = 0;
export const SLICE_LANE = 1;
export const RING_LANE = 2;
export const TREE_LANE = 3;
export const NATIVE_LANE = 4;
export const WRAPPER_LANE = 5;

// V8 has six kinds of native array. A loop stays fast for four at most, and boxes fractions once it has met objects.
// So a caller's array of fractions has a lane of its own, and so has its wrapper.
export const FRACTION_WRAPPER_LANE = 6;
export const FRACTION_LANE = 7;

/** These take the lanes after `FRACTION_LANE`. */
export const TYPED_KINDS: readonly string[] = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
];

/** The named lanes and the typed ones. The build reads it, so it is a literal. */
export const LANE_COUNT = 19;

/** A table of `code` by lane. Here every lane holds the same function or class; the build writes one out for each. */
export function perLane<F>(code: F): readonly F[] {
  return new Array<F>(LANE_COUNT).fill(code);
}

/** As {@link perLane}, for code that needs only two copies. */
export function twice<F>(code: F): readonly [F, F] {
  return [code, code];
}

/** Returns `value`. The build writes out its expression once for each lane of typed array, and picks by `lane`. */
export function inTypedLane<T>(_lane: number, value: T): T {
  return value;
}

export function typedLane(kind: string): number {
  const index = TYPED_KINDS.indexOf(kind);
  return index < 0 ? OTHER_LANE : FRACTION_LANE + 1 + index;
}

/**
 * The lane for a loop over plain storage, guessed from one `item`. A loop that has met only integers compares and stores
 * them several times faster, so it is the items that choose, and not the engine that holds them. Read it with `at`,
 * because reading it by index is what would box it.
 */
export function laneOfItem(item: unknown): number {
  return typeof item !== 'number' ? OTHER_LANE : item === (item | 0) ? NATIVE_LANE : FRACTION_LANE;
}

/** It may be of a subclass, whose own `at` may have another meaning. */
export function holdsFractions(array: readonly unknown[]): boolean {
  const last: unknown = (array.constructor as unknown) === Array ? array.at(-1) : Array.prototype.at.call(array, -1);
  return laneOfItem(last) === FRACTION_LANE;
}
