/**
 * The most items that an array or a container can hold: 2^26, or about 67 million. An operation that would exceed it
 * throws {@link CapacityError}. The typed engines have a higher limit, of 2^31 - 1 items.
 *
 * @remarks The limit exists because V8 aborts the process, instead of throwing, when a native array grows to about 113
 * million items. Filling an array to the limit needs over 1 GB of memory at the peak.
 * @category Growth
 */
export const MAX_LENGTH: number = 2 ** 26;

/** The most items that a typed engine holds. Every index then fits in a signed 32-bit integer. */
export const MAX_TYPED_LENGTH: number = 2 ** 31 - 1;

/**
 * The most keys that one `Map` can safely hold. V8 refuses to give a `Map` more than 2^24 slots, and up to half of them
 * may belong to deleted keys.
 */
export const MAX_MAP_SIZE: number = 2 ** 23;

/**
 * The size up to which the items are assumed to be in the processor's cache. Up to this size, a search computes its
 * next position by arithmetic, because a branch would be mispredicted half of the time. Above it a branch is faster,
 * because the processor can then fetch the next items early.
 */
export const CACHED_ITEMS = 4096;
