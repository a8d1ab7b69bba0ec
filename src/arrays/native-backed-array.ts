import { checkSameLength } from '../core/checks.js';
import { AbstractDynamicArray, type FilterProgress } from './abstract-dynamic-array.js';

/**
 * An engine whose items are the start of one native array.
 *
 * It repeats two of the base's loops without their calls per item, which makes them several times faster in a program
 * that uses many engines. A callback may reallocate, so they read `storage` afresh on every turn.
 */
export abstract class NativeBackedArray<T> extends AbstractDynamicArray<T> {
  /** @internal */
  protected abstract storage: T[];

  protected readItem(index: number): T {
    return this.storage[index];
  }

  protected writeItem(index: number, item: T): void {
    this.storage[index] = item;
  }

  /** @internal */
  protected override visitItems(_: string, limit: number, stop: (item: T, index: number) => unknown): number {
    for (let i = 0; i < this.len() && i < limit; i++) {
      if (stop(this.storage[i], i)) return i;
    }
    return -1;
  }

  /** @internal */
  protected override gatherKept(keep: (item: T, index: number) => unknown, progress: FilterProgress): void {
    const length = this.len();
    for (let index = 0; index < length; progress.index = ++index) {
      const isKept = keep(this.storage[index], index);
      // Testing first keeps a call to an imported check out of the loop; see SliceDynamicArray.
      if (this.len() !== length) checkSameLength('filter', length, this.len());
      if (!isKept) continue;
      const storage = this.storage;
      const item = storage[index];
      storage[index] = storage[progress.kept];
      storage[progress.kept++] = item;
    }
  }
}
