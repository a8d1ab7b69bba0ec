import { failChanged, nextRevision } from '../arrays/revision.js';
import { checkLimit } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { asStorage, emptyArray } from '../core/native-array.js';
import { checkedOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { ItemIterator } from '../interfaces/container.js';
import { iterateGuarded } from './guarded-iterator.js';

const parentOf = (index: number): number => (index - 1) >> 1;

/**
 * A binary heap with its least entry first. It checks no index.
 *
 * A comparator that throws changes nothing: rising compares before it moves, and sinking undoes its moves.
 */
export class Heap<E> {
  /** No entry is less than its parent. */
  entries: E[] = emptyArray();
  revision: number = 0;
  /** Set while the comparator may run, so that it cannot change the heap under the operation that called it. */
  private isBusy: boolean = false;

  constructor(readonly compare: Comparator<E>) {}

  /** Takes `entries` as its own, and orders them in O(n). */
  build(entries: E[]): void {
    this.entries = asStorage(entries);
    for (let index = parentOf(entries.length - 1); index >= 0; index--)
      this.sink(index, entries[index], entries.length);
  }

  push(operation: string, entry: E): void {
    const hole = this.entries.length;
    checkLimit(operation, hole + 1, MAX_LENGTH);
    this.begin(operation);
    try {
      const place = this.findPlaceAbove(hole, entry);
      this.entries.push(entry);
      this.rise(hole, place, entry);
    } finally {
      this.isBusy = false;
    }
    this.revision = nextRevision(this.revision);
  }

  /** Puts `entry` in place of the one at `hole`, among the first `length`, and returns the one it replaced. */
  replace(operation: string, hole: number, entry: E, length: number = this.entries.length): E {
    const replaced = this.entries[hole];
    this.begin(operation);
    try {
      const place = hole < length ? this.findPlaceAbove(hole, entry) : hole;
      if (place < hole) this.rise(hole, place, entry);
      else this.sink(hole, entry, length);
    } finally {
      this.isBusy = false;
    }
    this.revision = nextRevision(this.revision);
    return replaced;
  }

  remove(operation: string, index: number): E {
    const last = this.entries.length - 1;
    const removed = this.replace(operation, index, this.entries[last], last);
    this.entries.pop();
    return removed;
  }

  clear(): void {
    if (this.isBusy) failChanged('clear');
    this.entries = emptyArray();
    this.revision = nextRevision(this.revision);
  }

  iterate<T>(itemOf: (entry: E) => T): ItemIterator<T> {
    return iterateGuarded(
      'values',
      () => this.revision,
      this.entries.length,
      (index) => itemOf(this.entries[index]),
    );
  }

  private begin(operation: string): void {
    if (this.isBusy) failChanged(operation);
    this.isBusy = true;
  }

  private precedes(a: E, b: E): boolean {
    const { compare } = this;
    const order = compare(a, b);
    // Testing first keeps a call to an imported check out of the loop; see SliceDynamicArray.
    return (typeof order === 'number' ? order : checkedOrder(order)) < 0;
  }

  private findPlaceAbove(hole: number, entry: E): number {
    while (hole > 0 && this.precedes(entry, this.entries[parentOf(hole)])) hole = parentOf(hole);
    return hole;
  }

  /** Puts `entry` at `place`, an ancestor of `hole`, and moves the entries between them down. */
  private rise(hole: number, place: number, entry: E): void {
    const { entries } = this;
    for (; hole > place; hole = parentOf(hole)) entries[hole] = entries[parentOf(hole)];
    entries[place] = entry;
  }

  /** Follows the lesser children to a leaf and climbs back. Most entries belong low, so that halves the comparisons. */
  private sink(top: number, entry: E, length: number): void {
    const { entries } = this;
    const replaced = entries[top];
    let hole = top;
    try {
      for (let child = 2 * hole + 1; child < length; child = 2 * hole + 1) {
        if (child + 1 < length && this.precedes(entries[child + 1], entries[child])) child++;
        entries[hole] = entries[child];
        hole = child;
      }
      for (; hole > top && this.precedes(entry, entries[parentOf(hole)]); hole = parentOf(hole)) {
        entries[hole] = entries[parentOf(hole)];
      }
    } catch (error) {
      this.rise(hole, top, replaced);
      throw error;
    }
    entries[hole] = entry;
  }
}
