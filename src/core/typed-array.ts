// Types and helpers for handling every kind of typed array alike. A caller's typed array may come from another realm,
// be of a subclass such as Node's `Buffer`, or have a detached buffer.
import type { TypedArray, TypedArrayKind } from '../interfaces/indexable.js';

/** The members that slicekit uses, which every kind of typed array has. */
export interface TypedStorage<T> extends TypedArray<T> {
  /** The name of the kind, such as `'Uint8Array'`. V8 inlines a read of this, but not a read of `constructor`. */
  readonly [Symbol.toStringTag]: string;
  set(items: ArrayLike<T>, offset?: number): void;
  subarray(begin: number, end: number): TypedStorage<T>;
  copyWithin(target: number, begin: number, end: number): unknown;
  fill(item: T): unknown;
  reverse(): unknown;
}

/** The constructor of a typed array, such as `Float64Array`. */
export interface TypedKind<T> extends TypedArrayKind<T> {
  readonly name: string;
  of(item: T): TypedStorage<T>;
  new (length: number): TypedStorage<T>;
  new (buffer: ArrayBufferLike, byteOffset: number, length?: number): TypedStorage<T>;
}

/**
 * Returns the name of a typed array's kind, or `undefined` for any other value. It works across realms and for
 * subclasses: a `Buffer` gives `'Uint8Array'`.
 */
export function typedKindOf(value: unknown): string | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  const kind = (value as Uint8Array)[Symbol.toStringTag] as string;
  return kind === 'DataView' ? undefined : kind;
}

/** Throws the runtime's own `TypeError` if the buffer of `items` is detached. Such an array otherwise looks empty. */
export function checkAttached(items: TypedArray<unknown>): void {
  if (items.length === 0) Uint8Array.prototype.at.call(items, 0);
}

/**
 * Returns `items`, or for a subclass a built-in typed array over the same memory. A subclass may give `subarray`,
 * `slice` or `indexOf` another meaning.
 */
export function plainTyped<T>(items: TypedArray<T>, kind: string): TypedStorage<T> {
  const Kind = (globalThis as unknown as Record<string, TypedKind<T>>)[kind];
  // The second test recognises a built-in kind from another realm: only its prototype owns `BYTES_PER_ELEMENT`.
  const isPlain = items.constructor === Kind || Object.hasOwn(Object.getPrototypeOf(items), 'BYTES_PER_ELEMENT');
  return isPlain ? (items as TypedStorage<T>) : new Kind(items.buffer, items.byteOffset, items.length);
}

/**
 * Returns the slots `[begin, end)` without copying them. For the whole range it returns `items` itself, because
 * creating a subarray of a small array costs more than sorting it.
 */
export function typedRange<T>(items: TypedStorage<T>, begin: number, end: number): TypedStorage<T> {
  return end - begin === items.length ? items : items.subarray(begin, end);
}
