// Subclasses of native arrays and other unusual native arrays, at sizes on both sides of each cutoff.
import * as kit from 'slicekit';
import { SIZES_AROUND_CUTOFFS } from '../support/cutoffs';
import { ascending, counting, expectSameItems, scrambled } from '../support/helpers';
import { sortMuch } from '../support/kernels';

const KINDS = Object.entries<(value: number) => any>({
  integers: (value) => value,
  fractions: (value) => value + 0.5,
  strings: (value) => `w${100_000 + value}`,
  'repeated strings': (value) => `w${value % 7}`,
  dates: (value) => new Date(value),
});

class Pairs extends Array {
  override *[Symbol.iterator](): any {
    for (let i = 0; i < this.length; i++) yield [i, this[i]];
  }
  override at(): never {
    throw new Error('at has another meaning');
  }
  override reverse(): never {
    throw new Error('reverse has another meaning');
  }
}

const byIndex = (items: ArrayLike<unknown>) => counting(items.length).map((index) => items[index]);

describe('an unusual native array', () => {
  test('is read by index, whatever its iterator yields', () => {
    class Odd extends Array<number> {}
    const lying = () => [9, 9, 9].values();
    Odd.prototype[Symbol.iterator] = lying;
    for (const make of [() => Odd.from([3, 1, 2]), () => Object.assign([3, 1, 2], { [Symbol.iterator]: lying })]) {
      const sorts = [
        kit.sort,
        (items: any) => kit.sort(items, ascending),
        (items: any) => kit.sortBy(items, Number),
        (items: any) => kit.permute(items, [1, 2, 0]),
      ];
      for (const run of sorts) {
        const items = make();
        run(items);
        expect([items.join(), kit.wrapSlice(items).toArray(), kit.equal(items, [1, 2, 3])]).toEqual([
          '1,2,3',
          [1, 2, 3],
          true,
        ]);
      }
    }
  });

  test('is sorted only within a chunk, whatever its constructor takes', () => {
    class Samples extends Float64Array {
      constructor(source: any) {
        super(source);
      }
    }
    const samples = new Samples(counting(200).reverse());
    const [, chunk] = kit.chunks(samples, 100);
    kit.sort(chunk);
    chunk.reverse();
    kit.selectNth(chunk.slice(98), 0);
    expect([...samples]).toEqual([...counting(198, 2).reverse(), 0, 1]);
    const array = kit.Float64DynamicArray.adopt(samples);
    array.slice(198).sort(kit.reverseOrder());
    expect([...samples]).toEqual(counting(200).reverse());
  });

  test('keeps its items if its length is not writable', () => {
    const calls = {
      remove: [0],
      pop: [],
      popFront: [],
      removeWithoutOrder: [0],
      cut: [0, 2],
      insert: [0, 9],
      push: [9],
      replace: [1, 3, [7, 8, 9]],
      filter: [() => false],
      clear: [],
    };
    for (const [method, args] of Object.entries(calls)) {
      const items = [1, 1, 3];
      const wrapper: any = kit.wrapSlice(items);
      Object.defineProperty(items, 'length', { writable: false });
      expect(() => wrapper[method](...args)).toThrow(/the length of the wrapped array is not writable$/);
      for (const run of [kit.compact, kit.dedupe, (one: any) => kit.extract(one, 0, 1)] as any[])
        expect(() => run(items)).toThrow(TypeError);
      expect(items).toStrictEqual([1, 1, 3]);
    }
  });

  test('is refused once detached', () => {
    const items = new Float64Array(4);
    structuredClone(items.buffer, { transfer: [items.buffer] });
    const runs: any[] = [
      kit.sort,
      kit.isSorted,
      kit.shuffle,
      kit.min,
      kit.toSorted,
      kit.Float64DynamicArray.adopt,
      (one: any) => kit.sortBy(one, Number),
    ];
    for (const run of runs) expect(() => run(items)).toThrow(/detached/);
    expect(kit.isSorted(new Float64Array(0))).toBe(true);
  });

  test('a Buffer is viewed as plain bytes, and shrink leaves its pool', () => {
    const bytes = kit.Uint8DynamicArray.adopt(Buffer.from('abcd'));
    const head = bytes.view().slice(0, 2);
    expect([bytes.view().constructor, bytes.indexOf(97 + 256)]).toEqual([Uint8Array, -1]);
    bytes.cut(0, 2);
    expect([...head]).toEqual([97, 98]);
    for (const array of [bytes, kit.Uint8DynamicArray.adopt(Buffer.from('cd'))]) {
      array.shrink();
      expect([...new Uint8Array(array.take().buffer)]).toEqual([99, 100]);
    }
  });
});

// These tests come last, because the warm-up changes how every later sort in this file runs.
describe('once the kernels are compiled', () => {
  describe.each(SIZES_AROUND_CUTOFFS)('with %i items', (size) => {
    test.each(KINDS)('a subclass of Array that holds %s is read by index', (_, itemOf) => {
      sortMuch(kit);
      const given = scrambled(size).map(itemOf);
      const sorted = [...given].sort(kit.naturalOrder);
      const sorts = [
        kit.sort,
        (items: any) => kit.sortBy(items, (item) => item),
        (items: any) => kit.wrapTransitiveOrderedSlice(items).sort(),
        (items: any) => kit.permute(items, kit.sortedIndices(items)),
        (items: any) => [kit.sort(items, kit.reverseOrder()), kit.selectNth(items, 1), kit.sort(items)],
      ];
      for (const run of sorts) {
        const items = Pairs.from(given);
        run(items);
        expectSameItems(byIndex(items), sorted);
      }
      expectSameItems(kit.toSorted(Pairs.from(given)), sorted);
    });

    test('a wrapper edits such a subclass by index', () => {
      sortMuch(kit);
      const items = Pairs.from(counting(size, size));
      kit.wrapSlice(items).insertSequence(0, counting(size));
      kit.rotate(items, size);
      expectSameItems(byIndex(items), [...counting(size, size), ...counting(size)]);
    });

    test.each([Float64Array, Int32Array, Uint16Array])('a subclass of %p is sorted as plain memory', (Kind: any) => {
      sortMuch(kit);
      class Samples extends Kind {
        constructor(source: number[]) {
          super(source);
        }
      }
      for (const name of ['sort', 'reverse', 'set', 'subarray', 'slice', 'fill']) Samples.prototype[name] = undefined;
      const samples: any = new Samples(scrambled(size));
      kit.sort(samples, kit.reverseOrder());
      expectSameItems(byIndex(samples), counting(size).reverse());
      kit.sort([...kit.chunks(samples, size - 1)][0]);
      expectSameItems(byIndex(samples), [...counting(size - 1, 1), 0]);
    });
  });
});
