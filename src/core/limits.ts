/**
 * The most items that an array or container holds: 2^26. Not far past it, V8 aborts the process instead of throwing.
 * Filling one to the limit peaks at over 1 GB. Typed engines hold up to 2^31 - 1.
 *
 * @category Growth
 */
export const MAX_LENGTH: number = 2 ** 26;

export const MAX_TYPED_LENGTH: number = 2 ** 31 - 1;

/** V8 refuses to give one `Map` more than 2^24 slots, and up to half of them may be those of deleted keys. */
export const MAX_MAP_SIZE: number = 2 ** 23;

/**
 * Among up to this many items, a search steps by arithmetic, as a branch is mispredicted every other time. Among more a
 * branch wins, since it lets the processor fetch the next items early.
 */
export const CACHED_ITEMS = 4096;
