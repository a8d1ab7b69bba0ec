// V8 optimises a function for the kinds of array that the function has seen so far (its type feedback). A loop that has
// seen many kinds is up to 30 times slower than one that has seen a single kind. So each kind of array has a number,
// its "lane", and the build makes a separate copy of each hot loop for every lane. A caller picks the copy by lane:
// `loop[lane](...)`.
//
// A lane is chosen in one of two ways. A loop that calls an array's methods takes the lane of that array's class. A
// loop that works directly on a native array takes the lane that `laneOfItem` gives for its items: `NATIVE_LANE`,
// `FRACTION_LANE` or `OTHER_LANE`.
//
// Every copy is the same code, so a wrong lane costs speed but never changes a result.

/** Users' engines, hand-written arrays, unknown kinds of typed array, and storage that holds strings or objects. */
export const OTHER_LANE = 0;
/** `SliceDynamicArray`. The next two lanes are for the ring and chunked engines. */
export const SLICE_LANE = 1;
export const RING_LANE = 2;
export const TREE_LANE = 3;
/** A caller's native array. `laneOfItem` also returns this lane for small integers. */
export const NATIVE_LANE = 4;
/** The engine that `wrapSlice` returns. */
export const WRAPPER_LANE = 5;

// V8 has six elements kinds of native array, and a loop stays fast for at most four. A loop that has seen an array of
// objects also converts arrays of fractions to that kind, which boxes every number. So arrays of fractions have lanes
// of their own.
export const FRACTION_WRAPPER_LANE = 6;
export const FRACTION_LANE = 7;

/** Each of these kinds has a lane, in this order, after `FRACTION_LANE`. */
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

/**
 * The number of named lanes and typed lanes together. The build reads it from the text, so it must be a literal.
 *
 * Never raise it. A program may also load an earlier release, which reads an array's lane and throws if that is above
 * 18. A new engine shares one of the existing lanes.
 */
export const LANE_COUNT = 19;

/**
 * Returns a list with `code`, a function or a class, for each lane. In the source every entry is the same object. The
 * build replaces the call with a list of separate copies.
 */
export function perLane<F>(code: F): readonly F[] {
  return new Array<F>(LANE_COUNT).fill(code);
}

/**
 * The same as {@link perLane}, for code whose lane comes from `laneOfItem`. The build makes only those three copies.
 */
export function perItemLane<F>(code: F): { readonly [lane: number]: F } {
  return { [OTHER_LANE]: code, [NATIVE_LANE]: code, [FRACTION_LANE]: code };
}

/**
 * The same as {@link perLane}, for code that only has to keep numbers apart from other items. Two copies keep bundles
 * small.
 */
export function twice<F>(code: F): readonly [F, F] {
  return [code, code];
}

/**
 * Returns `value`. The build replaces the call with a copy of that expression for each typed lane, in the manner of
 * `lane < 13 ? items[i] : items[i]`, so that each copy sees one kind of typed array. It is for a single read, where
 * calling a function from `perLane` would cost more than the read does.
 */
export function inTypedLane<T>(_lane: number, value: T): T {
  return value;
}

/** The lane of a kind of typed array, given by its name. */
export function typedLane(kind: string): number {
  const index = TYPED_KINDS.indexOf(kind);
  return index < 0 ? OTHER_LANE : FRACTION_LANE + 1 + index;
}

/**
 * The lane for a loop over a native array, guessed from one `item`. A loop that has seen only integers compares and
 * stores them several times faster, so here the items choose the lane, and not the engine that holds them.
 *
 * The caller must get `item` with `array.at(i)`. A read by index, in code that has also seen objects, would box the
 * array's fractions.
 */
export function laneOfItem(item: unknown): number {
  if (typeof item !== 'number') return OTHER_LANE;
  return item === (item | 0) ? NATIVE_LANE : FRACTION_LANE;
}

/** Guesses from the last item whether a caller's array holds fractions. A subclass's own `at` is not trusted. */
export function holdsFractions(array: readonly unknown[]): boolean {
  const last: unknown = (array.constructor as unknown) === Array ? array.at(-1) : Array.prototype.at.call(array, -1);
  return laneOfItem(last) === FRACTION_LANE;
}
