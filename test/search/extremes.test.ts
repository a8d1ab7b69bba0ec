// `min`, `max`, their keyed forms, and `isSorted`.
import fc from 'fast-check';
import * as kit from 'slicekit';
import { ALGORITHM_INPUTS, withTinyChunks } from '../support/engines';
import { ascending, check, counting } from '../support/helpers';

const lists = fc.array(fc.nat(6), { maxLength: 12 });

describe.each(ALGORITHM_INPUTS)('on %s', (_, hold) => {
  test('isSorted, min and max', () => {
    check(
      fc.property(lists, (items) => {
        const sorted = [...items].sort(ascending);
        expect([kit.isSorted(hold(items)), kit.isSorted(hold(sorted))]).toEqual([`${items}` === `${sorted}`, true]);
        if (items.length > 0) expect([kit.min(hold(items)), kit.max(hold(items))]).toEqual([sorted[0], sorted.at(-1)]);
      }),
      25,
    );
    const byTens = kit.byKey((item: number) => Math.floor(item / 10));
    expect([kit.min(hold([25, 12, 11, 29]), byTens), kit.max(hold([12, 25, 29, 11]), byTens)]).toEqual([12, 25]);
    expect(() => kit.min(hold([]))).toThrow(kit.EmptyContainerError);
  });
});

test('the min and max functions take any iterable, and skip missing keys', () => {
  const rows = [{ n: null }, { n: 2, first: true }, { n: 2 }, { n: 1, first: true }, { n: undefined }, { n: 1 }];
  for (const hold of [
    (items: any[]) => items,
    (items: any[]) => items.values(),
    (items: any[]) => new kit.Queue(items),
  ]) {
    expect([
      kit.minBy(hold(rows), (row) => row.n),
      kit.maxBy(hold(rows), (row) => row.n),
      kit.minBy(hold(rows), (row) => row.n, kit.reverseOrder()),
    ]).toEqual([rows[3], rows[1], rows[1]]);
    expect([kit.min(hold([2, 1, 3])), kit.max(hold([2, NaN, 3])), kit.min(hold([undefined]))]).toEqual([
      1,
      3,
      undefined,
    ]);
    for (const run of [() => kit.min(hold([])), () => kit.maxBy(hold(rows), () => null)])
      expect(run).toThrow(kit.EmptyContainerError);
  }
  for (const run of [kit.min, kit.maxBy, kit.toSorted] as any[])
    expect(() => run(5, Math.max)).toThrow(`${run.name}: items must be iterable, not 5`);
});

test('min and max give the first of 0 and -0', () => {
  expect([kit.min([0, -0]), kit.min([-0, 0]), kit.max([0, -0]), kit.max([-0, 0])]).toEqual([0, -0, 0, -0]);
});

test('isSorted notices an item out of order at any index, including the start of a chunk', () => {
  for (const place of counting(11, 1)) {
    const items = counting(12, 1).map((item, i) => (i === place ? item - 1.5 : item));
    expect([place, kit.isSorted(withTinyChunks(new kit.ChunkedDynamicArray(items)))]).toEqual([place, false]);
  }
});
