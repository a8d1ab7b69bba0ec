// A fault that is mended for a few items can live on past a cut-off. These sizes lie on both sides of each.
import * as kit from 'slicekit';
import { ascending, counting, expectSameItems, IS_EXHAUSTIVE, scrambled } from '../support/helpers';
import { sortMuch } from '../support/routes';

sortMuch(kit);

const SIZES = [2, 20, 60, 200, 1100, 5000, ...(IS_EXHAUSTIVE ? [40_000] : [])];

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

describe.each(SIZES)('with %i items', (size) => {
  test.each(KINDS)('a subclass of Array that holds %s is read by index', (_, itemOf) => {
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
    const items = Pairs.from(counting(size, size));
    kit.wrapSlice(items).insertSequence(0, counting(size));
    kit.rotate(items, size);
    expectSameItems(byIndex(items), [...counting(size, size), ...counting(size)]);
  });

  test.each([Float64Array, Int32Array, Uint16Array])('a subclass of %p is sorted as plain memory', (Kind: any) => {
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

  test.each<[string, any]>([
    ['a key', (item: any) => item.length],
    ['a promise', async (a: any, b: any) => ascending(a, b)],
    ['a boolean', (a: any, b: any) => a > b],
    ['a word', () => 'less'],
  ])('%s in place of a comparator is refused, and nothing moves', (_, compare) => {
    for (const distinct of [7, size]) {
      const given = scrambled(size).map((value) => `w${value % distinct}`);
      const items = [...given];
      for (const run of [
        () => kit.sort(items, compare),
        () => kit.sortBy(items, { key: String, compare }),
        () => kit.selectNth(items, 1, compare),
        () => new kit.SortedSet(items, { compare }),
        () => new kit.PriorityQueue(items, { compare }),
      ])
        expect(run).toThrow(TypeError);
      expectSameItems(items, given);
    }
  });
});
