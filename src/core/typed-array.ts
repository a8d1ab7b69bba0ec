import type { TypedArray, TypedArrayKind } from '../interfaces/indexable.js';

/** The methods that we use, which every kind of typed array has. */
export interface TypedStorage<T> extends TypedArray<T> {
  /** Its kind. V8 inlines this, as it does not a read of `constructor`. */
  readonly [Symbol.toStringTag]: string;
  set(items: ArrayLike<T>, offset?: number): void;
  subarray(begin: number, end: number): TypedStorage<T>;
  copyWithin(target: number, begin: number, end: number): unknown;
  fill(item: T): unknown;
  reverse(): unknown;
}

export interface TypedKind<T> extends TypedArrayKind<T> {
  readonly name: string;
  of(item: T): TypedStorage<T>;
  new (length: number): TypedStorage<T>;
  new (buffer: ArrayBufferLike, byteOffset: number, length?: number): TypedStorage<T>;
}

/** The name of a typed array's kind, such as `'Uint8Array'` for a Buffer too, in any realm. Otherwise `undefined`. */
export function typedKindOf(value: unknown): string | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  const kind = (value as Uint8Array)[Symbol.toStringTag] as string;
  return kind === 'DataView' ? undefined : kind;
}

/** Throws the built-in's `TypeError` for a typed array whose buffer is detached, which would pass for an empty one. */
export function checkAttached(items: TypedArray<unknown>): void {
  if (items.length === 0) Uint8Array.prototype.at.call(items, 0);
}

/** The same memory as a plain typed array. A subclass may give `subarray`, `slice` or `indexOf` another meaning. */
export function plainTyped<T>(items: TypedArray<T>, kind: string): TypedStorage<T> {
  const Kind = (globalThis as unknown as Record<string, TypedKind<T>>)[kind];
  // The prototype that a kind defines, in any realm, is the one that holds its item size.
  const isPlain = items.constructor === Kind || Object.hasOwn(Object.getPrototypeOf(items), 'BYTES_PER_ELEMENT');
  return isPlain ? (items as TypedStorage<T>) : new Kind(items.buffer, items.byteOffset, items.length);
}

/** The slots `[begin, end)`. The whole needs no new view, which for a small array costs more than sorting it. */
export function typedRange<T>(items: TypedStorage<T>, begin: number, end: number): TypedStorage<T> {
  return end - begin === items.length ? items : items.subarray(begin, end);
}
