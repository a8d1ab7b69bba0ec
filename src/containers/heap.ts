import { checkSameRevision, nextRevision } from '../arrays/revision.js';
import { checkLimit } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import { asStorage, emptyArray } from '../core/native-array.js';
import { checkedOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { ItemIterator } from '../interfaces/container.js';
import { iterateGuarded } from './guarded-iterator.js';

function parentOf(index: number): number {
  return (index - 1) >> 1;
}

/**
 * A binary heap with its least entry first. It checks no index.
 *
 * Each operation makes all its comparisons before it moves anything, so a comparator that throws changes nothing.
 */
export class Heap<E> {
  /** No entry is less than its parent. */
  entries: E[] = emptyArray();
  revision: number = 0;

  constructor(readonly compare: Comparator<E>) {}

  /** Takes `entries` as its own, and orders them in O(n). */
  build(operation: string, entries: E[]): void {
    this.entries = asStorage(entries);
    for (let index = parentOf(entries.length - 1); index >= 0; index--) {
      const entry = entries[index];
      this.sink(index, this.findPlaceBelow(operation, index, entry, entries.length), entry);
    }
  }

  at(index: number): E {
    return this.entries[index];
  }

  push(operation: string, entry: E): void {
    const hole = this.entries.length;
    checkLimit(operation, hole + 1, MAX_LENGTH);
    const place = this.findPlaceAbove(operation, hole, entry);
    this.entries.push(entry);
    this.raise(hole, place, entry);
  }

  replaceTop(operation: string, entry: E): E {
    const top = this.at(0);
    this.sink(0, this.findPlaceBelow(operation, 0, entry, this.entries.length), entry);
    return top;
  }

  remove(operation: string, hole: number): E {
    const length = this.entries.length - 1;
    const removed = this.at(hole);
    const last = this.at(length);
    if (hole < length) {
      const above = this.findPlaceAbove(operation, hole, last);
      if (above < hole) this.raise(hole, above, last);
      else this.sink(hole, this.findPlaceBelow(operation, hole, last, length), last);
    }
    this.entries.pop();
    this.revision = nextRevision(this.revision);
    return removed;
  }

  clear(): void {
    this.entries = emptyArray();
    this.revision = nextRevision(this.revision);
  }

  iterate<T>(itemOf: (entry: E) => T): ItemIterator<T> {
    return iterateGuarded(
      'values',
      () => this.revision,
      this.entries.length,
      (index) => itemOf(this.at(index)),
    );
  }

  private precedes(operation: string, a: E, b: E): boolean {
    const { compare, revision } = this;
    const order = compare(a, b);
    // The tests are inline because calls to imported checks cost a tenth of the heap's time.
    if (revision !== this.revision || typeof order !== 'number') {
      checkSameRevision(operation, revision, this.revision);
      checkedOrder(order);
    }
    return order < 0;
  }

  private findPlaceAbove(operation: string, hole: number, entry: E): number {
    while (hole > 0 && this.precedes(operation, entry, this.at(parentOf(hole)))) hole = parentOf(hole);
    return hole;
  }

  /** Follows the lesser children down to a leaf and climbs back: most entries belong low, so it halves the comparisons. */
  private findPlaceBelow(operation: string, hole: number, entry: E, length: number): number {
    let place = hole;
    for (let left = 2 * place + 1; left < length; left = 2 * place + 1) {
      place = left + 1 < length && this.precedes(operation, this.at(left + 1), this.at(left)) ? left + 1 : left;
    }
    while (place > hole && this.precedes(operation, entry, this.at(place))) place = parentOf(place);
    return place;
  }

  /** Puts `entry` at `place`, an ancestor of `hole`, and moves the entries between them down. */
  private raise(hole: number, place: number, entry: E): void {
    for (; hole > place; hole = parentOf(hole)) this.entries[hole] = this.at(parentOf(hole));
    this.entries[place] = entry;
    this.revision = nextRevision(this.revision);
  }

  /** Puts `entry` at `place`, a descendant of `hole`, and moves the entries between them up. */
  private sink(hole: number, place: number, entry: E): void {
    for (; place > hole; place = parentOf(place)) {
      const displaced = this.at(place);
      this.entries[place] = entry;
      entry = displaced;
    }
    this.entries[hole] = entry;
    this.revision = nextRevision(this.revision);
  }
}
