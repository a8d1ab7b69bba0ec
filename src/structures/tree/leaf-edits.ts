import { twice } from '../../core/v8/lanes.js';

/** In a list as short as a node's, a loop beats `splice`. V8 would box numbers in one that had also met objects. */
export const [numberLeaves, otherLeaves] = twice({
  read: <T>(list: T[], index: number): T => list[index],
  insert<K, V>(keys: K[], values: V[] | undefined, index: number, key: K, value: V): void {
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
  remove(keys: unknown[], values: unknown[] | undefined, index: number): void {
    for (const last = keys.length - 1; index < last; index++) {
      keys[index] = keys[index + 1];
      if (values !== undefined) values[index] = values[index + 1];
    }
    keys.pop();
    values?.pop();
  },
});
