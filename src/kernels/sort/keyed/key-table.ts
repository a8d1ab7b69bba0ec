import { compareKeys, keyOf, type Criterion } from '../../../core/criteria.js';

/** Stands in a table for a key that nothing has needed yet. */
export const UNREAD: unique symbol = /* @__PURE__ */ Symbol();

/** Compares items by their indices. It reads each key at most once, and a later one only where the earlier ones tie. */
export class KeyTable<T> {
  /** The first keys of the first items. It starts as an array of any type, so that V8 need not convert it. */
  private readonly firsts: unknown[] = [UNREAD];
  /** By criterion, then by item. A column ends at the last key that has been read. */
  readonly columns: (unknown[] | undefined)[] = [this.firsts];

  /** There is at least one item and one criterion. */
  constructor(
    private readonly items: readonly T[],
    private readonly criteria: readonly Criterion<T>[],
  ) {
    this.readFirst(0);
  }

  /** The length of the run that the items start with: negative if it strictly falls, and otherwise it never falls. */
  leadingRun(): number {
    let isFalling = false;
    let run = 1;
    for (; run < this.items.length; run++) {
      this.readFirst(run);
      const falls = this.isLess(run, run - 1);
      if (run === 1) isFalling = falls;
      else if (falls !== isFalling) break;
    }
    return isFalling ? -run : run;
  }

  /** The indices in their stable order, by binary insertion of the items after the leading `run`. */
  insertAfter(run: number): number[] {
    const count = this.items.length;
    const length = Math.abs(run);
    for (let i = this.firsts.length; i < count; i++) this.readFirst(i);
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

  private readFirst(index: number): void {
    this.firsts[index] = keyOf(this.criteria[0], this.items[index], index);
  }

  private isLess(i: number, j: number): boolean {
    const { criteria, firsts } = this;
    const order = compareKeys(criteria[0], firsts[i], firsts[j]);
    return order ? order < 0 : this.winsTie(i, j);
  }

  private winsTie(i: number, j: number): boolean {
    const { criteria } = this;
    let order = 0;
    for (let level = 1; !order && level < criteria.length; level++) {
      order = compareKeys(criteria[level], this.laterKey(level, i), this.laterKey(level, j));
    }
    return order < 0;
  }

  private laterKey(level: number, index: number): unknown {
    const column = (this.columns[level] ??= [UNREAD]);
    while (column.length <= index) column.push(UNREAD);
    const known = column[index];
    return known !== UNREAD ? known : (column[index] = keyOf(this.criteria[level], this.items[index], index));
  }
}
