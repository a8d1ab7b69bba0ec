import { checkSameLength } from '../core/checks.js';
import { ConcurrentModificationError } from '../core/errors.js';
import { LANE, LENGTH, type Source } from '../core/protocol.js';
import { sameValueZero } from '../core/values.js';
import { commonPrefix } from '../kernels/item-loops.generated.js';

/**
 * Checks, before a rearranged copy is written back, that the callbacks left the same items in `source`, in any order.
 * Writing it would otherwise lose an item that they had put there.
 */
export function checkSameItems<T>(operation: string, source: Source<T>, before: readonly T[]): void {
  checkSameLength(operation, before.length, source[LENGTH](operation));
  const firstChange = commonPrefix[source[LANE]](source, before);
  if (firstChange === before.length) return;
  const surplus = new Map<T, number>();
  for (let i = firstChange; i < before.length; i++) {
    const item = source.readItem(i);
    if (sameValueZero(item, before[i])) continue;
    surplus.set(item, (surplus.get(item) ?? 0) + 1);
    surplus.set(before[i], (surplus.get(before[i]) ?? 0) - 1);
  }
  for (const count of surplus.values()) {
    if (count !== 0) throw new ConcurrentModificationError(`${operation}: a callback replaced an item`);
  }
}
