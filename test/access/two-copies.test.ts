// A program that loads two copies of the package, and passes the arrays of one copy to the functions of the other.
import * as kit from 'slicekit';
import { counting } from '../support/helpers';
import { freshKit } from '../support/kernels';
import { READABLE } from '../support/readable';

const other = freshKit();
const LANE = Symbol.for('slicekit.lane');
const SOURCE = Symbol.for('slicekit.source');

/** Every release has a copy of each hot loop for this many lanes. */
const RELEASED_LANE_COUNT = 19;

test.each<[string, () => any]>([
  ['a typed engine', () => other.Uint8DynamicArray.of(1, 5, 9)],
  ['a subclass', () => new (class extends other.Uint8DynamicArray {})([1, 5, 9])],
  ['a wrapped typed engine', () => other.wrapOrdered(other.Uint8DynamicArray.of(1, 5, 9))],
])('insertSorted orders the converted item on %s of the other copy', (_, make) => {
  const array = make();
  expect([kit.wrapOrdered(array).insertSorted(258), array.toArray()]).toEqual([1, [1, 2, 5, 9]]);
});

test.each(['SliceDynamicArray', 'Float64DynamicArray'] as const)(
  'a %s in an unknown lane works with every function',
  (name) => {
    const array: any = Object.defineProperty(new other[name](counting(200)), LANE, { value: RELEASED_LANE_COUNT });
    for (const items of [array, array.slice(), kit.wrapOrdered(array)]) {
      kit.shuffle(items);
      expect([kit.min(items), kit.maxBy(items, Number), kit.isSorted(items)]).toEqual([0, 199, false]);
      kit.rotate(items, 3);
      kit.mapInPlace(items, Number);
      kit.nextPermutation(items);
      kit.sort(items);
      expect([kit.equal(items, items), kit.lowerBound(items, 7), kit.findLastIndex(items, Boolean)]).toEqual([
        true,
        7,
        199,
      ]);
      expect(kit.wrapReadonly(items).slice(1).indexOf(9)).toBe(8);
    }
    kit.wrapOrdered(array).reverse();
    kit.compact(array);
    expect(array.toArray()).toEqual(counting(200).reverse());
  },
);

test('no array reports a lane that an earlier release does not know', () => {
  const engines = Object.values<any>(kit)
    .filter((value) => value.of)
    .map((Engine) => new Engine());
  const arrays = [...engines, ...READABLE.map(([, make]) => make([1, 2]))];
  const lanes = arrays.flatMap((array) => [array[LANE] ?? 0, array[SOURCE]?.()?.[LANE] ?? 0]);
  expect(Math.max(...lanes)).toBe(RELEASED_LANE_COUNT - 1);
});
