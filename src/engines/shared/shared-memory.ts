import { checkCount, checkLimit, failKind } from '../../core/checks.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import type { TypedKind, TypedStorage } from '../../core/typed-array.js';
import { TYPED_KINDS } from '../../core/v8/lanes.js';
import { hasMethod } from '../../core/values.js';
import { allocating, TypedFormat } from '../typed/typed-format.js';
import { host, type GrowableBuffer } from './host.js';

/** The words at the start of the buffer. Apart from the lock, they change only while it is held. */
export const HEADER = { mark: 0, kind: 1, lock: 2, size: 3, capacity: 4, maxLength: 5, identity: 6 } as const;

/** The identity is two words. */
const HEADER_BYTES = 32;

/** 'slk', and the version of this layout and of the lock's rules. */
const MARK = 0x736c6b02;

function kindCode(operation: string, Kind: TypedKind<unknown>): number {
  const isKind = typeof Kind === 'function' && Object.hasOwn(Kind, 'BYTES_PER_ELEMENT');
  const code = isKind ? TYPED_KINDS.concat('Float16Array').indexOf(Kind.name) : -1;
  if (code < 0) failKind(operation, 'Kind', Kind, 'a typed array constructor, such as Float64Array');
  return code;
}

/** One thread's way into the buffer of a shared array: a header, and then the items. */
export class SharedMemory<T> {
  readonly header: Int32Array;
  readonly format: TypedFormat<T>;
  /** Of a fixed length, since V8 reads a view that follows a growing buffer many times slower. */
  private storage: TypedStorage<T>;

  private constructor(
    Kind: TypedKind<T>,
    readonly buffer: GrowableBuffer,
  ) {
    this.header = new Int32Array(buffer, 0, HEADER_BYTES / 4);
    this.format = new TypedFormat(Kind, true, this.header[HEADER.maxLength]);
    this.storage = new Kind(buffer, HEADER_BYTES, 0);
  }

  /**
   * Deep cloners share an object that has a tag of its own, and Vue makes no proxy of it. A deep clone of a shared array
   * is therefore another handle on the same memory. Without the tag, a cloner would copy the views but share the buffer.
   */
  get [Symbol.toStringTag](): string {
    return 'SharedMemory';
  }

  static create<T>(operation: string, Kind: TypedKind<T>, maxLength: number): SharedMemory<T> {
    const code = kindCode(operation, Kind);
    checkCount(operation, 'maxLength', maxLength);
    checkLimit(operation, maxLength, MAX_TYPED_LENGTH);
    const Buffer = host.SharedArrayBuffer;
    if (Buffer === undefined) {
      throw new TypeError(
        `${operation}: shared memory is not available, as the page is not cross-origin isolated; serve it with ` +
          'Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp',
      );
    }
    if (!hasMethod(Buffer.prototype, 'grow')) {
      throw new TypeError(`${operation}: this runtime's SharedArrayBuffer cannot grow; use a newer version of it`);
    }
    const maxByteLength = HEADER_BYTES + maxLength * Kind.BYTES_PER_ELEMENT;
    const buffer = allocating(operation, maxLength, Kind, () => new Buffer(HEADER_BYTES, { maxByteLength }));
    const header = new Int32Array(buffer, 0, HEADER_BYTES / 4);
    header[HEADER.mark] = MARK;
    header[HEADER.kind] = code;
    header[HEADER.maxLength] = maxLength;
    header.set(host.crypto.getRandomValues(new Int32Array(2)), HEADER.identity);
    return new SharedMemory(Kind, buffer);
  }

  static attach<T>(Kind: TypedKind<T>, buffer: GrowableBuffer): SharedMemory<T> {
    const code = kindCode('attach', Kind);
    const isLongEnough = buffer?.growable === true && buffer.byteLength >= HEADER_BYTES;
    const header = isLongEnough ? new Int32Array(buffer, 0, HEADER_BYTES / 4) : undefined;
    if (header?.[HEADER.mark] !== MARK) failKind('attach', 'buffer', buffer, 'the buffer of a SharedDynamicArray');
    if (header[HEADER.kind] !== code) {
      throw new TypeError(
        `attach: the buffer holds ${TYPED_KINDS[header[HEADER.kind]] ?? 'other'} items, not ${Kind.name}`,
      );
    }
    return new SharedMemory(Kind, buffer);
  }

  /** At least the first `length` slots, which another thread may have added. */
  slots(length: number): TypedStorage<T> {
    if (length > this.storage.length) {
      const { Kind } = this.format;
      const capacity = (this.buffer.byteLength - HEADER_BYTES) / Kind.BYTES_PER_ELEMENT;
      this.storage = new Kind(this.buffer, HEADER_BYTES, capacity);
    }
    return this.storage;
  }

  /** Shared memory cannot shrink, so a lower capacity is only recorded. */
  setCapacity(capacity: number): void {
    const { buffer, format } = this;
    const byteLength = HEADER_BYTES + capacity * format.Kind.BYTES_PER_ELEMENT;
    if (byteLength > buffer.byteLength) allocating('reallocate', capacity, format.Kind, () => buffer.grow(byteLength));
    this.header[HEADER.capacity] = capacity;
  }
}
