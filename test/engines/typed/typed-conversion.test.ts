// Items that a typed engine must convert: those whose `valueOf` uses the engine, and lists passed by mistake.
import * as kit from 'slicekit';
import { LONG_SUITE_KINDS, TYPED_KINDS } from '../../support/engines';
import { counting } from '../../support/helpers';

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

describe.each(TYPED_KINDS)('a list in place of a number, on $kind', ({ Engine, Native, item }) => {
  const start = [1, 2, 3].map(item);
  /** Calls `check` with the engine, a subclass of it, and a locked shared array. Each must keep its items. */
  function onEachClass(check: (array: any) => void) {
    const unchanged = (array: any) => (check(array), expect(array.toArray()).toEqual(start));
    unchanged(new Engine(start, { capacity: 99 }));
    unchanged(new (class extends Engine {})(start));
    new kit.SharedDynamicArray(Native, { maxLength: 999 }).lock((array) => (array.append(start), unchanged(array)));
  }

  test.each(WRITES)('%s refuses an array', (_, write) => {
    for (const list of [[1, 2], Uint8Array.of(1, 2), Buffer.from('id')]) {
      onEachClass((array) =>
        expect(() => write(array, list)).toThrow(/an item must be a number, not an array; .* append$/),
      );
    }
  });

  test('an array is refused anywhere in a batch, and from the zero option', () => {
    for (const batch of [
      [item(1), [1, 2]],
      [...counting(99).map(item), [1, 2]],
    ]) {
      for (const items of [batch, new Set(batch), kit.wrapSlice(batch)]) {
        onEachClass((array) => expect(() => array.append(items)).toThrow(/^append: an item must be a number/));
        expect(() => new Engine(items)).toThrow(TypeError);
      }
    }
    onEachClass((array) => expect(() => array.extend(99, [1, 2])).toThrow(/^extend: an item must be a number/));
    expect(() => new Engine([], { zero: (): any => [1, 2] }).extend(1)).toThrow(/^extend: an item must be a number/);
  });

  test('text is refused as the list', () => {
    const message = "'i' is not a number; to store text, encode it with TextEncoder";
    onEachClass((array) => expect(() => array.append('4id=42')).toThrow(new TypeError(`append: ${message}`)));
    onEachClass((array) => expect(() => array.replace(0, 1, 'id')).toThrow(new TypeError(`replace: ${message}`)));
    expect(() => Engine.from('id' as any)).toThrow(message);
  });

  test('every conversion that gives a number stays', () => {
    const array: any = new Engine('1 2' as any);
    array.append([[7], [], '8']);
    array.push(Uint8Array.of(9));
    expect(array.toArray()).toEqual([1, 0, 2, 7, 0, 8, 9].map(item));
  });
});

test('other values that convert to NaN are still stored', () => {
  const floats: any = kit.Float64DynamicArray.of();
  floats.push('a');
  floats.append(['a', {}, undefined, new DataView(new ArrayBuffer(1))]);
  expect(floats.toArray()).toEqual([NaN, NaN, NaN, NaN, NaN]);
});
