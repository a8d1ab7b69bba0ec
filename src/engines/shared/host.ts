// What every runtime supplies, but the language's own library does not declare.

interface Host {
  readonly crypto: { getRandomValues(array: Int32Array): Int32Array };
  readonly performance: { now(): number };
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
  readonly Atomics: {
    waitAsync?(array: Int32Array, index: number, value: number, milliseconds: number): { readonly value: unknown };
  };
  readonly SharedArrayBuffer?: {
    new (byteLength: number, options: { maxByteLength: number }): GrowableBuffer;
    readonly prototype: Partial<GrowableBuffer>;
  };
}

export interface GrowableBuffer extends SharedArrayBuffer {
  readonly growable: boolean;
  grow(byteLength: number): void;
}

export const host = globalThis as unknown as Host;
