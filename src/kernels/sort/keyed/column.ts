import { isMissing, keyOf, type Criterion } from '../../../core/criteria.js';
import { emptyArray, NO_ITEMS, resized } from '../../../core/native-array.js';
import { descendingOrder, isBuiltInOrder, orderBy } from '../../../core/order.js';
import { keySorter } from './key-order.js';
import { UNREAD } from './key-table.js';
import type { OnTie, RangeSorter, Records } from './records.js';
import { scaledSorter } from './scaled-keys.js';

/** A shorter range is as quickly sorted as checked for being in order. */
const MIN_CHECKED_RUN = 16;

/**
 * The keys of one criterion, for the items that still need them. The keys that are there fill slots 0, 1, 2 and so on.
 */
export class Column<T> {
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
    /** The keys that a {@link KeyTable} has read already. */
    known: readonly unknown[] = NO_ITEMS,
  ) {
    const mayBeNumbers = isBuiltInOrder(criterion.compare);
    const { length } = items;
    let { numbers, keys, slots, count } = this;
    for (let index = 0; index < length; index++) {
      let key: unknown = UNREAD;
      if (isNeeded === undefined || isNeeded[index] === 1) {
        key = index < known.length && known[index] !== UNREAD ? known[index] : keyOf(criterion, items[index], index);
      }
      if (key === UNREAD || isMissing(criterion, key)) {
        slots ??= firstSlots(length, index);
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

  /** Sorts each of the `ranges`, which are pairs of a begin and an end. */
  sort(records: Records, ranges: readonly number[], onTie: OnTie): void {
    const { slots } = this;
    let sortKeys: RangeSorter | undefined;
    const sorter: RangeSorter = (_, begin, end) => {
      // The number sorter rewrites the keys, and is itself quick on those that are in order.
      const mayBeRun = sortKeys === undefined || (this.numbers === undefined && end - begin > MIN_CHECKED_RUN);
      if (!(mayBeRun && this.trySortRun(records, begin, end, onTie)))
        (sortKeys ??= this.sorter())(records, begin, end, onTie);
    };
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

  private sorter(): RangeSorter {
    const { compare, isDescending } = this.criterion;
    if (this.numbers) return scaledSorter(this.numbers, isDescending !== (compare === descendingOrder));
    return keySorter(this.keys as unknown[], compare, isDescending, scaledSorter);
  }

  /** Sorts a range whose keys only rise or only fall, with one comparison each. Otherwise it returns false. */
  private trySortRun(records: Records, begin: number, end: number, onTie: OnTie): boolean {
    const { numbers, keys } = this;
    const { compare, isDescending } = this.criterion;
    const { words } = records;
    let direction = 0;
    // Each word becomes a rank, so that the ties can be found again.
    words[2 * begin] = 0;
    for (let r = begin + 1; r < end; r++) {
      const slot = words[2 * r + 1];
      const previous = words[2 * r - 1];
      const order = numbers
        ? orderBy(compare, numbers[slot], numbers[previous])
        : orderBy(compare, keys?.[slot], keys?.[previous]);
      const step = order > 0 ? 1 : order < 0 ? -1 : 0;
      if (step * direction < 0) return false;
      direction ||= step;
      words[2 * r] = words[2 * r - 2] + (isDescending ? 0 - step : step);
    }
    records.sortByWord(begin, end, onTie);
    return true;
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

/** The slots while the first `count` items are all that have keys. */
function firstSlots(length: number, count: number): Int32Array {
  const slots = new Int32Array(length).fill(-1);
  for (let i = 0; i < count; i++) slots[i] = i;
  return slots;
}
