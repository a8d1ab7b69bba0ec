// The engines keep no reference to removed items.
import { type DynamicArray } from 'slicekit';
import { GENERAL_ENGINES } from '../support/engines';
import { survivors } from '../support/helpers';

const REMOVALS: Record<string, (array: DynamicArray<any>) => unknown> = {
  'one at a time': (array) => [
    array.pop(),
    array.popFront(),
    array.remove(5),
    array.remove(90),
    array.removeWithoutOrder(9),
    array.pop(),
  ],
  'in ranges': (array) => [
    array.cut(2, 9),
    array.cut(80, 90),
    array.cutWithoutOrder(3, 20),
    array.replace(1, 9, []),
    array.truncate(30),
  ],
  'after moving': (array) => [array.reserve(5000), array.insert(3, array.pop()), array.cut(0, 10), array.cut(70, 90)],
  filter: (array) => array.filter(({ id }) => id % 3 === 0),
  removeAll: (array) => array.removeAll(),
  clear: (array) => array.clear(),
};

describe.each(GENERAL_ENGINES)('%s lets removed items be collected', (_, make) => {
  test.each(Object.entries(REMOVALS))('%s', async (_, remove) => {
    const { ids, kept } = await survivors(100, (items) => {
      const array = make(items.slice(50));
      array.insertSequence(0, items.slice(0, 50));
      remove(array);
      return array;
    });
    expect(ids.length).toBeLessThan(100);
    expect(new Set(ids)).toEqual(new Set(kept.map(({ id }: any) => id)));
  });
});
