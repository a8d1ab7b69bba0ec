import { compareKeys, keyOf, type Criterion } from '../../../core/criteria.js';

/** Stands in a table for a key that nothing has needed yet. */
export const UNREAD: unique symbol = /* @__PURE__ */ Symbol();

/** Compares items by their indices. It reads each key at most once, and a later one only where the earlier ones tie. */
export class KeyTable<T> {
  /** By criterion, then by item. A column ends at the last key that has been read. */
  readonly columns: (unknown[] | undefined)[] = [];

  constructor(
    private readonly items: readonly T[],
    private readonly criteria: readonly Criterion<T>[],
  ) {}

  /** The length of the run that the items start with: negative if it strictly falls, and otherwise it never falls. */
  leadingRun(): number {
    const count = this.items.length;
    if (count > 0) this.keyAt(0, 0);
    if (count < 2) return count;
    const isFalling = this.isLess(1, 0);
    let run = 2;
    while (run < count && this.isLess(run, run - 1) === isFalling) run++;
    return isFalling ? -run : run;
  }

  /** The indices in their stable order, by binary insertion of the items after the leading `run`. */
  insertAfter(run: number): number[] {
    const count = this.items.length;
    const length = Math.abs(run);
    const order = new Array<number>(count);
    for (let i = 0; i < length; i++) order[i] = run < 0 ? length - 1 - i : i;
    for (let next = length; next < count; next++) {
      let low = 0;
      for (let high = next; low < high;) {
        const middle = (low + high) >> 1;
        if (this.isLess(next, order[middle])) high = middle;
        else low = middle + 1;
      }
      for (let i = next; i > low; i--) order[i] = order[i - 1];
      order[low] = next;
    }
    return order;
  }

  private isLess(i: number, j: number): boolean {
    const { criteria } = this;
    let order = 0;
    for (let level = 0; !order && level < criteria.length; level++) {
      order = compareKeys(criteria[level], this.keyAt(level, i), this.keyAt(level, j));
    }
    return order < 0;
  }

  private keyAt(level: number, index: number): unknown {
    const column = (this.columns[level] ??= [UNREAD]);
    while (column.length <= index) column.push(UNREAD);
    const known = column[index];
    return known !== UNREAD ? known : (column[index] = keyOf(this.criteria[level], this.items[index], index));
  }
}
