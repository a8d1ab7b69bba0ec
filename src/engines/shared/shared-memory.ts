// The memory layout of a shared array. A single growable `SharedArrayBuffer` holds a 32-byte header, followed by the
// items. All the state of the array is in that buffer, so another thread needs only the buffer to use the array.
import { checkCount, checkLimit, failType } from '../../core/checks.js';
import { MAX_TYPED_LENGTH } from '../../core/limits.js';
import type { TypedKind, TypedStorage } from '../../core/typed-array.js';
import { TYPED_KINDS } from '../../core/v8/lanes.js';
import { hasMethod } from '../../core/values.js';
import { allocating, TypedFormat } from '../typed/typed-format.js';
import { host, type GrowableBuffer } from './host.js';

/**
 * The index of each 32-bit word in the header. `size` and `capacity` change only while the lock is held, and
 * `size <= capacity <= maxLength`. The other words, apart from `lock`, never change after the buffer is created.
 */
export const HEADER = {
  /** Always `FORMAT_MARK`, by which `attach` recognises the buffer of a shared array. */
  mark: 0,
  /** The type of the items, as a code from `kindCode`. */
  kind: 1,
  /** The lock word, which lock.ts describes. It must be accessed only through `Atomics`. */
  lock: 2,
  /** The number of items. */
  size: 3,
  /** What `cap()` returns. The buffer has room for at least this many items. */
  capacity: 4,
  /** The number of items for which the buffer has room at its maximum size. */
  maxLength: 5,
  /** The first of two random words that identify this memory on every thread. */
  identity: 6,
} as const;

/** Eight words, because the identity takes two. */
const HEADER_BYTES = 32;

/** The ASCII codes of 'slk', followed by one byte for the version of this layout and of the lock's protocol. */
const FORMAT_MARK = 0x736c6b02;

function headerOf(buffer: GrowableBuffer): Int32Array {
  return new Int32Array(buffer, 0, HEADER_BYTES / 4);
}

/** The number that stands for a typed array class in the header. Throws `TypeError` if `Kind` is not such a class. */
function kindCode(operation: string, Kind: TypedKind<unknown>): number {
  const isTypedArrayClass = typeof Kind === 'function' && Object.hasOwn(Kind, 'BYTES_PER_ELEMENT');
  const code = isTypedArrayClass ? TYPED_KINDS.concat('Float16Array').indexOf(Kind.name) : -1;
  if (code < 0) failType(operation, 'Kind', Kind, 'a typed array constructor, such as Float64Array');
  return code;
}

/** One thread's views of the buffer of a shared array. Each thread has its own instance for the same memory. */
export class SharedMemory<T> {
  /** The words of the header, indexed by {@link HEADER}. */
  readonly header: Int32Array;
  readonly format: TypedFormat<T>;
  /**
   * A view of the item slots. It has a fixed length, because V8 reads a length-tracking view of a growable buffer many
   * times more slowly. The view can therefore be shorter than the buffer, and `slots` replaces it when necessary.
   */
  private storage: TypedStorage<T>;

  private constructor(
    Kind: TypedKind<T>,
    readonly buffer: GrowableBuffer,
  ) {
    this.header = headerOf(buffer);
    this.format = new TypedFormat(Kind, /* allowsUnconverted */ true, this.header[HEADER.maxLength]);
    this.storage = new Kind(buffer, HEADER_BYTES, 0);
  }

  /**
   * Deep-cloning libraries do not copy an object that has a custom tag, and Vue does not wrap it in a proxy. A deep
   * clone of a shared array is therefore another handle on the same memory. Without the tag, a cloner would copy the
   * views but share the buffer.
   */
  get [Symbol.toStringTag](): string {
    return 'SharedMemory';
  }

  /** Allocates the buffer of an empty array that can grow to `maxLength` items. */
  static create<T>(operation: string, Kind: TypedKind<T>, maxLength: number): SharedMemory<T> {
    const code = kindCode(operation, Kind);
    checkCount(operation, 'maxLength', maxLength);
    checkLimit(operation, maxLength, MAX_TYPED_LENGTH);
    const SharedBuffer = host.SharedArrayBuffer;
    if (SharedBuffer === undefined) {
      throw new TypeError(
        `${operation}: shared memory is not available, as the page is not cross-origin isolated; serve it with ` +
          'Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp',
      );
    }
    if (!hasMethod(SharedBuffer.prototype, 'grow')) {
      throw new TypeError(`${operation}: this runtime's SharedArrayBuffer cannot grow; use a newer version of it`);
    }
    const maxByteLength = HEADER_BYTES + maxLength * Kind.BYTES_PER_ELEMENT;
    const buffer = allocating(operation, maxLength, Kind, () => new SharedBuffer(HEADER_BYTES, { maxByteLength }));
    const header = headerOf(buffer);
    header[HEADER.mark] = FORMAT_MARK;
    header[HEADER.kind] = code;
    header[HEADER.maxLength] = maxLength;
    header.set(host.crypto.getRandomValues(new Int32Array(2)), HEADER.identity);
    return new SharedMemory(Kind, buffer);
  }

  /** Opens a buffer that `create` made, usually on another thread. Checks that its items are of the type `Kind`. */
  static attach<T>(Kind: TypedKind<T>, buffer: GrowableBuffer): SharedMemory<T> {
    const code = kindCode('attach', Kind);
    const canHoldHeader = buffer?.growable === true && buffer.byteLength >= HEADER_BYTES;
    const header = canHoldHeader ? headerOf(buffer) : undefined;
    if (header?.[HEADER.mark] !== FORMAT_MARK)
      failType('attach', 'buffer', buffer, 'the buffer of a SharedDynamicArray');
    if (header[HEADER.kind] !== code) {
      const actualKind = TYPED_KINDS[header[HEADER.kind]] ?? 'other';
      throw new TypeError(`attach: the buffer holds ${actualKind} items, not ${Kind.name}`);
    }
    return new SharedMemory(Kind, buffer);
  }

  /** Returns a view of at least the first `length` slots. Any thread may have grown the buffer since the last call. */
  slots(length: number): TypedStorage<T> {
    if (length > this.storage.length) {
      const { Kind } = this.format;
      const capacity = (this.buffer.byteLength - HEADER_BYTES) / Kind.BYTES_PER_ELEMENT;
      this.storage = new Kind(this.buffer, HEADER_BYTES, capacity);
    }
    return this.storage;
  }

  /** Grows the buffer if necessary. Shared memory cannot shrink, so a lower capacity is only recorded in the header. */
  setCapacity(capacity: number): void {
    const { buffer, format } = this;
    const byteLength = HEADER_BYTES + capacity * format.Kind.BYTES_PER_ELEMENT;
    if (byteLength > buffer.byteLength) allocating('reallocate', capacity, format.Kind, () => buffer.grow(byteLength));
    this.header[HEADER.capacity] = capacity;
  }
}
