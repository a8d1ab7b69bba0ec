import { AbstractDynamicArray, type ArrayOptions } from 'slicekit';

/**
 * An engine that keeps its spare capacity, the gap, at the position of the last edit. An edit first moves the gap to
 * its own position, so a series of nearby edits moves few items. Text editors often store their text in this way.
 */
export class GapBuffer<T> extends AbstractDynamicArray<T> {
  /** The storage: the items before the gap, then the empty slots of the gap, then the remaining items. */
  private slots: (T | undefined)[] = [];
  /** The index in `slots` at which the gap begins. This is also the number of items before the gap. */
  private gapStart = 0;
  /** The number of empty slots in the gap. */
  private gapSize = 0;

  constructor(items?: Iterable<T>, options?: ArrayOptions<T>) {
    super(options);
    this.initialize(items);
  }

  len(): number {
    return this.slots.length - this.gapSize;
  }

  cap(): number {
    return this.slots.length;
  }

  protected readItem(index: number): T {
    return this.slots[this.slotOf(index)] as T;
  }

  protected writeItem(index: number, item: T): void {
    this.slots[this.slotOf(index)] = item;
  }

  protected replaceItems(begin: number, end: number, items: ArrayLike<T>): void {
    this.moveGapTo(end);
    // The removed items are directly before the gap. Clear their slots, so that the items can be garbage collected.
    this.slots.fill(undefined, begin, end);
    // Extend the gap back to `begin`, and fill its first slots with `items`. The base class has ensured that they fit.
    this.gapStart = begin;
    this.gapSize += end - begin - items.length;
    for (let i = 0; i < items.length; i++) this.slots[this.gapStart++] = items[i];
  }

  /** Copies the items to the start of a storage array with `capacity` slots, which leaves the gap at the end. */
  protected reallocate(capacity: number): void {
    const length = this.len();
    this.slots = Array.from({ length: capacity }, (_, i) => (i < length ? this.readItem(i) : undefined));
    this.gapStart = length;
    this.gapSize = capacity - length;
  }

  /** Converts an item's index to its index in `slots`, by skipping the gap. */
  private slotOf(index: number): number {
    return index < this.gapStart ? index : index + this.gapSize;
  }

  /** Moves items across the gap, one at a time, until exactly `position` items are before the gap. */
  private moveGapTo(position: number): void {
    while (this.gapStart > position) this.swapAcrossGap(--this.gapStart);
    while (this.gapStart < position) this.swapAcrossGap(this.gapStart++);
  }

  /** Swaps `slot` with the slot that is `gapSize` further on, which moves one item to the other side of the gap. */
  private swapAcrossGap(slot: number): void {
    const { slots, gapSize } = this;
    [slots[slot], slots[slot + gapSize]] = [slots[slot + gapSize], slots[slot]];
  }
}
