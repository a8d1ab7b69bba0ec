/**
 * Finds by binary search the first index in `[low, high)` for which `passes` is false, or returns `high` if there is
 * none. Every index that passes must come before every index that fails.
 */
export function firstFailing(low: number, high: number, passes: (index: number) => unknown): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
