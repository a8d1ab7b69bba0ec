import type { TypedArray } from '../interfaces/indexable.js';

/** The name of a typed array's kind, such as `'Uint8Array'` for a Buffer too, in any realm. Otherwise `undefined`. */
export function typedKindOf(value: unknown): string | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  const kind = (value as Uint8Array)[Symbol.toStringTag] as string;
  return kind === 'DataView' ? undefined : kind;
}

/**
 * The key of a method that gives a range of one of our arrays as a typed array, without a copy, if it is stored as
 * one. The symbol is registered so that the ESM and CommonJS builds agree on it.
 */
export const TYPED_RANGE: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.typedRange');

interface MaybeTypedBacked<T> {
  [TYPED_RANGE]?(operation: string, begin: number, end?: number): TypedArray<T> | undefined;
}

/** The range of `array` as a typed array that shares its memory, if it has one. */
export function typedRangeOf<T>(
  operation: string,
  array: object,
  begin: number = 0,
  end?: number,
): TypedArray<T> | undefined {
  return (array as MaybeTypedBacked<T>)[TYPED_RANGE]?.(operation, begin, end);
}
