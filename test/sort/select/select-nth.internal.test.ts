// The fallback that `selectNth` takes when its pivots are bad.
import { selectNth, sort } from 'slicekit';
import * as selection from '../../../src/sort/select/select';
import { ascending, counting, expectSelected } from '../../support/helpers';

// slicekit's merge sort replaces the built-in sort only after this many items have been sorted.
sort(counting(2 ** 18), ascending);

const N = 4096;

test('number selection falls back to a sort when its pivots are bad', () => {
  const plan = jest.spyOn(selection, 'planSample');
  // Every pivot is the least item of its range.
  plan.mockImplementation((begin, end) => ({ indices: end - begin > 3 ? [begin, begin, begin] : [], rank: 0 }));
  const items = counting(N);
  expect(selectNth(items, N - 10)).toBe(N - 10);
  expectSelected(items, N - 10);
  expect(plan.mock.calls.length).toBeLessThan(20);
  plan.mockRestore();
});
