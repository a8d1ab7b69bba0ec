import { compareKeys, isMissing, keyOf, type Criterion } from '../../../core/criteria.js';
import { emptyArray, resized } from '../../../core/native-array.js';
import { descendingOrder, isBuiltInOrder, naturalOrder } from '../../../core/order.js';
import { keySorter } from './key-order.js';
import { numberSorter } from './number-keys.js';
import type { OnTie, Records } from './records.js';

/** The keys of one criterion, for the items that still need them. The keys that are there fill slots 0, 1, 2 and so on. */
export class Column<T> {
  /** After `direction`, whether no two neighbours tie. */
  isStrict: boolean = true;
  /** The keys, while all are numbers in a built-in order. Numbers in a native array might each be boxed. */
  private numbers: Float64Array | undefined = undefined;
  private keys: unknown[] | undefined = undefined;
  private count: number = 0;
  /** The slot of each item, or -1; or `undefined` while each item's slot is its index. */
  private slots: Int32Array | undefined = undefined;

  constructor(
    items: readonly T[],
    private readonly criterion: Criterion<T>,
    isNeeded: Uint8Array | undefined,
  ) {
    const mayBeNumbers = isBuiltInOrder(criterion.compare);
    const { length } = items;
    let { numbers, keys, slots, count } = this;
    for (let index = 0; index < length; index++) {
      const key = isNeeded === undefined || isNeeded[index] === 1 ? keyOf(criterion, items[index], index) : NOT_NEEDED;
      if (key === NOT_NEEDED || isMissing(criterion, key)) {
        slots ??= new Int32Array(length).map((_, i) => (i < index ? i : -1));
        continue;
      }
      if (slots !== undefined) slots[index] = count;
      if (keys === undefined && mayBeNumbers && typeof key === 'number') {
        (numbers ??= new Float64Array(length))[count++] = key;
        continue;
      }
      if (keys === undefined) {
        keys = resized(emptyArray(), length);
        for (let slot = 0; slot < count; slot++) keys[slot] = numbers?.[slot];
      }
      keys[count++] = key;
    }
    this.numbers = keys === undefined ? (numbers ?? new Float64Array(0)).subarray(0, count) : undefined;
    this.keys = keys && resized(keys, count);
    this.slots = slots;
    this.count = count;
  }

  /** 1 if every item has a key and they are in order, -1 if they are in the opposite order, and otherwise 0. */
  direction(): number {
    const { criterion, numbers, keys, count } = this;
    if (this.slots !== undefined) return 0;
    let direction = 0;
    const sign = criterion.isDescending !== (criterion.compare === descendingOrder) ? -1 : 1;
    for (let slot = 1; slot < count; slot++) {
      const order =
        numbers === undefined
          ? compareKeys(criterion, keys?.[slot], keys?.[slot - 1])
          : sign * naturalOrder(numbers[slot], numbers[slot - 1]);
      if (!order) this.isStrict = false;
      else if (direction === 0) direction = order > 0 ? 1 : -1;
      else if (order > 0 !== direction > 0) return 0;
    }
    return direction || 1;
  }

  /** Sorts each of the `ranges`, which are pairs of a begin and an end. */
  sort(records: Records, ranges: readonly number[], onTie: OnTie): void {
    const { compare, isDescending } = this.criterion;
    const { numbers, slots } = this;
    const sorter = numbers
      ? numberSorter(numbers, isDescending !== (compare === descendingOrder))
      : keySorter(this.keys as unknown[], compare, isDescending);
    if (slots === undefined) {
      for (let i = 0; i < ranges.length; i += 2) sorter(records, ranges[i], ranges[i + 1], onTie);
      return;
    }

    // While it sorts, the records hold slots in place of indices. Both rise together, so ties keep their order.
    const { words } = records;
    const indexOf = new Int32Array(this.count);
    for (let i = 0; i < ranges.length; i += 2) {
      const [begin, end] = this.setMissingAside(words, slots, ranges[i], ranges[i + 1], onTie);
      for (let r = begin; r < end; r++) {
        const index = words[2 * r + 1];
        indexOf[(words[2 * r + 1] = slots[index])] = index;
      }
      if (end - begin > 1) sorter(records, begin, end, onTie);
      for (let r = begin; r < end; r++) words[2 * r + 1] = indexOf[words[2 * r + 1]];
    }
  }

  /** Moves the records with no key to their end of the range, where they tie. Returns the range of the others. */
  private setMissingAside(
    words: Int32Array,
    slots: Int32Array,
    begin: number,
    end: number,
    onTie: OnTie,
  ): [number, number] {
    const isFirst = this.criterion.missing === 'first';
    let split = begin;
    for (let r = begin; r < end; r++) {
      const index = words[2 * r + 1];
      if (slots[index] < 0 !== isFirst) continue;
      words[2 * r + 1] = words[2 * split + 1];
      words[2 * split++ + 1] = index;
    }
    if ((isFirst ? split - begin : end - split) > 1) onTie(isFirst ? begin : split, isFirst ? split : end);
    return isFirst ? [split, end] : [begin, split];
  }
}

const NOT_NEEDED = Symbol();
