// The cutoffs that the tests copy must match the source, or the tests would miss the lengths around the real cutoffs.
import { INTROSORT_CUTOFF } from '../../src/sort/comparison/introsort';
import { MIN_RUN } from '../../src/sort/comparison/merge-sort';
import { MAX_COMPARED_DIRECTLY } from '../../src/sort/keys/sort-by-comparator-keys';
import { KEYED_SORT, NARROW_NUMBER_SORT, WIDE_NUMBER_SORT } from '../../src/sort/radix/kernels';
import { SELECT_CUTOFF } from '../../src/sort/select/select';
import * as copies from '../support/cutoffs';

test('the cutoffs in test/support/cutoffs.ts match the source', () => {
  expect({ ...copies }).toMatchObject({
    MIN_RUN,
    MAX_COMPARED_DIRECTLY,
    SELECT_CUTOFF,
    INTROSORT_CUTOFF,
    KEYED_SORT_CUTOFF: KEYED_SORT.cutoff,
    WIDE_NUMBER_SORT_CUTOFF: WIDE_NUMBER_SORT.cutoff,
    NARROW_NUMBER_SORT_CUTOFF: NARROW_NUMBER_SORT.cutoff,
  });
});
