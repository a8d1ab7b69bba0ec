import { AbstractDynamicArray, type ArrayOptions } from 'slicekit';

/** Keeps its spare capacity where the last edit was, so that edits near one another move few items. */
export class GapBuffer<T> extends AbstractDynamicArray<T> {
  /** The items before the gap, the gap, then the items after it. */
  private slots: (T | undefined)[] = [];
  private gapStart = 0;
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
    // Widen the gap over the removed items, and let go of them.
    this.slots.fill(undefined, begin, end);
    this.gapStart = begin;
    this.gapSize += end - begin - items.length;
    for (let i = 0; i < items.length; i++) this.slots[this.gapStart++] = items[i];
  }

  protected reallocate(capacity: number): void {
    const length = this.len();
    this.slots = Array.from({ length: capacity }, (_, i) => (i < length ? this.readItem(i) : undefined));
    this.gapStart = length;
    this.gapSize = capacity - length;
  }

  private slotOf(index: number): number {
    return index < this.gapStart ? index : index + this.gapSize;
  }

  private moveGapTo(position: number): void {
    while (this.gapStart > position) this.swapAcrossGap(--this.gapStart);
    while (this.gapStart < position) this.swapAcrossGap(this.gapStart++);
  }

  private swapAcrossGap(slot: number): void {
    const { slots, gapSize } = this;
    [slots[slot], slots[slot + gapSize]] = [slots[slot + gapSize], slots[slot]];
  }
}
