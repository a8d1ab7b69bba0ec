// Items whose `valueOf` uses the typed engine that is storing them.
import * as kit from 'slicekit';
import { LONG_SUITE_KINDS } from '../../support/engines';

const WRITES = Object.entries<(array: any, item: any) => unknown>({
  push: (array, item) => array.push(item),
  pushFront: (array, item) => array.pushFront(item),
  insert: (array, item) => array.insert(1, item),
  insertSorted: (array, item) => array.insertSorted(item),
  append: (array, item) => array.append([item]),
  replace: (array, item) => array.replace(0, 1, [item]),
  extend: (array, item) => array.extend(2, item),
  set: (array, item) => array.set(1, item),
  setFront: (array, item) => array.setFront(item),
  setBack: (array, item) => array.setBack(item),
  fill: (array, item) => array.fill(item),
  'set on a view': (array, item) => array.slice(1).set(0, item),
  'fill on a view': (array, item) => array.slice(1).fill(item),
  mapInPlace: (array, item) => kit.mapInPlace(array, () => item),
});

describe.each(LONG_SUITE_KINDS)('$kind', ({ Engine, Native, item }) => {
  const start = [1, 2, 3].map(item);
  const create = () => new Engine(start, { capacity: 9 });

  describe.each(WRITES)('%s', (name, write) => {
    test.each([{}, () => {}])('stores %p, whose conversion reallocates', (carrier) => {
      const [array, expected] = [create(), create()];
      write(array, Object.assign(carrier, { valueOf: () => (array.reserve(array.cap() + 100), item(7)) }));
      write(expected, item(7));
      expect(array.toArray()).toEqual(expected.toArray());
    });

    test('refuses an item whose conversion changes the length, and loses nothing', () => {
      const check = (array: any) => {
        const pusher = { valueOf: () => (array.push(item(4)), item(7)) };
        // `insertSorted` converts the item before it looks at the length.
        if (name === 'insertSorted') write(array, pusher);
        else expect(() => write(array, pusher)).toThrow(kit.ConcurrentModificationError);
        expect(array.toArray().slice(0, 4)).toEqual([...start, item(4)]);
      };
      check(create());
      new kit.SharedDynamicArray(Native, { maxLength: 9, capacity: 9 }).lock(
        (array) => (array.append(start), check(array)),
      );
    });
  });
});
