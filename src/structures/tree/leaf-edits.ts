// The loops that read, insert and remove one item in a leaf. In a list as short as a leaf, a loop is faster than
// `splice`.
import { twice } from '../../core/v8/lanes.js';

/**
 * Two copies of the same functions. `numberLeaves` is only for leaves whose keys are all numbers. Once a loop has
 * handled an array of objects, V8 converts the arrays of numbers that reach that loop to boxed numbers, which are
 * slower.
 */
export const [numberLeaves, otherLeaves] = twice({
  read: <T>(list: T[], index: number): T => list[index],
  /** Inserts `key` at `index` and, in the leaf of a map, `value` at the same index of `values`. */
  insert<K, V>(keys: K[], values: V[] | undefined, index: number, key: K, value: V): void {
    // First lengthen the lists. The loop overwrites these two entries, unless `index` is at the end.
    let at = keys.length;
    keys[at] = key;
    if (values !== undefined) values[at] = value;
    for (; at > index; at--) {
      keys[at] = keys[at - 1];
      if (values !== undefined) values[at] = values[at - 1];
    }
    keys[index] = key;
    if (values !== undefined) values[index] = value;
  },
  /** Removes the key at `index` and, in the leaf of a map, its value. */
  remove(keys: unknown[], values: unknown[] | undefined, index: number): void {
    const last = keys.length - 1;
    for (; index < last; index++) {
      keys[index] = keys[index + 1];
      if (values !== undefined) values[index] = values[index + 1];
    }
    keys.pop();
    values?.pop();
  },
});
