// The constructors, options and zero values of the engines.
import * as kit from 'slicekit';
import { ENGINES, GENERAL_ENGINES, TYPED_KINDS } from '../support/engines';
import { Boom, failingAt } from '../support/helpers';

const CLASSES: [string, any, (value: number) => unknown][] = [
  ...[kit.SliceDynamicArray, kit.RingDynamicArray, kit.ChunkedDynamicArray].map((Engine): any => [
    Engine.name,
    Engine,
    Number,
  ]),
  ...TYPED_KINDS.map(({ Engine, item }): any => [Engine.name, Engine, item]),
];

describe.each(CLASSES)('%s', (_, Engine, item) => {
  test('copies its items, from any iterable', () => {
    const source = [1, 2, 3].map(item);
    const arrays = [new Engine(source), Engine.from(source), Engine.of(...source), new Engine(new Set(source))];
    source.length = 0;
    for (const array of arrays) {
      expect(array).toBeInstanceOf(Engine);
      expect([array.toArray(), array.cap()]).toEqual([[1, 2, 3].map(item), 3]);
    }
    expect([new Engine().len(), new Engine().cap()]).toEqual([0, 0]);
  });

  test('refuses a number, and points to the capacity option', () => {
    expect(() => new Engine(5)).toThrow(TypeError);
    expect(() => new Engine(5)).toThrow(
      'constructor: items must be iterable, not 5; for room, pass ([], { capacity: 5 })',
    );
  });

  test.each([null, { capacity: 5 }, true])('refuses %p as items', (items) => {
    expect(() => new Engine(items)).toThrow(`${Engine.name} constructor: items must be iterable, not `);
  });

  test('a subclass clones as itself', () => {
    class Special extends Engine {}
    expect(new (Special as any)().clone()).toBeInstanceOf(Special);
  });
});

describe.each(ENGINES)('%s', (_, make) => {
  test.each([
    [null, TypeError, 'options must be an object, not null'],
    [5, TypeError, 'options must be an object, not 5'],
    [[], TypeError, 'options must be an object, not an array'],
    [{ capacity: '5' }, TypeError, "capacity must be a number, not '5'"],
    [{ capacity: -1 }, RangeError, 'capacity must be an integer of at least 0, not -1'],
    [{ capacity: 1.5 }, RangeError, 'capacity must be an integer of at least 0, not 1.5'],
    [{ capacity: 2 ** 40 }, kit.CapacityError, '1099511627776 items are past the limit'],
    [{ growth: 2 }, TypeError, 'growth must be a function, not 2'],
    [{ zero: 0 }, TypeError, 'zero must be a function, not 0'],
  ])('refuses the options %j', (options, Class, message) => {
    expect(() => make([], options as any)).toThrow(Class);
    expect(() => make([], options as any)).toThrow(`constructor: ${message}`);
  });

  test('the capacity option is a minimum', () => {
    expect(make([1, 2], { capacity: 9 }).cap()).toBe(9);
    expect(make([1, 2], { capacity: 1 }).cap()).toBe(2);
  });

  test('a clone keeps the options, even if the caller has changed their object', () => {
    const options = { capacity: 3, growth: kit.growByStep(10), zero: () => 7 };
    const array = make([1], options);
    options.zero = () => 8;
    const copy = array.clone();
    expect(copy.cap()).toBe(3);
    copy.extend(3);
    expect([copy.toArray(), copy.cap()]).toEqual([[1, 7, 7, 7], 13]);
  });

  test('fill comes before the zero option, which runs once per item', () => {
    let next = 10;
    const array = make([1], { zero: () => next++ });
    array.extend(1, 5);
    array.expand(0, 2);
    array.extend(0);
    expect([array.toArray(), next]).toEqual([[10, 11, 1, 5], 12]);
  });

  test('a throwing zero option changes nothing', () => {
    const array = make([1], { zero: failingAt(2, () => 0) });
    expect(() => array.expand(0, 5)).toThrow(Boom);
    expect([array.toArray(), array.cap()]).toEqual([[1], 1]);
  });
});

describe.each(GENERAL_ENGINES)('zero values of %s', (_, make) => {
  test.each([
    [5, 0],
    ['a', ''],
    [5n, 0n],
    [true, false],
  ])('extending %p adds %p', (first, zero) => {
    const array = make([first, {}]);
    array.extend(1);
    expect(array.back()).toBe(zero);
  });

  test('an explicit undefined is a fill', () => {
    const array = make([1], { zero: () => 9 });
    array.extend(1, undefined);
    array.expand(0, 1, undefined);
    expect(array.toArray()).toStrictEqual([undefined, 1, undefined]);
  });

  test.each([[[]], [[{}]], [[null, 1]]])('there is no zero value for an array of %j', (items) => {
    const array = make(items);
    array.extend(0);
    expect(() => array.extend(1)).toThrow(
      new TypeError('extend: no value for the new items; pass fill, or the zero option'),
    );
    expect(() => array.extend(1e9)).toThrow(kit.CapacityError);
    expect(array.toArray()).toEqual(items);
  });

  test('holes in a source become undefined', () => {
    const array = make([1]);
    array.append(new Array(2));
    expect(array.toArray()).toStrictEqual([1, undefined, undefined]);
  });
});
