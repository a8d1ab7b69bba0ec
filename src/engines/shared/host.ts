// Types for the globals that the shared array needs. Browsers and server runtimes provide them, but the ECMAScript
// library that slicekit compiles against does not declare them. Declaring them here avoids a dependency on the types of
// the DOM or of Node.

interface Host {
  readonly crypto: { getRandomValues(array: Int32Array): Int32Array };
  readonly performance: { now(): number };
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
  readonly Atomics: {
    /** Missing in some runtimes. `value` is a promise, or a string if the wait ended immediately. */
    waitAsync?(array: Int32Array, index: number, value: number, milliseconds: number): { readonly value: unknown };
  };
  /** Missing on a web page that is not cross-origin isolated. */
  readonly SharedArrayBuffer?: {
    new (byteLength: number, options: { maxByteLength: number }): GrowableBuffer;
    /** Has no `grow` in older runtimes. */
    readonly prototype: Partial<GrowableBuffer>;
  };
}

/** A `SharedArrayBuffer` that was created with a `maxByteLength`. It can grow up to that size, but never shrink. */
export interface GrowableBuffer extends SharedArrayBuffer {
  readonly growable: boolean;
  grow(byteLength: number): void;
}

/** The global object, with the types above. */
export const host = globalThis as unknown as Host;
