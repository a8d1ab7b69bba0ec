// The exported base classes, as a user extends them.
import { inspect } from 'node:util';
import * as kit from 'slicekit';
import { ComputedRange } from '../../examples/computed-range';
import { MatrixColumn } from '../../examples/matrix-column';
import { Boom, counting } from '../support/helpers';

const CHAIN = [kit.AbstractContainer, kit.AbstractReadonlyArray, kit.AbstractArray, kit.AbstractDynamicArray];

test("they form one chain, on which slicekit's own classes are built", () => {
  expect(CHAIN.slice(1).map(Object.getPrototypeOf)).toEqual(CHAIN.slice(0, -1));
  const depthOf = (value: object) => CHAIN.filter((Base) => value instanceof Base).length;
  const engine = kit.RingDynamicArray.of(1);
  const values = [new kit.Queue(), kit.wrapReadonly(engine), engine.slice(), new kit.CircularBuffer(1), engine];
  expect(values.map(depthOf)).toEqual([1, 2, 3, 3, 4]);
});

test('they use no plain name beyond the members of their interfaces', () => {
  const namesOf = (Base: any) => [...Object.getOwnPropertyNames(Base.prototype), ...Object.keys(new Base())];
  const seen = new Set(['constructor', '0']);
  const added = CHAIN.slice(0, 3).map((Base) => namesOf(Base).filter((name) => !seen.has(name) && seen.add(name)));
  expect(added.map((names) => names.sort().join(' '))).toEqual([
    'every find forEach isEmpty length map range reduce some toArray toJSON toString',
    'at back backward entries findIndex front get includes indexOf rangeBackward slice values',
    'fill reverse set setBack setFront swap',
  ]);
});

describe('a container whose values is a generator', () => {
  class Countdown extends kit.AbstractContainer<number> {
    open = 0;
    len() {
      return 3;
    }
    *values(): kit.ItemIterator<number> {
      this.open++;
      try {
        yield* [3, 2, 1];
      } finally {
        this.open--;
      }
    }
  }

  test('prints, serialises and works with the functions that take a container', () => {
    const items = new Countdown();
    expect([inspect(items), `${items}`, JSON.stringify(items)]).toEqual([
      'Countdown(3) [ 3, 2, 1 ]',
      '3,2,1',
      '[3,2,1]',
    ]);
    expect([kit.min(items), kit.toSorted(items), kit.equal(items, [3, 2, 1])]).toEqual([1, [1, 2, 3], true]);
    expect(() => (items as any)[0]).toThrow('[index] is not an item');
  });

  test.each(['range', 'forEach', 'map', 'reduce', 'some', 'every', 'find'])('%s closes the generator', (method) => {
    const items: any = new Countdown();
    const fail = () => {
      throw new Boom();
    };
    for (const result of [true, false]) items[method](() => result, undefined);
    expect(() => items[method](fail, undefined)).toThrow(Boom);
    expect(items.open).toBe(0);
  });

  test('equal closes the generator', () => {
    const items = new Countdown();
    expect([kit.equal(items, [0, 0, 0]), kit.equal([3, 2, 1], items), items.open]).toEqual([false, true, 0]);
  });
});

test('values may return an iterator that has only next', () => {
  class Bare extends kit.AbstractContainer<number> {
    len = () => 2;
    values(): any {
      const inner = [1, 2].values();
      return { next: () => inner.next() };
    }
  }
  expect([new Bare().map(String), new Bare().some(Boolean)]).toEqual([['1', '2'], true]);
});

test('a primitive never receives a bad index', () => {
  const indices: unknown[] = [];
  class Watched extends kit.AbstractArray<number> {
    len = () => 2;
    protected readItem = (index: number) => indices.push(index);
    protected writeItem = (index: number) => void indices.push(index);
  }
  const array: any = new Watched();
  for (const bad of [-1, 3, 0.5, NaN, '0', null]) {
    for (const [method, ...args] of [
      ['get', bad],
      ['set', bad, 1],
      ['swap', 0, bad],
      ['fill', 1, 0, bad],
      ['slice', bad],
      ['indexOf', 1, bad],
    ]) {
      expect(() => array[method as string](...args)).toThrow(kit.IndexOutOfRangeError);
    }
  }
  expect(indices).toEqual([]);
});

describe('a computed array', () => {
  test('is searched without reading every item, up to the greatest length', () => {
    let calls = 0;
    const squares = new ComputedRange(0, 1e9, (n) => (calls++, n * n));
    expect([kit.lowerBound(squares, 2e12), calls]).toEqual([1_414_214, 30]);
    const longest = new ComputedRange(0, 2 ** 31 - 1, Number);
    expect([kit.upperBound(longest, 2 ** 31), longest.backward().next().value]).toEqual([2 ** 31 - 1, 2 ** 31 - 2]);
    expect(() => longest.toArray()).toThrow(kit.CapacityError);
  });

  test('is refused above that length', () => {
    const tooLong = new ComputedRange(0, 2 ** 31, Number);
    for (const read of [() => tooLong.get(0), () => tooLong.slice(), () => kit.lowerBound(tooLong, 5)]) {
      expect(read).toThrow(kit.CapacityError);
    }
  });

  test('and its views are read-only', () => {
    const range = new ComputedRange(0, 4, Number);
    for (const array of [range, range.slice(1), ...kit.chunks(range, 3)]) {
      expect('set' in array).toBe(false);
      expect(() => kit.shuffle(array as any)).toThrow('shuffle: the array is read-only');
    }
  });
});

test.each([3, 5000])('sort sorts a column of %d rows in place', (rows) => {
  const cells = Float64Array.from(counting(2 * rows), (cell) => -cell);
  kit.sort(new MatrixColumn(cells, 2, 1));
  expect([cells[0], cells[1], cells[2 * rows - 2], cells[2 * rows - 1]]).toEqual([-0, 1 - 2 * rows, 2 - 2 * rows, -1]);
});
