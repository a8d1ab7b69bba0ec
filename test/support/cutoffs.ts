// Copies of the lengths at which the sorts change their algorithm. The built package does not export these constants.
// test/sort/cutoffs.internal.test.ts checks that the copies match the source.
import { IS_EXHAUSTIVE } from './helpers';

export const MIN_RUN = 12;
export const SELECT_CUTOFF = 12;
export const INTROSORT_CUTOFF = 12;
export const KEYED_SORT_CUTOFF = 32;
export const MAX_COMPARED_DIRECTLY = { oneKey: 64, severalKeys: 8 };
export const WIDE_NUMBER_SORT_CUTOFF = 96;
export const NARROW_NUMBER_SORT_CUTOFF = 256;

/** Sizes on both sides of each cutoff, because a bug that is fixed for a few items can remain above a cutoff. */
export const SIZES_AROUND_CUTOFFS = [2, 20, 60, 200, 1100, 5000, ...(IS_EXHAUSTIVE ? [40_000] : [])];
