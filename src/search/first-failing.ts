/** The first index of `[low, high)` that fails `passes`, which holds for a prefix of them; or `high`. */
export function firstFailing(low: number, high: number, passes: (index: number) => unknown): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
